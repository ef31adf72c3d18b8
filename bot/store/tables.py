"""Saving each change to a table in one transaction, and loading the open tables again."""

import json
import logging
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import fields, replace
from sqlite3 import Row
from typing import Any

from bot.store.codec import adapter
from bot.store.database import Database, Statement
from bot.store.games import deal_from, line_from, saving_deal
from bot.store.people import own_scope, scope_of
from bot.tables.table import Phase, Table

log = logging.getLogger(__name__)

# The deal and the lines are the rows of `games`. All else of an open table is one JSON object.
_IN_JSON: dict[str, Any] = {
    field.name: field.type for field in fields(Table) if field.name not in ("deal", "lines")
}


class TableStore:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def has(self, code: str) -> bool:
        known = "SELECT 1 FROM series WHERE code = ?1 UNION ALL SELECT 1 FROM open_tables WHERE code = ?1"
        return bool(await self._database.read(known, code))

    async def save(self, before: Table | None, after: Table, now: float) -> None:
        await self._database.commit(_changes(before, after, now))

    async def forget(self, code: str) -> None:
        await self._database.write("DELETE FROM open_tables WHERE code = ?", code)

    async def load(self) -> list[Table]:
        games = defaultdict(list)
        for row in await self._database.read(
            "SELECT games.* FROM open_tables CROSS JOIN games ON series = code ORDER BY code, number"
        ):
            games[row["series"]].append(row)
        tables = []
        for row in await self._database.read("SELECT * FROM open_tables"):
            try:
                tables.append(_table_from(row, games[row["code"]]))
            except Exception as error:
                # Only the kind of error: its text could quote a running game's cards.
                log.error("Table %s cannot be resumed and is kept as it is: %s", row["code"], type(error))
        return tables


def _table_from(row: Row, games: list[Row]) -> Table:
    stored = json.loads(row["json"])
    table = Table(**{name: adapter(_IN_JSON[name]).validate_python(value) for name, value in stored.items()})
    engine = table.offer.engine
    lines = tuple(line_from(game, engine) for game in games if game["result"])
    return replace(table, deal=deal_from(games[-1], engine) if games else None, lines=lines)


def _changes(before: Table | None, after: Table, now: float) -> Iterator[Statement]:
    stored = {
        name: adapter(kind).dump_python(getattr(after, name), mode="json") for name, kind in _IN_JSON.items()
    }
    yield "INSERT OR REPLACE INTO open_tables VALUES (?, ?)", (after.code, json.dumps(stored))
    if not after.deals:
        return
    if before is None or not before.deals:
        yield (
            "INSERT INTO series (code, game, rules, games, started_at) VALUES (?, ?, ?, ?, ?)",
            (after.code, after.game, json.dumps(dict(after.setup.rules)), after.setup.games, now),
        )
    if before is None or not before.deals or _sitters(before) != _sitters(after):
        yield from _seating(after)
    if after.deal is None:
        yield "DELETE FROM games WHERE series = ? AND result IS NULL", (after.code,)
    elif before is None or after.deal is not before.deal:
        yield saving_deal(after.code, after.deal, now)
    if after.phase is Phase.CLOSED:
        yield "UPDATE series SET ended_at = ?, ending = ? WHERE code = ?", (now, after.ending, after.code)


def _sitters(table: Table) -> list[tuple[str, int | None]]:
    return [(chair.name, chair.human.account if chair.human else None) for chair in table.chairs]


def _seating(table: Table) -> Iterator[Statement]:
    for chair, (name, account) in enumerate(_sitters(table)):
        yield (
            "INSERT INTO chairs (series, chair, name, account, starter, lot) VALUES (?1, ?2, ?3, ?4, ?4, ?5) "
            "ON CONFLICT DO UPDATE SET name = ?3, account = ?4",
            (table.code, chair, name, account, table.lots[chair]),
        )
    scopes = {scope_of(venue.place) for venue in table.venues}
    scopes |= {own_scope(human.account) for human in table.humans.values()}
    for scope in scopes:
        yield (
            "INSERT OR IGNORE INTO series_scopes SELECT ?, started_at, code FROM series WHERE code = ?",
            (scope, table.code),
        )
