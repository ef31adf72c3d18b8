"""What a table's own referee reads, and what the table reads about them. None of it is made from a deal."""

from dataclasses import replace
from functools import partial

from bot.chat.buttons import button
from bot.chat.message import Button
from bot.chat.screen import Screen, paragraphs
from bot.chat.wording import Wording
from bot.screens.referee import actions
from bot.screens.scores.sheet import sheet_screen
from bot.screens.tournaments.actions import table_list
from bot.screens.tournaments.referee import manual
from bot.tables.acts import Measure
from bot.tables.table import Call, Referee, Table

MEASURES = Measure.RULE, Measure.STRIKE, Measure.CORRECT, Measure.WARN


def vacancy_screen(table: Table, wording: Wording) -> Screen:
    text = wording.say(
        "This table has no referee. Someone who is not playing can offer, and all players must agree. "
        "Without a referee, the players can /correct an entry together."
    )
    offer = button(wording.say("I will referee"), actions.offer(table.code))
    return Screen(title=_title(table, wording), text=text, buttons=((offer,),), quiet=True)


def offered_screen(table: Table, candidate: Referee, wording: Wording) -> Screen:
    """Takes the place of `vacancy_screen`, and stays true whatever the players answer."""
    text = wording.say(
        "{name} has offered to referee, and I have asked the players. If not all agree, use /referee again.",
        name=candidate.name,
    )
    return Screen(title=_title(table, wording), text=text, quiet=True)


def named_screen(table: Table, referee: Referee, wording: Wording) -> Screen:
    text = wording.say("{name} referees this table. Write to them with /object.", name=referee.name)
    return Screen(title=_title(table, wording), text=text, quiet=True)


def office_screen(table: Table, wording: Wording) -> Screen:
    step_down = button(wording.say("Step down"), actions.step_down(table.code))
    return Screen(
        title=_title(table, wording),
        text=paragraphs(
            wording.say("You referee this table until its series ends. Players' calls will come here."),
            _players(table),
        ),
        prompt=manual(wording, table.code, MEASURES),
        buttons=((_opening(table, wording), step_down),),
    )


def call_screen(table: Table, call: Call, wording: Wording) -> Screen:
    chair = table.chairs[call.chair]
    title = wording.say(
        "⚖️ {name} calls you to table {code}, game {number}.",
        name=chair.name,
        code=table.code,
        number=call.game,
    )
    return Screen(
        title=title,
        text=paragraphs(call.text, _players(table)),
        prompt=manual(wording, table.code, MEASURES),
        buttons=((_opening(table, wording),),),
    )


def list_screen(table: Table, page: int | None, wording: Wording) -> Screen:
    sheet = sheet_screen(table.score_sheet, wording, page, partial(table_list, table.code))
    return replace(sheet, text=paragraphs(_players(table), sheet.text))


def _title(table: Table, wording: Wording) -> str:
    return wording.say("⚖️ Table {code}", code=table.code)


def _players(table: Table) -> str:
    return ", ".join(f"{name} ({number})" for number, name in enumerate(table.names, start=1))


def _opening(table: Table, wording: Wording) -> Button:
    return button(wording.say("Show the list"), table_list(table.code, 0))
