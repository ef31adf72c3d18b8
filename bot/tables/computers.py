"""The computer players, as the tables call on them."""

from bot.tables.table import Table
from engine.game import View
from engine.moves import Move


class Computers:
    async def choose(self, table: Table, view: View) -> Move | None:
        return table.offer.simple_player(view) if view.moves else None
