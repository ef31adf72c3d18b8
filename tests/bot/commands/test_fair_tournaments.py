"""Guest groups, warnings and appeals, and the approval of a fifth solo."""

from dataclasses import replace

from bot.games import GAMES
from bot.games.common.tournament_format import STRUCK
from bot.runtime.tournaments.messages import owner
from bot.tables import dealing, series
from bot.tables.setup import MINUTE
from bot.tables.table import Phase
from bot.tournaments.tournament import Stage
from tests.support.evening import ManualClock, eventually
from tests.support.tournament_evening import Hall


async def test_a_guest_group_counts_only_what_its_admin_accepts_and_can_remove_it(evening, server):
    olga, anna = evening.guests(server, "Olga", "Anna")
    (ben,) = evening.guests(server, "Ben", room=server.add_group(threads=True))
    (admin,) = evening.guests(server, "Admin", room=ben.room, admin=True)
    hall = Hall(evening, olga)
    await hall.open("skat", [anna, ben], series=3)
    notice = await ben.sees("once an admin accepts it")
    answer = await server.press(ben.person, notice, data=f"t-guest:{hall.code}:1")
    assert "Only an admin" in await server.until(lambda: answer.text)
    await hall.start()
    (first,) = hall.codes
    await hall.finish_series()
    assert "No series has been played here" in (await ben.ask("/history")).text

    await hall.start(2)
    (code,) = hall.codes

    def threads():
        return [venue.accepted for venue in evening.table(code).venues if venue.place.group == ben.room.group]

    assert threads() == [False]
    await admin.press("Organise")
    await admin.press("Accept")
    await eventually(lambda: threads() == [True])
    assert first in (await ben.ask("/history")).text

    await admin.press("Organise")
    await admin.press("Remove from this group")
    await eventually(lambda: not threads() and len(hall.tournament.venues) == 1)
    await hall.settled()
    assert not any("Withdraw" in message.buttons for message in server.messages(ben.room))
    assert ben in hall.at(code)
    assert "no such tournament" in (await ben.ask("/tournament")).text
    assert "only an admin can undo it" in (await ben.ask(f"/tournament {hall.code}")).text
    await admin.command(f"/tournament {hall.code}")
    await eventually(lambda: [venue.accepted for venue in hall.tournament.venues] == [True, True])


async def test_a_late_warning_can_be_appealed_to_another_referee(evening, platform):
    server = await evening.open(platform)
    evening.clock = ManualClock()
    await evening.start()
    olga, rita, anna, ben = evening.guests(server, "Olga", "Rita", "Anna", "Ben")
    hall = Hall(evening, olga)
    await hall.open("skat", [anna, ben], series=1)
    await olga.told("You organise this tournament")
    await hall.appoint(rita)
    start = await olga.message_with("Start series 1")
    await hall.start()
    (code,) = hall.codes
    await evening.settled(code)
    received = len(anna.inbox)
    again = await server.press(olga.person, start, data=f"t-start:{hall.code}:1")
    assert "out of date" in await server.until(lambda: again.text)
    assert len(anna.inbox) == received
    await hall.finish_series()

    evening.clock.advance(14 * MINUTE)
    await hall.judge(f"warn {code} {hall.number(anna)} too slow")
    await ben.told("Olga warned Anna. Reason: too slow")
    evening.clock.advance(14 * MINUTE)
    await hall.say(anna, "/object I was not")
    summons = await rita.told("I was not")
    assert "a decision by Olga" in summons.text and not any("I was not" in m.text for m in olga.inbox)
    own = await server.press(olga.person, start, data=f"t-settle:{code}:1")
    assert "someone else hears" in await server.until(lambda: own.text)
    await rita.press("Settled")
    await anna.told("This is settled.")
    assert hall.tournament.stage is Stage.BREAK
    evening.clock.advance(MINUTE)
    await olga.sees("Final ranking")
    assert "Olga warned Anna" in (await olga.ask(f"/list {code}")).text


def declaring_a_fifth_solo(table, inputs):
    """Deal until someone declares. The test lets every game count as a fifth solo."""
    while table.approval is None:
        if table.phase is Phase.PLAYING:
            table = series.apply(table, inputs, *series.simple_move(table))
        else:
            table = dealing.deal(table, inputs)
    return table


async def test_a_referee_who_is_not_playing_sees_one_hand_and_approves_or_refuses(
    evening, platform, monkeypatch
):
    spec = GAMES["schafkopf"]
    every_game = replace(spec.tournament_format, needs_approval=lambda _, __, view: not view.plays)
    monkeypatch.setitem(GAMES, "schafkopf", replace(spec, tournament_format=every_game))
    server = await evening.open(platform)
    evening.clock = ManualClock()
    await evening.start()
    olga, *players = evening.guests(server, "Olga", "Anna", "Ben", "Cleo", "Dirk")
    hall = Hall(evening, olga)
    await hall.open("schafkopf", players)
    await hall.appoint(players[0])
    await hall.start()
    (code,) = hall.codes

    async def asked():
        table = await evening.bot.tables.change(code, declaring_a_fifth_solo)
        question = await olga.message_with("Approve")
        wording, deal = hall.tournament.referees[0].human.wording, table.running
        cards = {card for card in deal.deck if wording.card(card) in question.text}
        assert cards == set(deal.state.view(deal.seat_of(table.approval)).hand) and question.picture
        return question

    question = await asked()
    await hall.settled()
    assert not any("Approve" in message.buttons for guest in players for message in guest.inbox)
    data = question.buttons["Approve"]
    forged = await server.press(players[0].person, await players[0].told("Welcome"), data=data)
    assert "not playing" in await server.until(lambda: forged.text)
    await olga.press("Approve")
    await eventually(lambda: question.deleted and evening.table(code).approval is None)
    await evening.skip(code)
    assert "Olga approved the game" in await hall.say(olga, f"/referee list {code}")

    question = await asked()
    await olga.press("Refuse…")
    await olga.press("Strike the game")
    await players[1].told("Olga did not approve the game, so it is struck.")
    struck = evening.table(code).entries[1].result
    assert (struck.contract, struck.scores) == (STRUCK, (0, 0, 0, 0))
    await eventually(lambda: question.deleted)

    await asked()
    await evening.restart()
    await evening.settled(code)
    await evening.settled(owner(hall.code))
    evening.clock.advance(2 * MINUTE)
    await eventually(lambda: evening.table(code).approval is None)
    assert evening.table(code).phase is Phase.PLAYING
    await eventually(lambda: not any("Approve" in message.buttons for message in olga.inbox))
