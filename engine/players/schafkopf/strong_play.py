"""The strong player's cards."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from engine.cards import DECK, Card
from engine.moves import Play
from engine.players.budget import Budget
from engine.players.card_sets import Floats, Sets, cards_in
from engine.players.choosing import World, choose_card
from engine.players.playouts import Numbers
from engine.players.schafkopf import card_play, instinct
from engine.players.schafkopf.beliefs import Beliefs, beliefs, resumed
from engine.players.schafkopf.open_cards import goal_of
from engine.players.solver import OpenPosition
from engine.players.trying import try_cards
from engine.schafkopf import RAMSCH, Contract, SchafkopfView
from engine.schafkopf.value import WINNING_POINTS

_DEALS_AT_ONCE = 96
_MOST_ROUNDS = 4
_LEFT_FOR_THE_SOLVER = 0.6  # with less of the budget, no further round of playouts begins
_MOST_WORLDS = 400
_ENDING = 4  # cards in hand, from which on the solver is quick enough to mind Schneider too

# Merit is counted in games won.
_POINT = 0.002
_CUSTOM = 0.015  # for each factor of e by which a card is likelier to be played
_MESSAGE = 0.12  # the same for the kind of lead, where a partner reads it
_AGAINST_THE_SOLVER, _IN_THE_ENDING = 0.6, 0.25  # how much the playouts count
_PROMISING = 0.12  # So far behind the best, a card is still searched.
_BY_RULE_OF_THUMB = 0.001
_RARE = 0.005  # No card counts as much less likely than this.

_SCHNEIDER_MARKS = (31, 91)


def choose(view: SchafkopfView, budget: Budget) -> Card:
    contract, cards = view.contract, view.playable
    assert contract is not None
    if len(cards) == 1:
        return cards[0]
    believed = beliefs(view, budget)
    if goal_of(contract).counts_points:
        if contract == RAMSCH:  # The solver knows only two parties.
            found = _merits(view, contract, believed, budget, _MOST_ROUNDS, slack=0)
            return max(found, key=found.__getitem__)
        if len(view.hand) > _ENDING:
            found, weight = (
                _merits(view, contract, believed, budget, _MOST_ROUNDS, _PROMISING),
                _AGAINST_THE_SOLVER,
            )
        else:
            found, weight = _merits(view, contract, believed, budget, rounds=1, slack=np.inf), _IN_THE_ENDING
        merits = {card: weight * merit for card, merit in found.items()}
    else:  # Instinct plays for points, which do not count here.
        merits = {card: -_BY_RULE_OF_THUMB * place for place, card in enumerate(_by_rule_of_thumb(view))}
    return choose_card(_worlds(view, contract, believed, budget), merits, budget)


def glance(view: SchafkopfView, budget: Budget) -> dict[Card, float]:
    """The merits after one round of playouts. Where tricks count, only the solver's card has one."""
    assert view.contract is not None
    if not goal_of(view.contract).counts_points:
        return {choose(view, budget): 1.0}
    return _merits(view, view.contract, beliefs(view, budget), budget, rounds=1, slack=np.inf)


def _by_rule_of_thumb(view: SchafkopfView) -> Iterator[Card]:
    """The simple player's choices, from its first to its last."""
    cards = list(view.playable)
    while cards:
        yield (card := card_play.choose(replace(view, moves=tuple(map(Play, cards)))))
        cards.remove(card)


def _leanings(view: SchafkopfView, contract: Contract, believed: Beliefs) -> dict[Card, float]:
    """A head start for the cards that a partner expects.

    The early leads of a Rufspiel show the sides, by being a trump, the called suit or another. A person
    relies on that, but not on which card of the kind it is.
    """
    cards, ace = view.playable, contract.called_ace
    chances = instinct.chances(resumed(view, believed.dealt[:, :1]))[0, list(map(DECK.index, cards))]
    leanings = _CUSTOM * np.log(chances + _RARE)
    if ace and view.trick and not view.trick.cards and len(view.hand) > _ENDING:
        kinds = [0 if view.ranking.is_trump(card) else 1 if card.suit is ace.suit else 2 for card in cards]
        leanings += _MESSAGE * np.log(np.bincount(kinds, chances)[kinds] + _RARE)
    return dict(zip(cards, leanings.tolist(), strict=True))


def _merits(
    view: SchafkopfView, contract: Contract, believed: Beliefs, budget: Budget, rounds: int, slack: float
) -> dict[Card, float]:
    """How each card fares with hidden cards, and how much a partner expects it."""

    def trial(deals: Sets, cards: Numbers) -> Floats:
        playouts = resumed(view, np.ascontiguousarray(deals.T))
        playouts.play(cards)
        instinct.play_out(playouts, budget)
        return np.asarray(playouts.games_won()[view.seat] + _POINT * playouts.points_won()[view.seat])

    return try_cards(
        trial,
        (believed.draw(_DEALS_AT_ONCE, budget.random).T for _ in range(rounds)),
        _leanings(view, contract, believed),
        budget,
        leave=0 if contract == RAMSCH else _LEFT_FOR_THE_SOLVER,
        slack=slack,
    )


def _worlds(view: SchafkopfView, contract: Contract, believed: Beliefs, budget: Budget) -> Iterator[World]:
    assert view.trick is not None
    playouts, tariff = resumed(view, believed.draw(_MOST_WORLDS, budget.random)), view.terms.tariff
    marks = {WINNING_POINTS: 1.0}
    if len(view.hand) <= _ENDING:
        marks |= dict.fromkeys(_SCHNEIDER_MARKS, tariff.bonus / max(1, 2 * tariff.base(contract)))
    for game, taken in enumerate(playouts.party_points.tolist()):
        position = OpenPosition(
            view.ranking,
            tuple(map(cards_in, playouts.hands[:, game].tolist())),
            view.trick,
            tuple(np.flatnonzero(playouts.party[:, game]).tolist()),
            goal_of(contract),
            contract.called_ace if playouts.bound[game] else None,
        )
        stakes = tuple((mark - contract.forced - taken, gain) for mark, gain in marks.items())
        yield World(position, stakes if position.goal.counts_points else ((1, 1.0),))
