"""The games that can be played, their rank, and the order of the cards in each."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from engine.cards import Card, Rank, Suit
from engine.tricks import Ranking

OBER, UNTER = Rank.QUEEN, Rank.JACK


class Kind(StrEnum):
    RUFSPIEL = "rufspiel"
    FARBGEIER = "farbgeier"
    FARBWENZ = "farbwenz"
    GEIER = "geier"
    WENZ = "wenz"
    SOLO = "solo"
    SIE = "sie"
    RAMSCH = "ramsch"


class Pattern(NamedTuple):
    """What sets one kind of game apart."""

    lords: tuple[Rank, ...]  # the ranks that are trumps in every suit
    suits: tuple[Suit | None, ...] = (None,)  # what the declarer may name
    trump_suit: Suit | None = None  # where that is not the named one
    fewest_laufende: int = 3  # 4.2.2


PATTERNS = {
    Kind.RUFSPIEL: Pattern((OBER, UNTER), (Suit.CLUBS, Suit.SPADES, Suit.DIAMONDS), Suit.HEARTS),
    Kind.FARBGEIER: Pattern((OBER,), tuple(Suit)),
    Kind.FARBWENZ: Pattern((UNTER,), tuple(Suit)),
    Kind.GEIER: Pattern((OBER,), fewest_laufende=2),
    Kind.WENZ: Pattern((UNTER,), fewest_laufende=2),
    Kind.SOLO: Pattern((OBER, UNTER), tuple(Suit)),
    Kind.SIE: Pattern((OBER, UNTER)),
    Kind.RAMSCH: Pattern((OBER, UNTER), trump_suit=Suit.HEARTS),
}


@dataclass(frozen=True)
class Contract:
    """A game as it is named. Without its suit it also stands for a claim in the auction."""

    kind: Kind
    suit: Suit | None = None  # of the called ace in a Rufspiel, otherwise of the trumps
    tout: bool = False

    @property
    def claim(self) -> "Contract":
        return Contract(self.kind, tout=self.tout)

    @property
    def rank(self) -> int:
        return CLAIMS.index(self.claim)

    @property
    def alone(self) -> bool:
        """Whether one plays against three."""
        return self.kind not in (Kind.RUFSPIEL, Kind.RAMSCH)

    @property
    def called_ace(self) -> Card | None:
        return Card(self.suit, Rank.ACE) if self.suit and self.kind is Kind.RUFSPIEL else None

    @property
    def pattern(self) -> Pattern:
        return PATTERNS[self.kind]

    @property
    def trump_suit(self) -> Suit | None:
        return self.pattern.trump_suit or self.suit

    @property
    def ranking(self) -> Ranking:
        """It orders all 32 cards, whichever deck is played with."""
        return _ranking(self.pattern.lords, self.trump_suit)


@cache
def _ranking(lords: tuple[Rank, ...], trump_suit: Suit | None) -> Ranking:
    small = [Card(trump_suit, rank) for rank in Rank if rank not in lords] if trump_suit else []
    return Ranking([*(Card(suit, rank) for rank in lords for suit in Suit), *small])


SIE = Contract(Kind.SIE)
RAMSCH = Contract(Kind.RAMSCH)

_SOLOS = (Kind.FARBGEIER, Kind.FARBWENZ, Kind.GEIER, Kind.WENZ, Kind.SOLO)
CLAIMS = (  # lowest first (2.4.4)
    Contract(Kind.RUFSPIEL),
    *(Contract(kind, tout=tout) for tout in (False, True) for kind in _SOLOS),
    SIE,
)
CONTRACTS = tuple(Contract(claim.kind, suit, claim.tout) for claim in CLAIMS for suit in claim.pattern.suits)
