"""A memory that forgets, so that it stays small however long the bot runs."""

import time
from collections import OrderedDict
from typing import Generic, TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class Recent(Generic[Key, Value]):
    def __init__(self, *, seconds: float, capacity: int) -> None:
        self._seconds = seconds
        self._capacity = capacity
        self._entries: OrderedDict[Key, tuple[float, Value]] = OrderedDict()

    def get(self, key: Key) -> Value | None:
        self._forget()
        entry = self._entries.get(key)
        return entry[1] if entry else None

    def put(self, key: Key, value: Value) -> None:
        self._entries[key] = (time.monotonic() + self._seconds, value)
        self._entries.move_to_end(key)
        self._forget()

    def _forget(self) -> None:
        now = time.monotonic()
        while self._entries:
            expiry, _ = next(iter(self._entries.values()))
            if expiry > now and len(self._entries) <= self._capacity:
                return
            self._entries.popitem(last=False)
