from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

import pytest

from bot.base.refusal import Refusal
from bot.chat.wording import Wording
from bot.exports.tournaments import exported
from bot.games import GAMES
from bot.scores.file_format import Format
from bot.screens.tournaments.standings import standings_screens
from bot.screens.tournaments.tournament import draw_screens, notice_screen
from bot.tables import dealing, lobby, series
from bot.tables.acts import Measure
from bot.tables.score_sheet import Line, Marks
from bot.tables.setup import DAY, MINUTE
from bot.tables.table import Phase
from bot.tournaments import course, fixtures, identity, refereeing, roster
from bot.tournaments.draw import table_sizes
from bot.tournaments.ranking import public, ranking, same_cards
from bot.tournaments.tournament import Seating, Stage, Status
from engine.game import Entry
from engine.schafkopf import Pass
from engine.skat.result import PASSED_IN
from tests.support.tournament_evening import next_game
from tests.support.tournament_fields import CODES, act, begun, inputs, played_out, score_sheets, tables_of


@pytest.mark.parametrize("players", [3, 4, *range(6, 40), roster.MOST_PLAYERS])
def test_in_skat_everyone_plays_at_as_many_fours_as_there_can_be(players):
    sizes = table_sizes(players, range(3, 6))
    assert sum(sizes) == players and set(sizes) <= {3, 4} and sizes.count(3) < 4


def test_five_share_a_skat_table_and_two_get_a_computer():
    assert (table_sizes(5, range(3, 6)), table_sizes(2, range(3, 6))) == ([5], [3])


def test_computers_fill_the_last_schafkopf_table_and_are_not_ranked():
    tournament = begun("schafkopf", 5)
    tables = tables_of(tournament)
    assert [(len(table.chairs), len(table.humans)) for table in tables] == [(4, 4), (4, 1)]
    assert all(table.deal.terms["tournament"] for table in tables)
    assert sorted(rank.entrant for rank in ranking(tournament, score_sheets(tables))) == [0, 1, 2, 3, 4]


def skat_line(declarer, entry):
    scores = tuple(entry * (seat == declarer) for seat in range(3))
    return Line(Entry((0, 1, 2), replace(PASSED_IN, declarer=declarer, won=entry > 0, scores=scores)))


def two_tables(first, second, **plan):
    """Entrants 0 to 2 and 3 to 5 in that order, with these lines. The lots rise with the entrants."""
    tournament = replace(
        begun("skat", 6, **plan), draws=((Seating("A", (0, 1, 2)), Seating("B", (3, 4, 5))),)
    )
    for index in range(6):
        tournament = tournament.with_entrant(index, lot=index)
    tables = (
        replace(table, lines=lines)
        for table, lines in zip(tables_of(tournament), (first, second), strict=True)
    )
    return tournament, score_sheets(tables)


def order(tournament, lists):
    return [(rank.place, rank.entrant, rank.score) for rank in ranking(tournament, lists)]


def test_ties_go_by_games_won_and_then_by_lot():
    tournament, lists = two_tables((skat_line(0, 23), skat_line(0, 23)), (skat_line(0, 96),))
    assert order(tournament, lists) == [(1, 0, 146), (2, 3, 146), (3, 5, 0), (4, 4, 0), (5, 2, 0), (6, 1, 0)]


def test_a_drop_out_follows_all_who_finish_and_an_excluded_player_has_no_place():
    tournament, lists = two_tables((skat_line(0, 48),), (skat_line(0, 96),))
    tournament = roster.drop(tournament, [0]).with_entrant(3, status=Status.EXCLUDED)
    assert order(tournament, lists)[-2:] == [(5, 0, 98), (None, 3, 146)]


def test_each_seat_is_compared_with_the_same_seat_at_the_other_tables():
    first = skat_line(0, 48), skat_line(1, 18)
    second = skat_line(0, -96), skat_line(1, 18)
    shares = same_cards(*two_tables(first, second, same_deals=True))
    assert shares == {i: Fraction(share, 4) for i, share in enumerate((3, 1, 1, 1, 3, 3))}


