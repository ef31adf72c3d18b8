"""Rasterised art. There are few sizes, so all of it together stays under 40 MB. Do not draw on a sprite."""

from functools import cache, lru_cache
from itertools import product

from PIL import Image, ImageChops, ImageFilter, ImageOps

from cards_img import faces
from cards_img.canvas import Box, Canvas, Sprite
from cards_img.scenes import CardStyle, Deck
from cards_img.svg import Placed, rasterise
from cards_img.text import Type
from engine.cards import DECK, Card, Suit

Size = tuple[int, int]

LARGE: Size = (128, 199)
MEDIUM: Size = (106, 165)
SMALL: Size = (45, 70)

_SHADOW = 6
_RIM = _SHADOW + 4  # Further in, not even a round corner lets the ground through.
_INDEX_TYPES = {LARGE: Type(34, bold=True), MEDIUM: Type(30, bold=True)}


@cache
def face(deck: Deck, card: Card, size: Size) -> Image.Image:
    """Without its index, so that all languages share it."""
    colour = faces.ink(deck, card.suit)
    outfit = card.suit.name.lower()
    return _with_shadow(rasterise(faces.face(deck, card), faces.CARD_VIEW, size, colour, outfit))


@lru_cache(maxsize=128)
def card(style: CardStyle, shown: Card, size: Size, tint: str | None) -> Sprite:
    """A tint looks like coloured paper, which keeps red apart from orange better than a veil would."""
    canvas, ink = Canvas(face(style.deck, shown, size).copy()), faces.ink(style.deck, shown.suit)
    scale = size[0] / faces.CARD_VIEW[0]
    x, y = (round(scale * units) for units in faces.INDEX_CENTRE)
    index = _INDEX_TYPES[size].fit(faces.index(style, shown.rank), round(scale * faces.INDEX_WIDTH))
    canvas.stencil(index, Box(_SHADOW + x, _SHADOW + y, *size), ink)
    canvas.stencil(index.transpose(Image.Transpose.ROTATE_180), Box(_SHADOW - x, _SHADOW - y, *size), ink)
    image = canvas.image
    return _cut(ImageChops.multiply(image, Image.new("RGBA", image.size, tint)) if tint else image)


@cache
def _back(size: Size) -> Image.Image:
    return _with_shadow(rasterise([Placed("back")], faces.CARD_VIEW, size))


@lru_cache(maxsize=64)
def backs(size: Size, offsets: tuple[int, ...]) -> Sprite:
    """A row of cards face down."""
    one = _back(size)
    row = Image.new("RGBA", (one.width + offsets[-1], one.height))
    for offset in offsets:
        row.alpha_composite(one, (offset, 0))
    return _cut(row)


@cache
def sign(deck: Deck, suit: Suit, size: int) -> Image.Image:
    return rasterise([Placed(faces.sign(deck, suit))], (110, 110), (size, size), faces.ink(deck, suit))


@cache
def icon(name: str, size: int) -> Image.Image:
    return rasterise([Placed(name)], (100, 100), (size, size))


def rasterise_decks() -> None:
    for deck, card, size in product(Deck, DECK, (LARGE, MEDIUM)):
        face(deck, card, size)


def _cut(image: Image.Image) -> Sprite:
    whole = Box(0, 0, *image.size)
    core = whole.inset(_RIM, _RIM)
    side = core._replace(width=_RIM)
    rim = (
        whole.strip(0, _RIM),
        whole.strip(core.bottom, _RIM),
        side._replace(left=0),
        side._replace(left=core.right),
    )
    pieces = [(box, image.crop(box.corners)) for box in rim]
    return Sprite(image.size, (*pieces, (core, image.crop(core.corners).convert("RGB"))))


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
