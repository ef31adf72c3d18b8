"""How a game ended, and with that who has which points and tricks."""

from dataclasses import dataclass
from enum import StrEnum

from engine.cardplay import CardPlay, trick_points
from engine.cards import TOTAL_POINTS, Cards, points
from engine.game import Result
from engine.skat.contract import Contract, Margin
from engine.skat.deal import SEATS, Deal, defenders_of
from engine.skat.play import schwarz_is_possible
from engine.skat.value import TRICKS, WINNING_POINTS, Valuation, count_matadors, margin_of, valuate


class Ending(StrEnum):
    PASSED = "passed"
    PLAYED_OUT = "played-out"
    BROKEN = "broken"  # one trick lost a Null game or an announced Schwarz
    CLAIMED = "claimed"
    CONCEDED = "conceded"  # the declarer gave up with nine or ten cards
    DECLARER_GAVE_UP = "declarer-gave-up"
    DEFENDERS_GAVE_UP = "defenders-gave-up"


@dataclass(frozen=True, kw_only=True)
class SkatResult(Result):
    """Stored as JSON for ever: add fields with defaults, and rename none."""

    ending: Ending
    valuation: Valuation | None = None  # None if all passed
    points: int = 0  # the declarer's, with the skat and any tricks awarded
    tricks: int = 0
    margin: Margin = Margin.SIMPLE  # by which the party with fewer points was beaten
    dealt_skat: Cards = ()
    dealt_matadors: int = 0  # as the declarer's ten cards promised during the auction
    schwarz_denied: bool = False  # 5.4.3


PASSED_IN = SkatResult(
    contract="passed", declarer=None, party=(), won=None, scores=(0,) * len(SEATS), ending=Ending.PASSED
)


def conclude(
    ending: Ending, deal: Deal, play: CardPlay, skat: Cards, declarer: int, contract: Contract, bid: int
) -> SkatResult:
    if ending in (Ending.CLAIMED, Ending.DEFENDERS_GAVE_UP) and not contract.is_null:
        lost = play.taken_by(*defenders_of(declarer))
        card_points, tricks = TOTAL_POINTS - trick_points(lost), TRICKS - len(lost)
    else:
        taken = play.taken_by(declarer)
        card_points, tricks = trick_points(taken) + points(skat), len(taken)

    if contract.is_null:
        made = tricks == 0 and ending not in (Ending.CONCEDED, Ending.DECLARER_GAVE_UP)
    else:
        made = card_points >= WINNING_POINTS and ending not in (Ending.CONCEDED, Ending.BROKEN)

    cards = deal.hands[declarer] + deal.skat
    counted = not contract.is_null and ending not in (Ending.CONCEDED, Ending.BROKEN)
    margin = margin_of(card_points, tricks) if counted else Margin.SIMPLE
    schwarz_denied = (
        ending is Ending.DEFENDERS_GAVE_UP
        and tricks == TRICKS
        and not schwarz_is_possible(contract.kind, cards)
    )
    if schwarz_denied:
        margin = Margin.SCHNEIDER

    valuation = valuate(contract, count_matadors(contract.kind, cards), margin, bid, made=made)
    return SkatResult(
        contract=contract.kind.value,
        declarer=declarer,
        party=(declarer,),
        won=valuation.won,
        scores=tuple(valuation.entry if seat == declarer else 0 for seat in SEATS),
        ending=ending,
        valuation=valuation,
        points=card_points,
        tricks=tricks,
        margin=margin,
        dealt_skat=deal.skat,
        dealt_matadors=count_matadors(contract.kind, deal.hands[declarer]),
        schwarz_denied=schwarz_denied,
    )
