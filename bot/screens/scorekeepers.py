"""Each game's `Scorekeeper`, by the game's name."""

from typing import Any

from bot.screens.schafkopf.scorekeeper import SchafkopfScorekeeper
from bot.screens.scorekeeper import Scorekeeper
from bot.screens.skat.scorekeeper import SkatScorekeeper
from engine.schafkopf import SCHAFKOPF
from engine.skat import SKAT

SCOREKEEPERS: dict[str, Scorekeeper[Any]] = {
    SKAT.name: SkatScorekeeper(),
    SCHAFKOPF.name: SchafkopfScorekeeper(),
}
