"""/settings: a person's or a group's language and decks."""

from collections.abc import Callable
from dataclasses import replace

from bot.commands.call import Action, Call, Command
from bot.games import GAMES
from bot.i18n import LANGUAGES, translatable
from bot.platforms.port import CommandSpec
from bot.preferences import Preferences
from bot.refusal import Refusal
from bot.screens.screen import Screen
from bot.screens.settings import GROUP, group_settings, own_settings
from bot.store.people import own_scope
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


async def prefer(call: Call, whose: str, change: Callable[[Preferences], Preferences]) -> None:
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
    await prefer(call, whose, change)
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


COMMANDS = [
    Command(CommandSpec("settings", translatable("Language, deck and defaults for new tables")), settings)
]
ACTIONS: dict[str, Action] = {"settings": open_settings, "language": choose_language, "deck": choose_deck}
