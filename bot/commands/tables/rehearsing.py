"""Taking a move back and playing a deal again, for someone alone against computers."""

from dataclasses import replace

from bot.chat.buttons import out_of_date
from bot.chat.screen import Screen
from bot.commands.common.context import Context
from bot.commands.common.handlers import Handler, on_press
from bot.commands.tables.opening import new_table_once
from bot.screens.tables import actions
from bot.screens.tables.solo import seat_choice
from bot.store.archive import Archive, ArchivedSeries
from bot.store.people import own_scope
from bot.tables import rehearsal


async def take_back(context: Context, code: str, decision: str) -> None:
    account = context.account.id
    table = await context.bot.tables.change(
        code, lambda now, inputs: rehearsal.take_back(now, inputs, account, decision)
    )
    context.bot.publisher.open_menu(table, table.chair_of(account), "")


async def _own_series(context: Context, code: str, number: int) -> ArchivedSeries:
    if not await context.bot.lists.played_in(code, own_scope(context.account.person)):
        raise out_of_date()
    archived = await Archive(context.bot.database).archived(code)
    if not 1 <= number <= len(archived.score_sheet.lines):
        raise out_of_date()
    return archived


async def choose_seat(context: Context, code: str, number: int) -> None:
    archived = await _own_series(context, code, number)
    await context.reply(
        seat_choice(code, number, archived.players[number - 1], context.wording()), private=True
    )


async def replay_deal(context: Context, code: str, number: int, seat: int) -> None:
    archived, tables = await _own_series(context, code, number), context.bot.tables
    sheet, played = archived.score_sheet, archived.deal(number)
    setup = (earlier.setup if (earlier := tables.find(code)) else None) or context.group.setup(sheet.game)
    place = (
        context.place
        if context.place.private
        else await context.platform.private_place(context.request.user.id)
    )
    table = await new_table_once(context, sheet.game, replace(setup, rules=sheet.rules), place)
    names = archived.players[number - 1]
    await tables.open(rehearsal.replaying(table, tables.inputs, played, names, seat))
    await context.replace(
        Screen(text=context.wording().say("You play the cards of {name}.", name=names[seat]), quiet=True)
    )


HANDLERS: list[Handler] = [
    on_press(actions.take_back, take_back),
    on_press(actions.choose_seat, choose_seat),
    on_press(actions.replay_deal, replay_deal),
]
