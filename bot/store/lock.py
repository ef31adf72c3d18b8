"""One bot to a file: two would each believe their own tables."""

import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from bot.store.database import StoreError


@contextmanager
def sole_process(path: Path) -> Iterator[None]:
    """Holds SQLite's own lock on a file beside the database, which dies with the process."""
    real = path.resolve()
    with ExitStack() as stack:
        try:
            real.parent.mkdir(parents=True, exist_ok=True)
            lock = stack.enter_context(closing(sqlite3.connect(f"{real}-lock", timeout=1)))
            lock.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE;")
        except (OSError, sqlite3.Error) as error:
            if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_BUSY:
                raise StoreError(
                    f"Another Stammtisch is already running on {path}. "
                    "Stop it, or set STAMMTISCH_DB to another file."
                ) from None
            raise StoreError(f"Cannot open {path}: {error}. Set STAMMTISCH_DB to another file.") from error
        yield
