"""Which card a seat would play without thinking ahead, as learned from people and from practice."""

from engine.players import policy
from engine.players.budget import Budget
from engine.players.card_sets import Floats
from engine.players.network import Network
from engine.players.schafkopf import learned
from engine.players.schafkopf.features import options
from engine.players.schafkopf.playouts import Playouts
from engine.schafkopf import RAMSCH

_PRACTICE = 0.35  # No more, since self-play unlearns how partners find each other.


def chances(playouts: Playouts) -> Floats:
    """For each game and card, how likely the seat to move is to play it.

    What people do and what practice found foretell a card better together than either does alone. Nobody
    plays a Ramsch in the recorded games.
    """
    legal = options(playouts, playouts.legal())
    ratings = _practised(playouts)(legal.features)
    if playouts.contract != RAMSCH:
        ratings = _PRACTICE * ratings + (1 - _PRACTICE) * learned.network("custom")(legal.features)
    return policy.by_game(legal, policy.shares(legal, ratings))


def play_out(playouts: Playouts, budget: Budget) -> Playouts:
    return policy.play_out(playouts, options, _practised(playouts), budget)


def _practised(playouts: Playouts) -> Network:
    return learned.network("ramsch" if playouts.contract == RAMSCH else "play")
