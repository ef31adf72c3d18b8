"""One timer for each table: computers' moves, windows, reminders, turn clocks and expiry."""

import asyncio
import logging
from contextlib import suppress
from dataclasses import replace

from bot.base.refusal import Refusal
from bot.base.tasks import Tasks, backoff
from bot.runtime.tables.computer_run import plan_run
from bot.runtime.tables.computers import Computers
from bot.runtime.tables.contact import Contact
from bot.runtime.tables.manager import Step, TableManager
from bot.runtime.tables.uptime import Uptime
from bot.tables import dealing, presses, series
from bot.tables.score_sheet import Ending
from bot.tables.table import StepInputs, Table
from bot.tables.waits import Awaited, Wait, late_chairs, waiting
from engine.moves import TABLE, CloseWindow

log = logging.getLogger(__name__)

COMPUTER_PAUSE = 0.8  # before a run of computers' moves, unless their thinking may take longer
LAST_MESSAGES = 600
_LOOK_EVERY = 10  # seconds between looks at whether a player can be reached
_MOST_LOOKS = 20  # during one wait, so that tables with a day for each move cost nothing


class Timekeeper:
    def __init__(
        self, manager: TableManager, computers: Computers, uptime: Uptime, contact: Contact, pace: float
    ) -> None:
        self._manager = manager
        self._computers = computers
        self._uptime = uptime
        self._contact = contact
        self._pace = pace
        self._timers: dict[str, tuple[Wait, asyncio.Task[None]]] = {}
        self._tasks = Tasks()
        self._stopped = False

    def watch(self, table: Table) -> None:
        wait = waiting(table)
        running, timer = self._timers.get(table.code, (None, None))
        if running == wait or self._stopped:
            return
        if timer:
            timer.cancel()
        self._timers[table.code] = wait, self._tasks.spawn(self._keep_trying(table, wait))

    async def stop(self) -> None:
        self._stopped = True
        await self._tasks.cancel()

    async def _keep_trying(self, table: Table, wait: Wait) -> None:
        for pause in backoff(first=2):
            try:
                await self._run(table, wait)
                return
            except Exception:
                log.exception("Table %s is stuck; trying again in %d s", table.code, pause)
                await self._uptime.clock.sleep(pause)

    async def _run(self, table: Table, wait: Wait) -> None:
        if wait.what is Awaited.DECK:
            return
        if wait.what is Awaited.LAST_MESSAGES:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._contact.delivered(table, None), LAST_MESSAGES)
            await self._manager.forget(table.code)
            del self._timers[table.code]
            return
        step = await self._due_or_deserted(table, wait)
        with suppress(Refusal):
            await self._manager.change(
                table.code, lambda now, inputs: step(now, inputs) if waiting(now) == wait else now
            )

    async def _due_or_deserted(self, table: Table, wait: Wait) -> Step:
        """Close the table if a platform stays away for as long as a deserted table may last."""
        due = asyncio.create_task(self._when_due(table, wait))
        patience = asyncio.create_task(
            self._uptime.clock.sleep(wait.seconds + table.setup.allowance.deserted)
        )
        try:
            await asyncio.wait([due, patience], return_when=asyncio.FIRST_COMPLETED)
            return due.result() if due.done() else _expire
        finally:
            due.cancel()
            patience.cancel()

    async def _when_due(self, table: Table, wait: Wait) -> Step:
        sleep = self._uptime.clock.sleep
        match wait.what:
            case Awaited.COMPUTER | Awaited.LAST_CARD:
                return await self._computer_run(table)
            case Awaited.WINDOW:
                await self._contact.delivered(table, table.attended)
                step, _ = await asyncio.gather(self._end_of_window(table), sleep(wait.seconds))
                return step
            case Awaited.EXPIRY:
                await sleep(wait.since + wait.seconds - self._uptime.now())
                return _expire
        since = wait.since + await self._let_the_clock_run(table, wait)
        if not self._contact.hears(table, late_chairs(table)):
            return await self._after_outage(table)
        match wait.what:
            case Awaited.REMINDER:
                return lambda table, _: replace(table, since=since, reminders=table.reminders + 1)
            case Awaited.NEXT_DEAL:
                return dealing.deal
            case Awaited.RULING:
                return series.settle_dispute
        step, (chair,) = await self._computer_move(table), late_chairs(table)
        # A move out of turn, such as Kontra, would leave the clock run out and cost a second miss at once.
        return lambda table, inputs: step(presses.missed(table, chair), inputs).waiting_from(inputs)

    async def _after_outage(self, table: Table) -> Step:
        """Players whose presses could not reach the bot get their whole time again."""
        while not self._contact.hears(table, late_chairs(table)):
            await self._uptime.clock.sleep(_LOOK_EVERY)
        return Table.waiting_from

    async def _let_the_clock_run(self, table: Table, wait: Wait) -> float:
        """Returns for how long it stood still, because a platform kept a hand or a reminder from a player."""
        chairs, stood = late_chairs(table), await self._delay_in_delivery(table)
        while (left := wait.since + stood + wait.seconds - self._uptime.now()) > 0:
            stretch = min(left, max(_LOOK_EVERY, wait.seconds / _MOST_LOOKS))
            await self._uptime.clock.sleep(stretch)
            if self._contact.held_up(table, chairs):  # for example a menu that they have just opened
                stood += stretch + await self._delay_in_delivery(table)
        return stood

    async def _delay_in_delivery(self, table: Table) -> float:
        started = self._uptime.now()
        await self._contact.delivered(table, late_chairs(table))
        return self._uptime.now() - started

    async def _computer_run(self, table: Table) -> Step:
        """The computers think during the pause."""
        began = self._uptime.now()
        run = await plan_run(table, self._computers, lambda: self._manager.inputs)
        if pause := max(COMPUTER_PAUSE * table.pace, run.seconds) * self._pace:
            await self._uptime.clock.sleep(began + pause - self._uptime.now())
        return run.make

    async def _computer_move(self, table: Table) -> Step:
        state = table.running.state
        seat = state.to_move
        assert seat is not None
        move = await self._computers.choose(table, state.view(seat))
        assert move is not None
        return lambda table, inputs: series.stand_in(table, inputs, seat, move)

    async def _end_of_window(self, table: Table) -> Step:
        """Computers speak as a window ends, so that it runs the same whatever they hold."""
        deal = table.running
        for seat, chair in enumerate(deal.chairs):
            if table.chairs[chair].attended:
                continue
            if move := await self._computers.choose(table, deal.state.view(seat)):
                return lambda table, inputs: series.stand_in(table, inputs, seat, move)
        return lambda table, inputs: series.apply(table, inputs, TABLE, CloseWindow())


def _expire(table: Table, inputs: StepInputs) -> Table:
    return series.close(table, inputs, Ending.EXPIRED)
