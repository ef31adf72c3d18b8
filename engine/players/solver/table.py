"""What earlier searches found out about positions between two tricks.

An entry is one integer: 40 bits of the position's hash, a lower and an upper bound, and the best lead.
The hash covers every hand and the parties, so entries hold good from one sampled deal to the next.
"""

from engine.players.solver.bits import piece
from engine.players.solver.layout import NO_CARD, TABLE_BITS, Memory, Turn

_MIX = 0x2545F4914F6CDD1D
_SLOTS = (1 << TABLE_BITS) - 1
_CHECK = -1 << 24


@piece
def key_of(memory: Memory, turn: Turn) -> int:
    key: int = 2 * turn.seat + (memory.called != 0) + 1
    for seat in range(memory.seats):
        key = (key ^ (key >> 29) ^ (memory.hands[seat] << 8 | memory.in_party[seat] << 7)) * _MIX
    return key ^ (key >> 32 & _SLOTS)


@piece
def recall(memory: Memory, key: int, left: int) -> tuple[int, int, int]:
    """The lower bound, the upper bound and the best lead."""
    entry = memory.table[key & _SLOTS]
    if (entry ^ key) & _CHECK:
        return 0, left, NO_CARD
    return entry >> 16 & 255, entry >> 8 & 255, (entry & 255) - 1


@piece
def remember(memory: Memory, key: int, lower: int, upper: int, lead: int) -> None:
    memory.table[key & _SLOTS] = key & _CHECK | lower << 16 | upper << 8 | lead + 1
