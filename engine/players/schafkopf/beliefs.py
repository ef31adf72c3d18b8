"""Where the unseen cards are likely to be, after all that the others have said and played."""

from typing import NamedTuple

import numpy as np

from engine.cards import DECK, Suit
from engine.players.budget import Budget
from engine.players.card_sets import Floats, Sets, played_by, size
from engine.players.network import chance
from engine.players.policy import charge
from engine.players.sampling import Knowledge
from engine.players.schafkopf import bettel, hochzeit, instinct
from engine.players.schafkopf.appraisal import appeal, log_odds, may_name, plain_games
from engine.players.schafkopf.playouts import Playouts
from engine.schafkopf import Contract, Kind, Pass, SchafkopfView
from engine.schafkopf.contract import HOCHZEIT
from engine.schafkopf.muss import EICHEL_OBER
from engine.schafkopf.play import seeking_trick
from engine.schafkopf.terms import THREE

_DEALS_AT_ONCE = 2500
_STEPS_PER_DEAL = 25
_ENOUGH = 1200  # deals that fit the auction
_LEFT_AFTER_WORDS, _LEFT_AFTER_CARDS = 0.85, 0.65  # shares of the budget

_WHIM = 0.03  # how often somebody does what their cards do not explain
_NEXT_TO_NOTHING = 1e-30  # the chance of calls that no hand explains
_MORE_FOR_A_TOUT = 3.0  # in log odds
_A_TRUMP = 1.0  # as `hochzeit.surplus` counts
_EACH_RISK = 0.25  # how much less likely it makes a Bettel
_ANY_RUFSPIEL, _ANY_SOLO = Contract(Kind.RUFSPIEL, Suit.CLUBS), Contract(Kind.SOLO, Suit.HEARTS)


class Beliefs(NamedTuple):
    dealt: Sets  # by seat, then by deal: the hands before the first card
    chances: Floats  # by deal

    def draw(self, count: int, random: np.random.Generator) -> Sets:
        """Each deal about as often as it is likely, in any order."""
        spots = (random.random() + random.permutation(count)) / count
        return self.dealt[:, np.searchsorted(self.chances.cumsum(), spots).clip(max=len(self.chances) - 1)]


def beliefs(view: SchafkopfView, budget: Budget) -> Beliefs:
    dealt, repeats = np.unique(_heard(view, budget).draw(_ENOUGH, budget.random), axis=1, return_counts=True)
    weights = repeats * _fit_with_cards(view, dealt, budget)
    return Beliefs(dealt, weights / weights.sum() if weights.any() else repeats / _ENOUGH)


def resumed(view: SchafkopfView, dealt: Sets) -> Playouts:
    """The deals, played up to the view's moment."""
    playouts = _at_the_first_lead(view, dealt)
    for _, card in view.plays:
        playouts.play(np.full(playouts.count, DECK.index(card)))
    return playouts


def _at_the_first_lead(view: SchafkopfView, dealt: Sets) -> Playouts:
    """Whoever accepts a Hochzeit has the trumps, and so plays as a declarer does."""
    assert view.contract is not None
    pair = (view.partner, view.declarer) if view.contract == HOCHZEIT else (view.declarer, None)
    return Playouts(view.contract, view.terms, dealt, *pair)


def _knowledge(view: SchafkopfView) -> Knowledge:
    knowledge = Knowledge.of(view, view.terms.deck)
    if view.auction.forced and view.declarer is not None:
        knowledge = knowledge.placing(view.declarer, [EICHEL_OBER])
    for offer in view.offers:
        if offer.partner is not None:
            knowledge = knowledge.barring(offer.by, HOCHZEIT.ranking.trumps)
            knowledge = knowledge.placing(offer.partner, offer.cards[:1]).placing(offer.by, offer.cards[1:])
    if not (view.contract and (ace := view.contract.called_ace)):
        return knowledge
    assert view.declarer is not None
    sought = seeking_trick(view.contract, view.tricks_so_far)
    followers = [seat for seat, _ in sought.plays[1:]] if sought else []
    for seat in (view.declarer, *view.stoss, *followers):
        knowledge = knowledge.barring(seat, [ace])
    return knowledge


def _heard(view: SchafkopfView, budget: Budget) -> Beliefs:
    """Few hands are good for a Solo, so this deals on until enough deals fit the auction."""
    seats, knowledge = view.terms.seats, _knowledge(view)
    played = np.array([played_by(view, seat) for seat in seats])
    dealt, weights = np.empty((len(seats), 0), np.int64), np.empty(0)
    while not len(weights) or (budget.left > _LEFT_AFTER_WORDS and _effective(weights) < _ENOUGH):
        more = np.ascontiguousarray((knowledge.draw(_DEALS_AT_ONCE, budget.random)[:, seats] | played).T)
        fits = [_fit_with_words(view, seat, more[seat]) for seat in seats if seat != view.seat]
        dealt, weights = (
            np.hstack([dealt, more]),
            np.append(weights, np.prod(fits, axis=0) + _NEXT_TO_NOTHING),
        )
        budget.spend(_STEPS_PER_DEAL * _DEALS_AT_ONCE)
    return Beliefs(dealt, weights / weights.sum())


