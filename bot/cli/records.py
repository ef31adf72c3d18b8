"""The games in a user's file, refereed one by one. Every command that takes a FILE reads it here."""

import json
from collections.abc import Callable
from dataclasses import dataclass

from bot.cli.record_files import MAX_RECORD_LENGTH
from engine.errors import IllegalRecord, Unreadable
from engine.game import Game, State
from engine.moves import Move
from engine.schafkopf import SCHAFKOPF
from engine.schafkopf import notation as json_lines
from engine.skat import SKAT
from engine.skat import notation as iss


@dataclass(frozen=True)
class Recorded:
    """A legal game, finished or not."""

    id: str | None
    game: Game
    state: State
    names: tuple[str, ...]  # by seat; empty where the record gives none

    def code(self, move: Move) -> str:
        """As the record's own notation spells it."""
        return json_lines.move_code(move) if self.game is SCHAFKOPF else move.code


@dataclass(frozen=True)
class Refused:
    id: str | None
    error: str


@dataclass(frozen=True)
class _Notation:
    game: Game
    looks_like: str
    recognises: Callable[[str], bool]
    id: Callable[[str], str | None]  # even of a record that cannot be read
    names: Callable[[str], tuple[str, ...]]


_NOTATIONS = (
    _Notation(SKAT, "(;GM[Skat]...MV[...] ;)", iss.is_record, iss.id_of, iss.names_of),
    _Notation(
        SCHAFKOPF, '{"game": "schafkopf", ...}', json_lines.is_record, json_lines.id_of, json_lines.names_of
    ),
)


def referee(text: str) -> Recorded | Refused:
    if len(text) > MAX_RECORD_LENGTH:
        return Refused(None, f"the record is longer than {MAX_RECORD_LENGTH:,} characters")
    if text.startswith('"'):
        try:
            text = json.loads(text)
        except ValueError:
            return Refused(None, "the quoted record is not a valid JSON string")
    written_in = next((each for each in _NOTATIONS if each.recognises(text)), None)
    if written_in is None:
        expected = " or ".join(each.looks_like for each in _NOTATIONS)
        return Refused(None, f"not a game record: expected {expected} on one line")
    try:
        record = written_in.game.read(text)
    except (Unreadable, IllegalRecord) as error:
        return Refused(written_in.id(text), str(error))
    return Recorded(record.id, written_in.game, record.state, written_in.names(text))
