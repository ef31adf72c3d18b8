"""Which moves share one pause, and how long that is."""

from types import SimpleNamespace

import pytest

from bot.runtime.tables.computer_run import plan_run
from bot.runtime.tables.computers import Computers
from bot.tables import dealing, series
from bot.tables.table import Phase, Presence
from bot.tables.waits import Awaited, waiting
from engine.moves import Play
from tests.support.club import users

SIMPLE = Computers(SimpleNamespace(ready=False))


async def runs_of_a_series(club, game):
    """Anna plays alone. Yields each run with the table before it."""
    table = club.tables.get(await club.start(users("Anna"), game, games=4))
    while table.phase is not Phase.CLOSED:
        inputs = club.tables.inputs
        if table.phase is Phase.BETWEEN:
            table = dealing.deal(table, inputs)
        elif waiting(table).what in (Awaited.COMPUTER, Awaited.LAST_CARD):
            run = await plan_run(table, SIMPLE, lambda: club.tables.inputs)
            yield table, run
            table = run.make(table, inputs)
        else:
            table = series.apply(table, inputs, *series.simple_move(table))


def cards_in(run):
    return sum(isinstance(move, Play) for _, move in run.moves)


@pytest.mark.parametrize("game", ["skat", "schafkopf"])
async def test_a_run_reaches_the_persons_next_choice_and_hides_no_trick(club, game):
    longest = 0
    async for table, run in runs_of_a_series(club, game):
        after = run.make(table, club.tables.inputs)
        before, now = (each.deal.state for each in (table, after))
        assert now.log[len(before.log) :] == run.moves
        assert after.deal.marks.assisted == ()
        if now.result is None:
            public = now.view(None)
            assert len(public.tricks) - len(before.view(None).tricks) <= 1
            if waiting(after).what in (Awaited.COMPUTER, Awaited.LAST_CARD):
                assert set(public.hand_sizes) == {1}
        longest = max(longest, cards_in(run))
    assert longest > len(table.chairs)


async def test_its_length_depends_only_on_how_many_cards_the_players_hold(club):
    lengths = {}
    async for table, run in runs_of_a_series(club, "skat"):
        if cards_in(run) == len(run.moves):
            held = sum(table.running.state.view(None).hand_sizes), len(run.moves)
            lengths.setdefault(held, []).append(run.seconds)
    assert all(len(set(seconds)) == 1 for seconds in lengths.values())
    assert sum(len(seconds) > 1 and seconds[0] > 0 for seconds in lengths.values()) > 3


async def test_without_a_person_it_ends_with_each_trick_and_stops_for_one_who_is_back(club):
    table = club.tables.get(await club.start(users("Anna")))
    inputs = club.tables.inputs
    (anna,) = table.attended
    away = table.with_chair(anna, presence=Presence.AWAY)
    while (
        not (trick := away.running.state.view(None).trick)
        or trick.plays
        or away.running.chair_to_move == anna
    ):
        away = series.apply(away, inputs, *series.simple_move(away))
    run = await plan_run(away, SIMPLE, lambda: inputs)
    assert cards_in(run) == 3
    back = run.make(away.with_chair(anna, presence=Presence.HERE), inputs)
    assert (back.running.chair_to_move, back.running.marks.assisted) == (anna, ())
