"""Schneider and Schwarz. Each game has its own limits for them."""

from enum import IntEnum


class Margin(IntEnum):
    """How badly a party is beaten. Each includes the one before, and adds one level or bonus."""

    SIMPLE = 0
    SCHNEIDER = 1
    SCHWARZ = 2
