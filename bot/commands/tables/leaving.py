"""Leaving a table, taking someone else from it, and closing it."""

from bot.base.i18n import translatable
from bot.base.refusal import Refusal
from bot.chat.buttons import out_of_date
from bot.chat.port import CommandSpec, Parameter
from bot.chat.screen import Screen
from bot.commands.common import reaching
from bot.commands.common.context import Context
from bot.commands.common.handlers import Command, Handler, on_press
from bot.screens.tables import actions
from bot.screens.tables.closing import closing_question
from bot.screens.tables.lobby import removal_screen
from bot.tables import lobby, series
from bot.tables.endings import breaking_off
from bot.tables.table import Phase, Table


def _meant_table(context: Context, text: str) -> Table:
    """The table with that code, or else the one at this place, or else the person's only one."""
    tables = context.bot.tables
    if text:
        if (table := tables.find(text.upper())) is None:
            raise Refusal("No open table has that code.")
        return table
    if table := tables.at(context.place):
        return table
    own = tables.of(context.account.id)
    if len(own) > 1:
        raise Refusal("Add the table's code: {codes}", codes=", ".join(table.code for table in own))
    if not own:
        raise Refusal("There is no table here, and you are not seated at any.")
    return own[0]


async def leave(context: Context, text: str) -> None:
    code = _meant_table(context, text).code
    await context.bot.tables.change(
        code, lambda table, inputs: lobby.leave(table, inputs, context.account.id)
    )
    await context.notify(context.wording().say("You have left table {code}.", code=code))


async def press_leave(context: Context, code: str) -> None:
    await leave(context, context.bot.tables.get(code).code)


async def close(context: Context, text: str) -> None:
    table = _meant_table(context, text)
    table.require_no_tournament()
    if await _may_close(context, table):
        blamed = breaking_off(table, context.account.person)
        rated = (
            table.had_company and not table.setup.practice and bool(table.lines or series.past_auction(table))
        )
        rated_last = rated and table.find(context.account.id) in blamed
        question = closing_question(table, context.wording(), rated_last=rated_last)
        return await context.reply(question, private=True, asks=True)
    group = context.place.platform, context.place.group
    if not (any(venue.in_group(*group) for venue in table.venues) and await context.is_admin()):
        raise _not_allowed()
    # Anyone with the code can make their own group a guest, so its admins can only send the table away.
    await context.bot.tables.change(table.code, lambda now, _: lobby.without_venues(now, *group))
    return await context.notify(
        context.wording().say("Table {code} no longer shows in this group.", code=table.code)
    )


async def _may_close(context: Context, table: Table) -> bool:
    """The question may have gone to an admin's private chat, so the place of the request does not count."""
    return table.host == context.account.id or await context.is_admin_at_home(table)


def _not_allowed() -> Refusal:
    return Refusal("Only whoever opened the table, or an admin of its group, can close it.")


async def press_close(context: Context, code: str, confirmed: bool) -> None:
    table, say = context.bot.tables.get(code), context.wording().say
    table.require_no_tournament()
    if not await _may_close(context, table):
        raise _not_allowed()
    answer = say("The table stays open.")
    if confirmed:
        person = context.account.person
        table = await context.bot.tables.change(
            code, lambda now, inputs: series.ask_to_close(now, inputs, person)
        )
        closed = table.phase is Phase.CLOSED
        answer = say("The table was closed.") if closed else say("The table closes after this game.")
    await context.replace(Screen(text=answer, quiet=True))


async def choose_player(context: Context, code: str) -> None:
    table = context.bot.tables.get(code)
    lobby.require_host(table, context.account.id)
    if len(table.humans) < 2:
        raise out_of_date()
    await context.reply(removal_screen(table, context.wording()), private=True)


async def remove_player(context: Context, code: str, account: int) -> None:
    before = context.bot.tables.get(code)
    await context.bot.tables.change(
        code, lambda now, _: lobby.remove_player(now, context.account.id, account)
    )
    chair = before.chair_of(account)
    text = context.wording().say("{name} is no longer at table {code}.", name=before.names[chair], code=code)
    await context.replace(Screen(text=text, quiet=True))
    removed = before.humans[chair]
    text = removed.wording.say("Whoever opened table {code} has removed you from it.", code=code)
    await reaching.tell(context.bot, removed, text)


async def vote_out(context: Context, code: str, chair: int) -> None:
    absent = context.bot.tables.get(code).humans.get(chair)
    table = await context.bot.tables.change(
        code, lambda now, inputs: lobby.vote_out(now, inputs, context.account.id, chair)
    )
    say, name = context.wording().say, table.names[chair]
    if table.chairs[chair].occupied:
        await context.notify(say("Noted. {name} loses the seat once most of you want that.", name=name))
    else:
        await context.notify(say("The seat of {name} is free. A friend can take it with /join.", name=name))
        if absent:
            text = absent.wording.say(
                "You were away, so the others have freed your seat at table {code}. "
                "While it is free, /join {code} takes you back.",
                code=code,
            )
            await reaching.tell(context.bot, absent, text)


_CODE = Parameter("code", translatable("The table's code"))

HANDLERS: list[Handler] = [
    Command(CommandSpec("leave", translatable("Give up my seat"), (_CODE,)), leave),
    Command(CommandSpec("close", translatable("Close a table"), (_CODE,)), close),
    on_press(actions.leave, press_leave),
    on_press(actions.close, press_close),
    on_press(actions.choose_player, choose_player),
    on_press(actions.remove_player, remove_player),
    on_press(actions.vote_out, vote_out),
]
