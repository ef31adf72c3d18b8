"""Lines of input, without blocking the event loop or holding up the process's exit."""

import asyncio
from concurrent.futures import Future
from io import FileIO
from threading import Thread
from typing import TextIO


class LineReader:
    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream
        self._pending: Future[str] | None = None  # outlives a cancelled wait, so that no line is lost
        self.interactive = stream is not None and stream.isatty()

    async def next_line(self) -> str:
        """Empty at the end of input."""
        if self._pending is None:
            self._pending = Future()
            self._pending.set_running_or_notify_cancel()
            # Python would wait for a thread of `asyncio.to_thread` at exit.
            Thread(target=self._read_into, args=(self._pending,), daemon=True).start()
        line = await asyncio.wrap_future(self._pending)
        self._pending = None
        return line

    def _read_into(self, line: Future[str]) -> None:
        try:
            line.set_result(_read_line(self._stream) if self._stream else "")
        except (OSError, ValueError):  # closed, or the terminal hung up
            line.set_result("")


def _read_line(stream: TextIO) -> str:
    try:
        descriptor = stream.fileno()
    except OSError:  # held in memory
        return stream.readline()
    # Unbuffered, since Python aborts at exit if a daemon thread holds the lock of stdin's buffer.
    with FileIO(descriptor, closefd=False) as raw:
        return raw.readline().decode(stream.encoding, "replace")
