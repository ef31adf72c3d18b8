"""Who may propose and agree at a table outside tournaments, and what can be entered there."""

from dataclasses import replace

import pytest

from bot.base.refusal import Refusal
from bot.games import GAMES
from bot.screens.referee.proposals import proposal_screen
from bot.tables import dealing, lobby, proposals, refereeing, rulings
from bot.tables.acts import Measure
from bot.tables.score_sheet import Line
from bot.tables.setup import Setup
from bot.tables.table import Chair, Referee, Table
from engine.game import Entry, default_rules
from engine.skat.result import Doubling
from tests.support.tournament_evening import next_game
from tests.support.tournament_fields import act, begun, declared, inputs, member, tables_of

RITA = Referee("Rita", member(50).human)


def after_one_game(game="skat", people=3, **rules):
    chairs = tuple(Chair(each.name, each.human) for each in map(member, range(1, people + 1)))
    setup = Setup(12, default_rules(GAMES[game].engine) | rules)
    table = lobby.filled_with_computers(Table(code="T", game=game, host=1, setup=setup, chairs=chairs))
    return next_game(declared(lobby.start(table, inputs())), inputs())


def proposed(table, entry=-240):
    return proposals.propose_correction(table, inputs(), 1, table.deal, entry)


def agreed(table, *accounts):
    for account in accounts:
        table = proposals.agree(table, inputs(), account, table.proposal.number, table.deal)
    return table


@pytest.mark.parametrize("propose", [proposed, lambda table: proposals.offer_referee(table, RITA)])
def test_nothing_is_proposed_alone_without_a_leaver_during_a_game_or_in_a_tournament(propose):
    table = after_one_game()
    for refusing, cause in (
        (after_one_game(people=1), "at least two people"),
        (lobby.leave(table, inputs(), 3), "has left"),
        (lobby.join(lobby.leave(table, inputs(), 3), inputs(), "New", member(9).human, None), "has left"),
        (dealing.deal(table, inputs()), "until this game is over"),
        (next_game(declared(tables_of(begun("skat", 3))[0]), inputs()), "tournament's table"),
        (propose(table), "another proposal"),
    ):
        with pytest.raises(Refusal, match=cause):
            propose(refusing)


def test_one_vote_twice_an_outsider_and_a_leaver_carry_nothing_and_the_next_deal_ends_it():
    table = proposed(after_one_game())
    assert agreed(table, 2, 2, 1).lines == table.lines != agreed(table, 2, 3).lines
    for refusing, account, cause in (
        (table, 50, "not seated"),
        (lobby.leave(table, inputs(), 3), 2, "has left"),
        (dealing.deal(table, inputs()), 2, "out of date"),
    ):
        with pytest.raises(Refusal, match=cause):
            agreed(refusing, account)


def test_whoever_is_turned_down_three_times_can_ask_no_more():
    table = after_one_game()
    for number in 1, 2, 3:
        table = proposals.refuse(proposals.offer_referee(table, RITA), 2, number)
    with pytest.raises(Refusal, match="too often"):
        proposals.offer_referee(table, RITA)


def test_a_referee_who_sits_down_cannot_judge():
    table = agreed(proposals.offer_referee(after_one_game(people=2), RITA), 1, 2)
    assert refereeing.require_referee(table, [50], 50).name == "Rita"
    with pytest.raises(Refusal, match="their own table"):
        refereeing.require_referee(lobby.join(table, inputs(), "Rita", RITA.human, None), [50], 50)


@pytest.mark.parametrize(
    ("party", "seats", "entry", "scores"),
    [
        ((1, 3), 4, 40, (-40, 40, -40, 40)),
        ((1,), 4, -150, (50, -150, 50, 50)),
        ((1,), 3, 100, (-50, 100, -50)),
    ],
)
def test_a_schafkopf_game_can_be_corrected_in_its_tariff(party, seats, entry, scores):
    played = after_one_game("schafkopf").entries[0].result
    played = replace(played, declarer=1, party=party, scores=(0,) * seats)
    rescored = GAMES["schafkopf"].tournament_format.rescored
    assert rescored(played, entry).scores == scores
    assert (rescored(played, entry + 1) is None) == (len(party) == 1)


def test_a_doubled_skat_game_can_be_corrected_to_a_doubled_value():
    played, rescored = after_one_game().entries[0].result, GAMES["skat"].tournament_format.rescored
    assert rescored(played, -1056) is None
    assert rescored(played.doubled(Doubling.KONTRA), -1056).won is False


def test_a_game_that_began_a_bock_round_is_not_struck_once_that_is_dealt():
    table = after_one_game(bock=1)
    entry = table.entries[0]
    table = rulings.with_line(table, 1, Line(Entry(entry.chairs, replace(entry.result, earns_bock=True))))
    struck = rulings.strike(table.lines[0], table.spec.tournament_format, act(Measure.STRIKE))
    assert rulings.amended(table, 1, struck).lines == (struck,)
    with pytest.raises(Refusal, match="Bock"):
        rulings.amended(dealing.deal(table, inputs()), 1, struck)


def test_a_struck_game_can_be_brought_back_and_the_question_says_so():
    table = after_one_game()
    again = proposed(agreed(proposed(table, 0), 2, 3))
    declarer = table.seat_names[table.entries[0].result.declarer]
    question = proposal_screen(again, again.proposal, 1, RITA.human.wording).text
    assert question == f"P1 proposes to correct game 1: −240 instead of 0 for {declarer}."
    assert min(agreed(again, 2, 3).entries[0].result.scores) == -240
