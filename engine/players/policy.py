"""How a network picks cards in playouts: it rates each legal card by figures that describe it."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

import numpy as np

from engine.cards import DECK
from engine.players.budget import Budget
from engine.players.card_sets import Floats, Sets, flags
from engine.players.network import Features, Network
from engine.players.playouts import Numbers, TrickPlayouts
from engine.players.solver.work_limit import OutOfBudget

PlayoutsT = TypeVar("PlayoutsT", bound=TrickPlayouts)

# What one card in every game costs, in the solver's steps.
_STEPS_TO_ASK = 3_000
_STEPS_PER_GAME = 16


class Options(NamedTuple):
    """An entry for each legal card, game after game."""

    games: Numbers
    cards: Numbers
    features: Features

    @classmethod
    def of(cls, games: Numbers, cards: Numbers, by_game: Features, by_card: Sequence[Any]) -> "Options":
        features = np.empty((by_game.shape[1] + len(by_card), len(cards)), np.float32)
        by_game.T.take(games, axis=1, out=features[: by_game.shape[1]], mode="clip")
        for row, feature in enumerate(by_card, by_game.shape[1]):
            features[row] = feature
        return cls(games, cards, features.T)


def each_card(sets: Sets) -> tuple[Numbers, Numbers]:
    """The games and the cards of `Options`."""
    places = np.flatnonzero(flags(sets).view(np.bool_))
    return places // len(DECK), places % len(DECK)


def columns(features: Sequence[Any], rows: int) -> Features:
    """A column for each feature, which is a figure for each row or one for all."""
    matrix = np.empty((len(features), rows), np.float32)
    for column, feature in enumerate(features):
        matrix[column] = feature
    return matrix.T


def counted(cards: Sets, unit: int) -> Features:
    """The sizes of the sets, scaled to be about 1."""
    return np.asarray(np.bitwise_count(cards) * np.float32(1 / unit))


def shares(legal: Options, ratings: Features) -> Floats:
    """Each card's chance among those of its game, from a network's outputs."""
    odds = np.exp(ratings[:, 0], dtype=np.float64)
    return odds / np.bincount(legal.games, odds)[legal.games]


def by_game(legal: Options, figures: Floats) -> Floats:
    """A row for each game, with a figure for each card of `DECK`."""
    table = np.zeros((legal.games[-1] + 1, len(DECK)))
    table[legal.games, legal.cards] = figures
    return table


def charge(budget: Budget, playouts: TrickPlayouts) -> None:
    """Charge the budget for choosing one card in every game."""
    if not budget.left:
        raise OutOfBudget
    budget.spend(_STEPS_TO_ASK + _STEPS_PER_GAME * playouts.count)


def play_out(
    playouts: PlayoutsT, options: Callable[[PlayoutsT, Sets], Options], network: Network, budget: Budget
) -> PlayoutsT:
    """Every seat plays its first choice to the end, seeing only its own hand."""
    while not playouts.finished:
        charge(budget, playouts)
        legal = playouts.legal()
        cards = np.bitwise_count(legal - 1).astype(np.int64)  # right where there is no choice
        if (choosing := legal & (legal - 1) != 0).any():
            open_ = options(playouts, legal * choosing)
            ratings = np.full((playouts.count, len(DECK)), -np.inf, np.float32)
            ratings[open_.games, open_.cards] = network(open_.features)[:, 0]
            cards = np.where(choosing, ratings.argmax(axis=1), cards)
        playouts.play(cards)
    return playouts
