"""Setting text: measuring it, and shrinking, cutting or wrapping it until it fits."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache
from io import BytesIO
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont

from cards_img.alphabet import font_file, legible

SMALLEST_SIZE = 18  # nine pixels on a phone
_LONGEST_LINE = 200  # characters; more than fit across a picture, and it bounds the work
_BREAK = re.compile(r"(?<![×=]) (?![×=\d])")  # "game 3 × Hearts 10 = 30" stays in one piece


class Type(NamedTuple):
    size: int
    bold: bool = False

    def width(self, text: str) -> int:
        return _width(legible(text)[:_LONGEST_LINE], self)

    def fit(self, text: str, width: int, smallest: int = SMALLEST_SIZE) -> Image.Image:
        """The text as a mask no wider than `width`: shrunk first, and cut short if that is not enough.

        Capitals are centred on the mask's height. Masks are shared, so do not draw on one.
        """
        return _mask(*_fitted(text, self, width, smallest))

    def wrap(self, text: str, width: int, most_lines: int) -> list[str]:
        """Break between words. The last line takes whatever is left, for `fit` to deal with."""
        lines: list[str] = []
        for word in self._pieces(legible(text), width):
            if lines and (len(lines) == most_lines or self.width(f"{lines[-1]} {word}") <= width):
                lines[-1] += f" {word}"
            else:
                lines.append(word)
        return lines

    def _pieces(self, text: str, width: int) -> Iterator[str]:
        for piece in filter(None, _BREAK.split(text)):
            yield from [piece] if self.width(piece) <= width else piece.split()


@lru_cache(maxsize=4096)
def _fitted(text: str, type_: Type, width: int, smallest: int) -> tuple[str, Type]:
    text = legible(text)[:_LONGEST_LINE]
    while _width(text, type_) > width and type_.size > smallest:
        type_ = type_._replace(size=type_.size - 2)
    if _width(text, type_) > width:
        text = _cut_short(text, type_, width)
    return text, type_


@lru_cache(maxsize=2048)
def _mask(text: str, type_: Type) -> Image.Image:
    # The fixed height also clips towers of combining accents.
    mask = Image.new("L", (_width(text, type_), round(type_.size * 1.4)))
    ImageDraw.Draw(mask).text((1, round(type_.size * 1.04)), text, 255, _font(type_), anchor="ls")
    return mask


def _cut_short(text: str, type_: Type, width: int) -> str:
    def cut(length: int) -> str:
        return text[:length].rstrip() + "..."

    fitting = bisect_right(range(len(text)), width, key=lambda length: _width(cut(length), type_))
    return cut(fitting - 1) if fitting else ""


@lru_cache(maxsize=4096)
def _width(text: str, type_: Type) -> int:
    """With a pixel either side for glyphs that overhang."""
    return round(_font(type_).getlength(text)) + 2 if text else 0


@lru_cache(maxsize=18)  # each holds its own 0.8 MB copy of the file
def _font(type_: Type) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(BytesIO(font_file(type_.bold)), type_.size)
