"""Composing drawings from the parts in art/, and rasterising them."""

from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from io import BytesIO
from typing import NamedTuple

import resvg_py
from PIL import Image


class Placed(NamedTuple):
    """A part, such as "courts/king", with its origin moved to x and y."""

    part: str
    x: float = 0
    y: float = 0
    scale: float = 1
    turn: int = 0

    def opposite(self) -> "Placed":
        """The same, for whoever holds the card the other way up."""
        return self._replace(x=-self.x, y=-self.y, turn=self.turn + 180)


def rasterise(
    parts: Iterable[Placed],
    view: tuple[int, int],
    size: tuple[int, int],
    colour: str = "black",
    outfit: str = "",
) -> Image.Image:
    """Draw the `view` around the origin. `colour` is SVG's currentColor; `outfit` a class in wardrobe.css."""
    parts = list(parts)
    names = dict.fromkeys(placed.part for placed in parts)
    definitions = "".join(f'<g id="{name}">{_drawing(name)}</g>' for name in names)
    uses = "".join(
        f'<use href="#{part}" transform="translate({x} {y}) scale({scale}) rotate({turn})"/>'
        for part, x, y, scale, turn in parts
    )
    document = f"""
        <svg xmlns="http://www.w3.org/2000/svg" width="{size[0]}" height="{size[1]}"
             viewBox="{-view[0] / 2} {-view[1] / 2} {view[0]} {view[1]}" preserveAspectRatio="none"
             color="{colour}" class="{outfit}">
          <style>{_read("wardrobe.css")}</style><defs>{definitions}</defs>{uses}
        </svg>"""
    png = resvg_py.svg_to_bytes(svg_string=document, skip_system_fonts=True)
    return Image.open(BytesIO(png)).convert("RGBA")


def _drawing(part: str) -> str:
    """What lies between a part's title and its end. Its own viewBox only serves to preview it."""
    return _read(f"{part}.svg").partition("</title>")[2].rpartition("</svg>")[0]


@cache
def _read(path: str) -> str:
    return files("cards_img").joinpath("art", *path.split("/")).read_text(encoding="utf-8")
