from dataclasses import replace
from io import BytesIO

import pytest
from openpyxl import load_workbook

from bot.base.refusal import Refusal
from bot.chat.wording import Wording
from bot.exports.tournaments import exported
from bot.games import GAMES
from bot.runtime.tournaments import messages
from bot.scores.file_format import Format
from bot.screens.scores.acts import listed_verdict
from bot.screens.scores.sheet import sheet_screen
from bot.tables import breaches, dealing, lobby, rulings, series
from bot.tables.acts import Measure
from bot.tables.score_sheet import Line
from bot.tables.table import Phase
from bot.tables.waits import Awaited, waiting
from bot.tournaments import fixtures, refereeing, roster
from bot.tournaments.roster import Role
from engine.game import Entry
from engine.schafkopf import Contract, Kind
from tests.support.tournament_evening import next_game
from tests.support.tournament_fields import (
    REFEREE,
    act,
    begun,
    declared,
    enlisted,
    inputs,
    member,
    played_out,
    score_sheets,
    tables_of,
)

ENGLISH = Wording("en")


def one_game(game):
    return next_game(declared(tables_of(begun(game, 4))[0]), inputs())


@pytest.mark.parametrize("game", GAMES)
def test_a_struck_game_counts_for_nothing_and_a_correction_brings_it_back(game):
    table, form = one_game(game), GAMES[game].tournament_format
    (line,) = table.lines
    struck = rulings.with_line(table, 1, rulings.strike(line, form, act(Measure.STRIKE)))
    assert {(each.score, *each.tiebreak) for _, each in struck.score_sheet.ranking} <= {(0,) * 3, (0,) * 6}
    sheet = sheet_screen(struck.score_sheet, ENGLISH)
    assert [cell.text for cell in sheet.scene.rows[0][:2]] == ["1‡", "struck"]
    assert "‡ Game 1: Ref struck the game" in sheet.scene.notes[-1]
    assert (
        listed_verdict(struck.score_sheet, 1, table.seat_names, ENGLISH).headline == "Decided by the referee"
    )

    result = line.entry.result
    back = rulings.correct(
        struck.lines[0], table.deal, form, result.scores[result.declarer], act(Measure.CORRECT)
    )
    assert back.entry == line.entry and len(back.marks.acts) == 2


def test_a_workbook_calls_a_game_struck_in_its_language_and_has_room_for_names():
    tournament, table = begun("skat", 4), one_game("skat")
    struck = rulings.with_line(
        table, 1, rulings.strike(table.lines[0], GAMES["skat"].tournament_format, act(Measure.STRIKE))
    )
    tournament = tournament.with_entrant(0, member=replace(member(1), name="Kunigunde von Bayern"))
    content = exported(tournament, score_sheets([struck]), Format.XLSX, Wording("de"))
    ranking, games, _ = load_workbook(BytesIO(content))
    assert games["F2"].value == "gestrichen"
    assert ranking.column_dimensions["C"].width > 20


@pytest.mark.parametrize(("game", "entry"), [("skat", 19), ("skat", -23), ("skat", 0), ("schafkopf", 5)])
def test_an_entry_that_no_game_has_is_refused(game, entry):
    table = one_game(game)
    with pytest.raises(Refusal, match="No such game"):
        rulings.correct(
            table.lines[0], table.deal, GAMES[game].tournament_format, entry, act(Measure.CORRECT)
        )


@pytest.mark.parametrize(
    ("party", "entry", "scores"), [((1, 3), -2, (2, -2, 2, -2)), ((1,), 9, (-3, 9, -3, -3))]
)
def test_a_corrected_schafkopf_game_sums_to_zero(party, entry, scores):
    played = replace(one_game("schafkopf").entries[0].result, declarer=1, party=party)
    corrected = GAMES["schafkopf"].tournament_format.rescored(played, entry)
    assert (corrected.scores, corrected.won) == (scores, entry > 0)


@pytest.mark.parametrize("game", GAMES)
def test_a_ruling_afterwards_equals_one_at_the_start_of_play(game):
    table = declared(tables_of(begun(game, 4))[0])
    chair = table.deal.chairs[table.deal.state.view(None).declarer]
    at_once = series.settle_dispute(rulings.rule_now(table, inputs(), 1, chair, act(Measure.RULE)), inputs())
    over = next_game(table, inputs())
    later = rulings.rule_afterwards(over.lines[0], over.deal, table.spec.engine, chair, act(Measure.RULE))
    assert at_once.entries[0].result.won is False and at_once.lines[0].marks.acts
    assert later.entry == at_once.entries[0]


