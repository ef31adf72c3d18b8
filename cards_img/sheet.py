"""A score list on ruled paper."""

from collections.abc import Sequence
from itertools import accumulate, chain
from typing import NamedTuple

from PIL import Image

from cards_img import palette
from cards_img.canvas import WIDTH, Align, Box, Canvas
from cards_img.scenes import Cell, Column, SheetScene
from cards_img.text import Type

_MARGIN = 12
_PADDING = 5
_TYPE_SIZE = 26
_ROW_HEIGHT = 38
_TITLE_HEIGHT = 92
_NARROWEST_CELL = 36
_WIDEST_CELL = 260
_WIDEST_LEVEL_HEADING = 130
_TALLEST_HEADING = 150
_HEADING = Type(22, bold=True)
_NOTE = Type(22)
_NOTE_HEIGHT = 30


class _Grid(NamedTuple):
    columns: tuple[Column, ...]
    edges: list[int]  # one more than there are columns
    padding: int
    upright: frozenset[int]  # the columns whose headings are turned, as on a printed list

    def line(self, top: int, height: int) -> Box:
        return Box(self.edges[0], top, self.edges[-1] - self.edges[0], height)

    def cell(self, column: int, line: Box) -> Box:
        return line._replace(left=self.edges[column], width=self.edges[column + 1] - self.edges[column])


def draw_sheet(scene: SheetScene) -> Image.Image:
    """A list too wide for the picture widens it, which on a phone is the same as smaller type."""
    grid = _lay_out(scene)
    headings = grid.line(_TITLE_HEIGHT, _heading_height(grid))
    body = grid.line(headings.bottom, len(scene.rows) * _ROW_HEIGHT)
    totals = grid.line(body.bottom, len(scene.totals) * _ROW_HEIGHT)
    notes = [line for note in scene.notes for line in _NOTE.wrap(note, body.width, most_lines=3)]
    foot = grid.line(totals.bottom + _MARGIN, len(notes) * _NOTE_HEIGHT)

    canvas = Canvas.plain(body.right + _MARGIN, foot.bottom + _MARGIN, palette.PAPER)
    canvas.write(scene.title, grid.line(10, 44), Type(34, bold=True), palette.INK)
    canvas.write(scene.subtitle, grid.line(52, 32), _NOTE, palette.PENCIL)
    _draw_headings(canvas, grid, headings)
    _rule_down(canvas, grid, grid.line(headings.top, body.bottom - headings.top), first=1)
    _draw_body(canvas, scene, grid, body)
    _draw_totals(canvas, scene, grid, totals)
    for top in (headings.top, body.top, totals.top, totals.bottom):
        canvas.fill(grid.line(top - 1, 3), palette.INK)
    for number, note in enumerate(notes):
        canvas.write(note, foot.strip(number * _NOTE_HEIGHT, _NOTE_HEIGHT), _NOTE, palette.PENCIL)
    return canvas.image


