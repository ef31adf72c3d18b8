"""/settings, and a lobby's options."""

from collections.abc import Callable
from dataclasses import replace

from bot.commands.call import Action, Call, Command
from bot.games import GAMES
from bot.i18n import LANGUAGES, translatable
from bot.platforms.port import CommandSpec
from bot.preferences import Preferences
from bot.refusal import Refusal
from bot.screens.lobby import table_title
from bot.screens.options import Page, Switch, options_screen, switches
from bot.screens.screen import Screen
from bot.screens.settings import GROUP, group_settings, own_settings
from bot.store.people import own_scope
from bot.tables import lobby
from bot.tables.setup import Setup
from bot.tables.table import Moment, Table
from cards_img.scenes import Deck


def _settings(call: Call, whose: str) -> Screen:
    if whose == GROUP:
        return group_settings(call.group, call.public_voice())
    return own_settings(whose, call.account.preferences, call.voice(), in_group=not call.place.private)


async def settings(call: Call, _: str) -> None:
    await call.reply(_settings(call, call.request.user.id), private=True)


async def open_settings(call: Call, whose: str) -> None:
    await _require_owner(call, whose)
    await call.replace(_settings(call, whose))


async def _require_owner(call: Call, whose: str) -> None:
    if whose == GROUP and not await call.is_admin():
        raise Refusal("Only an admin can change this group's settings.")
    if whose == GROUP:
        call.require_between_games(call.place)
    if whose not in (GROUP, call.request.user.id):
        raise Refusal("These are someone else's settings. /settings shows yours.")


async def _prefer(call: Call, whose: str, change: Callable[[Preferences], Preferences]) -> None:
    await _require_owner(call, whose)
    if whose == GROUP:
        call.group = change(call.group)
        await call.bot.people.prefer(call.scope, call.group)
    else:
        await call.register()
        call.account = replace(call.account, preferences=change(call.account.preferences))
        call.group = call.account.preferences if call.place.private else call.group
        await call.bot.people.prefer(own_scope(call.account.id), call.account.preferences)


async def _change_looks(call: Call, whose: str, change: Callable[[Preferences], Preferences]) -> None:
    await _prefer(call, whose, change)
    here = call.place.platform, call.place.group

    def revoiced(table: Table, _: Moment) -> Table:
        if whose != GROUP:
            return table.with_human(call.account.id, voice=call.voice(table.game))
        voice = call.public_voice(table.game)
        venues = (replace(v, voice=voice) if v.in_group(*here) else v for v in table.venues)
        return replace(table, venues=tuple(venues))

    tables = call.bot.tables
    for table in tables.in_group(*here) if whose == GROUP else tables.of(call.account.id):
        await tables.change(table.code, revoiced)
    await call.replace(_settings(call, whose))


async def choose_language(call: Call, whose: str, language: str) -> None:
    if language not in LANGUAGES:
        raise Refusal("That button is out of date.")
    await _change_looks(call, whose, lambda chosen: replace(chosen, language=language))


async def choose_deck(call: Call, whose: str, game: str, deck: Deck) -> None:
    if game not in GAMES:
        raise Refusal("That button is out of date.")
    await _change_looks(call, whose, lambda chosen: replace(chosen, decks={**chosen.decks, game: deck}))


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
    await _prefer(call, whose, lambda chosen: replace(chosen, setups={**chosen.setups, game: setup}))


COMMANDS = [
    Command(CommandSpec("settings", translatable("Language, deck and defaults for new tables")), settings)
]
ACTIONS: dict[str, Action] = {
    "settings": open_settings,
    "language": choose_language,
    "deck": choose_deck,
    "options": open_options,
    "page": turn_page,
    "set": set_option,
    "save": save_options,
}
