"""How a network learns to pick cards: by imitating recorded games, and by playing against itself."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from benchmarks.fitting import Learner
from engine.players.card_sets import Floats, Sets
from engine.players.network import Features, Network
from engine.players.playouts import Numbers
from engine.players.policy import Options, PlayoutsT, shares

TRIES = 8  # of each deal in practice, which are measured against each other
_CURIOSITY = 0.005  # the merit of entropy, without which a network soon stops trying other cards

random = np.random.default_rng(1)


class Choices(NamedTuple):
    legal: Options
    taken: Floats  # 1 for the card that was played

    @classmethod
    def joined(cls, parts: Sequence["Choices"]) -> "Choices":
        starts = np.cumsum([0, *(part.legal.games[-1] + 1 for part in parts)])
        games = np.concatenate([part.legal.games + start for part, start in zip(parts, starts, strict=False)])
        cards = np.concatenate([part.legal.cards for part in parts])
        features = np.vstack([part.legal.features for part in parts])
        return cls(Options(games, cards, features), np.concatenate([part.taken for part in parts]))

    def batches(self, count: int) -> list["Choices"]:
        lots = random.integers(count, size=self.legal.games[-1] + 1)[self.legal.games]
        games, cards, features = self.legal
        return [
            Choices(Options(games[lot], cards[lot], features[lot]), self.taken[lot])
            for lot in (np.flatnonzero(lots == number) for number in range(count))
        ]

    def surprise(self, network: Network) -> Floats:
        return self.taken - shares(self.legal, network(self.legal.features))


def recorded_choices(
    playouts: PlayoutsT, options: Callable[[PlayoutsT, Sets], Options], plays: Numbers
) -> Iterator[Choices]:
    """`plays` has a row of cards for each game."""
    for cards in plays.T[: -playouts.players]:
        legal = options(playouts, playouts.legal())
        yield Choices(legal, 1.0 * (legal.cards == cards[legal.games]))
        playouts.play(cards)


def imitate(learner: Learner, recorded: Choices, rounds: int) -> None:
    for rate in np.linspace(0.01, 0.0005, rounds):
        for batch in recorded.batches(80):
            learner.improve(batch.legal.features, batch.surprise(learner.network), rate)


def practice(
    playouts: PlayoutsT,
    options: Callable[[PlayoutsT, Sets], Options],
    merit: Callable[[PlayoutsT], Floats],
    network: Network,
) -> tuple[Features, Floats]:
    """Play the games out by chance, and wish for more of whatever did better than the deal's other tries."""
    features, surprises, doubts, movers = [], [], [], []
    while not playouts.finished:
        legal = playouts.legal()
        cards = np.bitwise_count(legal - 1).astype(np.int64)
        if (choosing := legal & (legal - 1) != 0).any():
            open_ = options(playouts, legal * choosing)
            chances, count = shares(open_, network(open_.features)), choosing.sum()
            taken = np.searchsorted(
                chances.cumsum(), np.arange(count) + random.uniform(1e-6, 1 - 1e-6, count)
            )
            surprise = -chances
            surprise[taken] += 1
            cards[choosing] = open_.cards[taken]
            features.append(open_.features)
            surprises.append(surprise)
            doubts.append(_entropy_slope(open_, chances))
            movers.append((playouts.seat * playouts.count + playouts.games)[open_.games])
        playouts.play(cards)
    merits = merit(playouts).reshape(playouts.players, -1, TRIES)
    edge = merits - merits.mean(axis=2, keepdims=True)
    wishes = np.concatenate(surprises) * edge.take(np.concatenate(movers))
    return np.hstack([rows.T for rows in features]).T, wishes + _CURIOSITY * np.concatenate(doubts)


def _entropy_slope(legal: Options, chances: Floats) -> Floats:
    """For each card, how a higher rating changes the entropy of its game's choice."""
    terms = -chances * np.log(chances + 1e-12)
    return terms - chances * np.bincount(legal.games, terms)[legal.games]
