"""A game's state as the solver sees it. This reads every hand, so it serves hindsight and never a player.

game = open_game(state)                      # None unless cards are being played for a party
game.taken + solver.value(game.position)     # the party's final points
solver.reaches(game.position, game.need)     # whether it wins
"""

from dataclasses import dataclass

from engine import schafkopf, skat
from engine.cardplay import trick_points
from engine.cards import points
from engine.game import State
from engine.players.solver import Goal, OpenPosition
from engine.schafkopf.play import search
from engine.skat import Margin

WINNING_POINTS = 61
_SKAT_NEEDS = {Margin.SIMPLE: WINNING_POINTS, Margin.SCHNEIDER: 90}


@dataclass(frozen=True)
class OpenGame:
    position: OpenPosition
    taken: int  # the party's points so far, with the skat; 0 where tricks count
    need: int  # the position's value that fulfils the contract, overbidding aside


def open_game(state: State) -> OpenGame | None:
    if state.result is not None:
        return None
    if isinstance(state, skat.SkatState):
        return _skat(state)
    assert isinstance(state, schafkopf.SchafkopfState)
    return _schafkopf(state)


def skat_goal(contract: skat.Contract) -> Goal:
    if contract.is_null:
        return Goal.NO_TRICK
    return Goal.ALL_TRICKS if contract.announced is Margin.SCHWARZ else Goal.POINTS


def _skat(state: skat.SkatState) -> OpenGame | None:
    play, contract, declarer = state.play, state.contract, state.declarer
    if contract is None or declarer is None:
        return None
    position = OpenPosition(play.ranking, play.hands, play.trick, (declarer,), skat_goal(contract))
    if not position.goal.counts_points:
        return OpenGame(position, taken=0, need=1)
    taken = trick_points(play.taken_by(declarer)) + points(state.skat)
    return OpenGame(position, taken, _SKAT_NEEDS[contract.announced] - taken)


def _schafkopf(state: schafkopf.SchafkopfState) -> OpenGame | None:
    play, contract = state.play, state.contract
    if contract is None or not state.party:
        return None
    called = None if search(contract, play.tricks) else contract.called_ace
    goal = Goal.ALL_TRICKS if contract.tout else Goal.POINTS
    position = OpenPosition(play.ranking, play.hands, play.trick, state.party, goal, called)
    if contract.tout:
        return OpenGame(position, taken=0, need=1)
    taken = trick_points(play.taken_by(*state.party))
    return OpenGame(position, taken, WINNING_POINTS - taken)
