"""The messages that stay up to date. An owner says what it wants shown, and the post does the rest."""

import asyncio
import logging
from collections import defaultdict
from collections.abc import AsyncIterator, Callable, Collection, Iterable, Iterator, Mapping
from contextlib import asynccontextmanager, contextmanager, suppress
from time import monotonic

from bot.delivery.courier import Courier
from bot.delivery.parcel import Parcel, Source
from bot.delivery.slot import Shown, Slot, Urgency
from bot.platforms.port import DeliveryError, Forbidden, Place, Platform, Request
from bot.store.messages import MessageStore
from bot.tasks import Tasks

log = logging.getLogger(__name__)

Wanted = Mapping[Slot, tuple[Source, Urgency]]

_REFUSAL_HOLDS = 3600  # Discord bans a bot that keeps making forbidden requests.
_ANSWER_WITHIN = 1.5
_CHECK_EVERY = 0.01
_HEAD_START = 0.05  # of the answer to a press, so that it need not share the processor


class Post:
    def __init__(self, platforms: Iterable[Platform], store: MessageStore) -> None:
        self.couriers = {platform.name: Courier(platform) for platform in platforms}
        self.refusal_listeners: list[Callable[[Slot], object]] = []
        self._store = store
        self._parcels: dict[str, dict[Slot, Parcel]] = defaultdict(dict)
        self._by_message: dict[tuple[str, str, str], Parcel] = {}
        self._refused_until: dict[Place, float] = {}
        self._unconfirmed: set[Parcel] = set()  # A crash may have cost the note of their last edit.
        self._unchecked: dict[Parcel, None] = {}  # resumed, in the order in which they will be looked at
        self._resuming = False
        self._tasks = Tasks()

    async def load(self) -> None:
        for slot, shown in (await self._store.load()).items():
            if slot.place.platform in self.couriers:
                parcel = self._parcel(slot)
                parcel.shown = shown
                self._unconfirmed.add(parcel)
                self._by_message[_message_key(slot.place, shown.message_id)] = parcel

    @contextmanager
    def resuming(self) -> Iterator[None]:
        """Nearly all that is shown meanwhile is out already, so it is checked slowly and presses go first."""
        self._resuming = True
        yield
        self._resuming = False
        self._tasks.spawn(self._check_slowly())

    async def _check_slowly(self) -> None:
        while self._unchecked:
            self._start(next(iter(self._unchecked)))
            await asyncio.sleep(_CHECK_EVERY)

    def show(self, owner: str, wanted: Wanted) -> None:
        """The owner's other messages lose their buttons and are left standing, or deleted if fleeting."""
        for slot, parcel in list(self._parcels.get(owner, {}).items()):
            if slot not in wanted and not parcel.retired:
                self._retire(parcel)
        for slot, (screen, urgency) in wanted.items():
            if slot.place.platform in self.couriers:
                parcel = self._parcel(slot)
                parcel.retired = False
                parcel.show(screen, urgency)
                if self._resuming and parcel.shown:
                    parcel.settled.clear()
                    self._unchecked[parcel] = None
                else:
                    self._start(parcel)

    def forget(self, owner: str) -> None:
        """Leave the owner's messages as they are, buttons and all."""
        for parcel in list(self._parcels.get(owner, {}).values()):
            parcel.show(None, Urgency.CHANNEL)
            self._retire(parcel)

    def forget_all_but(self, owners: Collection[str]) -> None:
        for owner in self._parcels.keys() - owners:
            self.forget(owner)

    def repost(self, slot: Slot) -> None:
        """Send the message anew, at the end of its chat."""
        self._refused_until.pop(slot.place, None)
        if parcel := self._parcels.get(slot.owner, {}).get(slot):
            parcel.move_to_end()
            parcel.show(parcel.screen, Urgency.ANSWER)
            self._start(parcel)

    def try_again(self, platform: str, group_or_chat: str) -> None:
        """Forget that a place refused the bot."""
        places = {
            p for p in self._refused_until if p.platform == platform and group_or_chat in (p.group, p.chat)
        }
        for place in places:
            del self._refused_until[place]
        for parcels in list(self._parcels.values()) if places else ():
            for parcel in [parcel for slot, parcel in parcels.items() if slot.place in places]:
                self._start(parcel)

    def abandon(self, platform: str, group: str) -> None:
        """Stop writing to a group that no longer exists."""
        for parcels in self._parcels.values():
            for slot, parcel in parcels.items():
                if (slot.place.platform, slot.place.group) == (platform, group):
                    parcel.show(None, Urgency.CHANNEL)

    async def delivered(self, owner: str, places: Collection[Place] | None = None) -> None:
        """Wait until the owner's messages are up to date, or refused."""
        for slot, parcel in list(self._parcels.get(owner, {}).items()):
            if places is None or slot.place in places:
                await parcel.settled.wait()

    def keeps(self, request: Request) -> bool:
        """Whether the pressed message is one of these."""
        return _message_key(request.place, request.message_id) in self._by_message

    @asynccontextmanager
    async def answering(self, request: Request) -> AsyncIterator[None]:
        """While a press is handled, a change to the pressed message is its answer and goes first."""
        parcel = self._by_message.get(_message_key(request.place, request.message_id))
        if parcel is None:
            yield
            return
        parcel.responder = request.responder
        try:
            yield
            if parcel in self._unconfirmed and not parcel.retired:
                parcel.doubt()
                self._start(parcel)
            parcel.show(parcel.screen, Urgency.ANSWER)
            if request.responder.free:
                with suppress(TimeoutError):
                    async with asyncio.timeout(_ANSWER_WITHIN):
                        await parcel.settled.wait()
        finally:
            if parcel.responder is request.responder:
                parcel.responder = None

    async def stop(self, grace: float) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(grace):
                for owner in list(self._parcels):
                    await self.delivered(owner)
        await self._tasks.cancel()
        await self._store.save()

    def _parcel(self, slot: Slot) -> Parcel:
        parcels = self._parcels[slot.owner]
        if slot not in parcels:
            parcels[slot] = Parcel(slot, self.couriers[slot.place.platform], self._note)
        return parcels[slot]

    def _retire(self, parcel: Parcel) -> None:
        parcel.retired = True
        keep = parcel.screen is not None and not parcel.slot.fleeting
        parcel.show(parcel.screen.retired() if parcel.screen and keep else None, Urgency.TIDY)
        self._start(parcel)

    def _start(self, parcel: Parcel) -> None:
        if parcel in self._unchecked or (parcel.settled.is_set() and (parcel.needs_a_look or parcel.retired)):
            self._unchecked.pop(parcel, None)
            parcel.settled.clear()
            self._tasks.spawn(self._deliver(parcel))

    async def _deliver(self, parcel: Parcel) -> None:
        slot = parcel.slot
        try:
            await self._let_answers_go_first(parcel)
            if self._refused_until.get(slot.place, 0) < monotonic():
                await parcel.deliver()
            else:
                self._tell_of_refusal(slot)
        except Forbidden as error:
            self._refused(slot, error)
        except DeliveryError as error:
            log.error("A message of %s was rejected: %s", slot.owner, error)
        finally:
            parcel.settled.set()
        if parcel.retired:
            await self._drop(parcel)

    async def _let_answers_go_first(self, parcel: Parcel) -> None:
        if parcel.pressed:
            return
        with suppress(TimeoutError):
            async with asyncio.timeout(_HEAD_START):
                for answer in [each for each in self._parcels[parcel.slot.owner].values() if each.pressed]:
                    await answer.settled.wait()

    def _refused(self, slot: Slot, error: Forbidden) -> None:
        if not slot.place.only_for:  # There the user's next press opens the way again.
            log.warning("A message of %s was refused: %s", slot.owner, error)
            now = monotonic()
            self._refused_until = {place: end for place, end in self._refused_until.items() if end > now}
            self._refused_until[slot.place] = now + _REFUSAL_HOLDS
        self._tell_of_refusal(slot)

    def _tell_of_refusal(self, slot: Slot) -> None:
        for listener in self.refusal_listeners:
            listener(slot)

    async def _drop(self, parcel: Parcel) -> None:
        slot, shown = parcel.slot, parcel.shown
        self._note(parcel, None)
        del self._parcels[slot.owner][slot]
        if not self._parcels[slot.owner]:
            del self._parcels[slot.owner]
        if shown and slot.fleeting:
            with suppress(DeliveryError):
                await self.couriers[slot.place.platform].delete(slot.place, [shown.message_id])

    def _note(self, parcel: Parcel, shown: Shown | None) -> None:
        before, parcel.shown = parcel.shown, shown
        self._unconfirmed.discard(parcel)
        if before:
            self._by_message.pop(_message_key(parcel.slot.place, before.message_id), None)
        if shown:
            self._by_message[_message_key(parcel.slot.place, shown.message_id)] = parcel
        new = shown is not None and (before is None or before.message_id != shown.message_id)
        self._store.note(parcel.slot, shown, new=new)


def _message_key(place: Place, message_id: str) -> tuple[str, str, str]:
    return place.platform, place.chat, message_id
