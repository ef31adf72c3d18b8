"""Words and buttons that the screens of a list share."""

from bot.chat.buttons import button
from bot.chat.message import Button
from bot.chat.screen import lines
from bot.chat.wording import Wording
from bot.games.common.presenter import Verdict
from bot.screens.scores.real_cards import author_name, named_verdict
from bot.screens.sheets import actions
from bot.screens.sheets.actions import View
from bot.sheets.sheet import Author, Sheet
from bot.tables.score_sheet import Line


def title(sheet: Sheet, wording: Wording) -> str:
    return f"{sheet.spec.presenter.title} {sheet.code} · {wording.say('real cards')}"


def view_button(label: str, sheet: Sheet, view: View = View.BOARD, page: int = 0) -> Button:
    return button(label, actions.show(sheet.code, view, page))


def author(sheet: Sheet, by: Author, wording: Wording) -> str:
    return author_name(sheet.names, by, wording)


def verdict(sheet: Sheet, index: int, line: Line, wording: Wording) -> Verdict:
    names = [sheet.names[chair] for chair in line.entry.chairs]
    return named_verdict(sheet.reckoner, line.entry.result, sheet.terms(index), names, wording)


def brief(sheet: Sheet, index: int, wording: Wording, line: Line | None = None) -> str:
    """The game at that index in one line, or another `line` in its place."""
    told = verdict(sheet, index, line or sheet.lines[index], wording)
    return f"{told.headline}  {told.score}"


def reckoning(sheet: Sheet, index: int, wording: Wording, line: Line | None = None) -> str:
    steps = verdict(sheet, index, line or sheet.lines[index], wording).lines
    return lines(brief(sheet, index, wording, line), *steps)
