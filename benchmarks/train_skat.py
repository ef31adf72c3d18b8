"""Makes the strong Skat player's networks: `python -m benchmarks.train_skat [odds] [declared] [habits]`.

`odds` learns from the solver, `declared` from the player's own auctions and from recorded games, and `habits`
from recorded games alone. All of it takes about eight minutes of CPU.
"""

import sys
from collections.abc import Iterator
from itertools import combinations
from random import Random

import numpy as np

from benchmarks.fitting import first_of_several, fit, save, yes_or_no
from benchmarks.recorded_games import xskat_games
from engine.cards import DECK, Cards, points
from engine.players.card_sets import played_by, set_of
from engine.players.skat import habits, planning
from engine.players.skat.features import describe, describe_bidder, family
from engine.players.skat.hand_strength import null_risks, strength
from engine.players.skat.learned import FOLDER
from engine.players.solver import Goal, OpenPosition, Solver
from engine.skat import Deal, Declare, Kind, Phase, SkatState
from engine.skat.deal import HAND_SIZE, SEATS
from engine.tricks import Trick

KINDS = (Kind.CLUBS, Kind.GRAND, Kind.NULL)  # one of each family
SOLVED_DEALS = {Kind.CLUBS: 20_000, Kind.GRAND: 16_000, Kind.NULL: 20_000}
STRENGTHS = {Kind.CLUBS: (-5, 3), Kind.GRAND: (-6, 2.5), Kind.NULL: (-11, 0)}  # as the simple player counts
AUCTIONS, NULL_AUCTIONS = 800, 400
DECOYS = 60


def train_odds() -> None:
    for kind in KINDS:
        features, targets = map(np.array, zip(*solved_deals(kind), strict=True))
        network = fit(features, targets, yes_or_no, hidden=24, steps=12_000, decay=3e-4)
        save(FOLDER, f"odds-{family(kind)}", network)


def solved_deals(kind: Kind) -> Iterator[tuple[np.ndarray, list[bool]]]:
    """Hands that somebody might think of playing, each with whether it makes 61 and 90 with open cards."""
    random, solver = Random(f"odds {kind}"), Solver()
    for _ in range(SOLVED_DEALS[kind]):
        hand, skat = playable_hand(kind, random)
        seat = random.choice(SEATS)
        rest = random.sample([card for card in DECK if card not in hand + skat], 2 * HAND_SIZE)
        hands = [tuple(rest[:HAND_SIZE]), tuple(rest[HAND_SIZE:])]
        hands.insert(seat, hand)
        goal = Goal.NO_TRICK if kind is Kind.NULL else Goal.POINTS
        marks = (1, 2) if kind is Kind.NULL else (61 - points(skat), 90 - points(skat))
        value = solver.value(OpenPosition(kind.ranking, tuple(hands), Trick(3, 0), (seat,), goal), marks)
        yield describe(kind, *sets([hand], [skat]), seat)[0], [value >= mark for mark in marks]


def playable_hand(kind: Kind, random: Random) -> tuple[Cards, Cards]:
    """Ten cards and two, which are laid away well, badly or not at all."""
    deck, wanted = random.sample(DECK, len(DECK)), random.uniform(*STRENGTHS[kind])
    reached = strength(kind, deck[2:12], deck[:2])
    while reached < wanted:
        other, own, new = deck.copy(), random.randrange(12), random.randrange(12, len(DECK))
        other[own], other[new] = other[new], other[own]
        if (tried := strength(kind, other[2:12], other[:2])) >= reached - 0.3:
            deck, reached = other, tried
    twelve = tuple(deck[:12])
    pairs = [twelve[:2], *random.sample(list(combinations(twelve, 2)), random.choice((0, 3, 10, 20)))]
    splits = ((tuple(card for card in twelve if card not in pair), pair) for pair in pairs)
    return max(splits, key=lambda split: strength(kind, *split) + random.gauss(0, 0.4))


def sets(*lists: list[Cards]) -> list[np.ndarray]:
    return [np.array([set_of(cards) for cards in each]) for each in lists]


