"""Recorded games of people, split once into those to learn from and those to measure on."""

from benchmarks.figures import shared_file
from engine.schafkopf import SCHAFKOPF, SchafkopfState

_FOR_TRAINING = 1000


def training_games() -> list[SchafkopfState]:
    return _games(slice(_FOR_TRAINING))


def untouched_games() -> list[SchafkopfState]:
    return _games(slice(_FOR_TRAINING, None))


def _games(part: slice) -> list[SchafkopfState]:
    lines = shared_file("games/schafkopf-human.jsonl").read_text().splitlines()
    return [SCHAFKOPF.read(line).state for line in lines[part]]
