"""How much a player may think about one move, and the random numbers that it uses.

`Budget.until(deadline, clock)` serves the tables. `Budget.of_work(steps, seed)` never looks at a clock, so
the same view always gets the same move. A `Solver` that is given a budget draws on it by itself.
"""

from collections.abc import Callable

import numpy as np

from engine.game import View

SECONDS_A_MOVE = 0.85  # This leaves time to stop the search within a second.
STEPS_PER_SECOND = 6_000_000  # roughly, on one slow core
STEPS_A_MOVE = 4_000_000
_ENDLESS = 1 << 60
_STEPS_BETWEEN_LOOKS = 200_000  # at the clock
_LARGEST_HAND = 10
_LEAST_SHARE = 0.2


def seconds_at_a_table(view: View) -> float:
    """With fewer cards, the search needs much less."""
    share = 1 if view.trick is None else (len(view.hand) / _LARGEST_HAND) ** 2
    return SECONDS_A_MOVE * max(_LEAST_SHARE, share)


def steps_at_a_table(view: View) -> int:
    return round(seconds_at_a_table(view) * STEPS_PER_SECOND)


class Budget:
    def __init__(self, steps: int, seed: int | None, seconds_left: Callable[[], float] | None = None) -> None:
        self.random = np.random.default_rng(seed)
        self._steps = self._steps_left = steps
        self._seconds_left = seconds_left
        self._seconds = seconds_left() if seconds_left else 0.0

    @classmethod
    def of_work(cls, steps: int, seed: int) -> "Budget":
        return cls(steps, seed)

    @classmethod
    def until(cls, deadline: float, clock: Callable[[], float]) -> "Budget":
        return cls(_ENDLESS, None, lambda: deadline - clock())

    @property
    def left(self) -> float:
        """The share that is not yet spent, from 1 down to 0."""
        if self._seconds_left and self._steps_left > 0:
            return max(0.0, self._seconds_left() / self._seconds) if self._seconds > 0 else 0.0
        return max(0, self._steps_left) / max(1, self._steps)

    @property
    def steps_left(self) -> int:
        """With a deadline, this is a rough guess."""
        return int(self.left * (self._seconds * STEPS_PER_SECOND if self._seconds_left else self._steps))

    def allowance(self) -> int:
        """How many steps a search may take before it must ask again."""
        if not self.left:
            return 0
        return _STEPS_BETWEEN_LOOKS if self._seconds_left else self._steps_left

    def spend(self, steps: int) -> None:
        self._steps_left -= steps

    def cancel(self) -> None:
        """End the thinking, since nobody waits for it any more. Another thread may call this."""
        self._steps_left = -_ENDLESS
        self._seconds = 0.0
