"""The networks that `python -m benchmarks.train_skat` makes."""

from functools import cache
from pathlib import Path

import numpy as np

from engine.players.network import Network

FOLDER = Path(__file__).with_name("networks")


@cache
def network(name: str) -> Network:
    with np.load(FOLDER / f"{name}.npz") as stored:
        return Network(*(stored[part].astype(np.float32) for part in Network._fields))
