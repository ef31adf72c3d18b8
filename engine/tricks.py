"""Trumps, following suit and taking tricks, as all the games have them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from engine.cards import DECK, Card, Cards, Rank, Suit


class Ranking:
    """The order of the cards under one contract. Trumps and ranks are given highest first."""

    def __init__(self, trumps: Iterable[Card], plain_ranks: Sequence[Rank] = tuple(Rank)) -> None:
        self.trumps: Cards = tuple(trumps)
        plain = (Card(suit, rank) for suit in Suit for rank in plain_ranks)
        self.order: Cards = (*self.trumps, *(card for card in plain if card not in self.trumps))
        self._place = {card: place for place, card in enumerate(self.order)}
        self._suit = {card: None if card in self.trumps else card.suit for card in DECK}

    def plain_suit(self, card: Card) -> Suit | None:
        """The suit that the card follows, or None for a trump."""
        return self._suit[card]

    def is_trump(self, card: Card) -> bool:
        return self._suit[card] is None

    def beats(self, card: Card, best: Card) -> bool:
        """Whether `card` takes a trick that `best` holds so far."""
        return self._suit[card] in (None, self._suit[best]) and self._place[card] < self._place[best]

    def best(self, cards: Sequence[Card]) -> Card:
        """The card that holds a trick of these cards, the lead first."""
        best = cards[0]
        for card in cards[1:]:
            if self.beats(card, best):
                best = card
        return best

    def following(self, hand: Iterable[Card], lead: Card) -> Cards:
        """The cards of the hand that follow the lead's suit."""
        return tuple(card for card in hand if self._suit[card] == self._suit[lead])

    def sorted(self, cards: Iterable[Card]) -> Cards:
        """Trumps first, then suit by suit, each from the top."""
        return tuple(sorted(cards, key=self._place.__getitem__))


@dataclass(frozen=True, slots=True)
class Trick:
    players: int
    leader: int
    cards: Cards = ()
    winner: int | None = None  # known once everyone has played

    @property
    def next_seat(self) -> int:
        return (self.leader + len(self.cards)) % self.players

    @property
    def plays(self) -> tuple[tuple[int, Card], ...]:
        """Each card with the seat that played it."""
        return tuple(((self.leader + turn) % self.players, card) for turn, card in enumerate(self.cards))

    def holder(self, ranking: Ranking) -> int:
        """The seat whose card is the best so far."""
        return (self.leader + self.cards.index(ranking.best(self.cards))) % self.players

    def with_card(self, card: Card, ranking: Ranking) -> "Trick":
        trick = Trick(self.players, self.leader, (*self.cards, card))
        if len(trick.cards) < self.players:
            return trick
        return Trick(self.players, self.leader, trick.cards, trick.holder(ranking))
