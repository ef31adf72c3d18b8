"""Which card a seat would play without thinking ahead, as learned from recorded games and from practice."""

import numpy as np

from engine.cards import DECK, Card
from engine.players import policy
from engine.players.budget import Budget
from engine.players.card_sets import Floats, Sets
from engine.players.network import Network
from engine.players.skat import customs
from engine.players.skat.card_features import options
from engine.players.skat.learned import network
from engine.players.skat.playouts import Playouts
from engine.skat import Kind, SkatView

_NATURAL = 0.004  # for each factor of e by which a card is likelier to be played
_LOOSER = 0.6  # Practice makes a network surer of its card than any player is.
_FOR_A_BREACH = 20  # by how much its price lowers the logarithm of a card's chance


def chances(playouts: Playouts) -> Floats:
    """For each game and card, how likely the seat to move is to play it."""
    legal = options(playouts, playouts.legal())
    table = _scaled(
        policy.by_game(legal, policy.shares(legal, _practised(playouts)(legal.features)) ** _LOOSER)
    )
    if playouts.kind not in (None, Kind.NULL):
        table += policy.by_game(legal, policy.shares(legal, network("habits")(legal.features)))
    return _scaled(table * np.exp(-_FOR_A_BREACH * customs.prices(playouts)))


def leanings(view: SkatView, deals: Sets) -> dict[Card, float]:
    """A head start for natural cards and a price on breaking a custom, in games won.

    The price counts twice, since a card's merit adds up the games won in playouts and in the search.
    """
    now = Playouts.resumed(view, deals[:1])
    (by_card,) = _NATURAL * np.log(chances(now) + 0.005) - 2 * customs.prices(now)
    return {card: by_card[DECK.index(card)] for card in view.playable}


def play_out(playouts: Playouts, budget: Budget) -> Playouts:
    return policy.play_out(playouts, options, _practised(playouts), budget)


def practised_name(kind: Kind | None) -> str:
    return "play-ramsch" if kind is None else "play-null" if kind is Kind.NULL else "play"


def _practised(playouts: Playouts) -> Network:
    return network(practised_name(playouts.kind))


def _scaled(table: Floats) -> Floats:
    return np.asarray(table / table.sum(axis=1, keepdims=True))
