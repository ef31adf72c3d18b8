"""The messages that stay up to date. Their owners, such as tables, say only what each should show."""

import asyncio
import logging
from collections import defaultdict, deque
from collections.abc import AsyncIterator, Callable, Collection, Iterable, Iterator, Mapping
from contextlib import asynccontextmanager, contextmanager, suppress
from math import inf

from cachetools import TTLCache

from bot.base.tasks import Tasks
from bot.chat.place import Place
from bot.chat.port import DeliveryError, Forbidden, Platform, Request
from bot.chat.slot import Shown, Slot, Urgency
from bot.delivery.live_message import LiveMessage, Source
from bot.delivery.sender import Sender
from bot.delivery.states import ChatCopy, State
from bot.store.messages import MessageStore

log = logging.getLogger(__name__)

Wanted = Mapping[Slot, tuple[Source, Urgency]]

_REFUSAL_SECONDS = 3600  # A place that refused is left alone so long, or Discord would ban the bot.
_ANSWER_WAIT_SECONDS = 1.5  # The handling of a press waits so long for the edit that answers it.
_CHECK_INTERVAL_SECONDS = 0.01  # After a restart, messages are checked at this pace.
_HEAD_START_SECONDS = 0.05  # An owner's other messages leave the processor to such an edit for so long.


