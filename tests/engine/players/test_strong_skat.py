"""The strong Skat player: by itself, behind `advise`, and at the tables."""

import asyncio
import logging
from random import Random
from threading import Event
from types import SimpleNamespace

import numpy as np
import pytest

from bot.runtime.tables import computers
from bot.runtime.tables.computers import Computers
from bot.runtime.tables.solver_loader import SolverLoader
from bot.tables.setup import Setup, Skill
from bot.tables.table import Table
from engine import schafkopf
from engine.cards import DECK, parse_card, parse_cards
from engine.game import Record
from engine.moves import TABLE, CloseWindow, Play
from engine.players import solver
from engine.players.budget import Budget
from engine.players.skat import planning, simple, strong
from engine.players.skat.inference import likely_deals
from engine.schafkopf.fields import move_code
from engine.skat import SKAT, Bid, Claim, Declare, Hold, Kontra, Pass, Re, SkatState, TakeSkat
from tests.support.skat_games import (
    after,
    auctioned,
    deal,
    declared,
    random_game,
    record,
    with_hidden_cards_shuffled,
)

GRAND = deal("CJ SJ HJ DJ CA CT SA ST HA DA", "D8 D9")
CLUBS = deal("CJ SJ CA CT CK C9 SA S7 H8 D7", "HT DT")
NULL = deal("C7 C8 C9 S7 S9 SJ H7 H8 D7 DA", "D8 HA")
RUBBISH = deal("CK CQ C8 SK SQ S9 HQ H9 DK D8", "D7 H7")


def move(state, seat=None, steps=150_000):
    return strong.choose(state.view(state.to_move if seat is None else seat), Budget.of_work(steps, seed=0))


@pytest.mark.parametrize("seed", range(4))
def test_it_plays_whole_games_from_its_view_alone(seed):
    random = Random(seed)
    state = SKAT.deal(tuple(random.sample(DECK, 32)), {"kontra": 1, "ramsch": 1})
    if seed == 0:
        state = after(state, "1 p 2 p 0 p")
    while not state.result:
        seat = state.declarer if state.to_move is None else state.to_move
        chosen = move(state, seat, steps=30_000)
        if len(state.log) % 7 == 0:
            assert move(with_hidden_cards_shuffled(state, seat, random), seat, steps=30_000) == chosen
        state = state.apply(seat, chosen) if chosen else state.apply(TABLE, CloseWindow())


def test_it_has_a_legal_move_in_any_game_even_without_time():
    for seed in range(20):
        for state in list(random_game(seed, terms={"kontra": 1}))[seed % 9 : -1 : 9]:
            if state.to_move is not None:
                assert move(state, steps=0) in state.legal_moves(state.to_move)


@pytest.mark.parametrize(("dealt", "held", "passed"), [(CLUBS, 36, 120), (NULL, 23, 60), (GRAND, 120, 264)])
def test_it_bids_as_far_as_its_game_reaches(dealt, held, passed):
    assert move(after(SkatState.start(dealt), f"1 {held}")) == Hold()
    assert move(after(SkatState.start(dealt), f"1 {passed}")) == Pass()


def test_it_passes_rubbish_and_bids_step_by_step():
    assert move(after(SkatState.start(RUBBISH), "1 p 2 p")) == Pass()
    assert move(after(SkatState.start(CLUBS), "1 p 2 p")) == Bid(18)


def test_it_lays_away_bare_tens_and_declares_the_long_suit():
    state = auctioned(deal("HJ DJ CA CK C9 C8 SA SK S8 S9", "HT DT"))
    state = after(state, "0 s")
    assert move(state).cards == set(parse_cards("HT DT"))
    assert move(state.apply(0, move(state))).code == "C"


def test_it_takes_the_skat_unless_the_hand_needs_no_help():
    assert move(auctioned(deal("HJ DJ CA CK C9 C8 SA S7 H8 H9", "C7 DT"))) == TakeSkat()
    assert move(auctioned(deal("CJ HJ CA CT CK C9 C8 SK S9 S8", "C7 DT"), bid=36)).contract.hand


