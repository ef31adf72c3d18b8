"""Laying cards on a canvas: whole, in a fan, or cut down to rank and sign where room is short."""

from collections.abc import Sequence

from PIL import Image

from cards_img import faces, palette, sprites
from cards_img.canvas import Align, Box, Canvas
from cards_img.scenes import CardStyle, HandCard
from cards_img.text import Type
from engine.cards import Card

_HALO = 4
_CORNER = 6  # with the shadow's margin, what shows through the next card's round corner
_INDEX_TYPES = {sprites.LARGE: Type(34, bold=True), sprites.MEDIUM: Type(30, bold=True)}


def draw_card(canvas: Canvas, style: CardStyle, shown: HandCard, box: Box, uncovered: int = 0) -> None:
    """The box has one of the sizes in `sprites`. A marked card is gilded and has a halo.

    Of a card that another will cover, only the `uncovered` pixels from the left are drawn.
    """
    ink, sprite = faces.ink(style.deck, shown.card.suit), sprites.face(style.deck, shown.card, box.size)
    if shown.marked:
        canvas.rounded(box.inset(-_HALO, -_HALO), palette.GOLD, radius=14)
    if shown.marked or shown.dimmed:
        tint = palette.MARKED_CARD if shown.marked else palette.DIMMED_CARD
        ink, sprite = palette.tinted(ink, tint), sprites.tinted_face(style.deck, shown.card, box.size, tint)
    if uncovered:
        strip = box._replace(width=uncovered + _CORNER)
        canvas.put(sprite.crop((0, 0, sprite.width - box.width + strip.width, sprite.height)), strip)
    else:
        canvas.put(sprite, box)
    _write_index(canvas, faces.index(style, shown.card.rank), box, ink, both_ends=not uncovered)


def draw_fan(
    canvas: Canvas, style: CardStyle, cards: Sequence[HandCard], area: Box, size: sprites.Size, lift: int
) -> None:
    """Overlapping cards that hang from the top of the area. Marked ones stand `lift` pixels higher."""
    boxes = spread(len(cards), area, size, size[0] * 3 // 4)
    for place, (shown, box) in enumerate(zip(cards, boxes, strict=True)):
        if shown.marked:
            draw_card(canvas, style, shown, box._replace(top=box.top - lift))
        else:
            draw_card(
                canvas, style, shown, box, boxes[place + 1].left - box.left if cards[place + 1 :] else 0
            )


def draw_backs(canvas: Canvas, count: int, area: Box, size: sprites.Size, widest_step: int) -> None:
    if boxes := spread(count, area, size, widest_step):
        row = boxes[0]._replace(width=boxes[-1].right - boxes[0].left)
        canvas.put(sprites.backs(size, tuple(box.left - row.left for box in boxes)), row)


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
    canvas.put(sprites.sign(style.deck, card.suit, sign_box.width), sign_box)


def spread(count: int, area: Box, size: sprites.Size, widest_step: int) -> list[Box]:
    """Places for a row of cards, centred, and as far apart as the area allows."""
    step = min(widest_step, (area.width - size[0]) // max(count - 1, 1))
    left = area.left + (area.width - size[0] - step * (count - 1)) // 2
    return [Box(left + step * place, area.top, *size) for place in range(count)]


def _write_index(canvas: Canvas, index: str, box: Box, colour: str, *, both_ends: bool) -> None:
    """Written afresh each time, so that all languages share one set of sprites."""
    scale = box.width / faces.CARD_VIEW[0]
    x, y = (round(scale * units) for units in faces.INDEX_CENTRE)
    mask = _INDEX_TYPES[box.size].fit(index, round(scale * faces.INDEX_WIDTH))
    canvas.stencil(mask, box._replace(left=box.left + x, top=box.top + y), colour)
    if both_ends:
        turned = mask.transpose(Image.Transpose.ROTATE_180)
        canvas.stencil(turned, box._replace(left=box.left - x, top=box.top - y), colour)
