"""The Hint button and the bidding aid, on both platforms."""

import re
import threading
from dataclasses import replace

import pytest

from bot.games import GAMES
from bot.runtime.tables import computers, hints
from bot.tables import presses
from bot.tables.table import Fixture
from engine.moves import Play
from engine.players import solver
from engine.players.budget import Budget
from engine.schafkopf import Phase
from tests.support import schafkopf_games
from tests.support.evening import eventually

EACH_GAME = pytest.mark.parametrize(("platform", "game"), [("discord", "skat"), ("telegram", "schafkopf")])
ONE_PLATFORM = pytest.mark.parametrize("platform", ["telegram"])


@pytest.fixture
def ready(monkeypatch):
    """With a fixed amount of work and a long wait, a busy machine changes nothing."""
    solver.warm_up()
    monkeypatch.setattr(computers.SOLVER, "ready", True)
    monkeypatch.setattr(hints, "LONGEST_WAIT", 20)
    monkeypatch.setattr(hints, "_budget", lambda _: Budget.of_work(1_500_000, seed=0))


async def at_own_turn(evening, server, line="/skat 3", **setup):
    (anna,) = evening.guests(server, "Anna")
    code = await evening.seat([anna], line, **setup)
    seat = evening.table(code).deal.seat_of(evening.chair(code, anna))
    await evening.skip(code, lambda state: state.to_move == seat and state.view(seat).tricks)
    return anna, code, seat


@EACH_GAME
async def test_a_hint_is_the_strong_move_from_the_seat_view_and_changes_nothing(
    evening, server, ready, monkeypatch, game
):
    anna, code, seat = await at_own_turn(evening, server, f"/{game} 3")
    table, asked, spec = evening.table(code), [], GAMES[game]

    def watched(view, budget):
        assert threading.current_thread() is not threading.main_thread()
        asked.append((view, spec.strong_player(view, budget)))
        return asked[-1][1]

    monkeypatch.setitem(GAMES, game, replace(spec, strong_player=watched))
    channel = [(m.text, m.picture) for m in server.messages(anna.room)]
    assert list(anna.hand.buttons)[-2:] == ["More", "Hint"]
    answer = await anna.refused("Hint")

    ((view, move),) = asked
    assert view == table.deal.state.view(seat) and isinstance(move, Play)
    assert answer.splitlines()[0] == f"💡 I would play {table.venues[0].wording.card(move.card)}."
    assert re.search(r"You win .* in 10", answer)
    assert await anna.refused("Hint") == answer and len(asked) == 1
    assert evening.table(code) is table
    assert [(m.text, m.picture) for m in server.messages(anna.room)] == channel


async def test_a_hint_says_when_it_is_only_a_rule_of_thumb_and_is_good_for_one_turn(
    evening, server, monkeypatch
):
    monkeypatch.setattr(computers.SOLVER, "ready", False)
    anna, code, seat = await at_own_turn(evening, server)
    hand, data, tricks = anna.hand, anna.hand.buttons["Hint"], len(evening.table(code).deal.state.play.tricks)
    assert "rule of thumb" in await anna.refused("Hint")

    (onlooker,) = evening.guests(server, "Ben", room=anna.room)
    assert "not seated" in await forged(onlooker, await onlooker.message_with("My cards"), data)
    await evening.skip(code, lambda state: state.to_move == seat and len(state.play.tricks) > tricks)
    assert "out of date" in await forged(anna, hand, data)


async def forged(guest, message, data):
    answer = await guest.server.press(guest.person, message, data=data)
    return await guest.server.until(lambda: answer.text)


async def no_hint_for(evening, code, guest):
    await evening.skip(
        code, lambda state: state.to_move == evening.table(code).deal.seat_of(evening.chair(code, guest))
    )
    assert "Your turn" in guest.hand.text and "Hint" not in guest.hand.buttons
    decision = guest.hand.buttons["More"].split(":")[2]
    assert "Hints are only for" in await forged(guest, guest.hand, f"hint:{code}:{decision}")


async def test_no_hints_in_company_even_once_it_has_left(evening, server):
    anna, ben = evening.guests(server, "Anna", "Ben")
    code = await evening.seat([anna, ben])
    await no_hint_for(evening, code, anna)
    await ben.command("/leave")
    await eventually(lambda: len(evening.table(code).humans) == 1)
    await no_hint_for(evening, code, anna)