def test_it_plays_a_safe_null_open():
    contract, away = planning.plan(after(auctioned(NULL), "0 s").view(0))
    assert (Declare(contract).code, away.cards) == ("NO", set(parse_cards("DA HA")))


def test_it_plays_an_unbeatable_hand_open_and_claims_it():
    state = auctioned(GRAND)
    assert move(state, steps=10**6).code == "GO"
    assert move(after(state, "0 GO")) == Claim()


def test_kontra_and_re_go_by_the_odds():
    hopeless = declared(
        deal("HK HQ H9 H8 C7 C8 S7 S8 D7 D8", "C9 S9", "CJ SJ HJ HA HT CA CT SA DA DT"), "H", kontra=True
    )
    assert move(after(hopeless, "0 C7"), steps=10**6) == Kontra()
    assert move(after(hopeless, "0 C7 1 kontra 1 CA 2 CK 1 CJ 2 DJ"), steps=10**6) != Re()
    sound = declared(GRAND, "G", kontra=True)
    assert isinstance(move(after(sound, "0 CJ"), steps=10**6), Play)
    assert move(after(sound, "1 kontra"), seat=0, steps=10**6) == Re()
    assert move(sound, seat=1) is None


def share(view, fact):
    return np.mean([fact(each) for each in likely_deals(view, Budget.of_work(10**6, seed=0))])


def test_it_expects_trumps_behind_a_declaration_and_none_in_the_skat():
    view = declared(
        deal("CJ SJ CA CT CK C9 SA S7 H8 D7", "HT DT", "C7 SK SQ S9 HA HK H7 DK DQ D9"), "C"
    ).view(1)
    assert share(view, lambda dealt: sum(map(view.ranking.is_trump, dealt[0]))) > 5.5  # by chance 4.5
    assert share(view, lambda dealt: any(map(view.ranking.is_trump, dealt[3]))) < 0.1  # by chance 0.7


def test_a_high_bid_places_the_jacks():
    def with_two(bid):
        view = declared(
            deal("CJ SJ CA CT CK C9 SA S7 H8 D7", "HT DT", "HJ SK SQ S9 HA HK H7 DK DQ D9"), "C", bid
        ).view(1)
        return share(view, lambda dealt: len({card for card in dealt[0] if str(card) in ("CJ", "SJ")}) != 1)

    assert with_two(36) > 0.8 > with_two(18)


def test_it_reads_a_ten_from_the_points_that_were_not_given():
    state = declared(deal("CJ SJ CA CT CK C9 SK S7 H8 D7", "HT DT", "HJ C8 SA ST S9 HK H7 DK DQ D9"), "C")
    before, later = state.view(0), after(state, "0 SK 1 SA 2 S8").view(0)
    ten = parse_card("ST")
    assert share(before, lambda dealt: ten in dealt[2]) > 0.35 > share(later, lambda dealt: ten in dealt[2])


def test_a_defender_gives_points_to_the_partners_trick():
    state = declared(deal("CJ SJ CA CK C9 C8 SA S7 H8 D7", "H9 D8", "HJ DJ CT CQ C7 SK SQ S9 HA HK"), "C")
    assert move(after(state, "0 C8 1 CT"), steps=10**6).card.points >= 10


def test_advice_is_in_the_records_notation_and_repeats(run):
    moves = ["", "1 p 2 p", "1 p 2 p 0 18 0 s", "1 p 2 p 0 18 0 s 0 S", "1 p 2 p 0 p"]
    records = [record(CLUBS, each) for each in moves]
    answers, code = run("advise", *records, "nonsense", options=("--json", "--seed", "1"))
    assert code == 1 and not answers.pop()["ok"] and answers.pop()["move"] is None
    for before, answer in zip(moves, answers, strict=False):
        continued = SKAT.read(record(CLUBS, f"{before} {answer['seat']} {answer['move']}")).state
        assert len(continued.log) > len(SKAT.read(record(CLUBS, before)).state.log)
    assert answers[1]["move"] == "18" and [answer["move"].count(".") for answer in answers[2:]] == [2, 1]
    assert run("advise", *records[:4], options=("--json", "--seed", "1"))[0] == answers