def test_after_a_ruling_the_other_party_may_have_the_game_played_on():
    table = declared(tables_of(begun("skat", 4))[0])
    chair = table.deal.chairs[table.deal.state.view(None).declarer]
    table = rulings.rule_now(table, inputs(), 1, chair, act(Measure.RULE))
    for asked in table.dispute.asked:
        table = breaches.answer(table, table.humans[asked].account, 1, table.dispute.number, True)
    table = series.settle_dispute(table, inputs())
    over = next_game(table, inputs())
    assert over.entries[0].result.ruling is None
    assert (
        "had the game played on"
        in listed_verdict(over.score_sheet, 1, over.seat_names, Wording("en")).lines[-1]
    )


def test_nobody_is_ruled_against_before_there_are_parties():
    with pytest.raises(Refusal, match="declared"):
        rulings.rule_now(tables_of(begun("skat", 3))[0], inputs(), 1, 0, act(Measure.RULE))


def test_a_substitute_is_seated_once_however_often_the_table_is_aligned():
    tournament = enlisted(begun("skat", 4), Role.SUBSTITUTE, 50)
    (table,), chair = tables_of(tournament), tournament.tables[0].chairs[0]
    table = lobby.leave(table, inputs(), 1)
    assert fixtures.deserters(tournament, tournament.tables[0], table) == [0]

    tournament = refereeing.substitute(tournament, tournament.tables[0], 0, act(Measure.SUBSTITUTE))
    assert not fixtures.deserters(tournament, tournament.tables[0], table)
    table = fixtures.aligned(table, inputs(), tournament, tournament.tables[0])
    assert (table.humans[chair].account, len(table.deal.marks.acts), tournament.bench) == (50, 1, ())
    assert fixtures.aligned(table, inputs(), tournament, tournament.tables[0]) is table


def test_a_substitute_named_after_the_last_game_has_not_deserted():
    tournament = enlisted(begun("skat", 3), Role.SUBSTITUTE, 50)
    table = played_out(lobby.leave(tables_of(tournament)[0], inputs(), 1))
    tournament = refereeing.substitute(tournament, tournament.tables[0], 0, act(Measure.SUBSTITUTE))
    (seating,) = tournament.tables
    assert not fixtures.deserters(tournament, seating, rulings.noting(table, seating.acts[0]))


def test_whoever_has_played_can_return_only_to_their_own_place():
    tournament = begun("skat", 3)
    tournament = refereeing.exclude(tournament, tournament.tables[0], 0, act(Measure.EXCLUDE))
    tournament = enlisted(enlisted(tournament, Role.SUBSTITUTE, REFEREE), Role.SUBSTITUTE, 1)
    with pytest.raises(Refusal, match="Nobody is standing by"):
        refereeing.substitute(tournament, tournament.tables[0], 1, act(Measure.SUBSTITUTE))
    assert refereeing.substitute(tournament, tournament.tables[0], 0, act(Measure.SUBSTITUTE)).active == [
        0,
        1,
        2,
    ]


def test_a_linked_account_is_no_new_substitute_and_no_impartial_referee():
    tournament = roster.enlist(roster.drop(begun("skat", 3), [0]), Role.SUBSTITUTE, member(50), [1, 50])
    with pytest.raises(Refusal, match="Nobody is standing by"):
        refereeing.substitute(tournament, tournament.tables[0], 1, act(Measure.SUBSTITUTE))
    with pytest.raises(Refusal, match="their own table"):
        refereeing.require_referee(tournament, [REFEREE, 2], "T0")


def test_a_table_keeps_its_clock_for_the_last_player_and_plays_on_without_any():
    (table,) = tables_of(begun("skat", 3))
    table = next_game(lobby.leave(lobby.leave(table, inputs(), 1), inputs(), 2), inputs())
    assert waiting(table).what is Awaited.REMINDER
    table = lobby.leave(table, inputs(), 3)
    assert (table.phase, waiting(table).what, waiting(table).seconds) == (Phase.BETWEEN, Awaited.NEXT_DEAL, 0)
    assert dealing.deal(table, inputs()).phase is Phase.PLAYING


def test_a_fifth_solo_goes_to_the_referee():
    tournament, table = begun("schafkopf", 4), one_game("schafkopf")
    solo = replace(table.entries[0].result, declarer=0, party=(0,), game=Contract(Kind.WENZ))

    def told(solos):
        lists = score_sheets([replace(table, lines=(Line(Entry((0, 1, 2, 3), solo)),) * solos)])
        wanted = messages.wanted(tournament, lists).items()
        return [screen.text for slot, (screen, _) in wanted if slot.place.chat == f"inbox-{REFEREE}"]

    assert told(4) == []
    assert [text.split(" is ")[0] for text in told(5)] == ["⚖️ Game 5 at table T0"]


