"""Who sits where."""

from collections.abc import Sequence
from itertools import islice
from math import ceil
from random import Random

from bot.tournaments.tournament import Seating

FULL_TABLE = 4


def table_sizes(players: int, allowed: range) -> list[int]:
    """Fours, and smaller tables or a single larger one if then everyone plays. Computers fill the rest."""
    tables = ceil(players / FULL_TABLE)
    short = tables * FULL_TABLE - players
    if FULL_TABLE - 1 in allowed and short <= tables:
        return [FULL_TABLE] * (tables - short) + [FULL_TABLE - 1] * short
    if players in allowed:
        return [players]
    return [FULL_TABLE] * (tables - 1) + [allowed[0]]


def seatings(
    order: Sequence[int], sizes: Sequence[int], codes: Sequence[str], random: Random
) -> tuple[Seating, ...]:
    """The entrants fill the tables in order. Their chairs are drawn by lot (3.1.1-Online)."""
    waiting = iter([*order, *[None] * FULL_TABLE])
    return tuple(
        Seating(code, tuple(random.sample(list(islice(waiting, size)), size)))
        for size, code in zip(sizes, codes, strict=False)
    )
