"""/leave and /close."""

from bot.commands.call import Action, Call, Command
from bot.i18n import translatable
from bot.platforms.port import CommandSpec, Parameter
from bot.refusal import Refusal
from bot.tables import lobby, series
from bot.tables.listing import Ending
from bot.tables.table import Table


def _meant_table(call: Call, text: str) -> Table:
    """The table with that code, or else the one at this place, or else the person's only one."""
    tables = call.bot.tables
    if text:
        if (table := tables.find(text.upper())) is None:
            raise Refusal("No open table has that code.")
        return table
    if table := tables.at(call.place):
        return table
    own = tables.of(call.account.id)
    if len(own) > 1:
        raise Refusal("Add the table's code: {codes}", codes=", ".join(table.code for table in own))
    if not own:
        raise Refusal("There is no table here, and you are not seated at any.")
    return own[0]


async def leave(call: Call, text: str) -> None:
    code = _meant_table(call, text).code
    await call.bot.tables.change(code, lambda table, moment: lobby.leave(table, moment, call.account.id))
    await call.notify(call.voice().say("You have left table {code}.", code=code))


async def press_leave(call: Call, code: str) -> None:
    await leave(call, call.bot.tables.get(code).code)


async def close(call: Call, text: str) -> None:
    table = _meant_table(call, text)
    table.require_no_tournament()
    group = call.place.platform, call.place.group
    here = [venue for venue in table.venues if venue.in_group(*group)]
    if table.host != call.account.id:
        if not (here and await call.is_admin()):
            raise Refusal("Only whoever opened the table, or an admin of its group, can close it.")
        if table.venues[0] not in here:  # Anyone with the code can make their own group a guest.
            await call.bot.tables.change(table.code, lambda now, _: lobby.without_venues(now, *group))
            await call.notify(
                call.voice().say("Table {code} no longer shows in this group.", code=table.code)
            )
            return
    await call.bot.tables.change(table.code, lambda now, moment: series.close(now, moment, Ending.CLOSED))
    if call.request.responder.free:
        await call.notify(call.voice().say("The table was closed."))


_CODE = Parameter("code", translatable("The table's code"))

COMMANDS = [
    Command(CommandSpec("leave", translatable("Give up my seat"), (_CODE,)), leave),
    Command(CommandSpec("close", translatable("Close a table"), (_CODE,)), close),
]
ACTIONS: dict[str, Action] = {"leave": press_leave}
