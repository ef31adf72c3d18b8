"""/list: the score sheet."""

from bot.commands.call import Action, Call, Command
from bot.i18n import translatable
from bot.platforms.port import CommandSpec, Parameter
from bot.refusal import Refusal
from bot.screens.sheet import sheet_screen
from bot.tables.table import Listing


async def meant_listing(call: Call, code: str) -> Listing:
    """The series with that code, or else the one running here, or else the latest. Never another group's."""
    lists, here = call.bot.lists, call.bot.tables.at(call.place)
    if code:
        if not await lists.played_in(code.upper(), call.scope):
            raise Refusal("No series with that code was played here.")
        return await lists.listing(code.upper())
    if here and here.deals:
        return here.listing
    if latest := await lists.latest(call.scope):
        return await lists.listing(latest)
    raise Refusal("No series has been played here yet.")


async def show_list(call: Call, text: str) -> None:
    listing = await meant_listing(call, text)
    await call.reply(sheet_screen(listing, call.public_voice(listing.game)))


async def turn_page(call: Call, code: str, page: int) -> None:
    listing = await meant_listing(call, code)
    await call.replace(sheet_screen(listing, call.public_voice(listing.game), page))


_SERIES = Parameter("series", translatable("The table's code"))

COMMANDS = [Command(CommandSpec("list", translatable("Show the score sheet"), (_SERIES,)), show_list)]
ACTIONS: dict[str, Action] = {"list": turn_page}
