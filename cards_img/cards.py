"""Laying cards on a canvas: whole, in a fan, or cut down to rank and sign where room is short."""

from collections.abc import Sequence

from PIL import Image

from cards_img import faces, palette, sprites
from cards_img.canvas import Align, Box, Canvas
from cards_img.scenes import CardStyle, HandCard
from cards_img.text import Type
from engine.cards import Card

_HALO = 5
_INDEX_TYPES = {sprites.LARGE: Type(34, bold=True), sprites.MEDIUM: Type(30, bold=True)}


def draw_card(canvas: Canvas, style: CardStyle, shown: HandCard, box: Box) -> None:
    """The box has one of the sizes in `sprites`. A marked card gets a golden halo just outside it."""
    if shown.marked:
        canvas.rounded(box.inset(-_HALO, -_HALO), palette.GOLD, radius=14)
    canvas.put(sprites.face(style.deck, shown.card, box.size), box.left, box.top)
    _letter(canvas, style, shown.card, box)
    if shown.dimmed:
        canvas.stencil(sprites.veil(box.size), box, palette.RAIL)


def draw_fan(
    canvas: Canvas, style: CardStyle, cards: Sequence[HandCard], area: Box, size: sprites.Size, lift: int
) -> None:
    """Overlapping cards that hang from the top of the area. Marked ones stand `lift` pixels higher."""
    for shown, box in zip(cards, spread(len(cards), area, size, size[0] * 2 // 3), strict=True):
        draw_card(canvas, style, shown, box._replace(top=box.top - lift) if shown.marked else box)


def draw_backs(canvas: Canvas, count: int, area: Box, size: sprites.Size, widest_step: int) -> None:
    for box in spread(count, area, size, widest_step):
        canvas.put(sprites.back(size), box.left, box.top)


def draw_tile(canvas: Canvas, style: CardStyle, card: Card, box: Box) -> None:
    """Only rank and sign: one above the other, or side by side if the box is wider than tall."""
    if box.width > box.height:
        rank_box = Box(box.left + 2, box.top, box.width // 2, box.height)
        sign_box = box.after(box.width // 2).centred(26, 26)
    else:
        rank_box = box.strip(2, box.height // 2 - 2)
        sign_box = box.strip(box.height // 2 - 3, box.height // 2).centred(30, 30)
    canvas.rounded(box, palette.PAPER, radius=6)
    colour = faces.ink(style.deck, card.suit)
    canvas.write(faces.index(style, card.rank), rank_box, Type(26, bold=True), colour, Align.CENTRE)
    canvas.put(sprites.sign(style.deck, card.suit, sign_box.width), sign_box.left, sign_box.top)


def spread(count: int, area: Box, size: sprites.Size, widest_step: int) -> list[Box]:
    """Places for a row of cards, centred, and as far apart as the area allows."""
    step = min(widest_step, (area.width - size[0]) // max(count - 1, 1))
    left = area.left + (area.width - size[0] - step * (count - 1)) // 2
    return [Box(left + step * place, area.top, *size) for place in range(count)]


def _letter(canvas: Canvas, style: CardStyle, card: Card, box: Box) -> None:
    scale = box.width / faces.CARD_VIEW[0]
    x, y = (round(scale * units) for units in faces.INDEX_CENTRE)
    mask = _INDEX_TYPES[box.size].fit(faces.index(style, card.rank), round(scale * faces.INDEX_WIDTH))
    colour = faces.ink(style.deck, card.suit)
    canvas.stencil(mask, box._replace(left=box.left + x, top=box.top + y), colour)
    turned = mask.transpose(Image.Transpose.ROTATE_180)
    canvas.stencil(turned, box._replace(left=box.left - x, top=box.top - y), colour)
