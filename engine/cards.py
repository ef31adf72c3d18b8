"""The 32 cards, under their French names whichever deck is drawn."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from engine.errors import Unreadable


class Suit(StrEnum):
    CLUBS = "C"  # Kreuz, Eichel
    SPADES = "S"  # Pik, Gras
    HEARTS = "H"  # Herz
    DIAMONDS = "D"  # Karo, Schellen


class Rank(StrEnum):
    ACE = "A"  # Sau
    TEN = "T"
    KING = "K"
    QUEEN = "Q"  # Ober
    JACK = "J"  # Unter
    NINE = "9"
    EIGHT = "8"
    SEVEN = "7"


_POINTS = {Rank.ACE: 11, Rank.TEN: 10, Rank.KING: 4, Rank.QUEEN: 3, Rank.JACK: 2}


class Card(NamedTuple):
    suit: Suit
    rank: Rank

    @property
    def points(self) -> int:
        return _POINTS.get(self.rank, 0)

    def __str__(self) -> str:
        return self.suit + self.rank

    def __repr__(self) -> str:
        return str(self)


Cards = tuple[Card, ...]

DECK: Cards = tuple(Card(suit, rank) for suit in Suit for rank in Rank)
TOTAL_POINTS = 120

_BY_CODE = {str(card): card for card in DECK}


def parse_card(code: str) -> Card:
    try:
        return _BY_CODE[code.upper()]
    except KeyError:
        raise Unreadable(f"{code!r} is not a card: expected one of CSHD, then one of 789TJQKA") from None


def parse_cards(codes: str) -> Cards:
    """Read cards separated by spaces or dots, as in "CJ SA" or "CJ.SA"."""
    return tuple(parse_card(code) for code in codes.replace(".", " ").split())


def card_codes(cards: Iterable[Card]) -> str:
    return ".".join(map(str, cards))


def points(cards: Iterable[Card]) -> int:
    return sum(card.points for card in cards)
