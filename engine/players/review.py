"""A finished game in hindsight: who wins it with all cards face up, and which cards changed that.

This reads every hand, so it must never serve a running game.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from engine import schafkopf, skat
from engine.cardplay import CardPlay
from engine.cards import Card, Cards, points
from engine.game import State
from engine.players.budget import Budget
from engine.players.solver import Goal, OpenPosition, Solver
from engine.schafkopf.terms import SWEEP_POINTS
from engine.skat.value import SCHNEIDER_MAKING, TRICKS, margin_needed
from engine.tricks import Trick

_SKAT_NEEDS = {skat.Margin.SIMPLE: skat.WINNING_POINTS, skat.Margin.SCHNEIDER: SCHNEIDER_MAKING}


class Stop(Enum):
    """Why play ended before the cards had their say."""

    CLAIM = auto()
    DECLARER_GAVE_UP = auto()
    DEFENDERS_GAVE_UP = auto()
    RULING = auto()


_STOPS: dict[str, Stop] = {
    skat.Ending.CLAIMED: Stop.CLAIM,
    skat.Ending.CONCEDED: Stop.DECLARER_GAVE_UP,
    skat.Ending.DECLARER_GAVE_UP: Stop.DECLARER_GAVE_UP,
    skat.Ending.DEFENDERS_GAVE_UP: Stop.DEFENDERS_GAVE_UP,
    skat.Ending.RULED: Stop.RULING,
    schafkopf.Ending.FORFEITED: Stop.RULING,
}


@dataclass(frozen=True)
class Task:
    """What a party had to do. In a Durchmarsch the party is whoever made it."""

    party: tuple[int, ...]
    goal: Goal
    need: int | None  # the points that win, or 1 where tricks count; None if nothing does
    skat: Cards = ()
    called: Card | None = None
    overbid: bool = False  # the bid asked for more than the declaration


@dataclass(frozen=True)
class TurningPoint:
    """A card that gave away a game which its side would have won."""

    trick: int  # counted from 1
    seat: int
    on_table: Cards
    card: Card
    better: Cards  # every card that would have held, in the hand's order


@dataclass(frozen=True)
class Review:
    task: Task
    winnable: bool  # by the party, from the first lead
    points: int | None  # the party's with best play by all; None where tricks count
    turning_points: tuple[TurningPoint, ...] = ()
    stop: Stop | None = None

    @property
    def winnable_at_the_end(self) -> bool:
        """Each turning point hands the game to the other side."""
        return self.winnable != bool(len(self.turning_points) % 2)


def review(finished: State, budget: Budget | None = None) -> Review | None:
    """None unless two sides played for it: passed in, a Sie, a lost Ramsch. May raise `OutOfBudget`."""
    assert isinstance(finished, skat.SkatState | schafkopf.SchafkopfState)
    if finished.result is None:
        raise ValueError("only a finished game can be reviewed")
    task = _skat_task(finished) if isinstance(finished, skat.SkatState) else _schafkopf_task(finished)
    if task is None:
        return None
    solver, opening = Solver(budget), _opening(finished.play, task)
    value, stop = points(task.skat) + solver.value(opening), _STOPS.get(finished.result.ending)
    best_points = value if task.goal.counts_points else None
    if task.need is None:
        return Review(task, False, best_points, stop=stop)
    turning_points = _turning_points(solver, opening, _tricks(finished.play), task.need - points(task.skat))
    return Review(task, value >= task.need, best_points, tuple(turning_points), stop)


def _skat_task(state: skat.SkatState) -> Task | None:
    assert state.result is not None
    party, valuation, ramsch = state.result.party, state.result.valuation, state.result.ramsch
    if ramsch and ramsch.durchmarsch:
        return Task((ramsch.tricks.index(TRICKS),), Goal.ALL_TRICKS, 1)
    if valuation is None:
        return None
    contract = valuation.contract
    margin = margin_needed(contract, valuation.matadors, valuation.bid)
    overbid = margin is not contract.announced
    if contract.is_null:
        return Task(party, Goal.NO_TRICK, None if overbid else 1, overbid=overbid)
    if margin is skat.Margin.SCHWARZ:
        return Task(party, Goal.ALL_TRICKS, 1, overbid=overbid)
    need = None if margin is None else _SKAT_NEEDS[margin]
    return Task(party, Goal.POINTS, need, state.skat, overbid=overbid)


def _schafkopf_task(state: schafkopf.SchafkopfState) -> Task | None:
    contract, result = state.contract, state.result
    assert result is not None
    if contract is None or contract == schafkopf.SIE:
        return None
    if contract.tout:
        return Task(state.party, Goal.ALL_TRICKS, 1)
    if contract != schafkopf.RAMSCH:
        return Task(state.party, Goal.POINTS, schafkopf.WINNING_POINTS, called=contract.called_ace)
    if result.ending is not schafkopf.Ending.SWEPT or result.singled_out is None:
        return None
    if state.terms.ramsch == SWEEP_POINTS:
        return Task((result.singled_out,), Goal.POINTS, SWEEP_POINTS)
    return Task((result.singled_out,), Goal.ALL_TRICKS, 1)


def _tricks(play: CardPlay) -> tuple[Trick, ...]:
    return (*play.tricks, play.trick)


def _opening(play: CardPlay, task: Task) -> OpenPosition:
    """Everyone takes back the cards that they played."""
    plays = [each for trick in _tricks(play) for each in trick.plays]
    hands = ((*hand, *(card for by, card in plays if by == seat)) for seat, hand in enumerate(play.hands))
    start = CardPlay.start(play.ranking, hands)
    return OpenPosition(start.ranking, start.hands, start.trick, task.party, task.goal, task.called)


def _turning_points(
    solver: Solver, position: OpenPosition, tricks: tuple[Trick, ...], need: int
) -> Iterator[TurningPoint]:
    """`need` is what the position's value must reach."""
    party, goal = position.party, position.goal
    for number, trick in enumerate(tricks, start=1):
        for seat, card in trick.plays:
            values = solver.card_values(position, marks=(need,))
            holding = tuple(each for each, value in values.items() if (value >= need) == (seat in party))
            if holding and card not in holding:
                yield TurningPoint(number, seat, position.trick.cards, card, holding)
            position = position.after(card)
        if goal.counts_points:
            need -= points(trick.cards) * (trick.winner in party)
        elif (trick.winner in party) == goal.avoids_tricks:
            return  # That trick has settled it, even if an overbid game is played on.
