"""Who sits at a table, for which group it counts, and how it ends and begins again."""

from bot.store.people import scope_of
from bot.tables import presses
from bot.tables.setup import Skill, Tempo
from bot.tables.table import Phase, Presence
from tests.support.club import one_game, place_of
from tests.support.evening import eventually


async def finish(evening, code):
    while evening.table(code):
        await evening.bot.tables.change(code, one_game)
    await evening.settled(code)


async def test_alone_one_chooses_length_and_skill_or_goes_on(evening, server):
    (anna,) = evening.guests(server, "Anna")
    anna.room = server.private(anna.person)
    await anna.command("/schafkopf")
    await anna.press("Beginner")
    menu = await anna.message_with("✓ Beginner")
    assert evening.bot.tables.tables == []
    await server.press(anna.person, menu, "One round (4 games)")
    (table,) = await eventually(lambda: evening.bot.tables.tables)
    assert (table.setup.games, table.setup.skill, table.phase) == (4, Skill.BEGINNER, Phase.PLAYING)
    assert "already seated" in await anna.refused("One round (4 games)")

    hand = await server.until(lambda: anna.hand)
    await anna.command("/schafkopf")
    await anna.press(f"Go on with {table.code}, game 1 of 4")
    await server.until(lambda: hand.deleted and anna.inbox[-1] is anna.hand)


async def test_only_the_host_removes_someone_who_then_stays_out(evening, server):
    anna, ben = guests = evening.guests(server, "Anna", "Ben")
    code = await evening.lobby(guests)
    assert "Only whoever opened" in await ben.refused("Remove a player")
    await anna.press("Remove a player")
    await anna.press("Ben")
    await eventually(lambda: evening.table(code).names == ["Anna"])
    await ben.told(f"table {code} has removed you")
    assert "removed" in await ben.refused("Join")


async def test_most_of_those_present_vote_an_absent_player_out(evening, server):
    anna, ben, cleo = guests = evening.guests(server, "Anna", "Ben", "Cleo")
    code = await evening.seat(guests)
    await evening.skip(code)
    chair = evening.chair(code, cleo)
    await evening.bot.tables.change(
        code, lambda table, _: presses.missed(presses.missed(table, chair), chair)
    )
    for voter, presence in (anna, Presence.AWAY), (ben, Presence.LEFT):
        await voter.press("More")
        await voter.refused("Vote out Cleo")
        assert evening.table(code).chairs[chair].presence is presence
    await cleo.told(f"While it is free, /join {code} takes you back.")
    await cleo.command(f"/join {code}")
    await eventually(lambda: evening.table(code).chairs[chair].occupied)


async def test_close_asks_first_and_only_those_who_may_close_can_answer(evening, server):
    anna, ben = guests = evening.guests(server, "Anna", "Ben")
    code = await evening.seat(guests)
    await evening.skip(code)
    await anna.command("/close")
    question = await anna.message_with("Keep it open")
    assert "rated as last" in question.text
    public = await ben.sees("Standing:")
    forged = await server.press(ben.person, public, data=question.buttons["Close the table"])
    assert "Only whoever opened" in await server.until(lambda: forged.text)
    await anna.press("Keep it open")
    await server.until(lambda: not question.buttons)
    assert evening.table(code).phase is Phase.BETWEEN

    chair = evening.chair(code, anna)
    await anna.close()
    await eventually(lambda: evening.table(code) is None)
    assert evening.rows("SELECT broken_off_by FROM series") == [(f"[{chair}]",)]


