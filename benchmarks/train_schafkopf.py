"""Makes the strong Schafkopf player's networks: `python -m benchmarks.train_schafkopf [STAGE ...]`.

`custom` imitates the people of the first 1,000 recorded games. `play` does so too, while it practises against
itself in every game and deck. `appraisal` learns which hands win when that network plays all seats, and
`ramsch` learns by practice alone. All of it takes about a quarter of an hour of CPU.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from benchmarks.fitting import Learner, fit, run_stages, save, yes_or_no
from benchmarks.practice import TRIES, Choices, imitate, practice, random, recorded_choices
from benchmarks.recorded_games import schafkopf_games
from engine.cards import DECK, Suit
from engine.players.budget import Budget
from engine.players.card_sets import Floats, Sets, set_of
from engine.players.network import chance
from engine.players.playouts import Numbers
from engine.players.schafkopf.appraisal import hand_features, log_odds, may_name, network_for
from engine.players.schafkopf.features import options
from engine.players.schafkopf.instinct import play_out
from engine.players.schafkopf.learned import FOLDER
from engine.players.schafkopf.playouts import Playouts
from engine.schafkopf import RAMSCH, Contract, Kind, SchafkopfState, Tariff, Terms
from engine.schafkopf.terms import SWEEP_POINTS, THREE

LONG = Terms(tariff=Tariff.of(20_50_10))
SHORT = replace(LONG, short_deck=True)
RUFSPIEL, SOLO = Contract(Kind.RUFSPIEL, Suit.CLUBS), Contract(Kind.SOLO, Suit.HEARTS)
WENZ, GEIER = Contract(Kind.WENZ), Contract(Kind.GEIER)
FARBWENZ, FARBGEIER = Contract(Kind.FARBWENZ, Suit.HEARTS), Contract(Kind.FARBGEIER, Suit.HEARTS)
GAMES = [
    *product((RUFSPIEL, SOLO, WENZ, FARBWENZ, RUFSPIEL, GEIER, FARBGEIER), (LONG, SHORT)),
    *product((RUFSPIEL, SOLO, RUFSPIEL, WENZ, RUFSPIEL, SOLO), (LONG,)),
]
GAMES_OF_THREE = [
    (game, replace(SHORT, players=THREE)) for game in (SOLO, WENZ, FARBWENZ, SOLO, GEIER, FARBGEIER)
]


def choices_in(states: Sequence[SchafkopfState]) -> Iterator[Choices]:
    by_contract = defaultdict(list)
    for state in states:
        by_contract[state.contract].append(state)
    for contract, alike in by_contract.items():
        dealt = np.array([[set_of(hand) for hand in state.deal.hands] for state in alike]).T
        playouts = Playouts(contract, LONG, dealt, np.array([state.declarer for state in alike]))
        plays = [[DECK.index(card) for trick in state.play.tricks for card in trick.cards] for state in alike]
        yield from recorded_choices(playouts, options, np.array(plays))


def shuffled(terms: Terms, count: int) -> Sets:
    deck = np.array([set_of([card]) for card in terms.deck])
    return random.permuted(np.tile(deck, (count, 1)), axis=1).reshape(count, terms.players, -1).sum(axis=2).T


def declared(contract: Contract, terms: Terms, count: int, choosiness: float) -> tuple[Sets, Numbers]:
    """Deals with their declarers. The choosier these are, the likelier they are to win."""
    dealt = shuffled(terms, count * (8 if contract.alone and choosiness else 2))
    hands, seats = dealt.ravel(), np.repeat(terms.seats, dealt.shape[1])
    weights = 1.0 * may_name(contract, hands)
    if choosiness:
        weights *= chance(log_odds(contract, terms, hands, seats)) ** choosiness
    chosen = random.choice(len(hands), count, p=weights / weights.sum())
    return dealt[:, chosen % dealt.shape[1]], seats[chosen]


def appraise(games: Sequence[tuple[Contract, Terms]], count: int, choosiness: Sequence[float]) -> None:
    """Each round picks its declarers by the appraisal of the round before."""
    features, wins = [], []
    for power in choosiness:
        for contract, terms in games:
            dealt, seats = declared(contract, terms, count, power)
            playouts = play_out(Playouts(contract, terms, dealt, seats), Budget.of_work(1 << 60, seed=0))
            features.append(hand_features(contract, terms, dealt[seats, playouts.games], seats))
            wins.append(playouts.won())
        mixed = random.permutation(sum(map(len, wins)))
        hands, won = np.vstack(features)[mixed], np.concatenate(wins)[mixed, None]
        save(FOLDER, network_for(terms), fit(hands, won, yes_or_no, hidden=16, steps=count * 6, decay=1e-4))


def merit(playouts: Playouts) -> Floats:
    """Card points show the way where the result stays the same."""
    return playouts.games_won() + playouts.points_won() / 60


def imitator(people: Choices, hidden: int, rounds: int) -> Learner:
    learner = Learner(people.legal.features.shape[1], hidden, random)
    imitate(learner, people, rounds)
    return learner


def recorded() -> Choices:
    return Choices.joined(list(choices_in(schafkopf_games(tuning=True))))


def train_custom() -> None:
    save(FOLDER, "custom", imitator(recorded(), hidden=64, rounds=25).network)


def train_play() -> None:
    """The appraisal that is stored picks the declarers."""
    people = recorded()
    learner, batches = imitator(people, hidden=96, rounds=10), people.batches(60)
    for rate in np.linspace(0.003, 0.0003, 450):
        for contract, terms in GAMES:
            dealt, seats = declared(contract, terms, 64, choosiness=4)
            playouts = Playouts(contract, terms, dealt.repeat(TRIES, axis=1), seats.repeat(TRIES))
            features, wishes = practice(playouts, options, merit, learner.network)
            batch = batches[random.integers(len(batches))]
            wishes = np.concatenate([wishes, 0.4 * batch.surprise(learner.network)])
            learner.improve(np.vstack([features, batch.legal.features]), wishes, rate)
    save(FOLDER, "play", learner.network)


def train_appraisal() -> None:
    appraise(GAMES, count=2500, choosiness=(0, 1, 3))
    appraise(GAMES_OF_THREE, count=2500, choosiness=(0, 1, 3))


def train_ramsch() -> None:
    sample = Playouts(RAMSCH, LONG, shuffled(LONG, 1), None)
    learner = Learner(options(sample, sample.legal()).features.shape[1], hidden=24, random=random)
    for rate in np.linspace(0.01, 0.001, 400):
        for terms in (replace(LONG, ramsch=1), replace(SHORT, ramsch=SWEEP_POINTS)):
            playouts = Playouts(RAMSCH, terms, shuffled(terms, 48).repeat(TRIES, axis=1), None)
            learner.improve(*practice(playouts, options, merit, learner.network), rate)
    save(FOLDER, "ramsch", learner.network)


if __name__ == "__main__":
    stages = {
        "custom": train_custom,
        "play": train_play,
        "appraisal": train_appraisal,
        "ramsch": train_ramsch,
    }
    run_stages(stages)
