"""`stammtisch replay`: referee recorded games and explain each result."""

from collections.abc import Callable

from bot.cli.answers import Answer, FileArgument, JsonOption, answer_each, names_in
from bot.cli.records import Recorded
from bot.games import GAMES
from bot.screens.voice import Voice
from engine.schafkopf import SCHAFKOPF
from engine.skat import SKAT

# The result's name in JSON, and how it follows from the scores by seat.
_FIGURES: dict[str, tuple[str, Callable[[tuple[int, ...]], object]]] = {
    SKAT.name: ("value", lambda scores: max(scores, key=abs)),
    SCHAFKOPF.name: ("payout", list),
}


def replay(file: FileArgument, json: JsonOption = False) -> None:
    """Referee recorded games and explain each result. Exits 1 if any record is refused."""
    answer_each(file, _refereed, json=json)


def _refereed(record: Recorded, _: str) -> Answer:
    (field, figure), result = _FIGURES[record.game.name], record.state.result
    return Answer({field: figure(result.scores) if result else None}, lambda voice: _explained(record, voice))


def _explained(record: Recorded, voice: Voice) -> list[str]:
    if record.state.result is None:
        return [voice.say("legal so far, but unfinished")]
    names = names_in(record, voice)
    verdict = GAMES[record.game.name].presenter.verdict(record.state.result, names, voice)
    return [f"{verdict.headline}  {verdict.score}", *verdict.lines]
