"""What a player sees and hears from their turn to the result."""

import re

import pytest

from bot.tables import dealing
from bot.tables.setup import Alerts
from bot.tables.table import Phase
from tests.support.evening import ManualClock, eventually


@pytest.fixture
async def server(evening, platform):
    evening.clock = ManualClock()
    server = await evening.open(platform)
    await evening.start()
    return server


def cards_played(count):
    return lambda state: len(state.view(None).plays) == count


def alerts(guest):
    return [m for m in guest.inbox if "is waiting for you" in m.text]


async def three(evening, server, **traits):
    guests = evening.guests(server, "Anna", "Ben", "Cleo", **traits)
    return await evening.seat(guests), guests


async def test_a_turn_sounds_for_whoever_is_away_and_is_played_right_there(evening, server):
    code, guests = await three(evening, server)
    await evening.skip(code, lambda state: state.view(None).trick)
    assert not any(map(alerts, guests))

    evening.clock.advance(20)
    leader = evening.to_move(code, guests)
    await evening.skip(code, cards_played(1))
    player = evening.to_move(code, guests)
    (alert,) = await server.until(lambda: alerts(player))
    assert not alert.quiet and alert.text.startswith(f"👉 Your turn: {leader.name} led ")
    assert alert.deadline == player.hand.deadline == round(evening.clock.time() + 120)
    state = evening.table(code).deal.state
    assert [data[-2:] for data in alert.buttons.values()] == list(
        map(str, state.view(state.to_move).playable)
    )

    await server.press(player.person, alert, next(iter(alert.buttons)))
    await server.until(lambda: alert.deleted and player.hand.text.startswith("Waiting for"))
    assert len(evening.table(code).deal.state.view(None).plays) == 2


@pytest.mark.parametrize(("choice", "away", "count"), [(Alerts.ALWAYS, 0, 1), (Alerts.NEVER, 20, 0)])
async def test_a_player_can_have_the_sound_always_or_never(evening, server, choice, away, count):
    code, guests = await three(evening, server)
    for human in evening.table(code).humans.values():
        await evening.bot.tables.change(
            code, lambda t, _, human=human: t.with_human(human.account, alerts=choice)
        )
    evening.clock.advance(away)
    await evening.skip(code, cards_played(1))
    assert len(alerts(evening.to_move(code, guests))) == count


@pytest.mark.parametrize("platform", ["discord"])
async def test_closed_dms_get_a_mention_but_not_for_a_secret_question(evening, server):
    guests = evening.guests(server, "Anna", "Ben", "Cleo", reachable=False)
    code = await evening.seat(guests, silence="strict")
    await evening.rig(code)
    evening.clock.advance(20)
    await evening.skip(code, cards_played(1))
    player = evening.to_move(code, guests)
    mention = await player.sees("is waiting for you")
    assert mention.mentions == [player.person] and list(mention.buttons) == ["My cards"]

    await server.post(player.person, player.room, "psst")
    await eventually(lambda: evening.table(code).dispute)
    evening.clock.advance(30)
    await eventually(lambda: evening.table(code).reminders)
    await server.until(lambda: not any(m.mentions for m in server.messages(player.room)))


async def test_the_keyboard_keeps_its_rows_and_a_dimmed_card_teaches(evening, server):
    code, guests = await three(evening, server)

    def must_follow(state):
        view = state.view(state.to_move)
        return 0 < len(view.playable) < len(view.hand) < 10

    await evening.skip(code, must_follow)
    before, player = evening.table(code), evening.to_move(code, guests)
    for guest in guests:
        await server.until(lambda guest=guest: len(guest.hand.rows) == 3)
        assert "·" not in guest.hand.buttons
    assert server.name == "discord" or all(each.label != "·" for row in player.hand.rows for each in row)
    dimmed = next(label for label, data in player.hand.buttons.items() if data.startswith("why:"))
    assert dimmed.startswith("(") == (server.name == "telegram")
    rule, allowed = (await player.refused(dimmed)).splitlines()
    state = before.deal.state
    assert "must" in rule and len(re.findall("[♣♠♥♦]", allowed)) == len(state.view(state.to_move).playable)
    assert evening.table(code) is before


