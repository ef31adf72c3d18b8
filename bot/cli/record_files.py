"""From a file as people save it to the text of each record: unpacked, decoded and split."""

import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from io import BufferedReader, TextIOWrapper
from itertools import chain
from pathlib import Path
from typing import cast

from bot.text_files import READ_ERRORS, as_text, cause_of, mended

MAX_RECORD_LENGTH = 65_536  # characters; a game takes about 500

_PADDING = " \t\n\ufeff\x1a"  # files joined end to end leave their marks in the middle
_ARRAY_START = re.compile(r'\[\s*(["{\]]|$)')
_BETWEEN_RECORDS = re.compile(r"(?<=;\))[\s\ufeff]*(?=\(;)")

_Pieces = Iterable[tuple[int, str]]  # lines with their numbers; an overlong one comes in several pieces


class UnreadableFile(Exception):
    """A file that cannot be opened or unpacked, or that holds nothing."""


def record_texts(file: str) -> Iterator[tuple[int, str]]:
    """Each record with the line that it starts on. An overlong one is cut just beyond the limit."""
    name = "standard input" if file == "-" else file
    empty = True
    try:
        with ExitStack() as stack:
            stream = sys.stdin.buffer if file == "-" else stack.enter_context(Path(file).open("rb"))
            for line, text in _split(_pieces(as_text(cast(BufferedReader, stream)))):
                empty = False
                yield line, mended(text)
    except READ_ERRORS as error:
        raise UnreadableFile(f"cannot read {name}: {cause_of(error)}") from None
    if empty:
        raise UnreadableFile(f"{name} holds no records")


def _pieces(text: TextIOWrapper) -> Iterator[tuple[int, str]]:
    line = 1
    while piece := text.readline(MAX_RECORD_LENGTH + 1):
        yield line, piece
        line += piece.endswith("\n")


def _split(pieces: Iterator[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    overlong = 0  # the line whose remaining pieces are skipped
    for line, piece in pieces:
        text = piece.strip(_PADDING)
        if line == overlong or not text:
            continue
        if _ARRAY_START.match(text):
            yield from _array_items(chain([(line, piece.partition("[")[2])], pieces))
        elif text == "{":  # one record over several lines
            yield from _array_items(chain([(line, piece)], pieces), alone=True)
        elif len(piece.removesuffix("\n")) > MAX_RECORD_LENGTH:
            overlong = line
            yield line, piece
        else:
            yield from ((line, record) for record in _BETWEEN_RECORDS.split(text))


def _array_items(pieces: _Pieces, *, alone: bool = False) -> Iterator[tuple[int, str]]:
    """The items of a JSON array after its bracket. `json` would need the whole file, and stop at a fault."""
    item: list[str] = []
    start = depth = 0
    quoted = escaped = False
    for line, piece in pieces:
        for char in piece:
            if quoted:
                quoted = char != "\n" and (escaped or char != '"')
                escaped = char == "\\" and not escaped
            elif depth == 0 and char in ",]":
                if item:
                    yield start, "".join(item).rstrip()
                item = []
                continue
            else:
                quoted = char == '"'
                depth = max(0, depth + (char in "[{") - (char in "]}"))
            if not item:
                start = line
            if (item or not char.isspace()) and len(item) <= MAX_RECORD_LENGTH:
                item.append(char)
        if alone and depth == 0:
            break
    if item:
        yield start, "".join(item).rstrip()