def test_advice_names_a_card_where_a_claim_would_do(run):
    (line,), code = run("advise", record(GRAND, "1 p 2 p 0 18 0 GO"), options=("--seed", "0"))
    assert code == 0 and parse_card(line.removeprefix("Line 1: Seat 0: ")) in GRAND.hands[0]


def test_advice_in_schafkopf_uses_its_letters(run):
    state = schafkopf.SCHAFKOPF.deal(tuple(Random(0).sample(DECK, 32)), {})
    state = state.apply(0, schafkopf.Bid()).apply(1, schafkopf.Pass()).apply(2, schafkopf.Pass())
    state = state.apply(3, schafkopf.Pass()).apply(
        0, schafkopf.Declare(schafkopf.Contract(schafkopf.Kind.WENZ))
    )
    (answer,), _ = run("advise", schafkopf.SCHAFKOPF.write(Record("wenz", state), ()))
    assert answer["move"] in map(move_code, state.legal_moves(0))


READY = SimpleNamespace(ready=True)
VIEW = auctioned(GRAND).view(0)  # The simple player would take the skat.


def table(skill=Skill.STRONG):
    return Table(code="t1", game="skat", host=1, setup=Setup(3, skill=skill))


async def test_the_tables_skill_chooses_the_player_once_the_solver_is_ready():
    solver.warm_up()
    assert isinstance(await Computers(READY).choose(table(), VIEW), Declare)
    assert await Computers(READY).choose(table(Skill.BEGINNER), VIEW) == TakeSkat()
    assert await Computers(SolverLoader()).choose(table(), VIEW) == TakeSkat()


@pytest.mark.parametrize("fault", [lambda view, *_: {}[view.hand], lambda view, *_: Play(view.hand[0])])
async def test_the_simple_player_moves_for_a_failing_one_and_no_card_is_logged(monkeypatch, caplog, fault):
    monkeypatch.setattr(computers.strong, "choose", fault)
    assert await Computers(READY).choose(table(), VIEW) == simple.choose(VIEW)
    assert "failed at table t1" in caplog.text and "CJ" not in caplog.text


async def test_a_player_that_overruns_is_replaced_and_told_to_stop(monkeypatch):
    budgets, released = [], Event()
    monkeypatch.setattr(computers, "LONGEST_WAIT", 0.2)
    monkeypatch.setattr(computers, "seconds_at_a_table", lambda _: 1000)
    monkeypatch.setattr(
        computers.strong, "choose", lambda _, budget, *__: (budgets.append(budget), released.wait())
    )
    assert await Computers(READY).choose(table(), VIEW) == TakeSkat()
    released.set()
    assert [budget.allowance() for budget in budgets] == [0]


async def test_tables_that_wait_share_the_time(monkeypatch):
    granted, all_waiting = [], Event()

    def player(view, budget, *_):
        granted.append(budget.steps_left)
        all_waiting.wait()
        return TakeSkat()

    monkeypatch.setattr(computers, "LONGEST_WAIT", 1000)
    monkeypatch.setattr(computers, "seconds_at_a_table", lambda _: 1000)
    monkeypatch.setattr(computers.strong, "choose", player)
    players = Computers(READY, thinkers=1)
    asyncio.get_running_loop().call_later(0.05, all_waiting.set)
    await asyncio.gather(*(players.choose(table(), VIEW) for _ in range(10)))
    await players.choose(table(), VIEW)
    assert granted[1] < granted[-1] / 8


def test_warming_makes_the_solver_ready():
    solver.warm_up()
    warming = SolverLoader()
    warming.start()
    warming.wait()
    assert warming.ready


def test_a_failed_compilation_is_reported_and_an_endless_one_is_ended(caplog):
    failing, endless = SolverLoader("import no_compiler"), SolverLoader("import time; time.sleep(1000)")
    for warming in (failing, endless):
        warming.start()
    endless.stop()
    for warming in (failing, endless):
        warming.wait()
    assert not failing.ready and not endless.ready
    assert failing.failed and not endless.failed
    assert [entry.levelno for entry in caplog.records] == [logging.WARNING] and "no_compiler" in caplog.text
