"""Who plays, and who gets which cards."""

from dataclasses import dataclass

from engine.cards import Cards

SEATS = range(3)
TABLE_SEATS = range(5)  # the last two sit out, and belong to the defending party (3.5.1)
HAND_SIZE = 10
SKAT_SIZE = 2


@dataclass(frozen=True)
class Deal:
    hands: tuple[Cards, ...]
    skat: Cards

    @classmethod
    def from_deck(cls, deck: Cards) -> "Deal":
        """Three each, the skat, four each, three each (3.2.6)."""

        def packet(start: int, size: int, seat: int) -> Cards:
            return deck[start + size * seat :][:size]

        hands = (packet(0, 3, seat) + packet(11, 4, seat) + packet(23, 3, seat) for seat in SEATS)
        return cls(tuple(hands), deck[9:11])


def playing_chairs(table_size: int, dealer: int) -> tuple[int, ...]:
    """The dealer's two left neighbours play, and the right one or, at three, the dealer (3.2.7-Online)."""
    rearhand = dealer if table_size == len(SEATS) else dealer - 1
    return tuple(chair % table_size for chair in (dealer + 1, dealer + 2, rearhand))


def defenders_of(declarer: int) -> tuple[int, int]:
    return (declarer + 1) % len(SEATS), (declarer + 2) % len(SEATS)
