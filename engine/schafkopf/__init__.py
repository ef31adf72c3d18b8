"""Schafkopf by the rules of the Schafkopfschule (2007), whose clauses the comments cite."""

from engine.margin import Margin
from engine.schafkopf.auction import Auction
from engine.schafkopf.contract import CONTRACTS, RAMSCH, SIE, Contract, Kind
from engine.schafkopf.deal import Deal
from engine.schafkopf.game import SCHAFKOPF
from engine.schafkopf.moves import Bid, Declare, Double, Hold, Pass, Raise, Retour, Stoss
from engine.schafkopf.result import Ending, SchafkopfResult
from engine.schafkopf.state import SchafkopfState
from engine.schafkopf.terms import Tariff, Terms
from engine.schafkopf.value import WINNING_POINTS, Valuation
from engine.schafkopf.view import Phase, SchafkopfView

__all__ = [
    "CONTRACTS",
    "RAMSCH",
    "SCHAFKOPF",
    "SIE",
    "WINNING_POINTS",
    "Auction",
    "Bid",
    "Contract",
    "Deal",
    "Declare",
    "Double",
    "Ending",
    "Hold",
    "Kind",
    "Margin",
    "Pass",
    "Phase",
    "Raise",
    "Retour",
    "SchafkopfResult",
    "SchafkopfState",
    "SchafkopfView",
    "Stoss",
    "Tariff",
    "Terms",
    "Valuation",
]