def _lay_out(scene: SheetScene) -> _Grid:
    """Cells get what they need. What is left goes to the headings, the most easily satisfied first."""
    widths, levels = _content_widths(scene), list(map(_level_width, scene.columns))
    spare = max(WIDTH - 2 * _MARGIN - sum(widths), 0)
    wishes = [max(level - width, 0) for level, width in zip(levels, widths, strict=True)]
    groups = _peers(scene.columns)
    for wish, group in sorted((sum(wishes[column] for column in group), group) for group in groups):
        if wish <= spare:
            spare -= wish
            for column in group:
                widths[column] += wishes[column]
    share, rest = divmod(spare, len(widths))
    widths = [width + share + (column < rest) for column, width in enumerate(widths)]
    padding = _PADDING + min(share // 2, 2 * _PADDING)
    cramped = [group for group in groups if any(levels[column] * 0.85 > widths[column] for column in group)]
    return _Grid(
        scene.columns, list(accumulate(widths, initial=_MARGIN)), padding, frozenset(chain(*cramped))
    )


def _peers(columns: Sequence[Column]) -> list[list[int]]:
    """Neighbouring columns of figures in one section, such as the players'. Their headings are set alike."""
    groups: list[list[int]] = []
    for number, column in enumerate(columns):
        if number and column.numeric and columns[number - 1].numeric and not column.opens_section:
            groups[-1].append(number)
        else:
            groups.append([number])
    return groups


def _content_widths(scene: SheetScene) -> list[int]:
    totals = [(Cell(),) * (len(scene.columns) - len(cells)) + cells for _, cells in scene.totals]
    widths = [_NARROWEST_CELL] * len(scene.columns)
    for cells in (*scene.rows, *totals):
        for column, cell in enumerate(cells):
            needed = _type(cell).width(cell.text) + 2 * _PADDING
            widths[column] = max(widths[column], min(needed, _WIDEST_CELL))
    return widths


def _level_width(column: Column) -> int:
    return min(_HEADING.width(column.heading), _WIDEST_LEVEL_HEADING) + 2 * _PADDING


def _heading_height(grid: _Grid) -> int:
    longest = max((_HEADING.width(grid.columns[column].heading) for column in grid.upright), default=0)
    return max(_ROW_HEIGHT + 4, min(longest + 4 * _PADDING, _TALLEST_HEADING))


def _draw_headings(canvas: Canvas, grid: _Grid, line: Box) -> None:
    canvas.fill(line, palette.BUFF)
    for number, column in enumerate(grid.columns):
        box = grid.cell(number, line)
        if number in grid.upright:
            mask = _HEADING.fit(column.heading, box.height - 4 * _PADDING)
            box = box.strip(box.height - mask.width - 2 * _PADDING, mask.width)
            canvas.stencil(mask.transpose(Image.Transpose.ROTATE_90), box, palette.INK)
        else:
            box = box.strip(box.height - _ROW_HEIGHT - 2, _ROW_HEIGHT).inset(grid.padding, 0)
            canvas.write(column.heading, box, _HEADING, palette.INK, _alignment(column))


def _draw_body(canvas: Canvas, scene: SheetScene, grid: _Grid, body: Box) -> None:
    for number, cells in enumerate(scene.rows):
        line = body.strip(number * _ROW_HEIGHT, _ROW_HEIGHT)
        opens_round = scene.rule_every and number % scene.rule_every == 0
        canvas.fill(line.strip(-1, 2), palette.PENCIL if opens_round else palette.RULING)
        _draw_cells(canvas, grid, cells, line, first=0)


def _draw_totals(canvas: Canvas, scene: SheetScene, grid: _Grid, totals: Box) -> None:
    canvas.fill(totals, palette.BUFF)
    for number, (label, cells) in enumerate(scene.totals):
        line = totals.strip(number * _ROW_HEIGHT, _ROW_HEIGHT)
        first = len(grid.columns) - len(cells)
        canvas.fill(line.strip(-1, 2), palette.RULING)
        label_box = line._replace(width=grid.edges[first] - line.left).inset(_PADDING, 0)
        canvas.write(label, label_box, _HEADING, palette.INK)
        _rule_down(canvas, grid, line, first=max(first, 1))
        _draw_cells(canvas, grid, cells, line, first)


def _draw_cells(canvas: Canvas, grid: _Grid, cells: Sequence[Cell], line: Box, first: int) -> None:
    for column, cell in enumerate(cells, start=first):
        box = grid.cell(column, line).inset(grid.padding, 0)
        mask = _type(cell).fit(cell.text, box.width)
        box = box.after(int((box.width - mask.width) * _alignment(grid.columns[column]).value))
        box = box._replace(width=mask.width)
        canvas.stencil(mask, box, palette.RED_PEN if cell.text.startswith(("-", "−")) else palette.PEN)
        if cell.ringed:
            ring = box.centred(max(box.width + 18, box.height), box.height - 2)
            canvas.rounded(ring, palette.RED_PEN, radius=ring.height // 2, outline=2)


def _rule_down(canvas: Canvas, grid: _Grid, band: Box, first: int) -> None:
    for column, edge in zip(grid.columns[first:], grid.edges[first:], strict=False):
        colour = palette.INK if column.opens_section else palette.RULING
        canvas.fill(band._replace(left=edge - 1, width=2), colour)


def _type(cell: Cell) -> Type:
    return Type(_TYPE_SIZE, bold=cell.strong)


def _alignment(column: Column) -> Align:
    return Align.RIGHT if column.numeric else Align.LEFT
