"""The question before a table is closed, and the messages with which it ends."""

from dataclasses import replace

from bot.chat.buttons import button
from bot.chat.message import Button, Tone
from bot.chat.screen import Screen, lines
from bot.chat.wording import Wording
from bot.screens.scores.acts import listed_verdict
from bot.screens.scores.sheet import course_screen, sheet_screen
from bot.screens.tables import actions
from bot.screens.tables.lobby import closed_screen, table_title
from bot.screens.tables.outcome import is_listed
from bot.tables import series
from bot.tables.table import Table


def closing_question(table: Table, wording: Wording, *, rated_last: bool) -> Screen:
    running = (
        wording.say("A computer finishes the running game.")
        if table.solo
        else wording.say("The running game is played to its end first.")
    )
    blame = wording.say("You will be rated as last, unless everyone agrees to end under More.")
    close = button(wording.say("Close the table"), actions.close(table.code, True), tone=Tone.DANGER)
    return Screen(
        title=table_title(table, wording),
        text=lines(
            wording.say("Close this table?"),
            running if series.past_auction(table) else "",
            blame if rated_last else "",
        ),
        buttons=((close, button(wording.say("Keep it open"), actions.close(table.code, False))),),
        quiet=True,
    )


def last_screens(table: Table, wording: Wording) -> list[Screen]:
    """The list comes last, because it names the winner. It repeats the last game, which it pushes up."""
    if not table.lines:
        return [closed_screen(table, wording)]
    sheet = table.score_sheet
    listed = sheet_screen(sheet, wording)
    if is_listed(table):  # Otherwise another deal has come since.
        verdict = listed_verdict(sheet, len(table.lines), table.seat_names, wording)
        last_game = wording.say("Last game: {verdict}", verdict=verdict.summary)
        listed = replace(listed, text=lines(listed.text, last_game))
    buttons = listed.buttons if table.fixture else (*listed.buttons, (_again(table, wording),))
    return [course_screen(sheet, wording), replace(listed, buttons=buttons)]


def _again(table: Table, wording: Wording) -> Button:
    setup = table.setup
    data = actions.play_again(
        table.code, setup.tempo, setup.skill, setup.silence, setup.onlookers_talk, setup.practice
    )
    return button(wording.say("Play again"), data, tone=Tone.PRIMARY)
