"""/review: a finished game in hindsight."""

import asyncio
import logging
from concurrent.futures import ThreadPoolExecutor
from time import monotonic

from bot.commands.call import Action, Call, Command
from bot.commands.lookup import GAME_NUMBER, SERIES, meant_game, suggest_series
from bot.i18n import translatable
from bot.platforms.port import CommandSpec
from bot.refusal import Refusal
from bot.screens.review import Hindsight
from bot.screens.sheet import past_game_title
from bot.tables import computers
from engine.game import State
from engine.players.budget import Budget, OutOfBudget
from engine.players.review import Review, review

log = logging.getLogger(__name__)

_PATIENCE = 30  # seconds, queueing included, so that no backlog can build up
_REVIEWER = ThreadPoolExecutor(1, "reviewer")  # one at a time, since the tables' players need the cores


async def show_review(call: Call, text: str) -> None:
    volume, number = await meant_game(call, text)
    listing, finished = volume.listing, volume.deal(number).state
    voice = call.public_voice(listing.game)
    found = await _reviewed(finished)
    hindsight = Hindsight(listing.offer.presenter, finished, found, volume.players[number - 1], voice)
    await call.reply(hindsight.screen(past_game_title(listing, number, voice)))


async def _reviewed(finished: State) -> Review | None:
    if computers.SOLVER.failed:
        raise Refusal("My solver does not run on this host, so there are no reviews.")
    if not computers.SOLVER.ready:
        computers.SOLVER.start()
        raise Refusal("My solver is not ready yet. Try again in a minute.")
    budget = Budget.until(monotonic() + _PATIENCE, monotonic)
    try:
        return await asyncio.get_running_loop().run_in_executor(_REVIEWER, review, finished, budget)
    except OutOfBudget:
        raise Refusal("I am too busy to review that game now. Try again in a minute.") from None
    except Exception:
        log.exception("A review failed")
        raise Refusal("My solver failed on that game, so there is no review.") from None
    finally:
        budget.cancel()


COMMANDS = [
    Command(
        CommandSpec(
            "review", translatable("Where a finished game turned, in hindsight"), (GAME_NUMBER, SERIES)
        ),
        show_review,
        suggest_series,
    )
]
ACTIONS: dict[str, Action] = {}
