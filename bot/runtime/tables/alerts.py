"""Decides whose turn comes with a sound. It decides once for each turn, when that turn begins."""

from collections.abc import Hashable
from math import inf

from cachetools import TTLCache

from bot.base.clock import Clock
from bot.chat.port import User
from bot.tables import presses
from bot.tables.setup import Alerts
from bot.tables.table import Table
from bot.tables.waits import called_chairs, in_long_window

AWAY_SECONDS = 20


class Alerter:
    def __init__(self, clock: Clock) -> None:
        self._started = clock.time()
        self._active: TTLCache[tuple[str, str], bool] = TTLCache(inf, AWAY_SECONDS, clock.time)
        self._decided: dict[str, dict[Hashable, bool]] = {}  # by table and turn

    def note_activity(self, user: User) -> None:
        self._active[user.platform, user.id] = True

    def alerted(self, table: Table) -> list[int]:
        turns = {chair: turn_name(table, chair) for chair in called_chairs(table)}
        earlier = self._decided.get(table.code, {})
        decided = self._decided[table.code] = {
            turn: earlier[turn] if turn in earlier else self._wants_sound(table, chair)
            for chair, turn in turns.items()
        }
        return [chair for chair, turn in turns.items() if decided[turn]]

    def forget(self, code: str) -> None:
        self._decided.pop(code, None)

    def _wants_sound(self, table: Table, chair: int) -> bool:
        assert table.deal is not None
        human, last = table.humans[chair], table.deal.last_open_move
        if table.since_unix < self._started:  # The turn began before a restart.
            return False
        if last is None and not human.inbox.only_for:  # A new hand is a new message, with its own sound.
            return False
        if (human.inbox.platform, human.user_id) not in self._active:
            return True
        return human.alerts is Alerts.ALWAYS and not (last and last[0] == table.deal.seat_of(chair))


def turn_name(table: Table, chair: int) -> str:
    stage = "window" if in_long_window(table) else table.phase
    return f"{presses.decision(table, chair)}-{stage}-{table.dispute.number if table.dispute else 0}"