@pytest.mark.parametrize("game", GAMES)
def test_a_ruling_afterwards_never_rewards_the_offenders_party(game):
    kept = changed = 0
    for seed in range(12):
        (table,) = tables_of(begun(game, 4))
        table = next_game(declared(dealing.deal(table, inputs(seed=seed))), inputs())
        (line,) = table.lines
        played = line.entry.result
        for chair in range(4):
            after = rulings.rule_afterwards(line, table.deal, table.spec.engine, chair, act(Measure.RULE))
            gain = sum(after.entry.result.scores[seat] - played.scores[seat] for seat in played.party)
            assert gain <= 0 if table.deal.seat_at_fault(chair) in played.party else gain >= 0
            kept, changed = kept + (after.entry == line.entry), changed + (after.entry != line.entry)
    assert kept and changed


@pytest.mark.parametrize(("entry", "offender"), [(168, "defender"), (-336, "declarer")])
def test_a_ruling_leaves_a_dearer_entry_and_says_so(entry, offender):
    table = one_game("skat")
    declarer, form = table.entries[0].result.declarer, GAMES["skat"].tournament_format
    chair = table.deal.chairs[(declarer + (offender == "defender")) % 3]
    line = rulings.correct(table.lines[0], table.deal, form, entry, act(Measure.CORRECT))
    line = rulings.rule_afterwards(line, table.deal, table.spec.engine, chair, act(Measure.RULE))
    assert line.entry.result.scores[declarer] == entry
    score_sheet = rulings.with_line(table, 1, line).score_sheet
    assert "The entry stands" in sheet_screen(score_sheet, ENGLISH).scene.notes[-1]
    assert listed_verdict(score_sheet, 1, table.seat_names, ENGLISH).headline == "Decided by the referee"


def appointed(tournament, account):
    return roster.approve(enlisted(tournament, Role.REFEREE, account), account)


def objected_to(tournament, *referees):
    for account in referees:
        warning = replace(act(Measure.WARN), referee=member(account).named)
        tournament = refereeing.acted(tournament, inputs(), "T0", warning)
    return refereeing.appeal(tournament, inputs(), [1], "unjust", score_sheets(tables_of(tournament)))


@pytest.mark.parametrize(
    ("referees", "acted", "hearers"),
    [
        ([REFEREE, 70], [], [REFEREE, 70]),
        ([REFEREE, 70], [REFEREE], [70]),
        ([70, 71], [70], [71]),
        ([70], [70], [REFEREE]),
        ([REFEREE, 70], [70, REFEREE], [REFEREE]),
        ([70, 2], [70], [REFEREE]),
    ],
)
def test_an_objection_to_an_act_goes_to_the_other_referees_or_the_organiser(referees, acted, hearers):
    tournament = roster.dismiss(begun("skat", 3), [REFEREE])
    tournament = objected_to(replace(tournament, referees=tuple(map(member, referees))), *acted)
    wanted = messages.wanted(tournament, score_sheets(tables_of(tournament)))
    summoned = {slot.place.chat for slot, (screen, _) in wanted.items() if "calls you" in screen.title}
    assert summoned == {f"inbox-{account}" for account in hearers}
    for account in {*referees, REFEREE} - set(hearers):
        with pytest.raises(Refusal):
            refereeing.settle(tournament, [account], "T0", 1)
    assert not refereeing.settle(tournament, hearers[:1], "T0", 1).open_appeals


def test_an_organiser_who_is_no_referee_can_act_only_while_hearing_an_objection():
    tournament = objected_to(appointed(roster.dismiss(begun("skat", 3), [REFEREE]), 70), 70)
    assert refereeing.require_referee(tournament, [REFEREE], "T0").account == REFEREE
    with pytest.raises(Refusal, match="Only a referee"):
        refereeing.require_referee(refereeing.settle(tournament, [REFEREE], "T0", 1), [REFEREE], "T0")


def test_tables_are_supervised_while_a_referee_is_not_playing():
    tournament = appointed(begun("schafkopf", 8), 1)
    assert refereeing.supervisors(tournament) == [member(REFEREE)]
    table = tables_of(tournament)[0]
    assert table.fixture.supervised
    alone = roster.dismiss(tournament, [REFEREE])
    assert not fixtures.aligned(table, inputs(), alone, alone.tables[0]).fixture.supervised
