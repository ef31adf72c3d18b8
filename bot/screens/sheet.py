"""A series' list, a page at a time."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from math import ceil

from bot.platforms.message import Keyboard
from bot.screens.screen import Screen, button, lines
from bot.screens.voice import Voice, signed
from bot.tables.table import Ending, Listing, Marks
from cards_img.scenes import Cell

_ROWS = 36  # A taller picture is shrunk until it cannot be read.


def ranking_line(listing: Listing, voice: Voice) -> str:
    scores = (f"{listing.names[chair]} {signed(standing.score)}" for chair, standing in listing.ranking)
    return voice.say("Standing: {scores}", scores=" · ".join(scores))


def sheet_screen(listing: Listing, voice: Voice, page: int | None = None) -> Screen:
    """Without a `page`, the last one."""
    presenter = listing.offer.presenter
    per_page = _ROWS - _ROWS % len(listing.names)
    pages = max(1, ceil(len(listing.lines) / per_page))
    page = pages if page is None else min(max(page, 1), pages)
    shown = slice((page - 1) * per_page, page * per_page)
    sheet = presenter.sheet(listing.rules, listing.names, listing.entries, voice)
    rows = tuple(
        (Cell(number.text + _signs(line.marks)), *cells)
        for (number, *cells), line in zip(sheet.rows[shown], listing.lines[shown], strict=True)
    )
    progress = voice.say("{played} of {games} games", played=len(listing.lines), games=listing.games)
    notes = tuple(_notes(listing, voice))
    return Screen(
        title=f"{presenter.title} {listing.code} · {progress}",
        text=lines(_ending(listing, voice), *_places(listing), *notes),
        scene=replace(sheet, subtitle=f"{listing.code} · {progress}", rows=rows, notes=sheet.notes + notes),
        buttons=_paging(listing, page, pages, voice),
    )


def closing_screens(listing: Listing, voice: Voice) -> list[Screen]:
    """What a series ends with."""
    return [sheet_screen(listing, voice)]


def _ending(listing: Listing, voice: Voice) -> str:
    match listing.ending:
        case Ending.FINISHED:
            return voice.say("🏆 {name} wins the series.", name=listing.names[listing.ranking[0][0]])
        case Ending.CLOSED:
            return voice.say("The table was closed.")
        case Ending.EXPIRED:
            return voice.say("The table was closed because nobody came.")
    return ""


def _places(listing: Listing) -> Iterator[str]:
    for place, (chair, standing) in enumerate(listing.ranking, start=1):
        yield f"{place}. {listing.names[chair]}  {signed(standing.score)}"


def _signs(marks: Marks) -> str:
    return "*" * bool(marks.assisted) + "†" * bool(marks.breaches)


def _notes(listing: Listing, voice: Voice) -> Iterator[str]:
    def counted(chairs: Counter[int]) -> str:
        return ", ".join(f"{listing.names[chair]} {count}×" for chair, count in sorted(chairs.items()))

    if assisted := Counter(chair for line in listing.lines for chair in line.marks.assisted):
        yield voice.say("* A computer moved for: {names}", names=counted(assisted))
    if breaches := Counter(chair for line in listing.lines for chair in line.marks.breaches):
        yield voice.say("† Broke the silence: {names}", names=counted(breaches))


def _paging(listing: Listing, page: int, pages: int, voice: Voice) -> Keyboard:
    turns = (voice.say("‹ Earlier"), page - 1), (voice.say("Later ›"), page + 1)
    row = tuple(button(label, "list", listing.code, to) for label, to in turns if 1 <= to <= pages)
    return (row,) if row else ()
