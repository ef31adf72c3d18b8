"""The colours of everything but the decks."""

FELT = "#25704a"
FELT_EDGE = "#164a31"
PANEL = "#123a27"
RAIL = "#0e2a1d"
CHALK = "#4f9470"

PAPER = "#fffcf2"
MIST = "#c3dccb"
INK = "#2a211c"
GOLD = "#ffcb3d"
WINE = "#8f1d29"
LEAD = "#1f5fb8"

MARKED_CARD = "#ffe488"
DIMMED_CARD = "#a9b3ac"

WON = "#9be58a"
LOST = "#ff9d8f"

PEN = "#1b3a86"
RED_PEN = "#c22530"
PENCIL = "#6b6253"
RULING = "#cfd5d8"
BUFF = "#f3ecd7"
