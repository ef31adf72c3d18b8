"""The reasons and the odds for a move in Skat. A move or a game that is not known here gets neither."""

from dataclasses import replace

from engine.cards import DECK, Suit, points
from engine.moves import Move, Play
from engine.players.advice import Advice, Event, Odds, Reason, Why, card_odds, holding, low_cards
from engine.players.budget import Budget
from engine.players.card_reasons import Outlook, card_reasons
from engine.players.skat import hint_odds, planning
from engine.players.skat.open_cards import skat_goal
from engine.players.solver import Goal
from engine.skat import (
    Bid,
    Contract,
    Declare,
    Hold,
    Kind,
    Kontra,
    LayAway,
    Pass,
    Phase,
    Re,
    SkatView,
    TakeSkat,
    count_matadors,
    valuate,
)
from engine.skat.contract import BASES
from engine.skat.deal import SEATS

_FEW_TRUMPS = 5
_WORTH_BIDDING = 0.4  # With a smaller chance, a bid is meant for a Hand game or one that is not known here.
_PLAYABLE = 0.6  # the chance from which on a game's value is what speaks against bidding


def advise(view: SkatView, move: Move | None, budget: Budget | None) -> Advice:
    """Without a budget there are no odds, and the solver is not used."""
    match view.phase, move:
        case Phase.BIDDING, Bid() | Hold() | Pass():
            advice = _call(view, move)
        case Phase.SKAT_OR_HAND, TakeSkat():
            bid = view.auction.bid
            advice = Advice(move, _for_bidding(view, bid), _winning(hint_odds.with_the_skat(view, bid)))
        case Phase.LAYING_AWAY, LayAway() as laying:
            advice = _laying_away(view, laying)
        case Phase.SKAT_OR_HAND | Phase.DECLARING, Declare(contract) if _is_known(contract):
            odds = _winning(hint_odds.as_declared(view, contract))
            advice = Advice(move, _for_game(view, contract, view.auction.bid), odds)
        case Phase.RAMSCH, Play(card):
            assert view.seat is not None
            alone = frozenset([view.seat])
            outlook = Outlook(view, Goal.FEW_POINTS, alone, frozenset(SEATS) - alone, DECK)
            advice = Advice(move, card_reasons(outlook, card))
        case Phase.PLAYING, Play() | Kontra() | Re() | None if view.contract and _is_known(view.contract):
            advice = _in_play(view, view.contract, move, budget)
        case _:
            advice = Advice(move)
    return advice if budget else replace(advice, odds=None)


def _is_known(contract: Contract) -> bool:
    """Whether it is a game of the official rules, with nothing added."""
    plain = Contract(contract.kind, contract.hand, contract.announced, contract.open)
    return contract == plain and contract.kind in (*BASES, Kind.NULL)


def _winning(chance: float | None) -> Odds | None:
    return None if chance is None else Odds(Event.WINNING, chance)


def _value(view: SkatView, contract: Contract) -> int:
    return valuate(contract, count_matadors(contract.kind, view.hand + view.laid_away)).reached


def _call(view: SkatView, move: Move | None) -> Advice:
    bids = [each.value for each in (move, *view.moves) if isinstance(each, Bid)]
    if not bids and Hold() not in view.moves:
        return Advice(move, (Reason(Why.NO_CHOICE),))
    bid = bids[0] if bids else view.auction.bid
    odds = Odds(Event.WINNING_AS_DECLARER, hint_odds.with_the_skat(view, bid))
    if move == Pass():
        return Advice(move, _for_passing(view, bid), odds)
    return Advice(move, _for_bidding(view, bid), odds) if odds.chance >= _WORTH_BIDDING else Advice(move)


def _promising_games(view: SkatView, bid: int) -> dict[Contract, float]:
    """With their chances, the best first."""
    chances = {game: float(by_skat.mean()) for game, by_skat in hint_odds.prospects(view, bid).items()}
    return dict(sorted(chances.items(), key=lambda item: -item[1]))


def _for_bidding(view: SkatView, bid: int) -> tuple[Reason, ...]:
    return _for_game(view, next(iter(_promising_games(view, bid))), bid)


def _for_passing(view: SkatView, bid: int) -> tuple[Reason, ...]:
    game, chance = next(iter(_promising_games(view, bid=0).items()))
    if chance >= _PLAYABLE and _value(view, game) < bid:
        return (Reason(Why.WORTH_TOO_LITTLE, _value(view, game), bid, game=game),)
    most = max(sum(map(kind.ranking.is_trump, view.hand)) for kind in BASES)
    return (Reason(Why.FEW_TRUMPS, most),) if most <= _FEW_TRUMPS else ()


def _for_game(view: SkatView, game: Contract, bid: int) -> tuple[Reason, ...]:
    if game.is_null:
        return (low_cards(game, view.hand),)
    trumps, *aces = holding(game, game.ranking, view.hand, DECK)
    worth = [Reason(Why.WORTH, _value(view, game), game=game)] if _value(view, game) >= bid else []
    return (trumps, *worth, *aces)


def _laying_away(view: SkatView, move: LayAway) -> Advice:
    away = view.ranking.sorted(move.cards)
    kept = tuple(card for card in view.hand if card not in away)
    after = replace(view, phase=Phase.DECLARING, hand=kept, laid_away=away)
    game, _ = planning.plan(after)
    if not _is_known(game):
        return Advice(move, game=game)
    reasons = []
    if any(map(game.ranking.is_trump, kept)):
        before, left = ({game.ranking.plain_suit(card) for card in cards} for cards in (view.hand, kept))
        reasons += [Reason(Why.EMPTIES_SUIT, suit=suit) for suit in Suit if suit in before - left][:1]
    if points(away) and not game.is_null:
        reasons.append(Reason(Why.BANKS_POINTS, points(away)))
    reasons += _for_game(after, game, view.auction.bid)[:1]
    return Advice(move, tuple(reasons), _winning(hint_odds.as_declared(after, game)), game)


def _in_play(view: SkatView, contract: Contract, move: Move | None, budget: Budget | None) -> Advice:
    declarers = frozenset(seat for seat in SEATS if seat == view.declarer)
    defenders = frozenset(SEATS) - declarers
    side, opponents = (declarers, defenders) if view.seat in declarers else (defenders, declarers)
    outlook = Outlook(view, skat_goal(contract), side, opponents, DECK, view.laid_away)
    chances = hint_odds.in_play(view, budget) if budget else {}
    if isinstance(move, Play):
        by_card = {card: chance for card, chance in chances.items() if card}
        odds = card_odds(by_card, move.card) if by_card else None
        return Advice(move, card_reasons(outlook, move.card), odds)
    reasons = () if contract.is_null else (outlook.trumps_held(),)
    return Advice(move, reasons, _winning(max(chances.values(), default=None)))
