"""What a referee has done. It is kept with the game that it concerns."""

from dataclasses import dataclass
from enum import StrEnum


class Measure(StrEnum):
    RULE = "rule"
    STRIKE = "strike"
    CORRECT = "correct"
    SUBSTITUTE = "substitute"
    EXCLUDE = "exclude"


@dataclass(frozen=True)
class Named:
    account: int
    name: str


@dataclass(frozen=True)
class Act:
    """Stored as JSON for ever: add fields with defaults, and rename none."""

    measure: Measure
    referee: Named
    reason: str
    at: float  # Unix time
    player: Named | None = None  # who was ruled against, replaced or excluded
    substitute: Named | None = None
    entry: tuple[int, int] | None = None  # the declarer's, before and after the list was changed
    number: int = 0  # tells a tournament's substitutions and exclusions apart
    played_on: bool = False  # after a ruling, at the other party's wish

    @property
    def on_game(self) -> bool:
        """Whether it concerns the game beside which it is noted, and not a player's place."""
        return self.measure not in (Measure.SUBSTITUTE, Measure.EXCLUDE)

    @property
    def voids_reckoning(self) -> bool:
        """Whether the game's entry no longer follows from its cards."""
        return self.measure in (Measure.STRIKE, Measure.CORRECT)
