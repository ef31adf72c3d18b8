"""`stammtisch replay`: referee recorded games and explain each result."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from io import TextIOWrapper
from json import dumps
from typing import Annotated, Any

import typer

from bot.cli.record_files import UnreadableFile
from bot.cli.records import Recorded, Refused, read_records
from bot.screens import schafkopf, skat
from bot.screens.presenter import Presenter
from bot.screens.voice import Voice
from bot.settings import load_settings
from engine.schafkopf import SCHAFKOPF
from engine.skat import SKAT


@dataclass(frozen=True)
class _Report:
    presenter: Presenter[Any, Any, Any]
    field: str  # the result's name in JSON
    figure: Callable[[tuple[int, ...]], object]  # from the scores by seat


_REPORTS = {
    SKAT.name: _Report(skat.PRESENTER, "value", lambda scores: max(scores, key=abs)),
    SCHAFKOPF.name: _Report(schafkopf.PRESENTER, "payout", list),
}


def replay(
    file: Annotated[str, typer.Argument(help="Recorded games, one a line, or - for standard input.")],
    json: Annotated[bool, typer.Option("--json", help="Print one line of JSON for each record.")] = False,
) -> None:
    """Referee recorded games and explain each result. Exits 1 if any record is refused."""
    language = load_settings().language
    if isinstance(sys.stdout, TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # not every console has a minus sign, or every name
    failed = False
    try:
        for record in read_records(file):
            failed |= isinstance(record, Refused)
            print(_as_json(record) if json else _in_words(record, language), flush=True)
    except UnreadableFile as error:
        print(error, file=sys.stderr)
        failed = True
    if failed:
        raise typer.Exit(1)


def _as_json(record: Recorded | Refused) -> str:
    if isinstance(record, Refused):
        return dumps({"id": record.id, "ok": False, "error": f"line {record.line}: {record.error}"})
    report, result = _REPORTS[record.game.name], record.state.result
    return dumps(
        {"id": record.id, "ok": True, report.field: report.figure(result.scores) if result else None}
    )


def _in_words(record: Recorded | Refused, language: str) -> str:
    place = Voice(language).say("Line {line}", line=record.line)
    if record.id:
        place += f" ({record.id})"
    headline, *details = [record.error] if isinstance(record, Refused) else _explanation(record, language)
    return "\n    ".join(map(_printable, [f"{place}: {headline}", *details]))


def _explanation(record: Recorded, language: str) -> list[str]:
    presenter = _REPORTS[record.game.name].presenter
    voice = Voice(language, presenter.default_deck)
    if record.state.result is None:
        return [voice.say("legal so far, but unfinished")]
    names = [name or voice.say("Seat {seat}", seat=seat) for seat, name in enumerate(record.names)]
    verdict = presenter.verdict(record.state.result, names, voice)
    return [f"{verdict.headline}  {verdict.score}", *verdict.lines]


def _printable(text: str) -> str:
    """A record must not steer the terminal."""
    return "".join(char if char.isprintable() else " " for char in text)