def train_declared() -> None:
    """How much likelier a hand and skat are behind a declaration than in a random deal. Also who bids."""
    random = Random("declared")
    own = [auctioned(Deal.from_deck(tuple(random.sample(DECK, len(DECK))))) for _ in range(AUCTIONS)]
    nulls = [auctioned(null_deal(random)) for _ in range(NULL_AUCTIONS)]
    games = [game for game in (*own, *xskat_games(tuning=True)) if game.took_skat]
    games += [game for game in nulls if game.took_skat and game.contract.is_null]
    random.shuffle(games)
    for kind in KINDS:
        alike = [game for game in games if family(game.contract.kind) == family(kind)]
        features = np.array([among_decoys(game, random) for game in alike for _ in range(4)])
        offered = np.ones((*features.shape[:2], 1))
        network = fit(features, offered, first_of_several, hidden=16, steps=2500, decay=3e-3)
        save(FOLDER, f"declared-{family(kind)}", network)
    hands = [game.deal.hands[1] for game in own]  # Middlehand speaks first, and so always at 18.
    bids = np.array([[game.auction.highest(1) > 0] for game in own])
    network = fit(describe_bidder(*sets(hands)), bids, yes_or_no, hidden=4, steps=2000, decay=2e-3)
    save(FOLDER, "bids", network)


def null_deal(random: Random) -> Deal:
    """Null games are too rare to learn from otherwise."""
    while True:
        deal = Deal.from_deck(tuple(random.sample(DECK, len(DECK))))
        if min(map(null_risks, deal.hands)) <= 4:
            return deal


def auctioned(deal: Deal) -> SkatState:
    state = SkatState.start(deal)
    while state.phase is Phase.BIDDING:
        state = state.apply(state.to_move, planning.call(state.view(state.to_move)))
    if state.result is None:
        state = state.apply(state.declarer, planning.skat_or_hand(state.view(state.declarer)))
    if state.took_skat:
        contract, cards = planning.plan(state.view(state.declarer))
        state = state.apply(state.declarer, cards).apply(state.declarer, Declare(contract))
    return state


def among_decoys(game: SkatState, random: Random) -> np.ndarray:
    """The declarer's true cards first, then others that would fit what one defender holds."""
    twelve = (*game.deal.hands[game.declarer], *game.deal.skat)
    unseen = (*twelve, *game.deal.hands[(game.declarer + random.choice((1, 2))) % 3])
    splits = [[*game.skat, *(card for card in twelve if card not in game.skat)]]
    splits += [random.sample(unseen, 12) for _ in range(DECOYS)]
    hands, skats = sets([split[2:] for split in splits], [split[:2] for split in splits])
    return describe(game.contract.kind, hands, skats, game.declarer)


def train_habits() -> None:
    examples = [rows for game in xskat_games(tuning=True) for rows in cards_chosen(game) if len(rows) > 1]
    features = np.array([np.pad(rows, ((0, HAND_SIZE - len(rows)), (0, 0))) for rows in examples])
    offered = features.any(axis=2, keepdims=True)
    save(FOLDER, "habits", fit(features, offered, first_of_several, hidden=48, steps=8000, decay=6e-4))


def cards_chosen(game: SkatState) -> Iterator[np.ndarray]:
    """For each card played, its features and then those of the other legal cards."""
    if game.contract.is_null:
        return
    view = game.view(None)
    for moment, card in habits.Moment.now(view).earlier():
        seat = moment.trick.next_seat
        hand = (set_of(game.play.hands[seat]) | played_by(view, seat)) & ~moment.gone
        legal, rows = habits.choices(moment, np.array([hand]))
        yield np.roll(rows, -legal[0, : DECK.index(card)].sum(), axis=0)


if __name__ == "__main__":
    stages = {"odds": train_odds, "declared": train_declared, "habits": train_habits}
    for stage in sys.argv[1:] or stages:
        print(stage, flush=True)
        stages[stage]()
