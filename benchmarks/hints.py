"""How well the odds in hints come true: `python -m benchmarks.hints skat|schafkopf [--count N] [--tuning]`.

Strong players with little time play seeded deals. At some of their decisions the hint's odds are noted, and
then held against the end of the game. For odds of something that the player did not do, such as playing
the worse card or taking the game instead of passing, a copy of the game is played on in that way.
"""

from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

import numpy as np

from benchmarks.figures import mean
from benchmarks.self_play import TimedPlayer, deals, played
from bot.games import GAMES
from bot.games.common.hint_words import tenths
from bot.games.common.spec import GameSpec
from engine import schafkopf, skat
from engine.game import State
from engine.moves import TABLE, CloseWindow, Move, Play
from engine.players.advice import Advice, Event
from engine.players.budget import Budget
from engine.players.solver import warm_up

RULES = {"skat": {"kontra": 1}, "schafkopf": {"legen": 1, "ramsch": 1}}
PASSES = (skat.Pass(), schafkopf.Pass())
STEPS_A_MOVE, STEPS_FOR_ODDS = 300_000, 3_000_000
SHARE_OF_CARDS, SHARE_OF_PASSES, SHARE_OF_WINDOWS = 0.15, 0.25, 0.4
BANDS = (range(3), range(3, 6), range(6, 9), range(9, 11))  # of tenths


@dataclass(frozen=True)
class Forecast:
    subject: str
    chance: float
    came_true: bool


class Trial:
    def __init__(self, spec: GameSpec) -> None:
        self.spec, self.random = spec, Random(0)
        self.player = TimedPlayer(spec.strong_player, lambda _: STEPS_A_MOVE)

    def forecasts(self, state: State) -> Iterator[Forecast]:
        noted = []
        while state.result is None:
            seats = range(len(state.view(None).hand_sizes)) if state.to_move is None else [state.to_move]
            moves = {seat: self.player(state.view(seat)) for seat in seats if state.legal_moves(seat)}
            for seat, move in moves.items():
                if self._is_sampled(move):
                    budget = Budget.of_work(STEPS_FOR_ODDS, seed=0)
                    noted.append((state, seat, self.spec.adviser.advise(state.view(seat), move, budget)))
            state = state.apply(*next((each for each in moves.items() if each[1]), (TABLE, CloseWindow())))
        for before, seat, advice in noted:
            if advice.odds:
                yield from self._judged(before, seat, advice, state)

    def _is_sampled(self, move: Move | None) -> bool:
        share = SHARE_OF_CARDS if isinstance(move, Play) else SHARE_OF_PASSES if move in PASSES else 1
        return self.random.random() < (share if move else SHARE_OF_WINDOWS)

    def _judged(self, before: State, seat: int, advice: Advice, end: State) -> Iterator[Forecast]:
        odds, move = advice.odds, advice.move
        if odds.event is Event.HAND_WORTH_A_GAME:
            yield Forecast("Legen", odds.chance, self._would_open(before, seat))
        elif move in PASSES:
            yield Forecast("a pass", odds.chance, self._wins(_given_the_game(before, seat), seat))
        elif odds.event is Event.WINNING_AS_DECLARER:
            if end.result.declarer == seat:
                yield Forecast("a bid", odds.chance, _has_won(end, seat))
        elif before.view(seat).trick is None:
            yield Forecast("the game", odds.chance, _has_won(end, seat))
        else:
            yield Forecast(
                "a card" if isinstance(move, Play) else "doubling", odds.chance, _has_won(end, seat)
            )
        if odds.worse_card:
            card, chance = odds.worse_card
            yield Forecast("the worse card", chance, self._wins(before.apply(seat, Play(card)), seat))

    def _wins(self, state: State, seat: int) -> bool:
        return _has_won(played(state, [self.player] * len(state.view(None).hand_sizes)), seat)

    def _would_open(self, state: State, seat: int) -> bool:
        state = state.apply(TABLE, CloseWindow())
        while state.to_move != seat:
            state = state.apply(state.to_move, schafkopf.Pass())
        return self.player(state.view(seat)) not in PASSES


def _given_the_game(state: State, seat: int) -> State:
    """The seat makes its lowest call, and all others pass."""
    while state.view(None).declarer is None:
        moves = state.legal_moves(state.to_move)
        wanted = (move for move in moves if (move in PASSES) != (state.to_move == seat))
        state = state.apply(state.to_move, next(wanted))
    return state


def _has_won(end: State, seat: int) -> bool:
    result = end.result
    return result.scores[seat] > 0 if result.won is None else result.won == (seat in result.party)


def report(games: list[list[Forecast]]) -> None:
    """By subject and by what was said: the chance as it is worded, and how often it came true."""
    groups = defaultdict(lambda: defaultdict(list))
    for number, forecasts in enumerate(games):
        for each in forecasts:
            band = next(band for band in BANDS if tenths(each.chance) in band)
            for name in (each.subject, f"all, {band[0]} to {band[-1]} in 10"):
                groups[name][number].append(each)
    for name, by_game in sorted(groups.items()):
        said = [np.clip(tenths(each.chance), 0.25, 9.75) * 10 for group in by_game.values() for each in group]
        true = mean([[each.came_true for each in group] for group in by_game.values()], scale=100)
        print(f"{name:20} {len(said):5} hints   said {np.mean(said):3.0f}%   came true {true}%")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("game", choices=RULES)
    parser.add_argument("--count", type=int, default=200, help="of deals")
    parser.add_argument("--tuning", action="store_true")
    arguments = parser.parse_args()
    warm_up()
    spec = GAMES[arguments.game]
    trial = Trial(spec)
    dealt = deals(spec.engine, "hints", arguments.count, arguments.tuning, RULES[arguments.game])
    report([list(trial.forecasts(state)) for state in dealt])


if __name__ == "__main__":
    main()
