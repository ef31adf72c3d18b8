"""/score and /history."""

from collections.abc import Mapping, Sequence

from bot.screens.figures import date_name, games_count, pool_name
from bot.screens.paging import paging
from bot.screens.screen import Screen, button, in_rows, lines, paragraphs
from bot.screens.sheet import progress, scores_line, title_of
from bot.screens.voice import Voice, signed
from bot.store.archive import Volume
from bot.store.scores import Pool, Total
from bot.tables.listing import Listing


def score_screen(listing: Listing, pool: Pool, totals: Mapping[str, Total], voice: Voice) -> Screen:
    """`totals` are the all-time figures to show, by name."""
    places = (
        f"{place}. {listing.names[chair]}  {signed(standing.score)} · "
        + voice.say("{won} won, {lost} lost", won=standing.won, lost=standing.lost)
        for place, (chair, standing) in enumerate(listing.ranking, start=1)
    )
    all_time = [f"{name}  {signed(t.score)} · {games_count(t.games, voice)}" for name, t in totals.items()]
    heading = voice.say("All time ({kind})", kind=pool_name(pool, voice))
    return Screen(
        title=f"{title_of(listing)} · {progress(listing, voice)} · "
        + (voice.say("ended") if listing.ending else voice.say("running")),
        text=paragraphs(lines(*places), lines(heading, *all_time) if all_time else ""),
        buttons=((button(voice.say("List"), "sheet", listing.code),),),
        quiet=True,
    )


def history_screen(volumes: Sequence[Volume], page: int, more: bool, voice: Voice) -> Screen:
    sheets = [button(title_of(volume.listing), "sheet", volume.listing.code) for volume in volumes]
    return Screen(
        title=voice.say("Earlier series"),
        text=paragraphs(*(_summary(volume, voice) for volume in volumes)),
        buttons=(
            *in_rows(sheets, 2),
            *paging(voice.say("‹ Newer"), voice.say("Older ›"), page, page + more, "history"),
        ),
        quiet=True,
    )


def _summary(volume: Volume, voice: Voice) -> str:
    listing = volume.listing
    played = games_count(len(listing.lines), voice) if listing.ending else voice.say("running")
    return lines(
        f"{title_of(listing)} · {date_name(volume.started_at, voice)} · {played}", scores_line(listing)
    )