def test_a_struck_game_and_a_replacement_deal_are_not_compared_with_other_cards():
    struck = Line(Entry((0, 1, 2), GAMES["skat"].tournament_format.struck))
    assert same_cards(*two_tables((struck,), (skat_line(0, 48),), same_deals=True)) == {}
    redealt = replace(skat_line(0, 264), marks=Marks(redeals=1))
    shares = same_cards(*two_tables((redealt,), (skat_line(0, 18),), same_deals=True))
    assert (shares[0], shares[3]) == (0, 1)


def test_with_the_same_deals_only_what_all_have_finished_is_public():
    tournament, lists = two_tables((skat_line(0, 48), skat_line(0, 96)), (skat_line(1, 18),), same_deals=True)
    assert [len(score_sheet.lines) for score_sheet in public(tournament, lists).values()] == [1, 1]
    assert not public(tournament, {"A": lists["A"]})["A"].lines


def test_a_table_that_throws_a_deal_in_waits_for_the_others_and_they_for_its_replacement():
    tournament, now = begun("schafkopf", 8, same_deals=True), inputs()
    passing, playing = tables_of(tournament)
    assert passing.deal.deck == playing.deal.deck and passing.deal.salt != playing.deal.salt
    for seat in range(4):
        passing = series.apply(passing, now, seat, Pass())
    assert fixtures.released(passing, now, tournament.seed, fixtures.progress(playing)).held

    playing = replace(
        next_game(playing, now),
        lines=(Line(Entry((0, 1, 2, 3), GAMES["schafkopf"].tournament_format.struck)),),
    )
    slowest = min(map(fixtures.progress, (passing, playing)))
    assert fixtures.released(playing, now, tournament.seed, slowest).held
    again = dealing.deal(fixtures.released(passing, now, tournament.seed, slowest), now)
    assert (again.phase, again.deal.number, again.deal.chairs) == (Phase.PLAYING, 1, passing.deal.chairs)
    assert again.deal.deck != passing.deal.deck


@pytest.fixture(scope="module")
def after_the_last_series():
    tournament = begun("skat", 3, series=1)
    lists = score_sheets(map(played_out, tables_of(tournament)))
    return course.moved_on(tournament, inputs(), lists), lists


def test_the_ranking_is_final_fifteen_minutes_after_the_last_series(after_the_last_series):
    tournament, lists = after_the_last_series
    assert course.moved_on(tournament, inputs(15 * MINUTE - 1), lists).stage is Stage.BREAK
    assert course.moved_on(tournament, inputs(15 * MINUTE), lists).stage is Stage.FINISHED
    with pytest.raises(Refusal, match="out of date"):
        course.begin_series(tournament, inputs(), 2, CODES, lists)


def test_an_objection_in_time_holds_the_ranking_up_but_opens_no_door_to_late_ones(after_the_last_series):
    tournament, lists = after_the_last_series
    tournament = refereeing.appeal(tournament, inputs(14 * MINUTE), [1], "game 2", lists)
    assert course.moved_on(tournament, inputs(20 * MINUTE), lists).stage is Stage.BREAK
    with pytest.raises(Refusal, match="time for objections"):
        refereeing.appeal(tournament, inputs(20 * MINUTE), [2], "game 3", lists)
    assert course.moved_on(tournament, inputs(DAY), lists).stage is Stage.FINISHED
    taken_back = refereeing.settle(tournament, [1], "T0", 1)
    assert course.moved_on(taken_back, inputs(20 * MINUTE), lists).stage is Stage.FINISHED


@pytest.mark.parametrize("language", ["de", "en"])
def test_the_largest_field_fits_its_messages(language):
    tournament, wording = begun("skat", roster.MOST_PLAYERS), Wording(language)
    for index, entrant in enumerate(tournament.entrants):
        tournament = tournament.with_entrant(index, member=replace(entrant.member, name="W" * 20 + " 99"))
    notice = notice_screen(replace(tournament, stage=Stage.SIGN_UP), wording)
    line = replace(skat_line(0, 264), marks=Marks((0,), taken_over=(0,)))
    lists = score_sheets(replace(table, lines=(line,)) for table in tables_of(tournament))
    standings = standings_screens(tournament, lists, wording)
    assert sum(len(screen.scene.rows) for screen in standings) == roster.MOST_PLAYERS
    for screen in notice, *draw_screens(tournament, wording), *standings:
        assert len(screen.title + screen.text + screen.prompt) < (1000 if screen.scene else 1890)


