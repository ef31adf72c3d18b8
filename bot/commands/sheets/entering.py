"""Entering a game by buttons or in one line, correcting it, and taking it back."""

from collections.abc import Sequence
from dataclasses import replace

from bot.base.refusal import Refusal
from bot.chat.buttons import out_of_date
from bot.chat.port import User
from bot.commands.common.context import Context
from bot.commands.common.handlers import Handler, on_press
from bot.commands.sheets.lookup import change, meant_sheet, sheet_here, show, visible_sheet
from bot.commands.sheets.opening import MENTION
from bot.games import GAMES
from bot.games.common.facts import Fact, Facts
from bot.screens.sheets import actions, words
from bot.screens.sheets.actions import View
from bot.screens.sheets.board import board_screen
from bot.screens.sheets.menus import view_screen
from bot.screens.sheets.questions import dealer_question, question_screen, ruling_screen, same_game_question
from bot.sheets import entering, keeping
from bot.sheets.entering import AlreadyEntered, Draft, Intent
from bot.sheets.reading import read_line
from bot.sheets.sheet import Sheet
from bot.store.sheets import Change


async def enter_line(context: Context, text: str) -> None:
    sheet = await meant_sheet(context)
    await _read(context, sheet, Draft(sheet.next_key), text)


async def correct_line(context: Context, text: str) -> None:
    """Without a number it corrects the last game. Without a description, buttons ask for one."""
    sheet, (first, _, rest) = await meant_sheet(context), text.partition(" ")
    if not text:
        return await show(context, view_screen(sheet, View.GAMES, 0, context.public_wording(sheet.game)))
    digits = first.strip("#.:")
    number, text = (int(digits[:9]), rest) if digits.isdecimal() else (len(sheet.games), text)
    if not 1 <= number <= len(sheet.games):
        raise Refusal("The list has no game {number}.", number=max(number, not digits.isdecimal()))
    return await _read(context, sheet, Draft(sheet.games[number - 1].key, Intent.CORRECT), text)


async def _read(context: Context, sheet: Sheet, draft: Draft, text: str) -> None:
    sender = _author(context, sheet)
    for user_id in set(MENTION.findall(text)):
        person = (await context.bot.people.find(User(context.place.platform, user_id, ""))).person
        if (chair := sheet.chair_of(person)) is None:
            raise Refusal("Someone whom you mention is not on the list. For a guest, type the name.")
        text = text.replace("<@!", "<@").replace(f"<@{user_id}>", f" {sheet.names[chair]} ")
    await _go_on(context, sheet, *read_line(sheet, draft, text, sender, context.public_wording(sheet.game)))


async def describe(context: Context, code: str, key: int, intent: Intent, players: str, facts: str) -> None:
    sheet, draft = await visible_sheet(context, code), _draft(key, intent, players, facts)
    if intent is Intent.ENTER and len(draft.players) == 1 and not draft.facts:
        draft = replace(draft, key=sheet.next_key)  # An older message serves as well to begin a game.
    await _go_on(context, sheet, draft)


async def describe_with_dealer(
    context: Context, code: str, key: int, dealer: int, players: str, facts: str
) -> None:
    draft = _draft(key, Intent.ENTER_ANYWAY, players, facts)
    _, sheet = await change(
        context, code, lambda now, _: keeping.set_dealer(now, dealer) if now.index_of(key) is None else now
    )
    await _go_on(context, sheet, draft)


def _draft(key: int, intent: Intent, players: str, facts: str) -> Draft:
    if players and not players.isdecimal():
        raise out_of_date()
    return Draft(key, intent, tuple(map(int, players)), Facts.from_code(facts))


def _author(context: Context, sheet: Sheet) -> int | None:
    author = sheet.author(context.account.person)
    sheet.require_open()
    sheet.require_players()
    return author


async def _go_on(context: Context, sheet: Sheet, draft: Draft, remarks: Sequence[str] = ()) -> None:
    """Asks the next question, or enters the game."""
    wording, now, author = (
        context.public_wording(sheet.game),
        context.bot.clock.time(),
        _author(context, sheet),
    )
    entering.require_fitting_players(sheet, draft.players, draft.facts)
    try:
        if (asking := question_screen(sheet, draft, wording, remarks)) is None:
            entering.require_new(sheet, draft, entering.report_of(draft, author, now))
        if asking := dealer_question(sheet, draft, wording, remarks) or asking:
            return await show(context, asking)
        before, after = await change(
            context, sheet.code, lambda each, by: entering.enter(each, draft, by, now)
        )
    except AlreadyEntered as entered:
        if entered.repeated and context.pressed:
            return await show(context, board_screen(entered.sheet, wording))
        # As a message of its own, since the one that was pressed may be showing the other entry.
        name = context.account.name if author is None else sheet.names[author]
        question = same_game_question(entered.sheet, entered.index, draft, name, wording, remarks)
        return await context.reply(question)
    index, news = draft.index(before), ""
    if index < len(before.games):
        news = wording.say("Before: {game}", game=words.brief(before, index, wording))
    return await show(context, board_screen(after, wording, news, index, remarks))


async def undo_last(context: Context, _: str) -> None:
    """The newest of all entries and corrections."""
    sheet = await meant_sheet(context)
    if not sheet.games:
        raise Refusal("No game has been entered yet.")
    game = max(reversed(sheet.games), key=lambda each: each.reports[-1].at)
    await undo(context, sheet.code, game.key, len(game.reports))


async def undo(context: Context, code: str, key: int, reports: int) -> None:
    await _taken_back(
        context, key, await change(context, code, lambda now, _: entering.undo(now, key, reports))
    )


async def remove(context: Context, code: str, key: int) -> None:
    await _taken_back(context, key, await change(context, code, lambda now, _: entering.remove(now, key)))


async def _taken_back(context: Context, key: int, changed: Change) -> None:
    before, after = changed
    wording, index = context.public_wording(after.game), Draft(key).index(before)
    facts = {"name": context.account.name, "number": index + 1, "game": words.brief(before, index, wording)}
    if after.index_of(key) is None:
        news, index = wording.say("↩ {name} took back game {number}: {game}", **facts), -1
    else:
        news = wording.say("↩ {name} took back a correction to game {number}: {game}", **facts)
    await show(context, board_screen(after, wording, news, index))


async def dispute(context: Context, _: str) -> None:
    """Without a list to enter it in, the ruling is only shown."""
    sheet = await sheet_here(context)
    if sheet and sheet.admits(context.account.person) and not sheet.missing and sheet.reckoner.dispute:
        return await _go_on(context, sheet, Draft(sheet.next_key, facts=sheet.reckoner.dispute))
    for game, spec in GAMES.items():
        if spec.reckoner and spec.reckoner.dispute:
            return await ask_ruling(context, game, spec.reckoner.dispute.code)
    return None


async def ask_ruling(context: Context, game: str, code: str) -> None:
    facts, reckoner = Facts.from_code(code), GAMES[game].reckoner if game in GAMES else None
    if (
        not (reckoner and reckoner.dispute and facts.keys() >= reckoner.dispute.keys())
        or Fact.COMPLETE in facts
    ):
        raise out_of_date()
    await show(
        context, ruling_screen(game, facts, context.group.setup(game).rules, context.public_wording(game))
    )


HANDLERS: list[Handler] = [
    on_press(actions.describe, describe),
    on_press(actions.describe_with_dealer, describe_with_dealer),
    on_press(actions.undo, undo),
    on_press(actions.remove, remove),
    on_press(actions.ask_ruling, ask_ruling),
]
