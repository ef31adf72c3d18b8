"""A finished game: the verdict, its explanation, and racks of cards."""

from collections.abc import Iterator
from itertools import groupby

from PIL import Image

from cards_img import palette, sprites
from cards_img.canvas import WIDTH, Align, Box, Canvas
from cards_img.cards import draw_fan
from cards_img.scenes import CardRow, CardStyle, ResultScene
from cards_img.text import Type

_MARGIN = 12
_GAP = 8
_BANNER = Box(0, 0, WIDTH, 108)
_LONG_TITLE = Type(26, bold=True)
_EXPLANATION = Type(26)
_LINE_HEIGHT = 34
_RACK_HEIGHT = 136
_VERDICT_COLOURS = {True: palette.WON, False: palette.LOST, None: palette.GOLD}


def draw_result(scene: ResultScene) -> Image.Image:
    text_width = WIDTH - 4 * _MARGIN
    lines = [part for line in scene.lines for part in _EXPLANATION.wrap(line, text_width, most_lines=3)]
    note = Box(_MARGIN, _BANNER.bottom + _MARGIN, WIDTH - 2 * _MARGIN, len(lines) * _LINE_HEIGHT + 20)
    racks = list(_arrange(scene.rows, top=note.bottom + _MARGIN if lines else note.top))
    bottom = racks[-1][1].bottom if racks else note.bottom

    canvas = Canvas.plain(WIDTH, bottom + _MARGIN, palette.FELT)
    _draw_banner(canvas, scene)
    if lines:
        canvas.rounded(note, palette.PAPER, radius=14)
    for number, line in enumerate(lines):
        box = note.inset(_MARGIN, 10).strip(number * _LINE_HEIGHT, _LINE_HEIGHT)
        canvas.write(line, box, _EXPLANATION, palette.INK)
    for row, rack in racks:
        _draw_rack(canvas, scene.style, row, rack)
    return canvas.image


def _draw_banner(canvas: Canvas, scene: ResultScene) -> None:
    colour = _VERDICT_COLOURS[scene.won]
    canvas.fill(_BANNER, palette.RAIL)
    canvas.fill(_BANNER.strip(_BANNER.height - 4, 4), colour)
    inside = _BANNER.inset(2 * _MARGIN, 0).strip(0, _BANNER.height - 4)
    score = Type(64, bold=True).fit(scene.score, inside.width // 3)
    canvas.stencil(score, inside, colour, Align.RIGHT)
    words = inside._replace(width=inside.width - score.width - _MARGIN)
    title = _LONG_TITLE.wrap(scene.title, words.width, most_lines=2)
    if len(title) > 1:
        for number, line in enumerate(title):
            canvas.write(line, words.strip(6 + 31 * number, 34), _LONG_TITLE, palette.PAPER)
        canvas.write(scene.subtitle, words.strip(70, 30), Type(22), palette.MIST)
    else:
        canvas.write(scene.title, words.strip(14, 44), Type(34, bold=True), palette.PAPER)
        canvas.write(scene.subtitle, words.strip(60, 32), Type(24), palette.MIST)


def _arrange(rows: tuple[CardRow, ...], top: int) -> Iterator[tuple[CardRow, Box]]:
    """Neighbouring short rows share a line."""
    for most_abreast, group in groupby(rows, key=_most_abreast):
        alike = list(group)
        abreast = min(most_abreast, len(alike))
        step = (WIDTH - 2 * _MARGIN + _GAP) // abreast
        for start in range(0, len(alike), abreast):
            for column, row in enumerate(alike[start : start + abreast]):
                yield row, Box(_MARGIN + column * step, top, step - _GAP, _RACK_HEIGHT)
            top += _RACK_HEIGHT + _GAP


def _most_abreast(row: CardRow) -> int:
    if len(row.cards) <= 3:
        return 3
    return 2 if len(row.cards) <= 5 else 1


def _draw_rack(canvas: Canvas, style: CardStyle, row: CardRow, rack: Box) -> None:
    """Only the upper halves show, which say everything and keep the picture short."""
    canvas.rounded(rack, palette.PANEL, radius=12)
    label, note = (row.label, Type(24, bold=True), palette.PAPER), (row.note, Type(22), palette.MIST)
    canvas.write_pair(rack.inset(_MARGIN, 0).strip(3, 34), label, note)
    window = Canvas(canvas.image.crop(rack.corners))
    draw_fan(window, style, row.cards, Box(_MARGIN, 48, rack.width - 2 * _MARGIN, 0), sprites.MEDIUM, lift=5)
    canvas.image.paste(window.image, (rack.left, rack.top))