class Outbox:
    def __init__(self, platforms: Iterable[Platform], store: MessageStore) -> None:
        self.senders = {platform.name: Sender(platform) for platform in platforms}
        self.refusal_listeners: list[Callable[[Slot], object]] = []
        self._store = store
        self._messages: dict[str, dict[Slot, LiveMessage]] = defaultdict(dict)
        self._by_message: dict[tuple[str, str, str], LiveMessage] = {}
        self._refusing_places: TTLCache[Place, bool] = TTLCache(maxsize=inf, ttl=_REFUSAL_SECONDS)
        self._check_queue: deque[LiveMessage] = deque()
        self._resuming = False
        self._tasks = Tasks()

    async def load(self) -> None:
        for slot, shown in (await self._store.load()).items():
            if slot.place.platform in self.senders:
                message = self._message(slot, restored=shown)
                self._by_message[_message_key(slot.place, shown.message_id)] = message

    @contextmanager
    def resuming(self) -> Iterator[None]:
        """For showing everything again after a restart.

        Nearly all of it is in the chats already, so it is checked slowly afterwards and presses go first.
        """
        self._resuming = True
        yield
        self._resuming = False
        self._tasks.spawn(self._check_slowly())

    async def _check_slowly(self) -> None:
        while self._check_queue:
            message = self._check_queue.popleft()
            if message.state is State.AWAITING_CHECK:
                self._start(message)
                await asyncio.sleep(_CHECK_INTERVAL_SECONDS)

    def open_sender(self, platform: str) -> Sender | None:
        """None if there is no connection to the platform just now."""
        sender = self.senders.get(platform)
        return sender if sender and sender.scheduler.is_open else None

    def show(self, owner: str, wanted: Wanted) -> None:
        """Show these screens. The owner's other messages lose their buttons, or are deleted if fleeting."""
        for slot, message in list(self._messages.get(owner, {}).items()):
            if slot not in wanted and message.state is not State.RETIRING:
                self._retire(message)
        for slot, (screen, urgency) in wanted.items():
            if slot.place.platform in self.senders:
                message = self._message(slot)
                if message.state is State.RETIRING:
                    message.enter(State.DELIVERING)
                message.show(screen, urgency)
                if not (self._resuming and message.shown):
                    self._start(message)
                elif message.state is State.IDLE:
                    message.enter(State.AWAITING_CHECK)
                    self._check_queue.append(message)

    def forget(self, owner: str) -> None:
        """Leave the owner's messages as they are, buttons and all."""
        for message in list(self._messages.get(owner, {}).values()):
            message.show(None, Urgency.CHANNEL)
            self._retire(message)

    def forget_all_but(self, owners: Collection[str]) -> None:
        for owner in self._messages.keys() - owners:
            self.forget(owner)

    def repost(self, slot: Slot) -> None:
        """Send the message anew, at the end of its chat."""
        self._refusing_places.pop(slot.place, None)
        if message := self._messages.get(slot.owner, {}).get(slot):
            message.move_to_end()
            message.show(message.screen, Urgency.ANSWER)
            self._start(message)

    def try_again(self, platform: str, group_or_chat: str) -> None:
        """Forget that a place refused the bot."""
        places = {
            p for p in self._refusing_places if p.platform == platform and group_or_chat in (p.group, p.chat)
        }
        for place in places:
            self._refusing_places.pop(place, None)
            self.senders[platform].try_pictures_again(place)
        for messages in list(self._messages.values()) if places else ():
            for message in [message for slot, message in messages.items() if slot.place in places]:
                self._start(message)

    def abandon(self, platform: str, group: str) -> None:
        """Stop writing to a group that no longer exists."""
        for messages in self._messages.values():
            for slot, message in messages.items():
                if (slot.place.platform, slot.place.group) == (platform, group):
                    message.show(None, Urgency.CHANNEL)

    async def delivered(self, owner: str, places: Collection[Place] | None = None) -> None:
        """Wait until the owner's messages are up to date, or refused.

        With `places`, wait only for those messages there that matter to their readers just now.
        """
        for slot, message in list(self._messages.get(owner, {}).items()):
            if places is None or (slot.place in places and not message.can_wait):
                await message.wait_until_idle()

    def held_up(self, owner: str, places: Collection[Place]) -> bool:
        """Whether an outage or a rate limit keeps one of the owner's messages from these places."""
        return any(
            not message.can_wait and message.held_up
            for slot, message in self._messages.get(owner, {}).items()
            if slot.place in places and message.state is State.DELIVERING
        )

    def keeps(self, request: Request) -> bool:
        """Whether the pressed message is one that the outbox keeps up to date."""
        return _message_key(request.place, request.message_id) in self._by_message

    @asynccontextmanager
    async def answering(self, request: Request) -> AsyncIterator[None]:
        """While a press is handled, a change to the pressed message is its answer and goes first."""
        message = self._by_message.get(_message_key(request.place, request.message_id))
        if message is None:
            yield
            return
        message.responder = request.responder
        try:
            yield
            if message.chat_copy is ChatCopy.RESTORED and message.state is not State.RETIRING:
                message.forget_content()
                self._start(message)
            message.show(message.screen, Urgency.ANSWER)
            if request.responder.rate_exempt:
                with suppress(TimeoutError):
                    async with asyncio.timeout(_ANSWER_WAIT_SECONDS):
                        await message.wait_until_idle()
        finally:
            if message.responder is request.responder:
                message.responder = None

    async def stop(self, grace: float) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(grace):
                for owner in list(self._messages):
                    await self.delivered(owner)
        await self._tasks.cancel()
        await self._store.save()

    def _message(self, slot: Slot, restored: Shown | None = None) -> LiveMessage:
        messages = self._messages[slot.owner]
        if slot not in messages:
            messages[slot] = LiveMessage(slot, self.senders[slot.place.platform], self._on_record, restored)
        return messages[slot]

    def _retire(self, message: LiveMessage) -> None:
        keep = message.screen is not None and not message.slot.fleeting
        message.show(message.screen.retired() if message.screen and keep else None, Urgency.TIDY)
        if message.state in (State.IDLE, State.AWAITING_CHECK):
            self._tasks.spawn(self._deliver(message))
        message.enter(State.RETIRING)

    def _start(self, message: LiveMessage) -> None:
        """Start a task for the message if it needs one. A task that is running picks up changes by itself."""
        if message.state is State.AWAITING_CHECK or (message.state is State.IDLE and message.may_be_outdated):
            message.enter(State.DELIVERING)
            self._tasks.spawn(self._deliver(message))

    async def _deliver(self, message: LiveMessage) -> None:
        slot = message.slot
        try:
            await self._let_answers_go_first(message)
            if slot.place in self._refusing_places:
                self._tell_of_refusal(slot)
            else:
                await message.deliver()
        except Forbidden as error:
            self._refused(slot, error)
        except DeliveryError as error:
            log.error("A message of %s was rejected: %s", slot.owner, error)
        except Exception:
            log.exception("A bug kept a message of %s from being delivered", slot.owner)
        finally:
            retired = message.state is State.RETIRING
            message.enter(State.IDLE)
        if retired:
            await self._drop(message)

    async def _let_answers_go_first(self, message: LiveMessage) -> None:
        if message.answers_press:
            return
        with suppress(TimeoutError):
            async with asyncio.timeout(_HEAD_START_SECONDS):
                for answer in [
                    each for each in self._messages[message.slot.owner].values() if each.answers_press
                ]:
                    await answer.wait_until_idle()

    def _refused(self, slot: Slot, error: Forbidden) -> None:
        if not slot.place.only_for:  # An ephemeral message can be sent again after the user's next press.
            log.warning("A message of %s was refused: %s", slot.owner, error)
            self._refusing_places[slot.place] = True
        self._tell_of_refusal(slot)

    def _tell_of_refusal(self, slot: Slot) -> None:
        for listener in self.refusal_listeners:
            listener(slot)

    async def _drop(self, message: LiveMessage) -> None:
        slot, shown = message.slot, message.shown
        message.record(None)
        del self._messages[slot.owner][slot]
        if not self._messages[slot.owner]:
            del self._messages[slot.owner]
        if shown and slot.fleeting:
            with suppress(DeliveryError):
                await self.senders[slot.place.platform].delete(slot.place, [shown.message_id])

    def _on_record(self, message: LiveMessage, before: Shown | None) -> None:
        shown = message.shown
        if before:
            self._by_message.pop(_message_key(message.slot.place, before.message_id), None)
        if shown:
            self._by_message[_message_key(message.slot.place, shown.message_id)] = message
        new = shown is not None and (before is None or before.message_id != shown.message_id)
        self._store.note(message.slot, shown, new=new)


def _message_key(place: Place, message_id: str) -> tuple[str, str, str]:
    return place.platform, place.chat, message_id