def meetings(game, players, series, seed):
    tournament = begun(game, players, series=series)
    for number in range(2, series + 1):
        resting = replace(tournament, stage=Stage.BREAK)
        tournament = course.begin_series(resting, inputs(seed=seed), number, CODES, {})
        assert sorted(index for table in tournament.tables for index in table.chairs) == list(range(players))
    return Counter(pair for table in tournament.all_tables for pair in combinations(sorted(table.chairs), 2))


@pytest.mark.parametrize(
    ("game", "players", "series"), [("skat", 16, 2), ("schafkopf", 16, 2), ("skat", 9, 2), ("skat", 30, 4)]
)
def test_nobody_meets_twice_where_the_field_allows_it(game, players, series):
    draws = [meetings(game, players, series, seed) for seed in range(20)]
    assert {count for met in draws for count in met.values()} == {1}
    assert len({frozenset(met) for met in draws}) > 10  # It is still a lot.


def test_a_field_too_small_for_that_repeats_as_few_as_it_can():
    assert Counter(meetings("skat", 8, 2, seed=1).values())[2] == 4
    assert set(meetings("skat", 4, 3, seed=1).values()) == {3}


def test_a_stand_in_wins_nobody_a_tournament_and_both_figures_are_shown():
    won, lost = (replace(skat_line(0, entry), marks=Marks((0,), taken_over=(0,))) for entry in (240, -36))
    tournament, lists = two_tables((won, lost), (skat_line(0, 18),))
    first, *_, last = ranking(tournament, lists)
    assert (first.entrant, last.entrant, last.score, last.as_played) == (3, 0, -86, 204)
    (screen,) = standings_screens(tournament, lists, Wording("en"))
    assert "6. P1  −86**" in screen.text and screen.scene.notes[0].endswith("As played: P1 +204")
    content = exported(tournament, lists, Format.CSV, Wording("en")).decode()
    assert ";204\r\n" in content and content.count("mostly played by a computer") == 2


def test_withdrawing_after_the_last_game_changes_nothing_while_other_tables_play():
    tournament = begun("skat", 6, series=1)
    done, running = tables_of(tournament)
    lists = score_sheets([played_out(done), running])
    account, other = done.humans[0].account, running.humans[0].account
    with pytest.raises(Refusal, match="played all your games"):
        roster.withdraw(tournament, [account], lists)
    assert len(identity.forgetting(tournament, [account], lists).active) == 6
    assert other - 1 not in roster.withdraw(tournament, [other], lists).active
    longer = replace(tournament, plan=replace(tournament.plan, series=2))
    assert account - 1 not in roster.withdraw(longer, [account], lists).active


def test_whoever_sits_out_the_last_game_may_leave_and_the_others_may_not():
    tournament = begun("skat", 4, series=1)
    (table,) = tables_of(tournament)
    while table.phase is not Phase.PLAYING or table.deal.number < 4:
        table = next_game(table, inputs())
    (seating,) = tournament.tables
    for chair, human in table.humans.items():
        left = lobby.leave(table, inputs(), human.account)
        expected = [seating.entrants[chair]] * (chair in table.deal.chairs)
        assert [fixtures.deserters(tournament, seating, t) for t in (left, played_out(left))] == [
            expected
        ] * 2


def test_a_late_act_gives_its_table_the_full_time_to_object(after_the_last_series):
    tournament, lists = after_the_last_series
    tournament = refereeing.acted(tournament, inputs(14 * MINUTE), "T0", act(Measure.STRIKE))
    assert course.moved_on(tournament, inputs(29 * MINUTE - 1), lists).stage is Stage.BREAK
    assert refereeing.appeal(tournament, inputs(29 * MINUTE - 1), [1], "why", lists).open_appeals
    with pytest.raises(Refusal, match="time for objections"):
        refereeing.appeal(tournament, inputs(29 * MINUTE), [1], "why", lists)
    assert course.moved_on(tournament, inputs(29 * MINUTE), lists).stage is Stage.FINISHED