def _effective(weights: Floats) -> float:
    """How many equally likely deals would tell as much."""
    return float(weights.sum() ** 2 / (weights**2).sum())


def _fit_with_words(view: SchafkopfView, seat: int, hands: Sets) -> Floats:
    """How likely each hand is to have said what the seat said."""
    fit = _fit_with_offers(view, seat, hands)
    if all(offer.by != seat for offer in view.offers):
        fit *= _fit_with_auction(view, seat, hands)
    if seat in view.doubles:
        usual = _ANY_SOLO if view.terms.players == THREE else _ANY_RUFSPIEL
        fit *= chance(log_odds(usual, view.terms, hands, seat)) ** 2
    if seat in view.stoss and view.contract and view.contract.kind is not Kind.BETTEL:
        power = view.stoss.count(seat) * (1 if view.contract.alone else 3)
        fit *= chance(log_odds(view.contract, view.terms, hands, seat)) ** power
    return fit


def _fit_with_offers(view: SchafkopfView, seat: int, hands: Sets) -> Floats:
    """With what the seat said about a Hochzeit. A partner's hand has gained a trump since."""
    fit = np.ones(len(hands))
    partner = any(offer.partner == seat for offer in view.offers)
    for offer in view.offers:
        if seat == offer.by and offer.partner is None:
            fit *= size(hands & hochzeit.TRUMPS) == 1 + partner
        elif seat == offer.partner:
            fit *= chance(3 * (hochzeit.surplus(hands, view.terms) - _A_TRUMP))
        elif seat in offer.declined:
            fit *= _WHIM + chance(-3 * hochzeit.surplus(hands, view.terms))
    return fit


def _fit_with_auction(view: SchafkopfView, seat: int, hands: Sets) -> Floats:
    games, calls = plain_games(view.terms), view.auction.calls
    rufspiele = [game for game in games if game.called_ace]
    if seat == view.declarer and view.contract:
        if view.contract.kind is Kind.BETTEL:
            return np.asarray(_EACH_RISK ** bettel.risks(hands, view.terms))
        if view.contract.forced:
            return may_name(view.contract, hands) * _passing(rufspiele, view, seat, hands)
        return _naming(view.contract, games, view, seat, hands)
    if claims := [spoken.claim for spoken in calls if spoken.seat == seat and spoken.claim]:
        reaching = [game for game in games if game.rank >= min(claims[-1].rank, games[-1].rank)]
        return chance(2 * appeal(reaching, view.terms, hands, seat))
    if seat < len(calls) and all(isinstance(spoken.call, Pass) for spoken in calls[: seat + 1]):
        return _passing(rufspiele or games, view, seat, hands)
    return np.ones(len(hands))


def _naming(contract: Contract, games: list[Contract], view: SchafkopfView, seat: int, hands: Sets) -> Floats:
    """The hand is good for the game, and no other suit promises more. People vary more in playing alone."""
    named = appeal([contract], view.terms, hands, seat)
    rivals = [game for game in games if game.kind is contract.kind and game.suit is not contract.suit]
    behind = np.minimum(0, named - appeal(rivals, view.terms, hands, seat))
    sureness = 2 if contract.alone else 4
    good_enough = chance(sureness * (named - _MORE_FOR_A_TOUT * contract.tout))
    return np.asarray(good_enough * np.exp(sureness * behind))


def _passing(games: list[Contract], view: SchafkopfView, seat: int, hands: Sets) -> Floats:
    return _WHIM + chance(-3 * appeal(games, view.terms, hands, seat))


def _fit_with_cards(view: SchafkopfView, dealt: Sets, budget: Budget) -> Floats:
    """How likely the others are to have played as they did. When time is short: whether they could."""
    fit = np.ones(dealt.shape[1])
    if view.contract is None or view.contract.kind is Kind.BETTEL:  # Instinct knows only games for points.
        return fit
    playouts = _at_the_first_lead(view, dealt)
    for seat, card in view.plays:
        number = DECK.index(card)
        if seat != view.seat:
            fit *= playouts.legal() >> number & 1
            if budget.left > _LEFT_AFTER_CARDS:
                charge(budget, playouts)
                fit *= _WHIM + instinct.chances(playouts)[:, number]
        playouts.play(np.full(playouts.count, number))
    return fit
