"""`stammtisch play`: a table in the terminal, against computer players."""

import asyncio
import logging
from contextlib import suppress
from typing import Annotated

import typer
from rich.console import Console

from bot import limits
from bot.app import assembled
from bot.commands.dispatcher import Dispatcher
from bot.games import GAMES
from bot.logs import log_to_stderr
from bot.platforms.terminal import Terminal
from bot.refusal import Refusal
from bot.screens.voice import Voice
from bot.services import Services
from bot.settings import Settings, load_settings
from bot.store.lock import sole_process
from bot.tables import computers, series
from bot.tables.listing import Ending
from bot.tables.table import Table

TERMINAL_DATABASE = "terminal.db"  # so that one can play while the bot runs


def play(
    game: Annotated[str, typer.Argument(help=" or ".join(GAMES))] = next(iter(GAMES)),
    games: Annotated[
        int | None, typer.Option(min=1, max=limits.GAMES_PER_SERIES, help="How many games.")
    ] = None,
) -> None:
    """Play in the terminal against computer players. Needs no token."""
    if game.lower() not in GAMES:
        raise typer.BadParameter(f"choose {' or '.join(GAMES)}", param_hint="GAME")
    settings = load_settings()
    log_to_stderr(settings.tokens, logging.WARNING)
    try:
        with sole_process(settings.database(TERMINAL_DATABASE)):
            computers.warm_up()
            asyncio.run(_play(settings, game.lower(), games))
    except KeyboardInterrupt:
        print("\n" + Voice(settings.language).say("Your table is saved. Start me again to go on."))
    except asyncio.CancelledError:
        raise typer.Exit(1) from None


class _Screen(Console):
    """Cancels the task that made it when its output is closed, as by `| head`."""

    def __init__(self) -> None:
        super().__init__()
        self._playing = asyncio.current_task()

    def on_broken_pipe(self) -> None:
        with suppress(SystemExit):  # It would end only the task that prints, with a traceback.
            super().on_broken_pipe()
        if self._playing:
            self._playing.cancel()


async def _play(settings: Settings, game: str, games: int | None) -> None:
    terminal = Terminal(settings.language, console=_Screen())
    async with assembled(settings, settings.database(TERMINAL_DATABASE), [terminal]) as bot:
        account = (await bot.people.register(terminal.user)).id
        await terminal.start(Dispatcher(bot))
        bot.post.couriers[terminal.name].gate.set_open(True)
        if any(table.game == game for table in bot.tables.of(account)):
            await terminal.command("hand")
        else:
            await terminal.command(game, str(games or ""))
        codes = {table.code for table in bot.tables.of(account)}

        def stop_after_the_last_table(table: Table) -> None:
            codes.add(table.code)
            if not bot.tables.of(account):
                bot.tasks.spawn(terminal.stop())

        bot.tables.listeners.append(stop_after_the_last_table)
        await terminal.watch()
        await _finish(bot, account)
        with suppress(TimeoutError):
            await asyncio.wait_for(asyncio.gather(*map(bot.post.delivered, codes)), 10)


async def _finish(bot: Services, account: int) -> None:
    for table in bot.tables.of(account):
        with suppress(Refusal):  # That game may have been the series' last.
            await bot.tables.change(table.code, series.played_out)
            await bot.post.delivered(table.code)
            await bot.tables.change(table.code, lambda now, moment: series.close(now, moment, Ending.CLOSED))
