"""A line chart on paper. Each curve ends at its name, so that nobody has to tell the colours apart."""

from collections.abc import Sequence
from itertools import count
from math import ceil, floor
from typing import NamedTuple

from PIL import Image, ImageDraw

from cards_img import palette
from cards_img.canvas import WIDTH, Align, Box, Canvas
from cards_img.scenes import ChartScene, Curve
from cards_img.text import Type

_HEIGHT = 560
_MARGIN = 12
_TOP, _FOOT = 112, 56
_NAMES_WIDTH = 150
_LABEL_HEIGHT = 58
_MOST_RULES = 6
_AXIS = Type(22)
_OVERSAMPLING = 2  # Pillow's lines have no smooth edges
_PENS = (palette.PEN, palette.RED_PEN, palette.FELT, "#b86a00", "#7a3fa0")


class _Plot(NamedTuple):
    box: Box
    steps: int
    rules: range

    def x(self, step: int) -> int:
        share = step / (self.steps - 1) if self.steps > 1 else 1
        return self.box.left + round(self.box.width * share)

    def y(self, value: int) -> int:
        share = (value - self.rules[0]) / (self.rules[-1] - self.rules[0])
        return self.box.bottom - round(self.box.height * share)


def draw_chart(scene: ChartScene) -> Image.Image:
    rules = _rules([value for curve in scene.curves for value in curve.values])
    left = 2 * _MARGIN + max(_AXIS.width(_figure(value)) for value in rules)
    box = Box(left, _TOP, WIDTH - left - _NAMES_WIDTH - 2 * _MARGIN, _HEIGHT - _TOP - _FOOT)
    plot = _Plot(box, len(scene.steps), rules)

    canvas = Canvas.plain(WIDTH, _HEIGHT, palette.PAPER)
    heading = Box(0, 0, WIDTH, _TOP).inset(_MARGIN, 0)
    canvas.write(scene.title, heading.strip(10, 44), Type(34, bold=True), palette.INK)
    canvas.write(scene.subtitle, heading.strip(52, 32), _AXIS, palette.PENCIL)
    _draw_axes(canvas, plot, scene.steps)
    pens = list(zip(scene.curves, _PENS, strict=False))
    for curve, colour in pens:
        _draw_curve(canvas, plot, curve, colour)
    _draw_names(canvas, plot, pens)
    return canvas.image


def _rules(values: Sequence[int]) -> range:
    """Round values that enclose all of them, and zero."""
    low, high = min(0, *values), max(1, *values)
    gaps = (digit * 10**power for power in count() for digit in (1, 2, 5))
    gap = next(gap for gap in gaps if gap * _MOST_RULES >= high - low)
    return range(floor(low / gap) * gap, ceil(high / gap) * gap + 1, gap)


def _figure(value: int) -> str:
    return str(value).replace("-", "−")


def _draw_axes(canvas: Canvas, plot: _Plot, steps: Sequence[str]) -> None:
    box = plot.box
    for value in plot.rules:
        y = plot.y(value)
        canvas.fill(Box(box.left, y - 1, box.width, 2), palette.RULING if value else palette.INK)
        canvas.write(
            _figure(value), Box(0, y - 15, box.left - _MARGIN, 30), _AXIS, palette.PENCIL, Align.RIGHT
        )
    room = max(map(_AXIS.width, steps)) + 2 * _MARGIN
    every = max(1, ceil(room * (len(steps) - 1) / box.width))
    for step in range(len(steps) - 1, -1, -every):
        x = plot.x(step)
        canvas.fill(Box(x - 1, box.bottom, 2, 8), palette.PENCIL)
        label = Box(max(x - room // 2, 0), box.bottom + _MARGIN, room, 30)
        canvas.write(steps[step], label, _AXIS, palette.PENCIL, Align.CENTRE)


def _draw_curve(canvas: Canvas, plot: _Plot, curve: Curve, colour: str) -> None:
    scale = _OVERSAMPLING
    mask = Image.new("L", (WIDTH * scale, _HEIGHT * scale))
    points = [(plot.x(step) * scale, plot.y(value) * scale) for step, value in enumerate(curve.values)]
    pen = ImageDraw.Draw(mask)
    pen.line(points, 255, width=5 * scale, joint="curve")
    pen.circle(points[-1], 7 * scale, 255)
    canvas.image.paste(colour, (0, 0), mask.reduce(scale))


def _draw_names(canvas: Canvas, plot: _Plot, pens: Sequence[tuple[Curve, str]]) -> None:
    """Each as near to its curve's end as the others leave room for."""
    top = plot.box.top - _LABEL_HEIGHT // 2
    for place, (curve, colour) in enumerate(sorted(pens, key=lambda pen: -pen[0].values[-1])):
        lowest = plot.box.bottom + _MARGIN - (len(pens) - place) * _LABEL_HEIGHT
        top = max(top, min(plot.y(curve.values[-1]) - _LABEL_HEIGHT // 2, lowest))
        label = Box(plot.box.right + _MARGIN + 4, top, _NAMES_WIDTH, _LABEL_HEIGHT)
        canvas.write(curve.name, label.strip(0, 30), Type(24, bold=True), colour)
        canvas.write(_figure(curve.values[-1]), label.strip(27, 28), Type(24), colour)
        top += _LABEL_HEIGHT
