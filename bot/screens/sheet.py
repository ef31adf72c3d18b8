"""A series' list, a page at a time, and the chart of its course."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from math import ceil

from babel.numbers import format_decimal

from bot.i18n import translatable
from bot.scores.tally import standings_after
from bot.screens import acts
from bot.screens.paging import paging
from bot.screens.scorekeepers import SCOREKEEPERS
from bot.screens.screen import Screen, lines
from bot.screens.voice import Voice, signed
from bot.tables.listing import Ending, Listing, Marks
from cards_img.scenes import Cell, ChartScene, Curve

_ROWS = 36  # A taller picture is shrunk until it cannot be read.
_BY_LOT = translatable("by lot")


def scores_line(listing: Listing) -> str:
    return " · ".join(
        f"{listing.names[chair]} {signed(standing.score)}" for chair, standing in listing.ranking
    )


def sheet_screen(listing: Listing, voice: Voice, page: int | None = None) -> Screen:
    """Without a `page`, the last one."""
    presenter = listing.offer.presenter
    per_page = _ROWS - _ROWS % len(listing.names)
    pages = max(1, ceil(len(listing.lines) / per_page))
    page = pages if page is None else min(max(page, 1), pages)
    shown = slice((page - 1) * per_page, page * per_page)
    sheet = presenter.sheet(listing.rules, listing.names, listing.entries, voice)
    rows = tuple(
        (Cell(number.text + _signs(line.marks)), acts.game_cell(game, line.marks, voice), *cells)
        for (number, game, *cells), line in zip(sheet.rows[shown], listing.lines[shown], strict=True)
    )
    played = progress(listing, voice)
    notes = (*_tiebreaks(listing, voice), *_notes(listing, voice))
    return Screen(
        title=f"{title_of(listing)} · {played}",
        text=lines(_ending(listing, voice), *_places(listing), *_settlement(listing, voice), *notes),
        scene=replace(sheet, subtitle=f"{listing.code} · {played}", rows=rows, notes=sheet.notes + notes),
        buttons=paging(voice.say("‹ Earlier"), voice.say("Later ›"), page, pages, "list", listing.code),
    )


def closing_screens(listing: Listing, voice: Voice) -> list[Screen]:
    """What a series ends with."""
    return [sheet_screen(listing, voice), course_screen(listing, voice)]


def course_screen(listing: Listing, voice: Voice) -> Screen:
    steps = range(len(listing.lines) + 1)
    course = [[standing.score for standing in standings_after(listing, games)] for games in steps]
    leader, title = listing.ranking[0][0], voice.say("Course of the series")
    behind = [games for games in steps if course[games][leader] < max(course[games])]
    text = voice.say(
        "Nobody was ahead of {name} from game {number} on.",
        name=listing.names[leader],
        number=max(behind, default=0) + 1,
    )
    return Screen(
        title=f"{title_of(listing)} · {title}",
        text=text,
        scene=ChartScene(
            title=title,
            subtitle=f"{title_of(listing)} · {progress(listing, voice)}",
            steps=tuple(map(str, steps)),
            curves=tuple(map(Curve, listing.names, zip(*course, strict=True))),
        ),
        quiet=True,
    )


def title_of(listing: Listing) -> str:
    return f"{listing.offer.presenter.title} {listing.code}"


def past_game_title(listing: Listing, number: int, voice: Voice) -> str:
    return voice.say("{series} · game {number}", series=title_of(listing), number=number)


def progress(listing: Listing, voice: Voice) -> str:
    return voice.say("{played} of {games} games", played=len(listing.lines), games=listing.games)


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


def _settlement(listing: Listing, voice: Voice) -> Iterator[str]:
    standings = standings_after(listing, len(listing.lines))
    if cents := SCOREKEEPERS[listing.game].settlement(listing.rules, standings):
        euros = [format_decimal(amount / 100, "+0.00;−0.00", locale=voice.language) for amount in cents]
        amounts = (f"{listing.names[chair]} {euros[chair]} €" for chair, _ in listing.ranking)
        yield voice.say("Settlement: {amounts}", amounts=" · ".join(amounts))


def _tiebreaks(listing: Listing, voice: Voice) -> Iterator[str]:
    """While a series runs, ties come and go and are not worth a word."""
    for (first, above), (second, below) in pairwise(listing.ranking if listing.ending else ()):
        if above.score == below.score:
            names = listing.names[first], listing.names[second]
            yield tie_line(listing.game, names, above.tiebreak, below.tiebreak, voice)


def tie_line(
    game: str, names: tuple[str, str], above: Sequence[int], below: Sequence[int], voice: Voice
) -> str:
    """What put the first of two with the same score ahead, from their `Standing.tiebreak`."""
    merits = zip(
        SCOREKEEPERS[game].tiebreaks, above, below, strict=False
    )  # Someone who has not played has none.
    reason = next((merit for merit, ours, theirs in merits if ours != theirs), _BY_LOT)
    return voice.say(
        "Tie: {first} is ahead of {second} ({reason}).",
        first=names[0],
        second=names[1],
        reason=voice.say(reason),
    )


def _signs(marks: Marks) -> str:
    return "*" * bool(marks.assisted) + "†" * bool(marks.breaches) + acts.SIGN * bool(marks.acts)


def _notes(listing: Listing, voice: Voice) -> Iterator[str]:
    def counted(chairs: Counter[int]) -> str:
        return ", ".join(f"{listing.names[chair]} {count}×" for chair, count in sorted(chairs.items()))

    if assisted := Counter(chair for line in listing.lines for chair in line.marks.assisted):
        yield voice.say("* A computer moved for: {names}", names=counted(assisted))
    if breaches := Counter(chair for line in listing.lines for chair in line.marks.breaches):
        yield voice.say("† Broke the silence: {names}", names=counted(breaches))
    yield from acts.act_notes(listing, voice)
