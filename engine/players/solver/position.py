"""The question that the solver answers: a position with every card face up, and what the party wants."""

from dataclasses import dataclass, replace
from enum import Enum, auto

from engine.cardplay import CardPlay
from engine.cards import Card, Cards
from engine.tricks import Ranking, Trick


class Goal(Enum):
    """What a position's value counts. The party wants it high, and all other seats want it low."""

    POINTS = auto()  # the card points that the party takes from now on, those on the table included
    FEW_POINTS = auto()  # those that it leaves to the others, as in Ramsch
    ALL_TRICKS = auto()  # 1 if it takes every remaining trick, else 0
    NO_TRICK = auto()  # 1 if it takes none of them, else 0

    @property
    def counts_points(self) -> bool:
        return self in (Goal.POINTS, Goal.FEW_POINTS)

    @property
    def avoids_tricks(self) -> bool:
        return self in (Goal.FEW_POINTS, Goal.NO_TRICK)


@dataclass(frozen=True, slots=True)
class OpenPosition:
    ranking: Ranking
    hands: tuple[Cards, ...]  # by seat
    trick: Trick  # the unfinished one, which may be empty
    party: tuple[int, ...]
    goal: Goal = Goal.POINTS
    called: Card | None = None  # the called ace, until a trick with a lead of its suit is complete

    def after(self, card: Card) -> "OpenPosition":
        """The seat to move plays the card, which the caller has checked."""
        play = CardPlay(self.ranking, self.hands, self.trick).with_card(card)
        freed = self.called and play.tricks and self.ranking.following([self.called], self.trick.cards[0])
        return replace(self, hands=play.hands, trick=play.trick, called=None if freed else self.called)