@ONE_PLATFORM
async def test_no_hints_in_a_tournament(evening, server):
    anna, code, _ = await at_own_turn(evening, server)
    await evening.bot.tables.change(code, lambda table, _: replace(table, fixture=Fixture("T", preset=False)))
    await no_hint_for(evening, code, anna)


@EACH_GAME
async def test_at_a_practice_table_everyone_gets_hints_in_their_own_language(evening, server, game):
    (anna,) = evening.guests(server, "Anna")
    (jonas,) = evening.guests(server, "Jonas", room=anna.room, language="de")
    code = await evening.seat([anna, jonas], f"/{game} 4", practice=True)
    assert await anna.sees("Practice table: hints for everyone")
    for guest, label, words in (anna, "Hint", "💡 I would"), (jonas, "Tipp", "💡 Ich würde"):
        seat = evening.table(code).seat_of(evening.chair(code, guest))
        await evening.skip(code, lambda state, seat=seat: state.to_move == seat)
        assert (await guest.refused(label)).startswith(words)


@pytest.mark.parametrize(
    ("game", "label", "line"),
    [("skat", "What can I bid?", r"× Grand 24 = \d+"), ("schafkopf", "What can I play?", r"Wenz: \d+")],
)
async def test_the_bidding_aid_is_for_any_table_outside_tournaments(evening, server, game, label, line):
    anna, ben = evening.guests(server, "Anna", "Ben")
    code = await evening.seat([anna, ben], f"/{game} 4")
    hand = anna.hand
    assert re.search(line, await anna.refused(label))

    await evening.bot.tables.change(code, lambda table, _: replace(table, fixture=Fixture("T")))
    await server.until(lambda: label not in hand.buttons)
    assert "tournament" in await forged(anna, hand, f"aid:{code}")


async def test_whoever_sits_down_during_a_game_learns_nothing_of_that_hand(evening, server):
    anna, ben, cleo = evening.guests(server, "Anna", "Ben", "Cleo")
    code = await evening.seat([anna, ben], practice=True)
    chair = evening.chair(code, ben)
    await ben.command("/leave")
    await eventually(lambda: len(evening.table(code).humans) == 1)
    await evening.rig(code)
    await cleo.command(f"/join {code}")
    await eventually(lambda: evening.table(code).chairs[chair].stranger)
    await evening.settled(code)

    table, message = evening.table(code), await cleo.message_with("More")
    cards = map(table.humans[chair].wording.card, table.deal.state.play.hands[table.deal.seat_of(chair)])
    assert not [card for card in cards if card in message.text + str(message.buttons)]
    for data in f"aid:{code}", f"hint:{code}:{presses.decision(table, chair)}":
        assert "out of date" in await forged(cleo, message, data)


@ONE_PLATFORM
async def test_a_move_whose_reasons_fail_is_still_advised(evening, server, ready, monkeypatch, caplog):
    card = "SA"

    def failing(*_):
        raise KeyError(card)

    monkeypatch.setattr(GAMES["skat"].adviser, "advise", failing)
    monkeypatch.setattr(hints.HINTS, "_given", {})
    anna, _, _ = await at_own_turn(evening, server)
    assert re.fullmatch(r"💡 I would play \S+", await anna.refused("Hint"))
    assert "A hint failed: KeyError" in caplog.text and card not in caplog.text
    caplog.clear()


@pytest.mark.parametrize(
    ("platform", "phase", "reason"),
    [("discord", Phase.DOUBLING, "Your first 4 cards hold"), ("telegram", Phase.STOSS, "You started with")],
)
async def test_a_hint_helps_with_legen_and_stoss(evening, server, ready, phase, reason):
    anna, ben = evening.guests(server, "Anna", "Ben")
    code = await evening.seat([anna, ben], "/schafkopf 4", practice=True, tempo="slow", legen=1)
    if phase is Phase.STOSS:
        seat = evening.table(code).seat_of(evening.chair(code, anna))
        declared = schafkopf_games.declared("wenz", by=(seat + 1) % 4)
        await evening.rig(code, declared.apply(0, Play(declared.view(0).playable[0])))
    assert evening.table(code).deal.state.phase is phase
    answer = await anna.refused("Hint")
    assert reason in answer and " in 10" in answer
