"""The message with which a table begins."""

from bot.platforms.message import Keyboard, Tone
from bot.screens import silence
from bot.screens.options import summary
from bot.screens.screen import Screen, button, lines, paragraphs
from bot.screens.voice import Voice
from bot.tables.listing import Ending
from bot.tables.table import Phase, Table, Venue


def table_title(table: Table, voice: Voice) -> str:
    return voice.say("{game} · table {code}", game=table.offer.presenter.title, code=table.code)


def lobby_screen(table: Table, venue: Venue) -> Screen:
    voice = venue.voice
    text = paragraphs(
        _seated(table, voice),
        lines(*summary(table.game, table.setup, voice), *silence.lobby_lines(table, venue)),
    )
    if table.phase is not Phase.LOBBY:
        return Screen(title=table_title(table, voice), text=text)
    return Screen(
        title=table_title(table, voice),
        text=text,
        prompt=voice.say("Friends in another group or app can use /join {code}", code=table.code),
        buttons=_buttons(table, voice),
    )


def closed_screen(table: Table, voice: Voice) -> Screen:
    """For a table that ends before it has a list."""
    expired = table.ending is Ending.EXPIRED
    text = (
        voice.say("The table was closed because nobody came.")
        if expired
        else voice.say("The table was closed.")
    )
    return Screen(title=table_title(table, voice), text=text, quiet=True)


def _seated(table: Table, voice: Voice) -> str:
    names, sizes = ", ".join(table.names), table.offer.engine.table_sizes
    if table.deals:
        return voice.say("Seats as drawn: {names}", names=names)
    seated = voice.say("Seated: {names}", names=names) if names else voice.say("Nobody is seated yet.")
    if (missing := sizes[0] - len(table.chairs)) > 0:
        return lines(
            seated, voice.say_count("{n} more player is needed.", "{n} more players are needed.", missing)
        )
    return lines(seated, voice.say("Ready to start."))


def _buttons(table: Table, voice: Voice) -> Keyboard:
    code, computers = table.code, [chair.name for chair in table.chairs if chair.human is None]
    return (
        (
            button(voice.say("Join"), "join", code, tone=Tone.PRIMARY),
            button(voice.say("Add computer"), "bot", code, len(computers)),
            button(voice.say("Start"), "start", code, tone=Tone.PRIMARY),
        ),
        (
            button(voice.say("Options"), "options", code),
            *(button(voice.say("Remove computer"), "unbot", code, name) for name in computers[-1:]),
            button(voice.say("Leave"), "leave", code),
        ),
    )
