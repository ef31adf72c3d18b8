"""Opening a table, sitting down at it and starting it."""

import asyncio
from dataclasses import replace
from functools import partial

from bot import limits
from bot.commands import places, reaching
from bot.commands.call import Action, Call, Command
from bot.games import GAMES
from bot.i18n import translatable
from bot.platforms.port import CommandSpec, Parameter, Place
from bot.refusal import Refusal
from bot.screens.screen import Screen
from bot.tables import lobby
from bot.tables.table import Human, Table


async def open_table(game: str, call: Call, text: str) -> None:
    tables, setup = call.bot.tables, call.group.setup(game)
    if text:
        setup = replace(setup, games=_number_of_games(text))
    tables.require_free(call.place)
    venue = await places.venue_at(call, call.place, game)
    await call.register()
    _require_room(call)
    table = Table(
        code=await tables.new_code(),
        game=game,
        host=call.account.id,
        setup=setup,
        venues=(venue,) if venue else (),
    )
    if inbox := await reaching.find_inbox(call, _greeting(call, table)):
        table = lobby.join(
            table, tables.moment, call.account.name, _human(call, game, call.place, inbox), venue
        )
    if venue is None:
        table = lobby.start(lobby.filled_with_computers(table), tables.moment)
    await tables.open(table)
    if venue and inbox:
        await _confirm(call, table, inbox)
    elif call.request.responder.free:
        await call.notify(call.voice().say("Table {code} is open.", code=table.code))


def _number_of_games(text: str) -> int:
    if not (
        text.isascii() and text.isdigit() and len(text) < 4 and 1 <= int(text) <= limits.GAMES_PER_SERIES
    ):
        raise Refusal("Give the number of games, from 1 to {most}.", most=limits.GAMES_PER_SERIES)
    return int(text)


def _require_room(call: Call) -> None:
    account = call.account.id
    own = [
        table for table in call.bot.tables.tables if table.host == account or table.find(account) is not None
    ]
    if len(own) >= limits.TABLES_PER_PERSON:
        raise Refusal(
            "You can sit at {limit} tables at once. /leave one first.", limit=limits.TABLES_PER_PERSON
        )


def _human(call: Call, game: str, origin: Place, inbox: Place) -> Human:
    account = call.account
    return Human(account.id, account.person, call.request.user.id, origin, inbox, call.voice(game))


def _greeting(call: Call, table: Table) -> Screen:
    text = call.voice().say(
        "Welcome to {game} table {code}. Your cards will come here.",
        game=table.offer.presenter.title,
        code=table.code,
    )
    return Screen(text=text, quiet=True)


async def _confirm(call: Call, table: Table, inbox: Place) -> None:
    say = call.voice().say
    if inbox.only_for:
        await call.notify(
            say("I cannot send you private messages, so your cards will appear here, for your eyes only.")
        )
    elif call.place.private:
        await call.reply(_greeting(call, table))
    elif call.request.responder.free != call.pressed:  # Elsewhere the lobby's change is answer enough.
        await call.notify(say("You are seated at table {code}.", code=table.code))


async def join(call: Call, text: str) -> None:
    tables = call.bot.tables
    table = tables.find(text.upper()) if text else tables.at(call.place)
    if table is None:
        raise Refusal("I know no such table. Use /join with the code from its lobby.")
    await sit_down(call, table, call.place)


async def sit_down(call: Call, table: Table, origin: Place) -> None:
    tables = call.bot.tables
    await call.register()
    lobby.chair_for(table, call.account.person)
    if table.host != call.account.id:
        _require_room(call)
    tables.require_free(origin, table.code)
    venue = await places.venue_at(call, origin, table.game)
    inbox = await reaching.find_inbox(call, _greeting(call, table))
    if inbox is None:
        return await reaching.lead_to_private_chat(
            call, "_".join((table.code, origin.chat, origin.group, origin.topic))
        )
    human = _human(call, table.game, origin, inbox)
    await tables.change(
        table.code, lambda now, moment: lobby.join(now, moment, call.account.name, human, venue)
    )
    return await _confirm(call, table, inbox)


async def redeem_link(call: Call, code: str, chat: str, topic: str) -> None:
    table, origin = call.bot.tables.get(code), Place(call.place.platform, chat, chat, topic)
    await reaching.require_member(call, origin)
    await sit_down(call, table, origin)


async def press_join(call: Call, code: str) -> None:
    await sit_down(call, call.bot.tables.get(code), call.place)


def _seated_table(call: Call, code: str) -> Table:
    table = call.bot.tables.get(code)
    if table.find(call.account.id) is None:
        raise Refusal("Press Join first.")
    return table


async def add_computer(call: Call, code: str, computers_seen: int) -> None:
    _seated_table(call, code)
    await call.bot.tables.change(
        code, lambda table, moment: lobby.add_computer(table, moment, computers_seen)
    )


async def remove_computer(call: Call, code: str, name: str) -> None:
    _seated_table(call, code)
    await call.bot.tables.change(code, lambda table, _: lobby.remove_computer(table, name))


async def start(call: Call, code: str) -> None:
    table = _seated_table(call, code)
    lobby.require_enough_players(table)
    await asyncio.gather(*(reaching.confirm_inbox(call.bot, table, chair) for chair in table.humans))
    await call.bot.tables.change(code, lobby.start)


_GAMES = Parameter("games", translatable("How many games"), number=True)
_CODE = Parameter("code", translatable("The table's code"))

COMMANDS = [
    *(
        Command(CommandSpec(game, offer.invitation, (_GAMES,)), partial(open_table, game))
        for game, offer in GAMES.items()
    ),
    Command(CommandSpec("join", translatable("Sit down at a table, here or elsewhere"), (_CODE,)), join),
]
ACTIONS: dict[str, Action] = {
    "join": press_join,
    "bot": add_computer,
    "unbot": remove_computer,
    "start": start,
}
