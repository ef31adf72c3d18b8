"""What referees read, and what players hear from them. None of it is made from a deal."""

from collections.abc import Sequence
from dataclasses import replace

from bot.i18n import translatable
from bot.platforms.message import Button
from bot.screens.acts import act_line
from bot.screens.screen import Screen, button, lines, paragraphs
from bot.screens.sheet import sheet_screen
from bot.screens.tournament import named, players_at
from bot.screens.voice import Voice
from bot.tables.acts import Act, Measure
from bot.tables.listing import Listing
from bot.tournaments.tournament import Appeal, Member, Seating, Tournament

USAGES = {
    Measure.RULE: translatable("/referee rule {table} GAME PLAYER reason"),
    Measure.STRIKE: translatable("/referee strike {table} GAME reason"),
    Measure.CORRECT: translatable("/referee correct {table} GAME ENTRY reason"),
    Measure.SUBSTITUTE: translatable("/referee substitute {table} PLAYER reason"),
    Measure.EXCLUDE: translatable("/referee exclude {table} PLAYER reason"),
}


def manual(voice: Voice, table: str = "") -> str:
    table = table or voice.say("TABLE")
    return lines(
        f"/referee list {table}",
        *(voice.say(usage, table=table) for usage in USAGES.values()),
        voice.say("GAME is its number in the list, PLAYER a start number, ENTRY the declarer's points."),
    )


def summons(tournament: Tournament, seating: Seating, appeal: Appeal, voice: Voice) -> Screen:
    title = voice.say(
        "⚖️ {name} calls you to table {code}, game {number}.",
        name=appeal.caller.name,
        code=seating.code,
        number=appeal.game,
    )
    if appeal.settled:
        return Screen(title=title, text=lines(appeal.text, voice.say("This is settled.")), quiet=True)
    bench = voice.say("Standing by: {names}", names=named(tournament.bench) or "–")
    return Screen(
        title=title,
        text=paragraphs(appeal.text, lines(players_at(tournament, seating, voice), bench)),
        prompt=manual(voice, seating.code),
        buttons=(
            (_opening(seating, voice), button(voice.say("Settled"), "t-settle", seating.code, appeal.number)),
        ),
    )


def receipt(appeal: Appeal, heard_by: Sequence[Member], voice: Voice) -> Screen:
    title = voice.say("⚖️ You have turned to the referees of table {code}.", code=appeal.table)
    if appeal.settled:
        return Screen(title=title, text=lines(appeal.text, voice.say("This is settled.")), quiet=True)
    return Screen(
        title=title,
        text=appeal.text or voice.say("Tell them here what happened: /object and your words."),
        prompt=voice.say("Referees: {names}", names=named(heard_by))
        if heard_by
        else voice.say("No referee may judge your table just now. The organiser can name another."),
        buttons=((button(voice.say("Take it back"), "t-settle", appeal.table, appeal.number),),),
        quiet=True,
    )


def flag(seating: Seating, game: int, voice: Voice) -> Screen:
    text = voice.say(
        "⚖️ Game {number} at table {code} is marked on the list for you to check. You may strike it.",
        number=game,
        code=seating.code,
    )
    return Screen(text=text, buttons=((_opening(seating, voice),),))


def decision(seating: Seating, game: int | None, act: Act, voice: Voice) -> Screen:
    title = (
        voice.say("⚖️ Table {code}, game {number}", code=seating.code, number=game)
        if game
        else voice.say("⚖️ Table {code}", code=seating.code)
    )
    return Screen(title=title, text=act_line(act, voice), prompt=voice.say("If you disagree, use /object."))


def list_screen(
    tournament: Tournament, seating: Seating, shown: Listing, page: int | None, voice: Voice
) -> Screen:
    """The table's list, with page buttons that work for a referee."""
    sheet = sheet_screen(shown, voice, page)
    buttons = tuple(
        tuple(button(each.label, "t-list", seating.code, each.data.rpartition(":")[2]) for each in row)
        for row in sheet.buttons
    )
    return replace(
        sheet, text=paragraphs(players_at(tournament, seating, voice), sheet.text), buttons=buttons
    )


def _opening(seating: Seating, voice: Voice) -> Button:
    return button(voice.say("Show the list"), "t-list", seating.code, 0)
