"""What the bot says about silence: to an author, to a place where it cannot delete, and to a voice call."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass, field

from bot.base.tasks import Tasks
from bot.chat.place import Place
from bot.chat.port import DeliveryError, Talk, User
from bot.chat.screen import Screen
from bot.chat.slot import Urgency
from bot.chat.wording import Wording
from bot.delivery.outbox import Outbox
from bot.screens.tables import silence
from bot.tables.table import Insider, Table, Venue

_RETURNED_PER_MESSAGE = 1800  # characters of someone's own text in one message to them
_MESSAGES_HELD = 10
_BETWEEN_MESSAGES = 3  # seconds, which leave the private chat free for the hand


@dataclass
class _Author:
    texts: str = ""  # not yet returned, and kept nowhere else
    writing: bool = False
    unreachable: bool = False


@dataclass
class _Game:
    deals: int
    callers: dict[Place, list[str]]  # as last told, which carries over to the next game
    authors: dict[tuple[str, str], _Author] = field(default_factory=dict)
    reminded: set[Place] = field(default_factory=set)


class Notices:
    def __init__(self, outbox: Outbox, tasks: Tasks, pace: float) -> None:
        self._outbox = outbox
        self._tasks = tasks
        self._pause = _BETWEEN_MESSAGES * pace
        self._games: dict[str, _Game] = {}

    def watch(self, table: Table) -> None:
        before = self._games.get(table.code)
        if table.silenced and (before is None or before.deals != table.deals):
            game = self._games[table.code] = _Game(table.deals, before.callers if before else {})
            for venue in table.venues:
                self._tell_callers(table, venue, game)

    def forget(self, code: str) -> None:
        self._games.pop(code, None)

    def remind(self, table: Table, venue: Venue) -> None:
        game = self._games.get(table.code)
        if game and venue.place not in game.reminded:
            game.reminded.add(venue.place)
            self._tasks.spawn(self._send(venue.place, silence.reminder(table, venue.wording)))

    def tell_author(self, table: Table, talk: Talk, insider: Insider | None) -> None:
        venue, game = table.venue_at(talk.place), self._games.get(table.code)
        if venue is None or game is None:
            return
        key = talk.user.platform, talk.user.id
        human = table.humans.get(insider.chair) if insider and table.holds_chair(insider) else None
        wording = human.wording if human else venue.wording
        why = (
            None
            if key in game.authors
            else silence.explanation(table, venue, wording, seated=insider is not None)
        )
        author = game.authors.setdefault(key, _Author())
        if talk.text and not venue.cannot_delete:
            author.texts = f"{author.texts}\n{talk.text}".strip()[: _RETURNED_PER_MESSAGE * _MESSAGES_HELD]
        if (why or author.texts) and not author.writing and not author.unreachable:
            author.writing = True
            inbox = human.inbox if human and human.user_id == talk.user.id else None
            self._tasks.spawn(self._write_to(author, talk.user, inbox, why, wording))

    async def _write_to(
        self, author: _Author, user: User, inbox: Place | None, why: Screen | None, wording: Wording
    ) -> None:
        sender = self._outbox.senders[user.platform]
        try:
            inbox = inbox or await sender.platform.private_place(user.id)
            if why:
                await sender.send(inbox, why, Urgency.CHANNEL)
            while text := author.texts[:_RETURNED_PER_MESSAGE]:
                author.texts = author.texts[_RETURNED_PER_MESSAGE:]
                await sender.send(inbox, silence.returned(text, wording), Urgency.CHANNEL)
                await asyncio.sleep(self._pause)
        except DeliveryError:
            author.unreachable = True
        finally:
            author.writing = False

    def _tell_callers(self, table: Table, venue: Venue, game: _Game) -> None:
        if (sender := self._outbox.open_sender(venue.place.platform)) is None:
            return
        names = {
            i.user_id: table.chairs[i.chair].name
            for i in table.insiders
            if i.platform == venue.place.platform
        }
        callers = sorted(names[user_id] for user_id in sender.platform.in_one_call(venue.place, list(names)))
        if callers and callers != game.callers.get(venue.place):
            self._tasks.spawn(self._send(venue.place, silence.in_one_call(callers, venue.wording)))
        game.callers[venue.place] = callers

    async def _send(self, place: Place, screen: Screen) -> None:
        with suppress(DeliveryError):
            await self._outbox.senders[place.platform].send(place, screen, Urgency.CHANNEL)
