"""What is printed where on each card, in units from its centre."""

from cards_img.scenes import CardStyle, Deck
from cards_img.svg import Placed
from engine.cards import Card, Rank, Suit

CARD_VIEW = (180, 280)
INDEX_CENTRE = (-63, -112)
INDEX_WIDTH = 48

_BLACK, _RED, _GREEN = "#201a17", "#cf1f2b", "#17742f"
_INKS = {
    Deck.FRENCH: (_BLACK, _BLACK, _RED, _RED),
    Deck.FOUR_COLOUR: (_BLACK, _GREEN, _RED, "#d96c00"),
    Deck.GERMAN: ("#5c2d10", _GREEN, _RED, "#a26200"),
}
_COURTS = (Rank.KING, Rank.QUEEN, Rank.JACK)
_PIP_COUNTS = {Rank.SEVEN: 7, Rank.EIGHT: 8, Rank.NINE: 9, Rank.TEN: 10}

# The heights of the pairs, then of the single pips on the middle line.
_FRENCH_PIPS = {
    7: ((-92, 0, 92), (-46,)),
    8: ((-92, 0, 92), (-46, 46)),
    9: ((-102, -34, 34, 102), (0,)),
    10: ((-102, -34, 34, 102), (-68, 68)),
}
_GERMAN_PIPS = {
    7: ((-36, 22, 80), (-84,)),
    8: ((-84, -30, 24, 78), ()),
    9: ((-62, -12, 38, 88), (-104,)),
    10: ((-100, -52, -4, 44, 92), ()),
}
_PAIR_OFFSET = 20


def ink(deck: Deck, suit: Suit) -> str:
    return dict(zip(Suit, _INKS[deck], strict=True))[suit]


def index(style: CardStyle, rank: Rank) -> str:
    if rank in _COURTS:
        return style.court_letters[_COURTS.index(rank)]
    return "10" if rank is Rank.TEN else rank.value


def sign(deck: Deck, suit: Suit) -> str:
    return f"{'german' if deck is Deck.GERMAN else 'french'}/{suit.name.lower()}"


def face(deck: Deck, card: Card) -> list[Placed]:
    """Everything but the index letter, which depends on the reader's language."""
    corner = [Placed("corner"), Placed(sign(deck, card.suit), INDEX_CENTRE[0], -68, 0.39)]
    if card.rank in _COURTS:
        middle = _court(deck, card)
    elif card.rank is Rank.ACE:
        middle = _ace(deck, card.suit)
    elif deck is Deck.GERMAN:
        middle = _german_pips(card)
    else:
        middle = _french_pips(card)
    return [Placed("blank"), *middle, *_both_ways(corner)]


def _court(deck: Deck, card: Card) -> list[Placed]:
    figure, emblems = card.rank.name.lower(), []
    # The Ober carries his sign high and the Unter low, which is how they got their names.
    if deck is Deck.GERMAN and card.rank is Rank.QUEEN:
        figure, emblems = "ober", [Placed(sign(deck, card.suit), 61, -110, 0.44)]
    elif deck is Deck.GERMAN and card.rank is Rank.JACK:
        emblems = [Placed("courts/shield", 50, -36), Placed(sign(deck, card.suit), 50, -36, 0.44)]
    body = _both_ways([Placed(f"courts/{figure}", 4, 0, 0.98)])
    return [*body, Placed("courts/belt"), *_both_ways(emblems)]


def _ace(deck: Deck, suit: Suit) -> list[Placed]:
    if deck is Deck.GERMAN:
        return [Placed("german/wreath", 0, -14, 0.9), Placed(sign(deck, suit), 0, -2, 0.8)]
    return [Placed(sign(deck, suit), 0, 0, 0.92)]


def _french_pips(card: Card) -> list[Placed]:
    pip = sign(Deck.FRENCH, card.suit)
    spots = _spots(*_FRENCH_PIPS[_PIP_COUNTS[card.rank]])
    return [Placed(pip, x, y, 0.34, turn=180 if y > 0 else 0) for x, y in spots]


def _german_pips(card: Card) -> list[Placed]:
    pairs, singles = _GERMAN_PIPS[_PIP_COUNTS[card.rank]]
    on_a_stem = card.suit in (Suit.CLUBS, Suit.SPADES)
    twigs = [Placed("german/twigs", 0, y) for y in pairs if on_a_stem]
    return twigs + [Placed(sign(Deck.GERMAN, card.suit), x, y, 0.36) for x, y in _spots(pairs, singles)]


def _spots(pairs: tuple[int, ...], singles: tuple[int, ...]) -> list[tuple[int, int]]:
    return [(x, y) for y in pairs for x in (-_PAIR_OFFSET, _PAIR_OFFSET)] + [(0, y) for y in singles]


def _both_ways(parts: list[Placed]) -> list[Placed]:
    return parts + [placed.opposite() for placed in parts]
