"""A lobby's options, and the same switches as the defaults for new tables."""

from dataclasses import replace

from bot.commands.call import Action, Call, Command
from bot.commands.settings import prefer
from bot.games import GAMES
from bot.refusal import Refusal
from bot.screens.lobby import table_title
from bot.screens.options import Page, Switch, options_screen, switches
from bot.screens.screen import Screen
from bot.screens.settings import GROUP
from bot.tables import lobby
from bot.tables.setup import Setup
from bot.tables.table import Moment, Table


def _options(call: Call, target: str, page: Page = Page.TABLE) -> Screen:
    if target in GAMES:
        voice = call.voice(target)
        title = voice.say("New {game} tables", game=GAMES[target].presenter.title)
        return options_screen(title, target, target, call.group.setup(target), page, voice)
    table = call.bot.tables.get(target)
    voice = call.voice(table.game)
    return options_screen(table_title(table, voice), target, table.game, table.setup, page, voice)


def _require_host(call: Call, table: Table) -> None:
    lobby.require_lobby(table)
    if table.host != call.account.id:
        raise Refusal("Only whoever opened the table can change its options.")


async def open_options(call: Call, target: str) -> None:
    if target in GAMES:
        await call.replace(_options(call, target))
    else:
        _require_host(call, call.bot.tables.get(target))
        await call.reply(_options(call, target), private=True)


async def turn_page(call: Call, target: str, page: Page) -> None:
    if target not in GAMES:
        _require_host(call, call.bot.tables.get(target))
    await call.replace(_options(call, target, page))


def _switch(call: Call, game: str, setup: Setup, name: str, value: str) -> Switch:
    for switch in switches(game, setup, call.voice(game)):
        if switch.name == name and value in switch.setups:
            return switch
    raise Refusal("That button is out of date.")


async def set_option(call: Call, target: str, name: str, value: str) -> None:
    def switched(table: Table, _: Moment) -> Table:
        return lobby.set_up(table, _switch(call, table.game, table.setup, name, value).setups[value])

    if target in GAMES:
        switch = _switch(call, target, call.group.setup(target), name, value)
        await _save_setup(call, target, switch.setups[value])
    else:
        table = call.bot.tables.get(target)
        _require_host(call, table)
        switch = _switch(call, table.game, table.setup, name, value)
        await call.bot.tables.change(target, switched)
    await call.replace(_options(call, target, switch.page))


async def save_options(call: Call, code: str) -> None:
    table = call.bot.tables.get(code)
    await _save_setup(call, table.game, table.setup)
    await call.notify(call.voice().say("Saved. New tables here start like this one."))


async def _save_setup(call: Call, game: str, setup: Setup) -> None:
    whose = call.request.user.id if call.place.private else GROUP
    await prefer(call, whose, lambda chosen: replace(chosen, setups={**chosen.setups, game: setup}))


COMMANDS: list[Command] = []
ACTIONS: dict[str, Action] = {
    "options": open_options,
    "page": turn_page,
    "set": set_option,
    "save": save_options,
}
