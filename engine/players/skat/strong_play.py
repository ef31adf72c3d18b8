"""The strong player's cards in a declared game."""

from dataclasses import replace

from engine.cardplay import trick_points
from engine.cards import Card, Cards, points
from engine.moves import Play
from engine.players.budget import Budget
from engine.players.choosing import World, choose_card
from engine.players.open_cards import skat_goal
from engine.players.sampling import Knowledge, samples
from engine.players.skat import simple
from engine.players.solver import OpenPosition
from engine.skat import SkatView


def choose(view: SkatView, budget: Budget) -> Card:
    cards = tuple(move.card for move in view.moves if isinstance(move, Play))
    deals = samples(Knowledge.of(view, out_of_play=view.laid_away), budget.random)
    return choose_card(
        (_world(view, deal) for deal in deals), cards, budget, lambda level: _taste(view, level)
    )


def _world(view: SkatView, deal: tuple[Cards, ...]) -> World:
    assert view.contract and view.trick and view.declarer is not None
    *hands, skat = deal
    position = OpenPosition(
        view.ranking, tuple(hands), view.trick, (view.declarer,), skat_goal(view.contract)
    )
    if not position.goal.counts_points:
        return World(position, ((1, 1.0),))
    taken = points(skat) + trick_points(trick for trick in view.tricks if trick.winner == view.declarer)
    return World(position, ((61 - taken, 1.0),))


def _taste(view: SkatView, cards: Cards) -> Card:
    move = simple.choose(replace(view, moves=tuple(map(Play, cards))))
    assert isinstance(move, Play)
    return move.card
