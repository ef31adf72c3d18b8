"""Hands each table's messages to the outbox, and remembers the menus that players have open."""

from bot.delivery.outbox import Outbox
from bot.runtime.tables.alerts import Alerter
from bot.runtime.tables.messages import messages
from bot.tables import presses
from bot.tables.table import Phase, Table


class Publisher:
    def __init__(self, outbox: Outbox, alerter: Alerter) -> None:
        self.alerter = alerter
        self._outbox = outbox
        # By table and chair: the decision that a menu was opened in, and its name.
        self._menus: dict[str, dict[int, tuple[tuple[str, Phase], str]]] = {}

    def publish(self, table: Table) -> None:
        menus = {
            chair: name
            for chair, (opened_in, name) in self._menus.get(table.code, {}).items()
            if opened_in == (presses.decision(table, chair), table.phase)
        }
        wanted = messages(table, menus, self.alerter.alerted(table))
        self._outbox.show(table.code, {slot: (screen, urgency) for slot, screen, urgency in wanted})

    def open_menu(self, table: Table, chair: int, name: str) -> None:
        self._menus.setdefault(table.code, {})[chair] = (presses.decision(table, chair), table.phase), name
        self.publish(table)

    def forget(self, code: str) -> None:
        self._menus.pop(code, None)
        self.alerter.forget(code)
        self._outbox.forget(code)
