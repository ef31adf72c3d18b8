"""/referee: a table's list, and acting on its games and players."""

from bot.base.i18n import translatable
from bot.chat.place import Place
from bot.chat.port import CommandSpec, Parameter
from bot.chat.screen import Screen
from bot.commands.common.context import Context
from bot.commands.common.handlers import Command, Handler, on_press
from bot.commands.common.services import Services
from bot.commands.referee import at_table, at_tournament
from bot.commands.referee.orders import read_order
from bot.commands.scores.lookup import completing
from bot.screens.referee.table import named_screen, vacancy_screen
from bot.screens.tournaments import actions
from bot.screens.tournaments.referee import USAGES, manual
from bot.store.people import Account
from bot.tables.acts import Measure

_LIST = "list"


async def referee(context: Context, text: str) -> None:
    verb, *words = text.split() or [""]
    if verb.lower() == _LIST and len(words) == 1:
        await show_list(context, words[0].upper(), 0)
    elif verb.lower() in USAGES:
        order = read_order(Measure(verb.lower()), words, context.wording())
        await (at_tournament if _in_tournament(context, order.table) else at_table).carry_out(context, order)
        await context.notify(context.wording().say("Done. The table's players are told."))
    elif (here := context.bot.tables.at(context.place)) and not here.fixture and not verb:
        wording = context.public_wording()
        await context.reply(
            named_screen(here, here.referee, wording) if here.referee else vacancy_screen(here, wording)
        )
    else:
        wording = context.wording()
        text = wording.say("These commands are for referees. To name one, send /referee where the table is.")
        await context.reply(Screen(text=text, prompt=manual(wording), quiet=True), private=True)


def _in_tournament(context: Context, code: str) -> bool:
    """Only a tournament's table can be judged once it has ended."""
    table = context.bot.tables.find(code)
    return table is None or table.fixture is not None


async def show_list(context: Context, table: str, page: int) -> None:
    """Page 0 opens the list, and any other turns it."""
    listing = at_tournament.list_screen if _in_tournament(context, table) else at_table.list_screen
    screen = await listing(context, table, page or None)
    await (context.replace(screen) if page else context.reply(screen, private=True))


async def _suggest(bot: Services, account: Account, place: Place, parameter: str, typed: str) -> list[str]:
    return completing([_LIST, *USAGES], typed)


_ACT = Parameter(
    "act", translatable("list, rule, strike, correct, warn, substitute or exclude"), suggests=True
)
_DETAILS = Parameter("details", translatable("The table's code, the numbers and your reason"))
HANDLERS: list[Handler] = [
    Command(
        CommandSpec("referee", translatable("Name a referee, or act as one"), (_ACT, _DETAILS)),
        referee,
        _suggest,
    ),
    on_press(actions.table_list, show_list),
]
