"""What a seat may know of a game of Skat."""

from dataclasses import dataclass
from enum import Enum, auto

from engine.cards import Cards
from engine.game import View
from engine.skat.auction import Auction
from engine.skat.contract import Contract
from engine.skat.house import Terms
from engine.skat.kontra import Challenge


class Phase(Enum):
    BIDDING = auto()
    SKAT_OR_HAND = auto()
    LAYING_AWAY = auto()
    DECLARING = auto()
    PLAYING = auto()
    RAMSCH = auto()  # played without a contract or a declarer
    OVER = auto()


@dataclass(frozen=True, kw_only=True)
class SkatView(View):
    terms: Terms
    phase: Phase
    auction: Auction
    contract: Contract | None
    challenge: Challenge
    picked_up: Cards  # the skat as dealt, for a declarer who took it
    laid_away: Cards  # likewise for the declarer alone
    offered_to_give_up: bool  # by this seat
