from dataclasses import dataclass

from bot.clock import Clock
from bot.delivery.post import Post
from bot.delivery.publisher import Publisher
from bot.settings import Settings
from bot.silence.guard import Guard
from bot.silence.mutes import Mutes
from bot.store.database import Database
from bot.store.lists import Lists
from bot.store.people import People
from bot.tables.computers import Computers
from bot.tables.manager import TableManager
from bot.tasks import Tasks
from bot.tournaments.director import Director


@dataclass(frozen=True, kw_only=True)
class Services:
    """The parts of a running bot that commands work with."""

    settings: Settings
    clock: Clock
    database: Database
    people: People
    lists: Lists
    tables: TableManager
    computers: Computers
    tournaments: Director
    post: Post
    publisher: Publisher
    guard: Guard
    mutes: Mutes
    tasks: Tasks
