"""Makes the strong Skat player's networks: `python -m benchmarks.train_skat [STAGE ...]`.

`odds` learns from the solver. `play` imitates recorded games and then practises against itself, and `null`
and `ramsch` learn by practice alone. `chances` learns from their playouts, and `declared` from the player's
own auctions and from recorded games. All of it takes about half an hour of CPU.
"""

from collections.abc import Iterator
from itertools import combinations
from random import Random

import numpy as np

from benchmarks.fitting import Learner, first_of_several, fit, run_stages, save, yes_or_no
from benchmarks.practice import TRIES, Choices, imitate, practice, recorded_choices
from benchmarks.practice import random as generator
from benchmarks.recorded_games import xskat_games
from engine.cards import DECK, Cards, points
from engine.players.budget import Budget
from engine.players.card_sets import Sets, flags, played_by, set_of
from engine.players.skat import planning
from engine.players.skat.card_features import options
from engine.players.skat.features import describe, describe_bidder, family
from engine.players.skat.hand_strength import null_risks, strength
from engine.players.skat.instinct import play_out, practised_name
from engine.players.skat.learned import FOLDER, network
from engine.players.skat.playouts import Playouts
from engine.players.solver import Goal, OpenPosition, Solver
from engine.skat import Deal, Declare, Kind, Phase, SkatState
from engine.skat.contract import BASES
from engine.skat.deal import HAND_SIZE, SEATS
from engine.tricks import Trick

KINDS = (Kind.CLUBS, Kind.GRAND, Kind.NULL)  # one of each family
SOLVED_DEALS = {Kind.CLUBS: 20_000, Kind.GRAND: 16_000, Kind.NULL: 20_000}
STRENGTHS = {Kind.CLUBS: (-5, 3), Kind.GRAND: (-6, 2.5), Kind.NULL: (-11, 0)}  # as the simple player counts
AUCTIONS, NULL_AUCTIONS = 800, 400
DECOYS = 60
DEALS_A_STEP = 64
HOPEFUL = {Kind.CLUBS: -3.0, Kind.GRAND: -3.5, Kind.NULL: -4.0}  # the log odds before laying away
PAIRS_TRIED = 16
PLAYOUTS = 240_000  # for each family


def train_odds() -> None:
    for kind in KINDS:
        features, targets = map(np.array, zip(*solved_deals(kind), strict=True))
        fitted = fit(features, targets, yes_or_no, hidden=24, steps=12_000, decay=3e-4)
        save(FOLDER, f"odds-{family(kind)}", fitted)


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
        fitted = fit(features, offered, first_of_several, hidden=16, steps=2500, decay=3e-3)
        save(FOLDER, f"declared-{family(kind)}", fitted)
    hands = [game.deal.hands[1] for game in own]  # Middlehand speaks first, and so always at 18.
    bids = np.array([[game.auction.highest(1) > 0] for game in own])
    fitted = fit(describe_bidder(*sets(hands)), bids, yes_or_no, hidden=4, steps=2000, decay=2e-3)
    save(FOLDER, "bids", fitted)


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


def train_play() -> None:
    """Imitate the recorded games. One copy stays so, and one goes on to practise."""
    games = [game for game in xskat_games(tuning=True) if len(game.play.tricks) == HAND_SIZE]
    recorded = Choices.joined([each for kind in BASES for each in choices_in(games, kind)])
    width = recorded.legal.features.shape[1]
    habits, learner = Learner(width, hidden=32, random=generator), Learner(width, hidden=96, random=generator)
    imitate(habits, recorded, rounds=25)
    save(FOLDER, "habits", habits.network)
    imitate(learner, recorded, rounds=10)
    practise(learner, (Kind.CLUBS, Kind.CLUBS, Kind.GRAND), rounds=3000)


def choices_in(games: list[SkatState], kind: Kind) -> Iterator[Choices]:
    alike = [game for game in games if game.contract.kind is kind]
    views = [game.view(None) for game in alike]
    deals = [[*(played_by(game.view(None), seat) for seat in SEATS), set_of(game.skat)] for game in alike]
    playouts = Playouts(kind, np.array(deals), np.array([game.declarer for game in alike]))
    plays = np.array([[DECK.index(card) for _, card in view.plays] for view in views])
    return recorded_choices(playouts, options, plays)


def train_from_nothing(kind: Kind | None, rounds: int) -> None:
    playouts = Playouts(kind, shuffled(1), 0 if kind else None)
    width = options(playouts, playouts.legal()).features.shape[1]
    practise(Learner(width, hidden=48, random=generator), (kind,), rounds)


