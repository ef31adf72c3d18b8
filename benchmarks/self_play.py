"""What the two games' benchmarks of play share: seeded deals, playing them out, and the command line."""

from argparse import ArgumentParser
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from random import Random
from time import process_time

import numpy as np

from engine.game import Game, Rules, State, View
from engine.moves import TABLE, CloseWindow, Move
from engine.players.budget import Budget, steps_at_a_table
from engine.players.solver import warm_up

Player = Callable[[View], Move | None]


@dataclass
class TimedPlayer:
    """A strong player that counts its work instead of watching the clock, so that runs repeat."""

    choose: Callable[[View, Budget], Move | None]
    steps: Callable[[View], int] = steps_at_a_table
    seconds: list[float] = field(default_factory=list)  # of CPU, by move

    def __call__(self, view: View) -> Move | None:
        started = process_time()
        move = self.choose(view, Budget.of_work(self.steps(view), seed=0))
        self.seconds.append(process_time() - started)
        return move


def deals(game: Game, purpose: str, count: int, tuning: bool, terms: Rules) -> Iterator[State]:
    random, deck = Random(f"{purpose}, {'tuning' if tuning else 'measuring'}"), game.deck(terms)
    return (game.deal(tuple(random.sample(deck, len(deck))), terms) for _ in range(count))


def played(state: State, players: Sequence[Player], until: Enum | None = None) -> State:
    """To the end, or to the phase `until`."""
    while state.result is None and state.phase is not until:
        seats = range(len(players)) if state.to_move is None else [state.to_move]
        words = ((seat, move) for seat in seats if (move := players[seat](state.view(seat))))
        state = state.apply(*next(words, (TABLE, CloseWindow())))
    return state


def run_measure(
    about: str, measures: Mapping[str, tuple[Callable[..., None], int]], strong: TimedPlayer
) -> None:
    """Each measure comes with its usual count."""
    parser = ArgumentParser(description=about)
    parser.add_argument("measure", choices=measures)
    parser.add_argument("--count", type=int, help="of games or deals")
    parser.add_argument("--tuning", action="store_true")
    arguments = parser.parse_args()
    measure, usual_count = measures[arguments.measure]
    warm_up()
    measure(arguments.count or usual_count, tuning=arguments.tuning)
    if thinking := strong.seconds:
        print(f"CPU seconds a strong move: mean {np.mean(thinking):.2f}, longest {max(thinking):.2f}")
