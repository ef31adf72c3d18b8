"""What a seat may know of a game of Schafkopf."""

from dataclasses import dataclass
from enum import Enum, auto

from engine.game import View
from engine.schafkopf.auction import Auction
from engine.schafkopf.contract import Contract
from engine.schafkopf.terms import Terms


class Phase(Enum):
    DOUBLING = auto()  # Legen: each has seen half of their hand
    BIDDING = auto()
    DECLARING = auto()
    PLAYING = auto()
    STOSS = auto()  # play rests after the first lead
    OVER = auto()


WINDOWS = (Phase.DOUBLING, Phase.STOSS)


@dataclass(frozen=True, kw_only=True)
class SchafkopfView(View):
    phase: Phase
    terms: Terms
    auction: Auction
    contract: Contract | None
    doubles: tuple[int, ...]  # the seats that doubled before the auction
    stoss: tuple[int, ...]  # the seat that gave Stoss, then the declarer if Retour followed
    partner: int | None  # known to the holder of the called ace, and to all once it is played
