"""Rasterised art. There are few sizes, so all of it together stays near 20 MB. Do not draw on a sprite."""

from functools import cache
from itertools import product

from PIL import Image

from cards_img import faces
from cards_img.scenes import Deck
from cards_img.svg import Placed, rasterise
from engine.cards import DECK, Card, Suit

Size = tuple[int, int]

LARGE: Size = (128, 199)
MEDIUM: Size = (106, 165)
SMALL: Size = (45, 70)


@cache
def face(deck: Deck, card: Card, size: Size) -> Image.Image:
    colour = faces.ink(deck, card.suit)
    return rasterise(faces.face(deck, card), faces.CARD_VIEW, size, colour, outfit=card.suit.name.lower())


@cache
def back(size: Size) -> Image.Image:
    return rasterise([Placed("back")], faces.CARD_VIEW, size)


@cache
def veil(size: Size) -> Image.Image:
    """A mask that dims a card and leaves it readable."""
    outline = rasterise([Placed("blank")], faces.CARD_VIEW, size).getchannel("A")
    return outline.point(lambda opacity: opacity * 0.44)


@cache
def sign(deck: Deck, suit: Suit, size: int) -> Image.Image:
    return rasterise([Placed(faces.sign(deck, suit))], (110, 110), (size, size), faces.ink(deck, suit))


@cache
def icon(name: str, size: int) -> Image.Image:
    return rasterise([Placed(name)], (100, 100), (size, size))


def rasterise_decks() -> None:
    for deck, card, size in product(Deck, DECK, (LARGE, MEDIUM)):
        face(deck, card, size)
