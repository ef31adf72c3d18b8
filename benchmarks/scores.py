"""How long the score commands take to read their data: `python -m benchmarks.scores`.

A few series are played through the real store and then copied, under new codes and for other people, until
the file holds 100,000 games and then a million. It needs about 1.2 GB in the temporary folder.
The commands run as they do in the bot, up to the finished screen. Drawing and sending it are left out.
"""

import asyncio
import sqlite3
import sys
import time
from contextlib import closing
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from types import SimpleNamespace
from typing import Any

from bot.chat.place import Place
from bot.chat.port import Request, User
from bot.chat.screen import Screen
from bot.commands.common.context import Context
from bot.commands.registry import HANDLERS
from bot.tables.preferences import Preferences
from tests.support.club import Club, open_club, users

GAMES_PER_SERIES = 36
TEMPLATES = 5
MEMBERS = 12
GROUP_GAMES = 10_000
SMALL, LARGE = 100_000, 1_000_000
RUNS = 41
LIMIT_MS, LIMIT_RATIO = 50, 2
ASKED = 1  # the group, which has the same size in both files
ASKING = (("score", ""), ("score", "Player 3"), ("leaderboard", ""), ("stats", ""))

# For each table, the columns that a copy does not share with its template.
_MEMBER = "json_extract(plan.members, '$[' || (account - 1) || ']')"
_SEATED = {"account": _MEMBER, "name": f"'Player ' || ({_MEMBER} % {MEMBERS})"}
_CHANGED = {
    "series": {"code": "plan.code", "started_at": "plan.at", "ended_at": "plan.at + 3600"},
    "chairs": {"series": "plan.code", **_SEATED},
    "stints": {"series": "plan.code", **_SEATED},
    "declarations": {"series": "plan.code", "account": _MEMBER},
    "games": {"series": "plan.code"},
}


class Unsent(Context):
    async def reply(self, screen: Screen, *, private: bool = False, asks: bool = False) -> None:
        assert screen.text


def fill(path: Path, templates: list[str], groups: range) -> None:
    """Each group plays over the same year, under random codes, so its rows lie scattered in the file."""
    random, now = Random(groups.start), time.time()
    plan = [
        (
            f"{random.getrandbits(48):012X}",
            random.choice(templates),
            now - random.uniform(1, 365) * 24 * 3600,
            f"discord:g{group}",
            str([group * MEMBERS + member for member in random.sample(range(MEMBERS), 3)]),
        )
        for group in groups
        for _ in range(round(GROUP_GAMES / GAMES_PER_SERIES))
    ]
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -200000;"
            "CREATE TEMP TABLE plan (code, template, at, scope, members);"
        )
        database.executemany("INSERT INTO plan VALUES (?, ?, ?, ?, ?)", sorted(plan, key=lambda row: row[2]))
        database.executemany(
            "INSERT INTO accounts (id, platform, user_id, name) VALUES (?1, 'discord', ?1, '')",
            ((account,) for account in range(groups.start * MEMBERS, groups.stop * MEMBERS)),
        )
        for table, changed in _CHANGED.items():
            columns = [name for _, name, *_ in database.execute(f"PRAGMA table_info({table})")]
            database.execute(
                f"INSERT INTO {table} SELECT {', '.join(changed.get(c, f'old.{c}') for c in columns)} "
                f"FROM plan CROSS JOIN {table} AS old ON old.{columns[0]} = plan.template"
            )
        database.executescript(
            "INSERT INTO series_scopes SELECT scope, at, code FROM plan;"
            "INSERT INTO series_scopes SELECT 'account:' || value, at, code FROM plan, json_each(members);"
        )


async def milliseconds(club: Club, name: str, text: str) -> float:
    user = User("discord", str(ASKED * MEMBERS), "Player 0")
    settings = SimpleNamespace(stammtisch_language="en")
    bot: Any = SimpleNamespace(**vars(club), settings=settings)
    request = Request(user, Place("discord", "channel", f"g{ASKED}"), bot)
    started = time.perf_counter()
    account = await club.people.find(user)
    context = Unsent(bot=bot, request=request, account=account, group=Preferences(), pressed=False)
    await HANDLERS.commands[name].run(context, text)
    return 1000 * (time.perf_counter() - started)


async def measure(paths: list[Path]) -> bool:
    """The files take turns. The best run counts, since a busy machine only ever adds time."""
    async with open_club(paths[0]) as small, open_club(paths[1]) as large:
        print(f"{'':18}{SMALL:>10,}{LARGE:>12,}{'ratio':>8}{'median, large':>18}")
        rating = [await milliseconds(club, "leaderboard", "") for club in (small, large)]
        met = True
        for name, text in ASKING:
            runs = [[await milliseconds(club, name, text) for club in (small, large)] for _ in range(RUNS)]
            few, many = map(min, zip(*runs, strict=True))
            usual = median(run[1] for run in runs)
            met &= many < LIMIT_MS and many / few <= LIMIT_RATIO
            print(f"/{name + ' ' + text:17}{few:7.1f} ms{many:9.1f} ms{many / few:7.2f}×{usual:15.1f} ms")
        print(f"{'rating all anew':18}{rating[0]:7.1f} ms{rating[1]:9.1f} ms")
    return met


async def main() -> bool:
    with TemporaryDirectory() as folder:
        paths = [Path(folder) / f"{games}.db" for games in (SMALL, LARGE)]
        async with open_club(paths[0]) as club:
            players = users("Anna", "Ben", "Cleo")
            templates = [
                (await club.series(players, "skat", GAMES_PER_SERIES)).code for _ in range(TEMPLATES)
            ]
        fill(paths[0], templates, range(ASKED, ASKED + SMALL // GROUP_GAMES))
        paths[1].write_bytes(paths[0].read_bytes())
        fill(paths[1], templates, range(ASKED + SMALL // GROUP_GAMES, ASKED + LARGE // GROUP_GAMES))
        for path in paths:
            with closing(sqlite3.connect(path)) as database:
                ((games,),) = database.execute("SELECT count(*) FROM games")
            print(f"{games:,} games in {path.stat().st_size // 10**6} MB")
        return await measure(paths)


if __name__ == "__main__":
    sys.exit(0 if asyncio.run(main()) else "The target is missed.")
