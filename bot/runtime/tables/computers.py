"""The computer players, as the tables call on them."""

import asyncio
import logging
import os
from concurrent.futures import ThreadPoolExecutor
from time import monotonic
from traceback import format_tb

from bot.games.common.spec import GameSpec
from bot.runtime.tables.solver_loader import SolverLoader
from bot.tables.setup import Skill
from bot.tables.table import Table
from engine.game import View
from engine.moves import Move
from engine.players import strong
from engine.players.budget import Budget, seconds_at_a_table

log = logging.getLogger(__name__)

LONGEST_WAIT = 1.0  # seconds from the question to the move, queueing included
_THINKERS = max(1, min(4, (os.cpu_count() or 1) - 1))  # one core is left to the event loop

SOLVER = SolverLoader()  # The compiled search belongs to the process.


def warm_up() -> None:
    """Start getting the solver ready. Until it is, and without this call, the simple players move."""
    SOLVER.start()


def thinking_seconds(table: Table, view: View) -> float:
    return 0 if table.setup.skill is Skill.BEGINNER else seconds_at_a_table(view)


def move_of(skill: Skill, spec: GameSpec, view: View, budget: Budget) -> Move | None:
    if skill is Skill.BEGINNER:
        return spec.simple_player(view)
    player = spec.club_player if skill is Skill.CLUB and spec.club_player else spec.strong_player
    return strong.choose(view, budget, player, spec.simple_player)


class Computers:
    def __init__(self, solver: SolverLoader = SOLVER, thinkers: int = _THINKERS) -> None:
        self._solver = solver
        self._thinkers = thinkers
        self._threads = ThreadPoolExecutor(thinkers, "thinker")
        self._waiting = 0

    async def choose(self, table: Table, view: View) -> Move | None:
        """The move of a computer with the table's skill. The simple player stands in for a late one."""
        if table.setup.skill is Skill.BEGINNER or not (self._solver.ready and view.moves):
            return _simple_move(table, view)
        self._waiting += 1
        try:
            return await asyncio.wait_for(self._strong_move(table, view), LONGEST_WAIT)
        except TimeoutError:
            pass
        except Exception as error:
            # The error's own words may name cards.
            trace = "".join(format_tb(error.__traceback__))
            log.error("The strong player failed at table %s: %s\n%s", table.code, type(error).__name__, trace)
        finally:
            self._waiting -= 1
        return _simple_move(table, view)

    async def _strong_move(self, table: Table, view: View) -> Move | None:
        seconds = seconds_at_a_table(view)
        latest = monotonic() + seconds
        wanted = True

        def think() -> Move | None:
            share = seconds * self._thinkers / max(1, self._waiting)
            deadline = min(latest, monotonic() + share)
            budget = Budget.until(deadline, lambda: monotonic() if wanted else deadline)
            return move_of(table.setup.skill, table.spec, view, budget)

        try:
            move = await asyncio.get_running_loop().run_in_executor(self._threads, think)
        finally:
            wanted = False
        if not view.allows(move) and (move is not None or view.seat == view.to_move):
            raise ValueError("not a legal move")
        return move


def _simple_move(table: Table, view: View) -> Move | None:
    return table.spec.simple_player(view) if view.moves else None
