"""Taking talk out of a table's place, in as few requests as it takes."""

import logging
from collections import defaultdict
from contextlib import suppress
from functools import partial

from bot.delivery.post import Post
from bot.delivery.slot import Urgency
from bot.i18n import translatable
from bot.platforms.port import DeliveryError, Forbidden, Place, Right, Talk, TalkKind
from bot.refusal import Refusal
from bot.silence.notices import Notices
from bot.tables.manager import TableManager
from bot.tables.table import Table
from bot.tasks import Tasks

log = logging.getLogger(__name__)

# Discord can refuse although the right is granted, as when a server demands 2FA of the bot's owner.
_UNNAMED_RIGHT = translatable("Delete messages")


class Removal:
    def __init__(self, tables: TableManager, post: Post, notices: Notices, tasks: Tasks) -> None:
        self._tables = tables
        self._post = post
        self._notices = notices
        self._tasks = tasks
        self._waiting: dict[Place, list[Talk]] = defaultdict(list)

    def remove(self, table: Table, talk: Talk) -> None:
        if talk.place not in self._waiting:
            self._tasks.spawn(self._work_off(table.code, talk.place))
        self._waiting[talk.place].append(talk)

    async def _work_off(self, code: str, place: Place) -> None:
        waiting = self._waiting[place]
        try:
            while (batch := waiting.copy()) and (table := self._tables.find(code)):
                waiting.clear()
                venue = table.venue_at(place)
                if venue and (venue.cannot_delete or not await self._removed(code, place, batch)):
                    self._notices.remind(table, venue)
        finally:
            del self._waiting[place]

    async def _removed(self, code: str, place: Place, batch: list[Talk]) -> bool:
        courier = self._post.couriers[place.platform]
        messages = list(
            dict.fromkeys(talk.message_id for talk in batch if talk.kind is not TalkKind.REACTION)
        )
        try:
            if messages:
                await courier.delete(place, messages)
            for talk in batch:
                if talk.kind is TalkKind.REACTION:
                    await courier.write(
                        None, Urgency.REMOVAL, partial(courier.platform.remove_reaction, talk)
                    )
        except Forbidden:
            # An edited message may just be too old to delete, which says nothing of the bot's rights.
            if any(talk.kind is not TalkKind.EDIT for talk in batch):
                await self._stop_trying(code, place)
            return False
        except DeliveryError as error:
            log.warning("Talk at table %s could not be removed: %s", code, error)
            return False
        return True

    async def _stop_trying(self, code: str, place: Place) -> None:
        right = _UNNAMED_RIGHT
        with suppress(DeliveryError):
            right = (await self._post.couriers[place.platform].platform.missing_rights(place)).get(
                Right.DELETE, right
            )
        with suppress(Refusal):
            await self._tables.change(code, lambda table, _: table.with_venue(place, cannot_delete=right))
