"""The games on offer. This is the only list of them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from bot.i18n import translatable
from bot.screens import schafkopf, skat
from bot.screens.presenter import Presenter
from engine.game import Game
from engine.moves import Move
from engine.players.schafkopf import simple as simple_schafkopf
from engine.players.skat import simple as simple_skat
from engine.schafkopf import SCHAFKOPF
from engine.skat import SKAT


@dataclass(frozen=True)
class Offer:
    engine: Game
    invitation: str  # describes its command
    presenter: Presenter[Any, Any, Any]
    simple_player: Callable[[Any], Move | None]  # None: nothing to say out of turn


GAMES = {
    SKAT.name: Offer(SKAT, translatable("Open a Skat table"), skat.PRESENTER, simple_skat.choose),
    SCHAFKOPF.name: Offer(
        SCHAFKOPF, translatable("Open a Schafkopf table"), schafkopf.PRESENTER, simple_schafkopf.choose
    ),
}
