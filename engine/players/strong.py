"""The strong players. Each gets one seat's view and a budget, and returns a move or, out of turn, None.

`budget` limits the thinking, `sampling` deals the unseen cards, `choosing` picks a card by searching those
deals with `solver`, and each game's folder adds what is its own.
"""

from collections.abc import Callable
from typing import Any

from engine.game import View
from engine.moves import Move
from engine.players.budget import Budget
from engine.players.skat import strong as skat
from engine.skat import SkatView

_PLAYERS: dict[type[View], Callable[[Any, Budget], Move | None]] = {
    SkatView: skat.choose,
}


def choose(view: View, budget: Budget, simple_player: Callable[[Any], Move | None]) -> Move | None:
    """The simple player stands in for a game that has no strong one."""
    player = _PLAYERS.get(type(view))
    return player(view, budget) if player else simple_player(view)
