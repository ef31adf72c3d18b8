"""What a move is, and the moves that all games share."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from engine.cards import Card

TABLE = -1  # the actor of moves that the table makes, not a player


@dataclass(frozen=True)
class Move(ABC):
    aside: ClassVar[bool] = False  # may come out of turn, like giving up
    secret: ClassVar[bool] = False  # nobody else may learn that it was made, unless it ends the game

    @property
    @abstractmethod
    def code(self) -> str:
        """At most 16 ASCII characters, no colon. Stored for ever, and read back by `Game.parse_move`."""


@dataclass(frozen=True)
class Play(Move):
    card: Card

    @property
    def code(self) -> str:
        return str(self.card)


@dataclass(frozen=True)
class CloseWindow(Move):
    """The table ends a pause that it held for moves out of turn."""

    @property
    def code(self) -> str:
        return "go"


@dataclass(frozen=True)
class Forfeit(Move):
    """The table ends the game for a seat's fault: by Skat's ruling, or by Schafkopf's sanction."""

    offender: int

    @property
    def code(self) -> str:
        return f"fault-{self.offender}"
