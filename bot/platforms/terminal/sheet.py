"""A score sheet in columns of text."""

from collections.abc import Sequence

from rich.cells import cell_len

from cards_img.scenes import Cell, SheetScene

_GAP = "  "


def sheet_lines(sheet: SheetScene) -> list[str]:
    """The headings, rows and totals. A ring becomes brackets, and a total's label follows its figures."""
    headings = [column.heading for column in sheet.columns]
    rows = [list(map(_written, row)) for row in sheet.rows]
    totals = [[""] * (len(headings) - len(cells)) + list(map(_written, cells)) for _, cells in sheet.totals]
    widths = [max(map(cell_len, column)) for column in zip(headings, *rows, *totals, strict=True)]

    def line(texts: Sequence[str]) -> str:
        spaces = (" " * (width - cell_len(text)) for text, width in zip(texts, widths, strict=True))
        cells = zip(sheet.columns, texts, spaces, strict=True)
        return _GAP.join(space + text if column.numeric else text + space for column, text, space in cells)

    rule = "-" * cell_len(line(headings))
    labelled = (line(texts) + _GAP + label for texts, (label, _) in zip(totals, sheet.totals, strict=True))
    return [text.rstrip() for text in (line(headings), rule, *map(line, rows), rule, *labelled)]


def _written(cell: Cell) -> str:
    return f"({cell.text})" if cell.ringed else cell.text
