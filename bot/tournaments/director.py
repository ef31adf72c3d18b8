"""The open tournaments. A change is committed first; then a task of its own makes tables and messages follow.

That task compares what is with what should be, and remembers nothing. So it also mends what a crash left.
"""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field

from bot.clock import Clock
from bot.delivery.post import Post
from bot.platforms.port import Place
from bot.refusal import Refusal
from bot.store.tournaments import TournamentStore
from bot.tables.manager import TableManager
from bot.tables.table import Moment, Table
from bot.tables.timekeeper import LAST_MESSAGES
from bot.tasks import Tasks, backoff, uninterrupted
from bot.tournaments import course, identity, messages, roster
from bot.tournaments.floor import Floor
from bot.tournaments.ranking import public
from bot.tournaments.tournament import Accounts, Listings, Stage, Tournament

log = logging.getLogger(__name__)

Step = Callable[[Tournament, Moment], Tournament]


@dataclass
class _Open:
    tournament: Tournament
    queue: asyncio.Lock = field(default_factory=asyncio.Lock)
    stirred: asyncio.Event = field(default_factory=asyncio.Event)


class Director:
    def __init__(
        self, store: TournamentStore, tables: TableManager, floor: Floor, post: Post, clock: Clock
    ) -> None:
        self.store = store
        self.floor = floor
        self._tables = tables
        self._post = post
        self._clock = clock
        self._open: dict[str, _Open] = {}
        self._tasks = Tasks()

    @property
    def tournaments(self) -> list[Tournament]:
        return [each.tournament for each in self._open.values() if not each.tournament.over]

    @property
    def owners(self) -> set[str]:
        """Of messages."""
        return set(map(messages.owner, self._open))

    def find(self, code: str) -> Tournament | None:
        return next((each for each in self.tournaments if each.code == code), None)

    def get(self, code: str) -> Tournament:
        if (tournament := self.find(code)) is None:
            raise Refusal("That tournament is over.")
        return tournament

    def with_table(self, code: str) -> Tournament:
        for tournament in self.tournaments:
            if any(seating.code == code for seating in tournament.all_tables):
                return tournament
        raise Refusal("No open tournament has a table with that code.")

    def require_free(self, place: Place, *, as_host: bool) -> None:
        """A group hosts one tournament and is a guest at one, since its admins can end only their own."""
        for other in self.tournaments:
            if (venue := other.venue_in(place)) and (venue == other.venues[0]) == as_host:
                raise Refusal("Tournament {code} is still open in this group.", code=other.code)

    async def public_lists(self, tournament: Tournament) -> Listings:
        known = self.floor.listings if tournament.code in self._open else await self.store.lists(tournament)
        return public(tournament, known)

    async def load(self) -> None:
        for tournament in await self.store.load():
            self._open[tournament.code] = _Open(tournament)
            self.floor.listings.update(await self.store.lists(tournament))

    def resume(self) -> None:
        """Once the tables have been resumed."""
        for each in self._open.values():
            self._tasks.spawn(self._run(each))

    async def stop(self) -> None:
        await self._tasks.cancel()

    def watch(self, table: Table) -> None:
        if table.fixture and (each := self._open.get(table.fixture.tournament)) and self.floor.hear(table):
            each.stirred.set()

    async def open(self, tournament: Tournament) -> None:
        self.require_free(tournament.venues[0].place, as_host=True)
        each = self._open[tournament.code] = _Open(tournament)
        try:
            await self.store.save(tournament, self._clock.time())
        except BaseException:
            del self._open[tournament.code]
            raise
        self._tasks.spawn(self._run(each))

    @asynccontextmanager
    async def holding(self, code: str) -> AsyncIterator[Tournament]:
        """The tournament, which does not change meanwhile."""
        each = self._open[self.get(code).code]
        async with each.queue:
            try:
                yield self.get(code)
            finally:
                each.stirred.set()

    async def change(self, code: str, step: Step) -> Tournament:
        """Raises what `step` raises, or `StoreError`, and then nothing has changed."""
        each = self._open[self.get(code).code]
        return await self._change(each, lambda _, moment: step(self.get(code), moment))

    async def _change(self, each: _Open, step: Step) -> Tournament:
        async def changing() -> Tournament:
            async with each.queue:
                after = step(each.tournament, self._tables.moment)
                if after is not each.tournament:
                    await self.store.save(after, self._clock.time())
                    each.tournament = after
                    each.stirred.set()
                return after

        # A caller that gives up halfway must not part the store from the memory.
        return await uninterrupted(changing())

    async def merge(self, old: int, new: int) -> None:
        """Follow a person whose account has been linked."""
        for each in list(self._open.values()):
            if not each.tournament.over and old in identity.persons_in(each.tournament):
                await self._change(each, lambda now, _: identity.merged(now, old, new))

    async def forget(self, accounts: Accounts) -> None:
        """Take a person's name and ids out of every tournament and its lists."""
        for tournament in await self.store.involving(accounts):
            if each := self._open.get(tournament.code):
                await self._change(each, lambda now, _: identity.forgetting(now, accounts))
            else:
                await self.store.save(identity.forgetting(tournament, accounts), self._clock.time())
            for code in await self.store.lists(tournament):
                await self.floor.blank(code, accounts)
            if each:
                self._show(each.tournament)

    async def follow_group(self, platform: str, old: str, new: str) -> None:
        for tournament in self.tournaments:
            if tournament.venue_in(Place(platform, old, old)):
                await self.change(tournament.code, lambda now, _: identity.following(now, platform, old, new))

    async def _run(self, each: _Open) -> None:
        code, pauses = each.tournament.code, backoff(first=2)
        while code in self._open:
            each.stirred.clear()
            try:
                await self._catch_up(each)
                await (self._retire(each.tournament) if each.tournament.over else self._rest(each))
            except Exception:
                log.exception("Tournament %s is stuck; trying again in %d s", code, pause := next(pauses))
                await self._clock.sleep(pause)

    async def _catch_up(self, each: _Open) -> None:
        floor = self.floor
        self._show(each.tournament)
        for seating in each.tournament.tables:
            if each.tournament.stage is Stage.PLAYING and seating.code not in floor.listings:
                await floor.open(each.tournament, seating)
        async with each.queue:
            tournament = each.tournament
            await floor.align(tournament)
            if tournament.stage is Stage.CALLING_OFF:
                await floor.close(tournament)
            elif tournament.plan.same_deals and all(s.code in floor.listings for s in tournament.tables):
                await floor.release_decks(tournament)
        self._show(await self._change(each, self._moved_on))

    def _moved_on(self, tournament: Tournament, moment: Moment) -> Tournament:
        if tournament.stage is Stage.PLAYING:
            tournament = roster.drop(tournament, self.floor.deserters(tournament))
        return course.moved_on(tournament, moment, self.floor.listings)

    def _show(self, tournament: Tournament) -> None:
        self._post.show(messages.owner(tournament.code), messages.wanted(tournament, self.floor.listings))

    async def _rest(self, each: _Open) -> None:
        async def ring(due: float) -> None:
            await self._clock.sleep(due - self._tables.moment.uptime)
            each.stirred.set()

        due = course.deadline(each.tournament)
        alarm = None if due is None else self._tasks.spawn(ring(due))
        await each.stirred.wait()
        if alarm:
            alarm.cancel()

    async def _retire(self, tournament: Tournament) -> None:
        owner = messages.owner(tournament.code)
        with suppress(TimeoutError):
            await asyncio.wait_for(self._post.delivered(owner), LAST_MESSAGES)
        await self.store.retire(tournament.code)
        del self._open[tournament.code]
        self.floor.forget(tournament)
        self._post.forget(owner)
