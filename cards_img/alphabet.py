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
    """The text on one line, without the characters that the font lacks.

    If no letter or digit survives, a stand-in takes its place, always the same for the same text.
    Pass a name through here before putting it in a sentence, where it would otherwise just vanish.
    """
    normal = " ".join(unicodedata.normalize("NFKC", text).split())
    repertoire = _repertoire()
    kept = "".join(character for character in normal if character in repertoire)
    if kept != normal and not any(character.isalnum() for character in kept):
        return _stand_in(normal)
    return " ".join(kept.split())


def _stand_in(text: str) -> str:
    """A lone emoji goes by its Unicode name, such as "Fox Face", and anything else by a checksum."""
    symbol = text.removesuffix("\N{VARIATION SELECTOR-16}")
    if len(symbol) == 1 and unicodedata.category(symbol) == "So":
        return unicodedata.name(symbol).title()
    return f"#{zlib.crc32(text.encode(errors='replace')) % 10_000:04}"


@cache
def _repertoire() -> frozenset[str]:
    regular, bold = (TTFont(BytesIO(font_file(bold)), lazy=True).getBestCmap() for bold in (False, True))
    characters = map(chr, regular.keys() & bold.keys())
    # Control characters go as well, since some of them turn a line around.
    return frozenset(each for each in characters if not unicodedata.category(each).startswith("C"))