async def test_the_finished_trick_is_told_and_the_hand_and_the_group_lead_to_each_other(evening, server):
    code, guests = await three(evening, server)
    await evening.skip(code, cards_played(3))
    taker = evening.to_move(code, guests)
    assert taker.hand.text.startswith("👉 Your turn: you took the trick\n")
    public = await taker.sees(f"{taker.name} takes the trick")
    assert re.search(r"Seal: \w{16}\n", public.text) and "Seal" not in taker.hand.text
    assert list(public.links) == ["Private chat"] and list(taker.hand.links) == ["Group"]


async def test_the_hand_returns_below_an_answer_once_that_has_been_read(evening, server):
    evening.settings["stammtisch_pace"] = 1
    await evening.restart()
    code, (anna, *_) = await three(evening, server)
    buried = anna.hand
    await anna.ask("/help", server.private(anna.person))
    await evening.settled(code)
    evening.clock.advance(10)
    await anna.press("Lists, statistics")
    evening.clock.advance(10)
    await evening.settled(code)
    assert not buried.deleted
    evening.clock.advance(5)
    await server.until(lambda: buried.deleted and anna.inbox[-1] is anna.hand)


async def test_each_result_is_the_readers_own_and_the_group_can_go_on(evening, server):
    guests = evening.guests(server, "Anna", "Ben", "Cleo", "Dirk")
    code = await evening.seat(guests)
    await evening.skip(code)
    table = evening.table(code)
    result, names = table.entries[0].result, table.seat_names
    for guest in guests:
        if guest.name not in names:
            expected = "You sat this game out"
        else:
            expected = "You won" if result.won == (guest.name == names[result.declarer]) else "You lost"
        assert guest.hand.text.startswith(expected)
        assert {"Tricks", "Review", "Check the deal"} < guest.hand.buttons.keys()

    public = await guests[0].sees("Standing:")
    for guest in guests:
        await server.press(guest.person, public, "Next game")
    await eventually(lambda: evening.table(code).deals == 2)


async def test_alone_one_can_skip_the_window(evening, server):
    (anna,) = evening.guests(server, "Anna")
    code = await evening.seat([anna], "/schafkopf 4")
    await evening.skip(code, lambda state: state.to_move is None)
    waited = len(evening.table(code).running.state.log)
    await anna.press("Go on")
    await eventually(lambda: len(evening.table(code).running.state.log) > waited)


async def test_alone_one_can_take_a_move_back_and_replay_the_deal_from_another_seat(evening, server):
    (anna,) = evening.guests(server, "Anna")
    code = await evening.seat([anna])
    chair, deal = evening.chair(code, anna), evening.table(code).deal
    seat = deal.seat_of(chair)
    await evening.skip(code, lambda state: state.to_move == seat and len(state.view(seat).hand) == 7)
    await eventually(lambda: evening.table(code).deal.state.to_move == seat)
    await anna.press("More")
    await anna.press("Take back my move")
    await eventually(lambda: len(evening.table(code).deal.state.view(seat).hand) == 8)
    await evening.skip(code)
    assert evening.table(code).lines[0].marks.rehearsed

    other = (seat + 1) % 3
    await anna.press("Same deal again")
    await anna.press(f"The cards of {evening.table(code).seat_names[other]}")
    again = await eventually(lambda: next((t for t in evening.bot.tables.tables if t.code != code), None))
    assert (again.deal.deck, again.seat_of(again.names.index("Anna"))) == (deal.deck, other)
    swapped = list(evening.table(code).seat_names)
    swapped[seat], swapped[other] = swapped[other], swapped[seat]
    assert list(again.seat_names) == swapped
    await evening.skip(again.code)
    assert evening.table(again.code) is None and evening.table(code).phase is Phase.BETWEEN
    assert not any("Play again" in m.buttons for m in anna.inbox)


async def test_a_long_window_calls_only_those_who_could_double(evening, server):
    guests = evening.guests(server, "Anna", "Ben", "Cleo", "Dirk")
    code = await evening.seat(guests, "/schafkopf 4", tempo="daily")
    evening.clock.advance(20)
    while (table := evening.table(code)).phase is not Phase.PLAYING or table.deal.state.to_move is not None:
        await evening.bot.tables.change(
            code, lambda t, now: t if t.phase is Phase.PLAYING else dealing.deal(t, now)
        )
        await evening.skip(code, lambda state: state.to_move is None)
    for guest in guests:
        can_double = "Stoß" in guest.hand.buttons
        await server.until(lambda guest=guest, count=can_double: len(alerts(guest)) == count)
        assert guest.hand.deadline == (round(evening.clock.time() + 4 * 3600) if can_double else None)
    assert 0 < sum(map(len, map(alerts, guests))) < 4
