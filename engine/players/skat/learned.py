"""The networks that `python -m benchmarks.train_skat` makes."""

from functools import cache
from pathlib import Path

from engine.players.network import Network

FOLDER = Path(__file__).with_name("networks")


@cache
def network(name: str) -> Network:
    return Network.load(FOLDER / f"{name}.npz")
