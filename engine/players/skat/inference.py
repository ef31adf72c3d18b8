"""Which deals fit what the others have done: their bids, the game, the cards laid away and their play."""

from collections.abc import Iterator

import numpy as np

from engine.cards import DECK, Cards
from engine.players.budget import Budget
from engine.players.card_sets import Floats, Sets, cards_in, of_suit, played_by, set_of, size
from engine.players.network import chance
from engine.players.sampling import Knowledge, spread, weighted_deals
from engine.players.skat import instinct, pushing
from engine.players.skat.features import describe, describe_bidder, family, matadors
from engine.players.skat.learned import network
from engine.players.skat.odds import odds, score_steps
from engine.players.skat.playouts import Playouts
from engine.skat import BIDS, Bid, SkatView
from engine.skat.contract import BASES
from engine.skat.deal import SEATS

_POOL, _SMALL_POOL = 30_000, 5000  # deals that are weighed, if there is time
_FEW_CARDS = 5
_STEPS_A_DEAL = 18  # what that costs
_FOLLOWED = 1500  # the most for which the play is gone through as well

# People are not the players that the networks learned from, so no evidence counts in full.
_TRUST_IN_CALLS = 0.5
_TRUST_IN_DECLARING = 0.8
_TRUST_IN_PLAY = 0.9
_ODD_CARD = 0.01  # the least chance of any legal card
_OVERBID = -2.5  # as logarithms of weights
_CARD_OF_THE_SUIT_BID = 0.2
_TRUMP_BEHIND_KONTRA = 0.8


def likely_deals(view: SkatView, budget: Budget, count: int = 400) -> Iterator[tuple[Cards, ...]]:
    """As cards."""
    return (tuple(map(cards_in, deal)) for deal in likely_sets(view, budget, count).tolist())


def likely_sets(view: SkatView, budget: Budget, count: int) -> Sets:
    """A row for each deal, with what is left of the three hands, and the skat."""
    pool = int(np.clip(budget.steps_left // (5 * _STEPS_A_DEAL), 500, _pool_needed(view)))
    budget.spend(pool * _STEPS_A_DEAL)
    knowledge = pushing.knowledge(view) if view.pushed else Knowledge.of(view, out_of_play=view.laid_away)
    weighted = weighted_deals(knowledge, budget.random, lambda deals: weigh(view, deals, budget.random), pool)
    return spread(*weighted, count, budget.random)


def _pool_needed(view: SkatView) -> int:
    """Few of all deals fit a declaration, so a defender needs many, unless there are few cards left."""
    defends = view.declarer not in (None, view.seat)
    return _POOL if defends and len(view.hand) > _FEW_CARDS else _SMALL_POOL


def weigh(view: SkatView, deals: Sets, random: np.random.Generator) -> Floats:
    """The logarithm of each deal's weight."""
    logs = np.zeros(len(deals))
    for seat in SEATS:
        if seat != view.seat:
            hands = deals[:, seat] | played_by(view, seat)
            logs += (
                _as_declarer(view, hands, deals[:, -1])
                if seat == view.declarer
                else _as_bidder(view, seat, hands)
            )
    if not view.plays:
        return logs
    logs = _thinned(logs, min(_FOLLOWED, len(deals) / 3), random)
    kept = np.isfinite(logs)
    distinct, places = np.unique(deals[kept], axis=0, return_inverse=True)
    logs[kept] += _as_played(view, distinct)[places]
    return logs


def _as_declarer(view: SkatView, hands: Sets, skats: Sets) -> Floats:
    contract, seat = view.contract, view.declarer
    assert contract is not None and seat is not None
    kind = contract.kind
    if contract.hand:
        logs = 2 * np.log(chance(odds(kind, hands, skats, seat).win - 1) + 1e-3)
    else:
        logs = network(f"declared-{family(kind)}")(describe(kind, hands, skats, seat))[:, 0].astype(float)
    runs = matadors(kind, hands | skats)
    overbid = np.array([score_steps(contract, run, view.auction.bid)[2] < 0 for run in range(runs.max() + 1)])
    return np.asarray(_TRUST_IN_DECLARING * logs + _OVERBID * overbid[runs])


def _as_bidder(view: SkatView, seat: int, hands: Sets) -> Floats:
    """For a seat that did not get the game, and so went as far as it would."""
    highest = view.auction.highest(seat)
    bids = chance(network("bids")(describe_bidder(hands))[:, 0])
    logs = np.zeros(len(hands))
    if highest or (not view.terms.ramsch_games and _passed_the_lowest_bid(view, seat)):
        logs += _TRUST_IN_CALLS * np.log(0.05 + 0.9 * (bids if highest else 1 - bids))
    suits = [kind.suit for kind, base in BASES.items() if kind.suit and highest % base == 0]
    if highest > BIDS[0] and len(suits) == 1:
        logs += _CARD_OF_THE_SUIT_BID * size(hands & of_suit(suits[0]))
    if seat == view.challenge.kontra_by:
        logs += _TRUMP_BEHIND_KONTRA * size(hands & set_of(view.ranking.trumps))
    return logs


def _passed_the_lowest_bid(view: SkatView, seat: int) -> bool:
    """Only this pass counts, since a pass at a higher bid says little about the hand."""
    before = view.auction.calls[: [caller for caller, _ in view.auction.calls].index(seat)]
    return all(call.value == BIDS[0] for _, call in before if isinstance(call, Bid))


def _thinned(logs: Floats, wanted: float, random: np.random.Generator) -> Floats:
    """Drop most unlikely deals at random, and give their weight to the unlikely ones that stay."""
    weights = np.exp(logs - logs.max())
    light = weights.sum() / wanted
    return np.where(random.random(len(logs)) * light < weights, np.log(np.maximum(weights, light)), -np.inf)


def _as_played(view: SkatView, deals: Sets) -> Floats:
    playouts, logs = Playouts.at_the_first_lead(view, deals), np.zeros(len(deals))
    for seat, card in view.plays:
        number = DECK.index(card)
        if seat != view.seat and ((legal := playouts.legal()) & (legal - 1)).any():
            logs += _TRUST_IN_PLAY * np.log(instinct.chances(playouts)[:, number] + _ODD_CARD)
        playouts.play(np.full(playouts.count, number))
    return logs
