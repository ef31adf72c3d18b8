"""What the Skat benchmarks share: the recorded games, and figures with their 95% intervals."""

import sys
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from engine.skat import SKAT, SkatState
from tests.shared import SHARED

_KEPT_FOR_MEASURING = 300  # the last of XSkat's games


def shared_file(name: str) -> Path:
    if not (SHARED / name).exists():
        sys.exit(f"{name} is not in {SHARED}; set STAMMTISCH_TEST_DATA")
    return SHARED / name


def xskat_games(*, tuning: bool) -> list[SkatState]:
    lines = shared_file("games/skat-xskat.txt").read_text().splitlines()
    part = lines[:-_KEPT_FOR_MEASURING] if tuning else lines[-_KEPT_FOR_MEASURING:]
    return [SKAT.read(line).state for line in part]


def mean(groups: Sequence[Sequence[float]], scale: float = 1) -> str:
    """The mean of all figures. Those of one group, such as one deal, may depend on each other."""
    sums, sizes = np.array([(sum(group), len(group)) for group in groups], float).T
    middle = sums.sum() / sizes.sum()
    error = np.sqrt(((sums - middle * sizes) ** 2).sum()) / sizes.sum()
    return f"{scale * middle:.1f} ± {1.96 * scale * error:.1f}"


def percent(groups: Sequence[Sequence[float]]) -> str:
    return f"{mean(groups, scale=100)}% of {sum(map(len, groups))}"
