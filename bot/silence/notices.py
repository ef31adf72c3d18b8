"""What the bot says about silence: to an author, to a place where it cannot delete, and to a voice call."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass, field

from bot.delivery.post import Post
from bot.delivery.slot import Urgency
from bot.platforms.port import DeliveryError, Place, Talk, User
from bot.screens import silence
from bot.screens.screen import Screen
from bot.screens.voice import Voice
from bot.tables.table import Insider, Table, Venue
from bot.tasks import Tasks

_LETTER = 1800  # characters of someone's own text in one message to them
_LETTERS_HELD = 10
_BETWEEN_LETTERS = 3  # seconds, which leave the private chat free for the hand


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
    def __init__(self, post: Post, tasks: Tasks, pace: float) -> None:
        self._post = post
        self._tasks = tasks
        self._pause = _BETWEEN_LETTERS * pace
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
            self._tasks.spawn(self._send(venue.place, silence.reminder(table, venue.voice)))

    def tell_author(self, table: Table, talk: Talk, insider: Insider | None) -> None:
        venue, game = table.venue_at(talk.place), self._games.get(table.code)
        if venue is None or game is None:
            return
        key = talk.user.platform, talk.user.id
        human = table.humans.get(insider.chair) if insider and table.holds_chair(insider) else None
        voice = human.voice if human else venue.voice
        why = (
            None
            if key in game.authors
            else silence.explanation(table, venue, voice, seated=insider is not None)
        )
        author = game.authors.setdefault(key, _Author())
        if talk.text and not venue.cannot_delete:
            author.texts = f"{author.texts}\n{talk.text}".strip()[: _LETTER * _LETTERS_HELD]
        if (why or author.texts) and not author.writing and not author.unreachable:
            author.writing = True
            inbox = human.inbox if human and human.user_id == talk.user.id else None
            self._tasks.spawn(self._write_to(author, talk.user, inbox, why, voice))

    async def _write_to(
        self, author: _Author, user: User, inbox: Place | None, why: Screen | None, voice: Voice
    ) -> None:
        courier = self._post.couriers[user.platform]
        try:
            inbox = inbox or await courier.platform.private_place(user.id)
            if why:
                await courier.send(inbox, why, Urgency.CHANNEL)
            while letter := author.texts[:_LETTER]:
                author.texts = author.texts[_LETTER:]
                await courier.send(inbox, silence.returned(letter, voice), Urgency.CHANNEL)
                await asyncio.sleep(self._pause)
        except DeliveryError:
            author.unreachable = True
        finally:
            author.writing = False

    def _tell_callers(self, table: Table, venue: Venue, game: _Game) -> None:
        if (courier := self._post.couriers.get(venue.place.platform)) is None or not courier.gate.is_open:
            return
        names = {
            i.user_id: table.chairs[i.chair].name
            for i in table.insiders
            if i.platform == venue.place.platform
        }
        callers = sorted(names[user_id] for user_id in courier.platform.in_one_call(venue.place, list(names)))
        if callers and callers != game.callers.get(venue.place):
            self._tasks.spawn(self._send(venue.place, silence.in_one_call(callers, venue.voice)))
        game.callers[venue.place] = callers

    async def _send(self, place: Place, screen: Screen) -> None:
        with suppress(DeliveryError):
            await self._post.couriers[place.platform].send(place, screen, Urgency.CHANNEL)
