"""Who plays, and who gets which cards."""

from dataclasses import dataclass

from engine.cards import Card, Cards

SEATS = range(4)


@dataclass(frozen=True)
class Deal:
    hands: tuple[Cards, ...]  # each in the order dealt

    @classmethod
    def from_deck(cls, deck: Cards, packets: int) -> "Deal":
        size = len(deck) // (packets * len(SEATS))
        return cls(
            tuple(
                tuple(card for place, card in enumerate(deck) if place // size % len(SEATS) == seat)
                for seat in SEATS
            )
        )

    def first_half(self, seat: int) -> Cards:
        hand = self.hands[seat]
        return hand[: len(hand) // 2]

    def holder(self, card: Card) -> int:
        return next(seat for seat in SEATS if card in self.hands[seat])


def playing_chairs(dealer: int) -> tuple[int, ...]:
    """The dealer's left neighbour speaks and leads first (2.4.1)."""
    return tuple((dealer + 1 + seat) % len(SEATS) for seat in SEATS)


def others(*seats: int) -> tuple[int, ...]:
    return tuple(seat for seat in SEATS if seat not in seats)
