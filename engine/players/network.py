"""A small neural network: one hidden layer. `benchmarks/fitting.py` finds its weights."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Features = NDArray[np.float32]

_BLOCK = 64  # rows at a time: a larger product would have the BLAS library spin up threads on every core


class Network(NamedTuple):
    inner: Features
    inner_bias: Features
    outer: Features
    outer_bias: Features

    def __call__(self, features: Features) -> Features:
        """One row of outputs for each row of features."""
        rows, width = features.shape
        blocks = np.pad(features, ((0, -rows % _BLOCK), (0, 0))).reshape(-1, _BLOCK, width)
        outputs = np.maximum(blocks @ self.inner + self.inner_bias, 0) @ self.outer + self.outer_bias
        return outputs.reshape(-1, len(self.outer_bias))[:rows]


@cache
def load(folder: Path, name: str) -> Network:
    with np.load(folder / f"{name}.npz") as stored:
        return Network(*(stored[part].astype(np.float32) for part in Network._fields))


def chance(log_odds: NDArray[np.floating]) -> NDArray[np.float64]:
    return np.asarray(0.5 + 0.5 * np.tanh(log_odds / 2), np.float64)
