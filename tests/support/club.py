"""Series that computers play in people's names, through the real table manager and store."""

from contextlib import asynccontextmanager
from dataclasses import replace
from random import Random

from bot.base.clock import Clock
from bot.chat.place import Place
from bot.chat.port import User
from bot.chat.wording import Wording
from bot.runtime.tables.manager import TableManager
from bot.runtime.tables.uptime import Uptime
from bot.store.database import open_database
from bot.store.lists import Lists
from bot.store.people import People, scope_of
from bot.store.scores import Scores
from bot.store.tables import TableStore
from bot.tables import dealing, lobby, series
from bot.tables.setup import Setup
from bot.tables.table import Human, Phase, Table, Venue

PUB = Place("discord", "11", "1")
SCOPE = scope_of(PUB)


def users(*names, platform="discord"):
    return [User(platform, f"id-{name}", name) for name in names]


def user_of(guest):
    return User(guest.server.name, guest.person.id, guest.name)


def place_of(guest):
    return Place(guest.server.name, guest.room.chat, guest.room.group)


class ShiftedClock(Clock):
    days_ago = 0

    def time(self):
        return super().time() - self.days_ago * 24 * 3600


class Club:
    def __init__(self, database, seed):
        self.database, self.clock = database, ShiftedClock()
        self.people, self.lists, self.scores = People(database), Lists(database), Scores(database)
        self.tables = TableManager(TableStore(database), Uptime(database, self.clock), Random(seed))

    async def human(self, user, place=PUB):
        account = await self.people.register(user)
        inbox = Place(user.platform, user.id)
        return Human(account.id, account.person, user.id, place, inbox, Wording("en"))

    async def person(self, user):
        return (await self.people.find(user)).person

    async def start(self, players, game="skat", games=3, place=PUB, practice=False, **rules):
        """Computers take the chairs that are left. Returns the code."""
        humans = [await self.human(user, place) for user in players]
        code, inputs = await self.tables.new_code(), self.tables.inputs
        setup, venue = Setup(games, rules, practice=practice), Venue(place, Wording("en"))
        table = Table(code=code, game=game, host=humans[0].account, setup=setup, venues=(venue,))
        for user, human in zip(players, humans, strict=True):
            name = (await self.people.find(user)).name
            table = lobby.join(table, inputs, name, human, venue)
        await self.tables.open(lobby.start(lobby.filled_with_computers(table), inputs))
        return code

    async def play(self, code, games=None):
        """So many more games, or the rest. A series that is over is dropped, as the bot would drop it."""
        table = self.tables.get(code)
        goal = len(table.lines) + games if games else table.setup.games
        while table.phase is not Phase.CLOSED and len(table.lines) < goal:
            table = await self.tables.change(code, one_game)
        if table.phase is Phase.CLOSED:
            await self.tables.forget(code)
        return table.score_sheet

    async def series(self, players, *setup, **rules):
        return await self.play(await self.start(players, *setup, **rules))

    async def join(self, code, user):
        human = await self.human(user)
        await self.tables.change(code, lambda table, now: lobby.join(table, now, user.name, human, None))

    async def leave(self, code, user):
        account = (await self.people.find(user)).id
        await self.tables.change(code, lambda table, now: lobby.leave(table, now, account))


def one_game(table, inputs):
    if table.phase is not Phase.PLAYING:
        table = dealing.deal(table, inputs)
    while table.phase is Phase.PLAYING:
        table = series.apply(table, inputs, *series.simple_move(table))
    return table


def rescored(line, *scores, **changes):
    """The line as a referee might correct it."""
    return replace(
        line, entry=replace(line.entry, result=replace(line.entry.result, scores=scores, **changes))
    )


@asynccontextmanager
async def open_club(path, seed=1):
    async with open_database(path) as database:
        yield Club(database, seed)
