"""The strong players. Each gets one seat's view and a budget, and returns a move or, out of turn, None.

`budget` limits the thinking, `sampling` deals the unseen cards, `choosing` picks a card by searching those
deals with `solver`, and each game's folder adds what is its own.
"""

from collections.abc import Callable
from typing import Any

from engine.game import View
from engine.moves import Move
from engine.players.budget import Budget
from engine.players.schafkopf import strong as schafkopf
from engine.players.skat import strong as skat
from engine.schafkopf import SchafkopfView
from engine.skat import SkatView

_PLAYERS: dict[type[View], Callable[[Any, Budget], Move | None]] = {
    SkatView: skat.choose,
    SchafkopfView: schafkopf.choose,
}


def choose(view: View, budget: Budget, simple_player: Callable[[Any], Move | None]) -> Move | None:
    """The simple player stands in if the budget is gone before the thinking has begun."""
    return _PLAYERS[type(view)](view, budget) if budget.left else simple_player(view)
