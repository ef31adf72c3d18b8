"""The networks that `python -m benchmarks.train_schafkopf` makes, and the form of their input."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from engine.players.card_sets import Sets
from engine.players.network import Features, load

FOLDER = Path(__file__).with_name("networks")
network = partial(load, FOLDER)


def columns(features: Sequence[Any], rows: int) -> Features:
    """A column for each feature, which is a figure for each row or one for all."""
    matrix = np.empty((len(features), rows), np.float32)
    for column, feature in enumerate(features):
        matrix[column] = feature
    return matrix.T


def counted(cards: Sets, unit: int) -> Features:
    """The sizes of the sets, scaled to be about 1."""
    return np.asarray(np.bitwise_count(cards) * np.float32(1 / unit))
