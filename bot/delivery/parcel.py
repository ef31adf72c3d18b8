"""Keeps one message like its newest screen. Screens that come and go meanwhile are never drawn."""

import asyncio
import logging
from collections.abc import Callable
from contextlib import suppress
from hashlib import blake2b

from bot.delivery.courier import Courier, drawn
from bot.delivery.gate import Ticket
from bot.delivery.slot import Shown, Slot, Urgency
from bot.platforms.port import DeliveryError, MessageGone, Responder, TryLater
from bot.screens.screen import Screen
from bot.tasks import backoff

log = logging.getLogger(__name__)

Source = Screen | Callable[[], Screen]  # The function is called only when its screen is needed.


class Parcel:
    def __init__(
        self,
        slot: Slot,
        courier: Courier,
        shown: Shown | None,
        note: Callable[["Parcel", Shown | None], None],
    ) -> None:
        self.slot = slot
        self.shown = shown
        self._screen: Source | None = None
        self.retired = False
        self.from_store = False  # A crash may have cost the note of its last edit.
        self.slumber = 0.0  # seconds until its first screen is looked at, unless another comes
        self._woken = asyncio.Event()
        self.responder: Responder | None = None  # of a press on this message, while it is unanswered
        self.settled = asyncio.Event()
        self.settled.set()
        self._courier = courier
        self._note = note
        self._urgency = Urgency.TIDY
        self._answering = False
        self._ticket: Ticket | None = None
        self._replaces = ""  # a message to give up for a new one at the end of the chat

    @property
    def screen(self) -> Screen | None:
        if callable(self._screen):
            self._screen = self._screen()
        return self._screen

    @property
    def needs_a_look(self) -> bool:
        return callable(self._screen) or self.outdated

    @property
    def outdated(self) -> bool:
        if self.screen is None:
            return False
        return self.shown is None or self.shown.fingerprint != self.screen.fingerprint or self._moving

    @property
    def pressed(self) -> bool:
        """Whether it is being brought up to date in answer to a press."""
        return self._urgency is Urgency.ANSWER or self._answering

    @property
    def _moving(self) -> bool:
        return self.shown is not None and self.shown.message_id == self._replaces

    def show(self, screen: Source | None, urgency: Urgency) -> None:
        if self._screen or screen is None:
            self._woken.set()
        self._screen = screen
        if not self.needs_a_look:
            return
        self._urgency = min(self._urgency, Urgency.ANSWER if self.responder else urgency)
        if self._ticket:
            self._ticket.hurry(self._urgency)
            if self._answers_free:
                self._ticket.waive()
            self._courier.gate.look_again()

    def move_to_end(self) -> None:
        self._replaces = self.shown.message_id if self.shown else self._replaces

    @property
    def _answers_free(self) -> bool:
        return self.responder is not None and self.responder.free and not self._moving

    async def deliver(self) -> None:
        """Returns once the message is up to date. Raises `Forbidden`."""
        slumber, self.slumber, pauses = self.slumber, 0, backoff()
        if slumber:
            with suppress(TimeoutError):
                async with asyncio.timeout(slumber):
                    await self._woken.wait()
        while self.outdated:
            urgency = self._urgency
            try:
                await self._take_turn()
            except TryLater as error:
                log.warning("A message of %s is held up: %s", self.slot.owner, error)
                self._urgency = min(self._urgency, urgency)
                await asyncio.sleep(error.seconds or next(pauses))
            except MessageGone:
                if self.shown is None:
                    raise
                self._urgency = min(self._urgency, urgency)
                self._replaces = self.shown.message_id
                self._screen = None if self.retired else self._screen
                self._note(self, None)
        self._urgency = Urgency.TIDY

    async def _take_turn(self) -> None:
        ticket = self._ticket = Ticket(self.slot.place, self._urgency)
        if self._answers_free:
            self._ticket.waive()
        try:
            async with self._courier.gate.turn(ticket, drawing=True):
                waived = self._ticket.called.result() is None
                self._answering = self._urgency is Urgency.ANSWER
                self._ticket, self._urgency = None, Urgency.TIDY
                if self.screen and self.outdated:
                    await (self._answer(self.screen) if waived else self._write(self.screen, ticket))
        finally:
            self._ticket, self._answering = None, False

    async def _answer(self, screen: Screen) -> None:
        responder, self.responder = self.responder, None
        if responder is None or self.shown is None:
            return
        try:
            await responder.replace(await drawn(screen, self._courier.platform))
        except DeliveryError:
            self.doubt()
            self._urgency = Urgency.ANSWER
        else:
            self._note(self, Shown(self.shown.message_id, screen.fingerprint))

    async def _write(self, screen: Screen, ticket: Ticket) -> None:
        platform, place = self._courier.platform, self.slot.place
        message = await drawn(screen, platform)
        await self._courier.gate.leave(ticket)
        if self.shown and not self._moving:
            self.doubt()
            await platform.edit(place, self.shown.message_id, message)
            self._note(self, Shown(self.shown.message_id, screen.fingerprint))
            return
        nonce = blake2b(repr((self.slot, self._replaces, screen.fingerprint)).encode(), digest_size=12)
        old = self.shown
        self._note(
            self, Shown(await platform.send(place, message, nonce=nonce.hexdigest()), screen.fingerprint)
        )
        if old:
            with suppress(DeliveryError):
                await platform.delete(place, [old.message_id])

    def doubt(self) -> None:
        """Forget what the message shows. An edit that gets no answer, say, may have been made or not."""
        if self.shown:
            self._note(self, Shown(self.shown.message_id, ""))
