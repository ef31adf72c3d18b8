"""Unreadable input and forbidden moves are different errors."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Reason:
    """A rule that a move can break. The bot chooses its words by `code`; `text` serves the command line."""

    code: str
    text: str
    clause: str = ""

    def __str__(self) -> str:
        return f"{self.text} (rule {self.clause})" if self.clause else self.text


class Unreadable(ValueError):
    """Text that is no card, move or record."""


class IllegalMove(Exception):
    """A move that the rules forbid here. It names no card, so it is safe to log."""

    def __init__(self, reason: Reason) -> None:
        super().__init__(reason)
        self.reason = reason


class IllegalRecord(Exception):
    """A readable record with a forbidden move in it."""

    def __init__(self, number: int, seat: int, move: str, reason: Reason) -> None:
        super().__init__(f"move {number}, {move} by seat {seat}: {reason}")
        self.reason = reason
