"""Where everything lies on a table of three or four. Nothing moves during a game."""

from typing import NamedTuple

from cards_img.canvas import WIDTH, Box
from cards_img.sprites import LARGE, MEDIUM

HEADER = Box(0, 0, WIDTH, 54)
PUBLIC_HEIGHT = 640
PRIVATE_HEIGHT = 744  # with two rows of buttons, still less than a phone's screen
HAND = Box(10, 582, WIDTH - 20, PRIVATE_HEIGHT - 582)
LEAD_TAG = (98, 30)


class Seat(NamedTuple):
    plate: Box  # name and note
    held: Box  # their cards, face down or open
    played: Box  # their card in the trick
    lead_tag: Box  # on that card, where it hides no index


class Seating(NamedTuple):
    seats: tuple[Seat, ...]  # clockwise from the bottom
    middle: Box
    last_trick: Box


_BOTTOM_PLATE = Box(226, 486, 268, 68)
_BOTTOM_HELD = Box(110, 558, 500, 70)

SEATINGS = {
    3: Seating(
        seats=(
            Seat(_BOTTOM_PLATE, _BOTTOM_HELD, Box(296, 277, *LARGE), Box(288, 438, *LEAD_TAG)),
            Seat(
                Box(10, 72, 210, 68), Box(10, 144, 210, 126), Box(228, 70, *LARGE), Box(222, 231, *LEAD_TAG)
            ),
            Seat(
                Box(500, 72, 210, 68), Box(500, 144, 210, 126), Box(364, 70, *LARGE), Box(358, 231, *LEAD_TAG)
            ),
        ),
        middle=Box(226, 190, 268, LARGE[1]),
        last_trick=Box(10, 404, 206, 150),
    ),
    4: Seating(
        seats=(
            Seat(_BOTTOM_PLATE, _BOTTOM_HELD, Box(307, 313, *MEDIUM), Box(228, 442, *LEAD_TAG)),
            Seat(
                Box(10, 268, 206, 68),
                Box(10, 340, 206, 126),
                Box(222, 234, *MEDIUM),
                Box(216, 386, *LEAD_TAG),
            ),
            Seat(
                Box(226, 68, 268, 68),
                Box(498, 72, 212, 126),
                Box(307, 143, *MEDIUM),
                Box(311, 204, *LEAD_TAG),
            ),
            Seat(
                Box(504, 268, 206, 68),
                Box(504, 340, 206, 126),
                Box(392, 234, *MEDIUM),
                Box(404, 390, *LEAD_TAG),
            ),
        ),
        middle=Box(226, 212, 268, LARGE[1]),
        last_trick=Box(10, 64, 206, 186),
    ),
}
