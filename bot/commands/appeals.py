"""Turning to a tournament's referees, with a call or with /object, and settling that."""

from bot.commands.call import Action, Call, Command
from bot.commands.enlisting import accounts_of
from bot.i18n import translatable
from bot.platforms.port import CommandSpec, Parameter
from bot.refusal import Refusal
from bot.tournaments import refereeing

_LONGEST_OBJECTION = 600


async def _appeal(call: Call, code: str, text: str) -> None:
    director, accounts = call.bot.tournaments, await accounts_of(call)
    await director.change(
        code, lambda now, moment: refereeing.appeal(now, moment, accounts, text, director.floor.listings)
    )
    await call.notify(call.voice().say("That has gone to the referees."))


async def call_referee(call: Call, code: str) -> None:
    table = call.bot.tables.get(code)
    chair = table.chair_of(call.account.id)
    await _appeal(call, call.bot.tournaments.with_table(code).code, "")
    call.bot.publisher.open_menu(call.bot.tables.find(code) or table, chair, "")


async def raise_objection(call: Call, text: str) -> None:
    accounts, (first, *rest) = await accounts_of(call), text.split() or [""]
    own = [each for each in call.bot.tournaments.tournaments if each.table_of(accounts)]
    if named := [each for each in own if each.code == first.upper()]:
        own, text = named, " ".join(rest)
    if not own:
        raise Refusal("You play in no tournament that still takes objections.")
    if len(own) > 1:
        raise Refusal("Begin with the tournament's code: {codes}", codes=", ".join(each.code for each in own))
    if not text:
        raise Refusal("Add what you object to.")
    await _appeal(call, own[0].code, refereeing.statement(text, _LONGEST_OBJECTION))


async def settle(call: Call, table: str, number: int) -> None:
    accounts, code = await accounts_of(call), call.bot.tournaments.with_table(table).code
    await call.bot.tournaments.change(code, lambda now, _: refereeing.settle(now, accounts, table, number))


_TEXT = Parameter("text", translatable("What you object to"), required=True)

COMMANDS = [
    Command(
        CommandSpec("object", translatable("Write to a tournament's referees"), (_TEXT,)), raise_objection
    ),
]
ACTIONS: dict[str, Action] = {"t-call": call_referee, "t-settle": settle}
