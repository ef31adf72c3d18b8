"""Schafkopf's own moves. As everywhere in the engine, their codes name suits by the French letters."""

from dataclasses import dataclass

from engine.cards import parse_card
from engine.moves import CloseWindow, Forfeit, Move, Play
from engine.schafkopf.contract import CONTRACTS, Contract
from engine.schafkopf.deal import SEATS


@dataclass(frozen=True)
class Bid(Move):
    """Says "ich spiele", or after another player "ich spiele auch"."""

    code = "play"


@dataclass(frozen=True)
class Pass(Move):
    """Says "weiter". In a contest it yields."""

    code = "pass"


@dataclass(frozen=True)
class Hold(Move):
    """The earlier player matches the claim: "ich spiele selbst"."""

    code = "hold"


@dataclass(frozen=True)
class Raise(Move):
    """The later player claims the next higher game."""

    code = "raise"


@dataclass(frozen=True)
class Declare(Move):
    contract: Contract

    @property
    def code(self) -> str:
        contract = self.contract
        return "-".join(filter(None, (contract.kind, contract.suit, "tout" * contract.tout)))


@dataclass(frozen=True)
class Double(Move):
    """Legen, on seeing half of the hand."""

    aside = True
    code = "double"


@dataclass(frozen=True)
class Stoss(Move):
    aside = True
    code = "stoss"


@dataclass(frozen=True)
class Retour(Move):
    aside = True
    code = "retour"


_MOVES = {
    move.code: move
    for move in (
        *(Bid(), Pass(), Hold(), Raise(), Double(), Stoss(), Retour(), CloseWindow()),
        *map(Declare, CONTRACTS),
        *map(Forfeit, SEATS),
    )
}


def parse_move(code: str) -> Move:
    return _MOVES.get(code) or Play(parse_card(code))
