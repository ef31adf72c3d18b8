"""Offering to referee a table, /correct, and the players' answers to both."""

from bot.base.i18n import translatable
from bot.base.names import distinct_name
from bot.base.refusal import Refusal
from bot.chat.port import CommandSpec, Parameter
from bot.chat.screen import Screen
from bot.commands.common import reaching
from bot.commands.common.context import Context
from bot.commands.common.handlers import Command, Handler, on_press
from bot.commands.referee.at_table import listed_deal
from bot.commands.referee.orders import read_numbers
from bot.commands.tournaments.enlisting import accounts_of
from bot.screens.referee import actions
from bot.screens.referee.table import offered_screen
from bot.tables import proposals, refereeing
from bot.tables.table import Human, Referee, Table


async def offer(context: Context, code: str) -> None:
    table = context.bot.tables.get(code)
    if table.venue_at(context.place) is None:
        raise Refusal("Press that where the table is shown.")
    await context.register()
    account, wording = context.account, context.wording(table.game)
    inbox = await context.platform.private_place(context.request.user.id)
    human = Human(account.id, account.person, context.request.user.id, context.place, inbox, wording)
    candidate = Referee(distinct_name(account.name, table.names), human)
    proposals.offer_referee(table, candidate)  # An offer that cannot be made sends no greeting.
    greeting = Screen(text=wording.say("I am asking the players of table {code}.", code=code), quiet=True)
    reached = await reaching.find_inbox(context, greeting)
    if reached is None or reached.only_for:
        raise Refusal("A referee needs private messages. Open our chat or allow them, then press again.")
    await context.bot.tables.change(code, lambda now, _: proposals.offer_referee(now, candidate))
    await context.replace(offered_screen(table, candidate, context.public_wording()))


async def step_down(context: Context, code: str) -> None:
    accounts = await accounts_of(context)
    await context.bot.tables.change(code, lambda now, _: refereeing.step_down(now, accounts))
    await context.notify(context.wording().say("You no longer referee table {code}.", code=code))


async def correct(context: Context, text: str) -> None:
    words = text.split()
    if len(words) not in (2, 3) or (numbers := read_numbers(words[:2])) is None:
        raise Refusal("Give the game's number and the declarer's entry, as in /correct 5 -96. 0 strikes it.")
    table, account = _own_table(context, "".join(words[2:]).upper()), context.account.id
    table.require_no_tournament()
    deal = await listed_deal(context, table, numbers[0])
    await context.bot.tables.change(
        table.code, lambda now, inputs: proposals.propose_correction(now, inputs, account, deal, numbers[1])
    )
    await context.notify(context.wording().say("I am asking the players of table {code}.", code=table.code))


def _own_table(context: Context, code: str) -> Table:
    own = [table for table in context.bot.tables.of(context.account.id) if code in ("", table.code)]
    own = [table for table in own if table.venue_at(context.place)] or own
    if len(own) > 1:
        raise Refusal("Add the table's code: {codes}", codes=", ".join(table.code for table in own))
    if not own:
        raise Refusal("Only a player can propose that, and only until the series ends.")
    return own[0]


async def answer(context: Context, code: str, number: int, agreed: bool) -> None:
    tables, account = context.bot.tables, context.account.id
    if not agreed:
        await tables.change(code, lambda now, _: proposals.refuse(now, account, number))
        return
    table = tables.get(code)
    if (proposal := proposals.pending(table)) is None or proposal.number != number:
        raise Refusal("That button is out of date.")
    deal = await listed_deal(context, table, proposal.game) if proposal.game else None
    await tables.change(code, lambda now, inputs: proposals.agree(now, inputs, account, number, deal))


_ENTRY = Parameter("entry", translatable("The game's number and the declarer's points"), required=True)

HANDLERS: list[Handler] = [
    Command(
        CommandSpec("correct", translatable("Correct an entry, if all at the table agree"), (_ENTRY,)),
        correct,
    ),
    on_press(actions.offer, offer),
    on_press(actions.step_down, step_down),
    on_press(actions.answer, answer),
]
