"""Pictures: a scene in, image bytes out. Knows no platform and no language."""

from cards_img.alphabet import legible, stand_in
from cards_img.picture import Picture, render, warm_up

__all__ = ["Picture", "legible", "render", "stand_in", "warm_up"]
