"""What a game is worth (4.1, 4.2)."""

from collections.abc import Collection
from dataclasses import dataclass

from engine.cards import Card, Cards
from engine.margin import Margin
from engine.schafkopf.contract import Contract
from engine.schafkopf.holdings import top_run
from engine.schafkopf.terms import Tariff

WINNING_POINTS = 61
SIE_FACTOR = 4
_FREE_OF_SCHNEIDER = range(31, 91)  # the declaring party's points (4.1.3)


@dataclass(frozen=True, kw_only=True)
class Valuation:
    """The parts of what one loser pays one winner."""

    base: int
    bonus: int = 0
    margin: Margin = Margin.SIMPLE
    laufende: int = 0  # as many as are paid; negative if the defenders hold them
    factor: int = 1  # for a Tout or Sie
    stoss: int = 0  # 2 with Retour
    doubles: int = 0  # by Legen
    virgins: int = 0  # players without a trick in a Ramsch

    @property
    def subtotal(self) -> int:
        return self.base + self.bonus * (self.margin + abs(self.laufende))

    @property
    def value(self) -> int:
        doubling: int = 2 ** (self.stoss + self.doubles + self.virgins)
        return self.subtotal * self.factor * doubling


def margin_of(points: int, tricks: int, all_tricks: int) -> Margin:
    """From the declaring party's points and tricks."""
    if tricks in (0, all_tricks):
        return Margin.SCHWARZ
    return Margin.SIMPLE if points in _FREE_OF_SCHNEIDER else Margin.SCHNEIDER


def count_laufende(contract: Contract, declarers_cards: Collection[Card], deck: Cards) -> int:
    """Negative for the defenders' run, and 0 for one too short to be paid (4.2.2)."""
    run = top_run(contract, declarers_cards) or -top_run(contract, set(deck).difference(declarers_cards))
    return run if abs(run) >= contract.pattern.fewest_laufende else 0


def sanction(contract: Contract, tariff: Tariff) -> Valuation:
    """A fault costs the Schneider value, or a Tout's. Laufende and doubling play no part (3.4.17)."""
    if contract.tout:
        return Valuation(base=tariff.base(contract), factor=tariff.tout_factor)
    return Valuation(base=tariff.base(contract), bonus=tariff.bonus, margin=Margin.SCHNEIDER)
