"""A Skat player at the level of a good club player."""

from engine.moves import Move, Play
from engine.players.budget import Budget
from engine.players.skat import simple, strong_play
from engine.skat import SkatView


def choose(view: SkatView, budget: Budget) -> Move | None:
    move = simple.choose(view)
    if isinstance(move, Play) and view.contract:
        return Play(strong_play.choose(view, budget))
    return move
