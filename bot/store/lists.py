"""Series as their lists show them, and who may look one up."""

import json

from bot.games import GAMES
from bot.store.database import Database
from bot.store.games import line_from
from bot.tables.table import Ending, Listing


class Lists:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def latest(self, scope: str) -> str | None:
        rows = await self._database.read(
            "SELECT series FROM series_scopes WHERE scope = ? ORDER BY started_at DESC LIMIT 1", scope
        )
        return rows[0]["series"] if rows else None

    async def played_in(self, code: str, scope: str) -> bool:
        return bool(
            await self._database.read(
                "SELECT 1 FROM series JOIN series_scopes USING (started_at) "
                "WHERE code = ?1 AND series = ?1 AND scope = ?2",
                code,
                scope,
            )
        )

    async def listing(self, code: str) -> Listing:
        read = self._database.read
        (series,) = await read("SELECT * FROM series WHERE code = ?", code)
        chairs = await read("SELECT name, lot FROM chairs WHERE series = ? ORDER BY chair", code)
        games = await read(
            "SELECT chairs, result, marks FROM games WHERE series = ? AND result IS NOT NULL ORDER BY number",
            code,
        )
        return Listing(
            code=code,
            game=series["game"],
            rules=json.loads(series["rules"]),
            games=series["games"],
            names=tuple(chair["name"] for chair in chairs),
            lots=tuple(chair["lot"] for chair in chairs),
            lines=tuple(line_from(game, GAMES[series["game"]].engine) for game in games),
            ending=Ending(series["ending"]) if series["ending"] else None,
        )
