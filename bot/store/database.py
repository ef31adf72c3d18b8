"""The SQLite file: opening it, migrating it, and transactions."""

import asyncio
import sqlite3
from collections.abc import AsyncIterator, Iterable, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from importlib.resources import files
from pathlib import Path

import aiosqlite

from bot.tasks import uninterrupted

Statement = tuple[str, Sequence[object]]


class StoreError(Exception):
    """Nothing was written. The text names the cause."""


class Database:
    """Reads have their own connection: they see only what is committed, and never hold up a move."""

    def __init__(self, writer: aiosqlite.Connection, reader: aiosqlite.Connection) -> None:
        self._writer = writer
        self._reader = reader
        self._writing = asyncio.Lock()

    async def read(self, sql: str, *values: object) -> list[sqlite3.Row]:
        try:
            return list(await self._reader.execute_fetchall(sql, values))
        except sqlite3.Error as error:
            raise StoreError(f"The database cannot be read: {error}") from error

    async def write(self, sql: str, *values: object) -> None:
        await self.commit([(sql, values)])

    async def commit(self, statements: Iterable[Statement]) -> None:
        """All of them or none."""
        await uninterrupted(self._commit(list(statements)))

    async def _commit(self, statements: list[Statement]) -> None:
        async with self._writing:
            try:
                for sql, values in statements:
                    await self._writer.execute_fetchall(sql, values)
                await self._writer.commit()
            except Exception as error:
                with suppress(sqlite3.Error):
                    await self._writer.rollback()
                raise StoreError(f"The database cannot be written: {error}") from error

    async def settle(self) -> None:
        """Wait for the commits under way."""
        async with self._writing:
            pass


def migrations() -> list[str]:
    """The scripts in order. A file's format version is how many of them it has had."""
    folder = files("bot.store") / "migrations"
    return [script.read_text("utf-8") for script in sorted(folder.iterdir(), key=lambda path: path.name)]


@asynccontextmanager
async def open_database(path: Path) -> AsyncIterator[Database]:
    async with AsyncExitStack() as stack:
        try:
            _create(path)
            writer = await stack.enter_async_context(aiosqlite.connect(path))
            await _migrate(writer, path)
            reader = await stack.enter_async_context(aiosqlite.connect(path))
            await reader.executescript("PRAGMA cache_size = -16000")  # in KiB
        except (OSError, sqlite3.Error) as error:
            raise StoreError(f"Cannot open {path}: {error}. Set STAMMTISCH_DB to another file.") from error
        reader.row_factory = sqlite3.Row
        database = Database(writer, reader)
        stack.push_async_callback(database.settle)
        yield database


def _create(path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch(mode=0o600)  # It holds the hands of running games.


def require_known_format(path: Path, version: int, *, empty: bool) -> None:
    if version > (known := len(migrations())):
        raise StoreError(
            f"{path} comes from a newer Stammtisch (format {version}; this one knows {known}). "
            "Upgrade Stammtisch. The file was not changed."
        )
    if version == 0 and not empty:
        raise StoreError(f"{path} belongs to another program. Set STAMMTISCH_DB to another file.")


async def _migrate(writer: aiosqlite.Connection, path: Path) -> None:
    scripts = migrations()
    ((version,),) = await writer.execute_fetchall("PRAGMA user_version")
    require_known_format(
        path, version, empty=not await writer.execute_fetchall("SELECT 1 FROM sqlite_schema")
    )
    await writer.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;")
    for number, script in enumerate(scripts[version:], start=version + 1):
        await writer.executescript(f"BEGIN; {script}; PRAGMA user_version = {number}; COMMIT;")
    # Without secure_delete, a name that was to be forgotten could stay in a freed page.
    await writer.executescript("PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;")
