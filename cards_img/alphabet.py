"""The font, and what becomes of text that it cannot show."""

import unicodedata
import zlib
from functools import cache
from io import BytesIO

import pymupdf_fonts
from fontTools.ttLib import TTFont


@cache
def font_file(bold: bool) -> bytes:
    return bytes(pymupdf_fonts.myfont("figbo" if bold else "figo"))


def legible(text: str) -> str:
    """The text on one line, without the characters that the font lacks."""
    return stand_in(text) or " ".join(_kept(_normal(text)).split())


def stand_in(text: str) -> str:
    """What is drawn for a text of which no letter or digit survives. For any other text, nothing.

    A lone emoji goes by its Unicode name, such as "Fox Face", and anything else by a checksum.
    """
    text = _normal(text)
    if (kept := _kept(text)) == text or any(character.isalnum() for character in kept):
        return ""
    symbol = text.removesuffix("\N{VARIATION SELECTOR-16}")
    if len(symbol) == 1 and unicodedata.category(symbol) == "So":
        return unicodedata.name(symbol).title()
    return f"#{zlib.crc32(text.encode(errors='replace')) % 10_000:04}"


def _normal(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).split())


def _kept(text: str) -> str:
    repertoire = _repertoire()
    return "".join(character for character in text if character in repertoire)


@cache
def _repertoire() -> frozenset[str]:
    regular, bold = (TTFont(BytesIO(font_file(bold)), lazy=True).getBestCmap() for bold in (False, True))
    characters = map(chr, regular.keys() & bold.keys())
    # Control characters go as well, since some of them turn a line around.
    return frozenset(each for each in characters if not unicodedata.category(each).startswith("C"))
