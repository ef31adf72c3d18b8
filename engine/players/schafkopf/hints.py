"""The reasons and the odds for a move in Schafkopf. Choosing a Hochzeit or a Bettel gets no odds."""

import numpy as np

from engine.cards import Card
from engine.moves import Move, Play
from engine.players.advice import Advice, Event, Odds, Reason, Why, card_odds, holding, low_cards
from engine.players.budget import Budget
from engine.players.card_reasons import Outlook, card_reasons
from engine.players.card_sets import set_of
from engine.players.schafkopf import hint_odds
from engine.players.schafkopf.appraisal import appeal
from engine.players.schafkopf.bettel import BETTEL
from engine.players.schafkopf.hand_strength import surplus
from engine.players.schafkopf.open_cards import goal_of
from engine.players.solver import Goal
from engine.schafkopf import (
    RAMSCH,
    Bid,
    Contract,
    Declare,
    Double,
    Hold,
    Kind,
    Pass,
    Phase,
    Raise,
    Retour,
    SchafkopfView,
    Stoss,
)
from engine.schafkopf.contract import HOCHZEIT
from engine.schafkopf.hochzeit import trumps_in
from engine.schafkopf.holdings import declarable
from engine.schafkopf.moves import Accept, Decline, Resup, Sup
from engine.schafkopf.play import seeking_trick

_WORTH_BIDDING = -0.6  # With less `appeal`, a bid is meant for a game that is not known here.


def advise(view: SchafkopfView, move: Move | None, budget: Budget | None) -> Advice:
    """Without a budget there are no odds."""
    match view.phase, move:
        case Phase.DOUBLING, Double() | None:
            return _legen(view, move, budget)
        case Phase.BIDDING, Bid() | Hold() | Raise() | Pass():
            return _call(view, move, budget)
        case Phase.DECLARING, Declare(game) if is_known(game):
            return _for_game(view, move, game, Event.WINNING, budget)
        case Phase.DECLARING, Declare(game) if game.kind in (Kind.HOCHZEIT, Kind.BETTEL):
            return Advice(move, _for_house_game(view, game))
        case _, Accept() | Decline():
            return Advice(move, _for_answer(view, move))
        case Phase.PLAYING, Play(card):
            return _card(view, card, budget)
        case Phase.STOSS, Stoss() | Retour() | Sup() | Resup() | None if view.ranking.trumps:
            chance = hint_odds.as_it_stands(view, budget) if budget and _counts_points(view) else None
            return Advice(move, (_outlook(view).trumps_held(),), _odds(Event.WINNING, chance))
    return Advice(move)


def is_known(game: Contract) -> bool:
    """Whether it is a Rufspiel or a kind of Solo, whose hand can be appraised."""
    return game.kind not in (Kind.SIE, Kind.HOCHZEIT, Kind.BETTEL)


def _counts_points(view: SchafkopfView) -> bool:
    """The playouts play for points, so they cannot judge a Tout or a Bettel."""
    return view.contract is not None and goal_of(view.contract).counts_points


def _odds(event: Event, chance: float | None) -> Odds | None:
    return None if chance is None else Odds(event, chance)


def _legen(view: SchafkopfView, move: Move | None, budget: Budget | None) -> Advice:
    trumps = sum(map(Contract(Kind.RUFSPIEL).ranking.is_trump, view.hand))
    games = [game for game in view.terms.contracts if is_known(game) and not game.tout]
    odds = _odds(Event.HAND_WORTH_A_GAME, hint_odds.worth_a_game(view, games, budget) if budget else None)
    return Advice(move, (Reason(Why.FIRST_CARDS, trumps, len(view.hand)),), odds)


def _call(view: SchafkopfView, move: Move | None, budget: Budget | None) -> Advice:
    assert view.seat is not None
    if len(view.moves) == 1:
        return Advice(move, (Reason(Why.NO_CHOICE),))
    calls = (call for call in view.moves if isinstance(call, Bid | Hold | Raise))
    if (claim := next(map(view.auction.claim_of, calls), None)) is None:
        return Advice(move)
    games = [game for game in declarable(view.hand, view.terms) if game.rank >= claim.rank]
    if move != Pass() and BETTEL in games and surplus(BETTEL, view.hand, view.terms) >= 0:
        return Advice(move, _for_house_game(view, BETTEL))
    hand = np.array([set_of(view.hand)])
    appeals = {
        game: appeal([game], view.terms, hand, view.seat)[0]
        for game in games
        if is_known(game) and not game.tout
    }
    best = max(appeals, key=appeals.__getitem__, default=None)
    if best is None or (move != Pass() and appeals[best] < _WORTH_BIDDING):
        return Advice(move, _for_house_game(view, HOCHZEIT) if move != Pass() and HOCHZEIT in games else ())
    return _for_game(view, move, best, Event.WINNING_AS_DECLARER, budget)


def _for_game(
    view: SchafkopfView, move: Move | None, game: Contract, event: Event, budget: Budget | None
) -> Advice:
    chance = hint_odds.as_declarer(view, game, budget) if budget and not game.tout else None
    trumps, *aces = holding(game, game.ranking, view.hand, view.terms.deck)
    return Advice(move, (trumps,) if move == Pass() else (trumps, *aces), _odds(event, chance))


def _for_house_game(view: SchafkopfView, game: Contract) -> tuple[Reason, ...]:
    if game.kind is Kind.BETTEL:
        return (low_cards(game, view.hand),)
    _, *aces = holding(game, game.ranking, view.hand, view.terms.deck)
    return (Reason(Why.ONLY_TRUMP, cards=trumps_in(view.hand), game=game), *aces)


def _for_answer(view: SchafkopfView, move: Move | None) -> tuple[Reason, ...]:
    """To the offer of a Hochzeit."""
    if Accept() not in view.moves:
        return (Reason(Why.NO_CHOICE),)
    reasons = holding(HOCHZEIT, HOCHZEIT.ranking, view.hand, view.terms.deck)
    return reasons if move == Accept() else reasons[:1]


def _card(view: SchafkopfView, card: Card, budget: Budget | None) -> Advice:
    chances = hint_odds.by_card(view, budget) if budget and _counts_points(view) else {}
    reasons = _about_the_called_ace(view, card) or card_reasons(_outlook(view), card)
    return Advice(Play(card), reasons, card_odds(chances, card) if chances else None)


def _about_the_called_ace(view: SchafkopfView, card: Card) -> tuple[Reason, ...]:
    assert view.contract and view.trick
    ace = view.contract.called_ace
    if ace is None or view.trick.cards or seeking_trick(view.contract, view.tricks):
        return ()
    if card == ace or not view.ranking.following([card], ace):
        return ()
    return (Reason(Why.RUNS_AWAY if ace in view.hand else Why.SEEKS_ACE, cards=(ace,)),)


def _outlook(view: SchafkopfView) -> Outlook:
    assert view.contract and view.seat is not None
    seats, own = frozenset(range(len(view.hand_sizes))), frozenset([view.seat])
    if view.contract == RAMSCH:
        return Outlook(view, Goal.FEW_POINTS, own, seats - own, view.terms.deck)
    party = frozenset(seat for seat in seats if seat in (view.declarer, view.partner))
    # Whoever does not know the partner is not the partner.
    defenders = (seats if view.contract.alone or view.partner is not None else own) - party
    side, opponents = (party, defenders) if view.seat in party else (defenders, party)
    return Outlook(
        view, goal_of(view.contract), side, opponents, view.terms.deck, tie_wins=view.contract.forced
    )