def practise(learner: Learner, kinds: tuple[Kind | None, ...], rounds: int) -> None:
    pools = {kind: declared(kind, 20_000, spread=1) for kind in set(kinds) if kind}
    for done, rate in enumerate(np.linspace(0.006, 0.0003, rounds)):
        for kind in kinds:
            deals, seats = seated(*pools[kind], DEALS_A_STEP) if kind else (shuffled(DEALS_A_STEP), None)
            playouts = Playouts(kind, deals.repeat(TRIES, axis=0), seats.repeat(TRIES) if kind else None)
            learner.improve(*practice(playouts, options, merit, learner.network), rate)
        if done % 100 == 99:
            save(FOLDER, practised_name(kind), learner.network)


def merit(playouts: Playouts) -> np.ndarray:
    """By seat. Card points show the way where the result stays the same."""
    if playouts.kind is None:
        entries = playouts.ramsch_entries()
        return (entries - entries.mean(axis=0)) / 60
    gain = playouts.won() + (playouts.kind is not Kind.NULL) * playouts.declarers_points / 80
    return np.where(playouts.declares, gain, -gain)


def shuffled(count: int) -> Sets:
    cards = generator.permuted(np.tile(1 << np.arange(len(DECK)), (count, 1)), axis=1)
    return np.add.reduceat(cards, np.arange(0, len(DECK), HAND_SIZE), axis=1)


def declared(kind: Kind, count: int, spread: float) -> tuple[Sets, Sets]:
    """Hands and skats that might be played. With a greater spread, more are poor or badly laid away."""
    hands, skats = np.empty((2, 0), np.int64)
    while len(hands) < count:
        hand, *_, skat = shuffled(50_000).T
        hopeful = open_odds(kind, hand, skat) + generator.logistic(0, spread, len(hand)) > HOPEFUL[kind]
        cards = (1 << np.nonzero(flags((hand | skat)[hopeful]))[1]).reshape(-1, HAND_SIZE + 2)
        pairs = generator.permuted(np.tile(cards[:, None], (1, PAIRS_TRIED, 1)), axis=2)[:, :, :2].sum(axis=2)
        kept = cards.sum(axis=1, keepdims=True) ^ pairs
        wins = open_odds(kind, kept.ravel(), pairs.ravel()).reshape(pairs.shape)
        best = np.arange(len(wins)), (wins + generator.gumbel(0, spread**2 / 3, wins.shape)).argmax(axis=1)
        played = wins[best] + generator.logistic(0, spread, len(wins)) > -spread
        hands, skats = np.append(hands, kept[best][played]), np.append(skats, pairs[best][played])
    return hands, skats


def open_odds(kind: Kind, hands: Sets, skats: Sets) -> np.ndarray:
    return network(f"odds-{family(kind)}")(describe(kind, hands, skats, seat=1))[:, 0]


def seated(hands: Sets, skats: Sets, count: int) -> tuple[Sets, np.ndarray]:
    """So many deals, each with one of the hands in any seat and the other cards shuffled."""
    chosen, seats = generator.integers(len(hands), size=count), generator.integers(len(SEATS), size=count)
    rest = (1 << np.nonzero(flags(~(hands | skats)[chosen]))[1]).reshape(count, -1)
    left, right = generator.permuted(rest, axis=1).reshape(count, 2, -1).sum(axis=2).T
    places = (np.arange(len(SEATS)) - seats[:, None]) % len(SEATS)
    dealt = np.take_along_axis(np.stack([hands[chosen], left, right], axis=1), places, axis=1)
    return np.column_stack([dealt, skats[chosen]]), seats


def train_chances() -> None:
    """Which hands win, and win Schneider, when the practised networks play all seats."""
    for kind in KINDS:
        pool, features, targets = declared(kind, 100_000, spread=1.5), [], []
        for _ in range(PLAYOUTS // 1500):
            deals, seats = seated(*pool, 1500)
            steps = play_out(Playouts(kind, deals, seats), Budget.of_work(1 << 60, seed=0)).steps()
            features.append(describe(kind, deals[np.arange(len(deals)), seats], deals[:, -1], seats))
            targets.append(steps[:, None] >= (2, 3))
        fitted = fit(np.vstack(features), np.vstack(targets), yes_or_no, hidden=32, steps=30_000, decay=4e-5)
        save(FOLDER, f"chances-{family(kind)}", fitted)


if __name__ == "__main__":
    stages = {
        "odds": train_odds,
        "play": train_play,
        "null": lambda: train_from_nothing(Kind.NULL, rounds=1800),
        "ramsch": lambda: train_from_nothing(None, rounds=1200),
        "chances": train_chances,
        "declared": train_declared,
    }
    run_stages(stages)
