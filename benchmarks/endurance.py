"""Memory over many games: `python -m benchmarks.endurance [GAMES]`.

A process opens one table after another, each for a new person and on the platforms by turns. Simple players
finish each game in one step. Each game's message and the closing sheet go through the real libraries.
"""

import asyncio
import resource
import sys
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.stage import loopback, running
from bot.app import assembled, serve
from bot.base.settings import load_settings
from bot.chat.place import Place
from bot.chat.port import User
from bot.cli.run import platforms_of
from bot.commands.common.services import Services
from bot.games import GAMES
from bot.tables import lobby, presses, series
from bot.tables.preferences import Preferences
from bot.tables.table import Chair, Human, Phase, StepInputs, Table, Wish
from tests.support.evening import faster

SPEED = 1000
SHORTEST_SERIES = 32  # Schafkopf's default


async def play_series(bot: Services, game: str, user: User, inbox: Place) -> int:
    account, tables, chosen = await bot.people.register(user), bot.tables, Preferences()
    human = Human(account.id, account.person, user.id, inbox, inbox, chosen.wording(game, "de"))
    table = Table(
        code=await tables.new_code(),
        game=game,
        host=account.id,
        setup=chosen.setup(game),
        chairs=(Chair(user.name, human),),
    )
    await tables.open(table := lobby.start(lobby.filled_with_computers(table), tables.inputs))

    def next_game(table: Table, inputs: StepInputs) -> Table:
        if table.phase is Phase.PLAYING:
            return series.played_out(table, inputs)
        return presses.wish(table, inputs, account.id, table.deals, Wish.NEXT, True)

    while table.phase is not Phase.CLOSED:
        table = await tables.change(table.code, next_game)
    await bot.outbox.delivered(table.code)
    return len(table.lines)


async def host(games: int, people: list[str]) -> None:
    settings = load_settings()
    platforms = platforms_of(settings)
    for platform in platforms:
        platform.limits = faster(platform.limits, SPEED)
    async with assembled(settings, settings.database(), platforms) as bot:
        bot.tasks.spawn(serve(bot))
        played, baseline = 0, 0
        for number, (person, game) in enumerate(zip(people, cycle(sorted([*GAMES] * 2)))):
            platform_name, user_id, chat = person.split(":")
            before = played
            played += await play_series(
                bot, game, User(platform_name, user_id, f"Player {number}"), Place(platform_name, chat)
            )
            if 10 * played // games > 10 * before // games:
                peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
                baseline = baseline or peak
                print(
                    f"{played:6} games: {peak * 1024 / 1e6:.0f} MB at the peak, {peak / baseline:.2f}×",
                    flush=True,
                )
            if played >= games:
                return


async def measure(folder: Path, games: int) -> None:
    async with loopback("discord", SPEED) as discord, loopback("telegram", SPEED) as telegram:
        people = []
        for server in [discord, telegram] * (games // SHORTEST_SERIES // 2 + 1):
            person = server.add_person("Player")
            people.append(f"{server.name}:{person.id}:{server.private(person).chat}")
        arguments = "-m", "benchmarks.endurance", str(games), *people
        async with running([discord, telegram], folder / "endurance.db", *arguments) as process:
            if await process.process.wait():
                sys.exit((folder / "endurance.log").read_text())


if __name__ == "__main__":
    wanted, *seated = sys.argv[1:] or ["10000"]
    if seated:
        asyncio.run(host(int(wanted), seated))
    else:
        with TemporaryDirectory() as scratch:
            asyncio.run(measure(Path(scratch), int(wanted)))
