"""A game's state as the solver sees it. This reads every hand, so it serves hindsight and never a player.

game = open_game(state)                      # None unless cards are being played for a party
game.taken + solver.value(game.position)     # the party's final points
solver.reaches(game.position, game.need)     # whether it wins
"""

from collections.abc import Iterator
from dataclasses import dataclass

from engine import schafkopf, skat
from engine.cardplay import trick_points
from engine.cards import points
from engine.game import State
from engine.players.solver import Goal, OpenPosition
from engine.schafkopf.play import seeking_trick
from engine.skat import Margin
from engine.skat.value import SCHNEIDER_MAKING


@dataclass(frozen=True)
class OpenGame:
    position: OpenPosition
    points: int  # the party's so far, with the skat
    target: int  # where points count: those that fulfil the contract, overbidding aside

    @property
    def taken(self) -> int:
        """What to add to the position's value for that of the whole game."""
        return self.points if self.position.goal.counts_points else 0

    @property
    def need(self) -> int:
        """The position's value that wins."""
        return self.target - self.points if self.position.goal.counts_points else 1


def history(state: State) -> Iterator[State]:
    """Every state of the game, from the deal to this one."""
    if isinstance(state, skat.SkatState):
        earlier: State = skat.SkatState.start(state.deal, state.terms)
    else:
        assert isinstance(state, schafkopf.SchafkopfState)
        earlier = schafkopf.SchafkopfState.start(state.deal, state.terms)
    yield earlier
    for seat, move in state.log:
        yield (earlier := earlier.apply(seat, move))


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
    taken = trick_points(play.taken_by(declarer)) + points(state.skat)
    return OpenGame(position, taken, SCHNEIDER_MAKING if contract.announced else skat.WINNING_POINTS)


def _schafkopf(state: schafkopf.SchafkopfState) -> OpenGame | None:
    play, contract = state.play, state.contract
    if contract is None or not state.party:
        return None
    called = None if seeking_trick(contract, play.tricks) else contract.called_ace
    goal = Goal.ALL_TRICKS if contract.tout else Goal.POINTS
    position = OpenPosition(play.ranking, play.hands, play.trick, state.party, goal, called)
    return OpenGame(position, trick_points(play.taken_by(*state.party)), schafkopf.WINNING_POINTS)
