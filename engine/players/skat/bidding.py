"""The simple player before the first card: its calls, its lay-away and its game."""

from itertools import combinations

from engine.cards import Cards
from engine.moves import Move
from engine.players.skat.hand_strength import strength
from engine.skat import Bid, Contract, Declare, Hold, Kind, LayAway, Pass, SkatView, count_matadors, valuate
from engine.skat.deal import SKAT_SIZE

_HOPE_IN_THE_SKAT = dict.fromkeys(Kind, 0.75) | {Kind.GRAND: 0.0, Kind.NULL: 3.0}  # in steps of strength
_TRUSTED_WITHOUT = 2  # a jack in the skat would cut a longer run of missing matadors short
_TO_AVOID_RAMSCH = 0.75  # a hand just short of a game is the one that loses a Ramsch
_OVERBID = 8  # what a game below the bid loses in strength, since only Schneider could save it


def call(view: SkatView) -> Move:
    """Go up one step at a time, as far as the hand's best game reaches."""
    ramsch_looms = view.terms.ramsch and view.auction.listener is None
    limit = bidding_limit(view.hand, daring=_TO_AVOID_RAMSCH * ramsch_looms)
    if Hold() in view.moves:
        return Hold() if view.auction.bid <= limit else Pass()
    bids = [move.value for move in view.moves if isinstance(move, Bid) and move.value <= limit]
    return Bid(min(bids)) if bids else Pass()


def bidding_limit(hand: Cards, daring: float = 0) -> int:
    """The value of the dearest game that the hand should win with the skat, or 0."""
    values = (
        valuate(Contract(kind), max(count_matadors(kind, hand), -_TRUSTED_WITHOUT)).reached
        for kind in Kind
        if strength(kind, hand) + _HOPE_IN_THE_SKAT[kind] + daring >= 0
    )
    return max(values, default=0)


def lay_away(view: SkatView) -> LayAway:
    """The two cards that leave the best game."""

    def prospect_without(cards: Cards) -> float:
        hand = tuple(card for card in view.hand if card not in cards)
        return max(_prospect(contract, hand, cards, view.auction.bid) for contract in _games(view))

    return LayAway(frozenset(max(combinations(view.hand, SKAT_SIZE), key=prospect_without)))


def declare(view: SkatView) -> Declare:
    return Declare(
        max(_games(view), key=lambda game: _prospect(game, view.hand, view.laid_away, view.auction.bid))
    )


def _games(view: SkatView) -> list[Contract]:
    """Null is played open only if the bid leaves no choice."""
    nulls = (Contract(Kind.NULL), Contract(Kind.NULL, open=True))
    covering = [contract for contract in nulls if contract.base >= view.auction.bid]
    return [Contract(kind) for kind in Kind if kind is not Kind.NULL] + covering[:1]


def _prospect(contract: Contract, hand: Cards, laid_away: Cards, bid: int) -> float:
    worth = strength(contract.kind, hand, laid_away)
    if contract.kind is Kind.GRAND and worth > 0:
        worth *= 3  # it pays at least twice what a suit game does
    overbid = valuate(contract, count_matadors(contract.kind, hand + laid_away), bid=bid).overbid
    return worth - _OVERBID * overbid
