"""How a game ended, and with that who has which points and tricks."""

from dataclasses import dataclass, replace
from enum import StrEnum

from engine.cardplay import CardPlay, trick_points
from engine.cards import TOTAL_POINTS, Cards, points
from engine.game import Result
from engine.margin import Margin
from engine.skat.certainty import schwarz_is_possible, trump_must_score
from engine.skat.contract import Contract
from engine.skat.deal import SEATS, Deal, defenders_of
from engine.skat.value import TRICKS, WINNING_POINTS, Valuation, count_matadors, margin_of, valuate
from engine.tricks import Trick


class Ending(StrEnum):
    PASSED = "passed"
    PLAYED_OUT = "played-out"
    BROKEN = "broken"  # one trick lost a Null game or an announced Schwarz
    CLAIMED = "claimed"
    CONCEDED = "conceded"  # the declarer gave up with nine or ten cards
    DECLARER_GAVE_UP = "declarer-gave-up"
    DEFENDERS_GAVE_UP = "defenders-gave-up"
    RULED = "ruled"
    RAMSCH = "ramsch"


class Doubling(StrEnum):
    """By a house rule, each doubles the entry."""

    JUNGFRAU = "jungfrau"  # a player took no trick in a Ramsch
    KONTRA = "kontra"
    RE = "re"
    BOCK = "bock"


class Ground(StrEnum):
    """What a ruling rests on."""

    DECIDED = "decided"  # the points taken so far have settled the game (4.1.3)
    ESCAPED = "escaped"  # the defenders are out of the level that the declarer needs (4.1.5)
    FAULT = "fault"  # the party at fault loses at the simple level (4.1.4)
    AWARDED = "awarded"  # the declarer gets the higher level that the game needs (4.1.5)
    IMPOSSIBLE = "impossible"  # no play could have won the game (5.4.3)


@dataclass(frozen=True)
class Ruling:
    offender: int
    ground: Ground
    defenders_points: int
    needed: Margin | None  # by the bid or the announcement; None if not even Schwarz would do


@dataclass(frozen=True)
class RamschCount:
    points: tuple[int, ...]  # by seat, with the skat
    tricks: tuple[int, ...]
    skat_to: int

    @property
    def durchmarsch(self) -> bool:
        return TRICKS in self.tricks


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
    ruling: Ruling | None = None
    ramsch: RamschCount | None = None
    doublings: tuple[Doubling, ...] = ()  # `scores` has them applied, `valuation` has not
    earns_bock: bool = False

    @property
    def entry(self) -> int:
        """What the list enters for the declarer, or for each loser of a Ramsch."""
        return max(self.scores, key=abs)

    def doubled(self, *doublings: Doubling) -> "SkatResult":
        scores = tuple(score * 2 ** len(doublings) for score in self.scores)
        return replace(self, scores=scores, doublings=self.doublings + doublings)


PASSED_IN = SkatResult(
    contract="passed", declarer=None, party=(), won=None, scores=(0,) * len(SEATS), ending=Ending.PASSED
)


@dataclass(frozen=True)
class Case:
    """A declared game as it stands when it ends."""

    deal: Deal
    play: CardPlay
    skat: Cards
    declarer: int
    contract: Contract
    bid: int

    @property
    def cards(self) -> Cards:
        """The twelve that count for the matadors."""
        return self.deal.hands[self.declarer] + self.deal.skat

    @property
    def matadors(self) -> int:
        return count_matadors(self.contract.kind, self.cards)

    @property
    def points(self) -> int:
        return trick_points(self.play.taken_by(self.declarer)) + points(self.skat)

    @property
    def tricks(self) -> int:
        return len(self.play.taken_by(self.declarer))

    @property
    def defenders_tricks(self) -> tuple[Trick, ...]:
        return self.play.taken_by(*defenders_of(self.declarer))

    @property
    def schwarz_is_out_of_reach(self) -> bool:
        """5.4.3 judges the cards before the first trick. Play may since have drawn the trumps in the way."""
        if schwarz_is_possible(self.contract.kind, self.cards):
            return False
        return not self.play.tricks or trump_must_score(self.play, self.declarer)

    def result(self, ending: Ending, margin: Margin, *, made: bool) -> SkatResult:
        valuation = valuate(self.contract, self.matadors, margin, self.bid, made=made)
        return SkatResult(
            contract=self.contract.kind.value,
            declarer=self.declarer,
            party=(self.declarer,),
            won=valuation.won,
            scores=tuple(valuation.entry if seat == self.declarer else 0 for seat in SEATS),
            ending=ending,
            valuation=valuation,
            points=self.points,
            tricks=self.tricks,
            margin=margin,
            dealt_skat=self.deal.skat,
            dealt_matadors=count_matadors(self.contract.kind, self.deal.hands[self.declarer]),
        )


def conclude(ending: Ending, case: Case) -> SkatResult:
    contract = case.contract
    if ending in (Ending.CLAIMED, Ending.DEFENDERS_GAVE_UP) and not contract.is_null:
        lost = case.defenders_tricks
        card_points, tricks = TOTAL_POINTS - trick_points(lost), TRICKS - len(lost)
    else:
        card_points, tricks = case.points, case.tricks

    if contract.is_null:
        made = tricks == 0 and ending not in (Ending.CONCEDED, Ending.DECLARER_GAVE_UP)
    else:
        made = card_points >= WINNING_POINTS and ending not in (Ending.CONCEDED, Ending.BROKEN)

    counted = not contract.is_null and ending not in (Ending.CONCEDED, Ending.BROKEN)
    margin = margin_of(card_points, tricks) if counted else Margin.SIMPLE
    schwarz_denied = ending is Ending.DEFENDERS_GAVE_UP and tricks == TRICKS and case.schwarz_is_out_of_reach
    result = case.result(ending, Margin.SCHNEIDER if schwarz_denied else margin, made=made)
    return replace(result, points=card_points, tricks=tricks, schwarz_denied=schwarz_denied)
