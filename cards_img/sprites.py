"""Rasterised art. There are few sizes, so all of it together stays under 40 MB. Do not draw on a sprite."""

from functools import cache, lru_cache
from itertools import product

from PIL import Image, ImageChops, ImageFilter, ImageOps

from cards_img import faces
from cards_img.scenes import Deck
from cards_img.svg import Placed, rasterise
from engine.cards import DECK, Card, Suit

Size = tuple[int, int]

LARGE: Size = (128, 199)
MEDIUM: Size = (106, 165)
SMALL: Size = (45, 70)

_SHADOW = 6


@cache
def face(deck: Deck, card: Card, size: Size) -> Image.Image:
    colour = faces.ink(deck, card.suit)
    outfit = card.suit.name.lower()
    return _with_shadow(rasterise(faces.face(deck, card), faces.CARD_VIEW, size, colour, outfit))


@cache
def back(size: Size) -> Image.Image:
    return _with_shadow(rasterise([Placed("back")], faces.CARD_VIEW, size))


@lru_cache(maxsize=64)
def backs(size: Size, offsets: tuple[int, ...]) -> Image.Image:
    """A row of cards face down."""
    one = back(size)
    row = Image.new("RGBA", (one.width + offsets[-1], one.height))
    for offset in offsets:
        row.alpha_composite(one, (offset, 0))
    return row


@lru_cache(maxsize=128)
def tinted_face(deck: Deck, card: Card, size: Size, tint: str) -> Image.Image:
    """As if printed on coloured paper, which keeps red apart from orange better than a veil would."""
    plain = face(deck, card, size)
    return ImageChops.multiply(plain, Image.new("RGBA", plain.size, tint))


@cache
def sign(deck: Deck, suit: Suit, size: int) -> Image.Image:
    return rasterise([Placed(faces.sign(deck, suit))], (110, 110), (size, size), faces.ink(deck, suit))


@cache
def icon(name: str, size: int) -> Image.Image:
    return rasterise([Placed(name)], (100, 100), (size, size))


def rasterise_decks() -> None:
    for deck, card, size in product(Deck, DECK, (LARGE, MEDIUM)):
        face(deck, card, size)


def _with_shadow(card: Image.Image) -> Image.Image:
    """The shadow parts overlapping cards. It makes the sprite a little larger than the card all round."""
    sprite = _shadow(card.size).copy()
    sprite.alpha_composite(card, (_SHADOW, _SHADOW))
    return sprite


@cache
def _shadow(size: Size) -> Image.Image:
    silhouette = rasterise([Placed("blank")], faces.CARD_VIEW, size).getchannel("A")
    blurred = ImageOps.expand(silhouette, _SHADOW).filter(ImageFilter.GaussianBlur(_SHADOW / 2.4))
    shadow = Image.new("RGBA", blurred.size, "black")
    shadow.putalpha(blurred)
    return shadow