async def test_play_again_seats_the_same_people_and_after_a_restart_keeps_the_options(evening, server):
    anna, ben = guests = evening.guests(server, "Anna", "Ben")
    code = await evening.seat(guests, tempo="slow", kontra=1)
    first = evening.table(code)
    await finish(evening, code)
    await ben.press("Play again")
    second = await eventually(lambda: evening.bot.tables.at(place_of(anna)))
    assert (sorted(second.names), second.setup) == (sorted(first.names), first.setup)
    assert "Anna" in await ben.refused("Start")
    invitation = await anna.told("Your seat is kept")
    await anna.press("Play again")
    await anna.sees("Ready to start")
    await server.until(lambda: invitation.deleted)

    await ben.close()
    await eventually(lambda: evening.table(second.code) is None)
    await evening.settled(second.code)
    await evening.restart()
    assert "in the group" in await anna.refused("Play again")
    closing = await anna.sees("Last game: ")
    for guest in guests:
        await server.press(guest.person, closing, "Play again")
        await guest.sees(f"Seated: {', '.join(each.name for each in guests[: guests.index(guest) + 1])}\n")
    third = await eventually(
        lambda: (t := evening.bot.tables.at(place_of(anna))) and len(t.chairs) == 2 and t
    )
    assert (third.names, third.setup) == (["Anna", "Ben"], first.setup)
    assert third.setup.tempo is Tempo.SLOW


async def test_two_people_of_one_name_keep_their_labels(evening, server):
    first, second = evening.guests(server, "Anna", "Anna")
    labels = []
    for order in (first, second), (second, first):
        code = await evening.seat(list(order))
        table = evening.table(code)
        labels.append({human.user_id: table.names[chair] for chair, human in table.humans.items()})
        await finish(evening, code)
    assert labels == [{first.person.id: "Anna", second.person.id: "Anna 2"}] * 2


async def test_a_guest_table_counts_once_an_admin_accepts_it(evening, server):
    (anna,), (ben,) = evening.guests(server, "Anna"), evening.guests(server, "Ben")
    (admin,) = evening.guests(server, "Admin", room=ben.room, admin=True)
    code = await evening.seat([anna, ben], silence="off")
    counted = "SELECT series FROM series_scopes WHERE scope = ?", scope_of(place_of(ben))
    assert "Only an admin" in await ben.refused("Count it here")
    assert evening.rows(*counted) == []
    assert "now counts" in await admin.refused("Count it here")
    assert evening.rows(*counted) == [(code,)]


async def test_pressing_start_again_tells_nobody_twice(evening):
    server = await evening.open("telegram")
    await evening.start()
    anna, ben, cleo = guests = evening.guests(server, "Anna", "Ben", "Cleo")
    code = await evening.lobby(guests)
    await server.set_reachable(cleo.person, False)
    for _ in range(3):
        assert "cannot write to Cleo" in await anna.refused("Start")
        await eventually(lambda: len(evening.table(code).told_of_start) == 2)
    assert sum("is starting" in m.text for m in ben.inbox) == 1


async def test_play_again_opens_no_table_in_a_group_that_one_joined_from_outside(evening, server):
    (admin,), (otto,) = evening.guests(server, "Admin", admin=True), evening.guests(server, "Otto")
    code = await evening.seat([admin, otto], onlookers_talk=False)
    await finish(evening, code)
    await server.press(otto.person, await otto.sees("Last game: "), "Play again")
    (table,) = await eventually(lambda: evening.bot.tables.tables)
    assert ([venue.place for venue in table.venues], table.setup.onlookers_talk) == ([place_of(otto)], True)


async def test_play_again_without_a_group_deals_once_the_friend_says_yes(evening, server):
    anna, ben = guests = evening.guests(server, "Anna", "Ben")
    await anna.command("/skat 3", server.private(anna.person))
    (first,) = await eventually(lambda: evening.bot.tables.tables)
    await ben.ask(f"/join {first.code}", server.private(ben.person))
    await finish(evening, first.code)
    for guest in guests:
        assert not any(table.deals for table in evening.bot.tables.tables)
        await guest.press("Play again")
        (second,) = await eventually(lambda: evening.bot.tables.tables)
    await eventually(lambda: evening.table(second.code).deals)
    assert {"Anna", "Ben"} < set(evening.table(second.code).names)
