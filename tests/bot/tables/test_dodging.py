"""What a sore loser can try with ordinary buttons, and what comes of it."""

from dataclasses import replace
from random import Random

import pytest

from bot.chat.place import Place
from bot.chat.wording import Wording
from bot.runtime.tables.messages import messages
from bot.screens.tables.closing import last_screens
from bot.screens.tables.hand import hand_screen
from bot.screens.tables.result import private_result
from bot.tables import breaches, dealing, identity, lobby, presses, series
from bot.tables.score_sheet import Ending
from bot.tables.setup import Setup, Silence
from bot.tables.table import Chair, Human, Phase, StepInputs, Table, Venue, Wish
from engine.moves import Forfeit
from tests.support.club import PUB, one_game

INPUTS = StepInputs(0, 0, Random(0))


def human(number):
    return Human(number, number, str(number), PUB, Place("discord", f"dm-{number}"), Wording("en"))


def declared(people=3, tricks=0, **setup):
    """Skat with so many tricks played. Each chair's account is one more than its index."""
    chairs = tuple(Chair(f"P{number}", human(number)) for number in range(1, people + 1))
    table = Table(
        code="ABCDE",
        game="skat",
        host=1,
        setup=Setup(12, **setup),
        venues=(Venue(PUB, Wording("en")),),
        chairs=chairs,
        lots=tuple(range(people)),
        had_company=True,
    )
    table = dealing.deal(table, StepInputs(0, 0, Random(1)))
    while not (view := table.running.state.view(None)).trick or len(view.tricks) < tricks:
        table = series.apply(table, INPUTS, *series.simple_move(table))
    return table


def wishing(table, what, *accounts):
    for account in accounts:
        table = presses.wish(table, INPUTS, account, table.deals, what, True)
    return table


def away(table, *chairs):
    for chair in chairs * 2:
        table = presses.missed(table, chair)
    return table


def test_a_pending_ruling_is_settled_before_the_table_closes():
    table = breaches.record(declared(silence=Silence.STRICT), INPUTS, 1, [0])
    table = series.ask_to_close(table, INPUTS, 1)
    assert table.dispute and table.phase is Phase.PLAYING
    table = series.settle_dispute(table, INPUTS)
    assert (table.phase, table.broken_off_by) == (Phase.CLOSED, (0,))
    assert isinstance(table.deal.state.log[-1][1], Forfeit)


def test_leaving_and_returning_buys_no_gain_and_no_time():
    table = declared(tricks=3)
    chair, later = table.running.chair_to_move, StepInputs(50, 50, Random(0))
    left = lobby.leave(table, later, chair + 1)
    assert lobby.join(left, later, "P", human(chair + 1), None).since == table.since
    moved = series.stand_in(left, later, *series.simple_move(left))
    assert one_game(lobby.join(moved, later, "P", human(chair + 1), None), later).lines[
        0
    ].marks.taken_over == (chair,)


@pytest.mark.parametrize(("games", "last"), [(1, (0,)), (3, ())])
def test_an_agreed_end_is_the_end_of_the_round(games, last):
    table = declared()
    for _ in range(games):
        table = one_game(table, INPUTS)
    assert series.ask_to_close(wishing(table, Wish.END, 2, 3), INPUTS, 1).broken_off_by == last


def test_whoever_lets_a_table_expire_has_broken_it_off():
    table = one_game(declared(), INPUTS)
    paused = wishing(table, Wish.PAUSE, 1, 2, 3)
    alone = away(table, 1, 2)
    for chair in 1, 2:
        alone = lobby.vote_out(alone, INPUTS, 1, chair)
    expired = (
        series.close(each, INPUTS, Ending.EXPIRED) for each in (paused, wishing(paused, Wish.NEXT, 2), alone)
    )
    assert [each.broken_off_by for each in expired] == [(), (0, 2), (0,)]


def test_a_game_keeps_the_name_of_whoever_was_dealt_it():
    table = declared(tricks=3)
    chair = table.running.chairs[table.running.state.view(None).declarer]
    table = one_game(
        lobby.join(lobby.leave(table, INPUTS, chair + 1), INPUTS, "Dirk", human(9), None), INPUTS
    )
    result = private_result(table, chair)
    assert result.title == "You play from the next deal on" and result.text.startswith(f"P{chair + 1} ")
    assert f"P{chair + 1}" not in identity.without(table, chair + 1).seat_names
    assert "Dirk" in dealing.deal(table, INPUTS).seat_names
    closing = last_screens(series.close(table, INPUTS, Ending.CLOSED), Wording("en"))[-1]
    assert f"Last game: P{chair + 1} " in closing.text


def test_more_fits_five_rows_with_every_vote():
    table = declared(people=4)
    chair = table.running.chairs[table.running.state.view(None).declarer]
    table = away(replace(table, referee=object()), *(set(range(len(table.chairs))) - {chair}))
    rows = hand_screen(table, chair, "*").buttons
    assert len(rows) <= 5 and sum(map(len, rows)) > 9


def test_a_table_that_was_sent_away_mentions_nobody_there():
    table = declared()
    chair = table.running.chair_to_move
    table = table.with_human(chair + 1, reachable=False)
    gone = lobby.without_venues(table, PUB.platform, PUB.group)
    alerts = [[s for s, _, _ in messages(each, {}, [chair]) if s.fleeting] for each in (table, gone)]
    assert list(map(len, alerts)) == [1, 0]
