"""What the benchmarks of play share: the command line, recorded games, and figures with 95% intervals."""

import sys
from argparse import ArgumentParser
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import numpy as np

from engine.players.solver import warm_up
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


def run_measure(
    about: str, measures: Mapping[str, tuple[Callable[..., None], int]], thinking: list[float]
) -> None:
    """Each measure comes with its usual count, and adds the CPU time of each strong move to `thinking`."""
    parser = ArgumentParser(description=about)
    parser.add_argument("measure", choices=measures)
    parser.add_argument("--count", type=int, help="of games or deals")
    parser.add_argument("--tuning", action="store_true")
    arguments = parser.parse_args()
    measure, usual_count = measures[arguments.measure]
    warm_up()
    measure(arguments.count or usual_count, tuning=arguments.tuning)
    if thinking:
        print(f"CPU seconds a strong move: mean {np.mean(thinking):.2f}, longest {max(thinking):.2f}")
