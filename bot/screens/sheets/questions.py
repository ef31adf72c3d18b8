"""The questions on the way from "Who played?" to a game on the list."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

from bot.base.refusal import Refusal
from bot.chat.buttons import ButtonData, button
from bot.chat.message import Keyboard
from bot.chat.screen import Screen, in_rows, lines, paragraphs
from bot.chat.wording import Wording
from bot.games import GAMES
from bot.games.common.asking import Question
from bot.games.common.facts import Fact, Facts
from bot.screens.sheets import actions, words
from bot.sheets.entering import Draft, Intent, line_of, report_of
from bot.sheets.sheet import ReportedGame, Sheet
from engine.game import Rules

_NAMES_PER_ROW = 3


def question_screen(
    sheet: Sheet, draft: Draft, wording: Wording, remarks: Sequence[str] = ()
) -> Screen | None:
    """None once all is said."""
    index, reckoner = draft.index(sheet), sheet.reckoner
    named = " + ".join(sheet.names[chair] for chair in draft.players)
    heading = wording.say("Game {number}", number=index + 1) + f": {named}" * bool(named)
    last_row = [words.view_button(wording.say("Cancel"), sheet)]
    if len(draft.players) < reckoner.players_needed(draft.facts).start:
        prompt, rows = (
            reckoner.whom(draft.facts, len(draft.players), wording),
            whom_buttons(sheet, draft, wording),
        )
    elif not draft.facts.has(Fact.COMPLETE) and (
        asked := reckoner.question(draft.facts, sheet.terms(index), wording)
    ):
        prompt = asked.prompt
        rows = _answers(asked, lambda facts: actions.describing(sheet.code, replace(draft, facts=facts)))
    else:
        return None
    if draft.intent is Intent.CORRECT:
        heading = lines(
            wording.say("To be corrected: {game}", game=words.brief(sheet, index, wording)), heading
        )
        if not draft.players and not draft.facts:
            last_row.insert(0, button(wording.say("Remove this game"), actions.remove(sheet.code, draft.key)))
    return Screen(
        title=words.title(sheet, wording),
        text=lines(heading, *remarks),
        prompt=prompt,
        buttons=(*rows, tuple(last_row)),
        quiet=True,
    )


def whom_buttons(sheet: Sheet, draft: Draft, wording: Wording) -> Keyboard:
    index = draft.index(sheet)
    chairs = sorted(set(sheet.chairs(sheet.dealer_at(index))) - set(draft.players))
    drafts = {sheet.names[chair]: replace(draft, players=(*draft.players, chair)) for chair in chairs}
    names = [button(name, actions.describing(sheet.code, each)) for name, each in drafts.items()]
    openers = [] if draft.players or draft.facts else sheet.reckoner.openers(sheet.terms(index), wording)
    others = [
        button(label, actions.describing(sheet.code, replace(draft, facts=facts))) for label, facts in openers
    ]
    return *in_rows(names, _NAMES_PER_ROW if len(names) <= _NAMES_PER_ROW else 2), *in_rows(others, 2)


def dealer_question(sheet: Sheet, draft: Draft, wording: Wording, remarks: Sequence[str]) -> Screen | None:
    """Someone is named who should sit out, so the deal may have gone round differently."""
    out = [chair for chair in draft.players if chair not in sheet.chairs(sheet.dealer)]
    if not out or draft.index(sheet) < len(sheet.games):
        return None
    players, facts = actions.digits(draft.players), draft.facts.code
    dealers = [
        button(name, actions.describe_with_dealer(sheet.code, draft.key, chair, players, facts))
        for chair, name in enumerate(sheet.names)
        if set(draft.players) <= set(sheet.chairs(chair))
    ]
    return Screen(
        title=words.title(sheet, wording),
        text=lines(
            *remarks,
            wording.say(
                "Nothing is entered yet: by my list {dealer} deals, and so {name} sits out.",
                dealer=sheet.names[sheet.dealer],
                name=sheet.names[out[0]],
            ),
        ),
        prompt=wording.say("Who dealt this game?"),
        buttons=(*in_rows(dealers, _NAMES_PER_ROW), (words.view_button(wording.say("Cancel"), sheet),)),
        quiet=True,
    )


def same_game_question(
    sheet: Sheet, index: int, draft: Draft, name: str, wording: Wording, remarks: Sequence[str]
) -> Screen:
    """For someone whose game may be the one at `index`. The whole group reads it, so it has their name."""
    game, say = sheet.games[index], wording.say
    complete = replace(draft, facts=draft.facts.plus({Fact.COMPLETE: 1}))
    rows = [words.view_button(say("Same game: keep the entry"), sheet)]
    entered = say(
        "Game {number} has already been entered by {name}:",
        number=index + 1,
        name=words.author(sheet, game.reports[-1].by, wording),
    )
    theirs, yours = words.brief(sheet, index, wording), ""
    with suppress(Refusal):  # Its players did not hold cards in that game.
        line = line_of(sheet, index, ReportedGame(game.key, game.dealer, (report_of(draft, None, 0),)))
        if line.entry != sheet.lines[index].entry:
            theirs = words.reckoning(sheet, index, wording)
            yours = lines(say("{name} says:", name=name), words.reckoning(sheet, index, wording, line))
            correcting = replace(complete, key=game.key, intent=Intent.CORRECT)
            rows.append(button(say("Same game: take mine"), actions.describing(sheet.code, correcting)))
    following = replace(complete, key=sheet.next_key, intent=Intent.ENTER_ANYWAY)
    rows.append(button(say("Mine is the next game"), actions.describing(sheet.code, following)))
    return Screen(
        title=words.title(sheet, wording),
        text=paragraphs(lines(entered, theirs), yours, lines(*remarks)),
        prompt=say("{name}, I have not entered yours. Is it the same game?", name=name),
        buttons=in_rows(rows, 1),
        quiet=True,
    )


def ruling_screen(game: str, facts: Facts, terms: Rules, wording: Wording) -> Screen:
    """The questions about a fault where no list is kept. The last shows the ruling, with nothing to enter."""
    reckoner = GAMES[game].reckoner
    assert reckoner
    asked = reckoner.question(facts.minus(Fact.COMPLETE), terms, wording)
    assert asked
    rows = (tuple(each for each in row if not each.facts.has(Fact.COMPLETE)) for row in asked.rows)
    return Screen(
        title=wording.say("Dispute in {game}", game=GAMES[game].presenter.title),
        text=asked.prompt,
        buttons=_answers(
            Question("", tuple(filter(None, rows))), lambda more: actions.ask_ruling(game, more.code)
        ),
        quiet=True,
    )


def _answers(asked: Question, data: Callable[[Facts], ButtonData]) -> Keyboard:
    return tuple(tuple(button(label, data(facts)) for label, facts in row) for row in asked.rows)
