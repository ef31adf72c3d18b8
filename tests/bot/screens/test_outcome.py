"""The first line of a result, and the trick that stays on the table."""

from dataclasses import replace
from random import Random

import pytest

from bot.screens.tables.hand import hand_screen
from bot.screens.tables.result import private_result
from bot.tables import dealing, series
from bot.tables.table import StepInputs
from cards_img.table import draw_table
from engine.skat import SKAT
from tests.bot.screens.test_hidden_cards import running_tables
from tests.support.club import one_game

INPUTS = StepInputs(0, 0, Random(0))


def in_english(table):
    for human in table.humans.values():
        table = table.with_human(human.account, wording=replace(human.wording, language="en"))
    return table


def first_table(game, seed=0, **rules):
    table = in_english(next(running_tables(game, seed)))
    return dealing.deal(replace(table, setup=replace(table.setup, rules=rules)), INPUTS)


def everyone_passes(table):
    passing = table.spec.engine.parse_move("p")
    while (
        table.deal.state.result is None and passing in table.deal.state.view(table.deal.state.to_move).moves
    ):
        table = series.apply(table, INPUTS, table.deal.state.to_move, passing)
    return table


def test_in_schafkopf_the_colour_and_the_figure_are_the_readers_own():
    seen = set()
    for seed in range(8):
        table = one_game(first_table("schafkopf", seed), INPUTS)
        for seat, chair in enumerate(table.deal.chairs):
            screen, score = private_result(table, chair), table.deal.state.result.scores[seat]
            if score:
                assert screen.title == (f"You won: +{score}" if score > 0 else f"You lost: −{-score}")
                assert screen.scene.won is (score > 0)
                assert screen.scene.rows[0].label == "Last trick"
                seen.add(score > 0)
    assert seen == {True, False}


def test_whoever_passed_is_told_so():
    table = everyone_passes(first_table("skat"))
    assert private_result(table, table.deal.chairs[0]).title == "You all passed"


def test_in_a_ramsch_only_the_loser_has_lost():
    table = one_game(everyone_passes(first_table("skat", ramsch=1)), INPUTS)
    scores = table.deal.state.result.scores
    titles = [private_result(table, chair).title.partition(":")[0] for chair in table.deal.chairs]
    assert titles == ["You lost" if score < 0 else "You won" for score in scores]


@pytest.mark.parametrize("game", ["skat", "schafkopf"])
def test_a_finished_trick_lies_until_the_next_lead_and_a_last_card_is_nobodys_turn(game):
    lying = last_cards = 0
    for table in (in_english(each) for seed in range(6) for each in running_tables(game, seed)):
        public = table.running.state.view(None)
        if public.tricks and public.to_move is not None:
            screen = hand_screen(table, table.running.chair_to_move)
            finished = not public.trick.cards
            assert (screen.scene.trick.winner == 0, screen.scene.last_trick is None) == (finished, finished)
            assert ("Your turn" in screen.title) == (public.hand_sizes[public.to_move] > 1)
            lying, last_cards = lying + finished, last_cards + ("Your turn" not in screen.title)
    assert lying > 10 and last_cards > 2


def test_in_a_bierlachs_a_win_changes_no_score():
    limit = next(option.choices[1] for option in SKAT.options if option.name == "bierlachs")
    tables = (one_game(first_table("skat", seed, bierlachs=limit), INPUTS) for seed in range(20))
    table = next(each for each in tables if each.deal.state.result.won)
    screen = private_result(table, table.deal.chairs[table.deal.state.result.declarer])
    assert (screen.title, screen.text.partition("\n")[0]) == ("You won", "Your score stays as it is.")


def test_the_cards_from_the_skat_are_flagged_in_the_picture():
    tables = (each for seed in range(6) for each in running_tables("skat", seed))
    table = next(each for each in tables if 12 in each.running.state.view(None).hand_sizes)
    scene = hand_screen(table, table.running.chair_to_move).scene
    assert {each.card for each in scene.hand if each.fresh} == set(table.running.state.deal.skat)
    plain = replace(scene, hand=tuple(replace(each, fresh=False) for each in scene.hand))
    assert draw_table(scene).tobytes() != draw_table(plain).tobytes()
