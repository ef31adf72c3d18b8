"""Keeping the list for a table with real cards, on both platforms."""

import asyncio
import re

import pytest

from tests.support.evening import eventually
from tests.support.sheets import pressed, typed


@pytest.fixture
async def guests(evening, server):
    return evening.guests(server, "Anna", "Ben", "Cem")


async def joined(guests, line="/sheet skat"):
    keeper, *others = guests
    board = await typed(keeper, line)
    for guest in others:
        await pressed(guest, board, "Join")
    return board


def scores(evening):
    return evening.rows("SELECT number, name, score FROM list WHERE score ORDER BY number, name")


async def refusal(guest, message, label=None, data=None):
    answer = await guest.server.press(guest.person, message, label, data=data)
    return await guest.server.until(lambda: answer.text)


async def test_an_evening_of_skat_from_the_first_game_to_the_settlement(evening, guests):
    anna, ben, _ = guests
    board = await joined(guests)
    await pressed(anna, board, "Options", "Stake: none", "Stake: 1 ct a point", "Done")
    assert "Game 1: Anna deals, Ben is forehand." in board.text
    told = await pressed(ben, board, "Ben", "♥️ Hearts", "with 2", "✅ Won")
    assert "entered by Ben\nBen: Hearts, won  +30\nwith 2, game 3 × Hearts 10 = 30" in told
    board = await typed(anna, "/sheet Anna Kreuz mit 2 Schneider")
    assert "Totals: Anna +48 · Ben +30 · Cem 0" in board.text

    await evening.restart()
    assert "Ben took back game 2: Anna: Clubs, won  +48" in await pressed(ben, board, "↩ Undo")
    await typed(anna, "/sheet eingepasst")
    board = await typed(anna, "/sheet Cem Grand")
    assert "Game 4: Anna deals" in await pressed(anna, board, "without 1", "❌ Lost")
    assert scores(evening) == [(1, "Ben", 30), (3, "Cem", -96)]

    final = await typed(anna, "/sheet end")
    assert final.picture
    assert "1. Ben  +120\n2. Anna  +40\n3. Cem  −146" in final.text
    assert "Cem pays Ben 1.56 €\n💶 Cem pays Anna 0.66 €" in final.text
    assert await refusal(anna, board, "Passed in") == "That list has ended."
    await anna.server.press(anna.person, final, "Reopen")
    await anna.sees("Anna has reopened the list.")
    assert evening.rows("SELECT DISTINCT place FROM stints") == [(None,)]


async def test_schafkopf_in_private_in_german_with_five(evening, server):
    (anna,) = evening.guests(server, "Anna", language="de")
    chat = server.private(anna.person)
    board = await typed(anna, "/sheet schafkopf Anna, Ben, Cem, Dora und Emil Berg", chat)
    assert "Anna setzt aus." in board.text
    await pressed(anna, board, "Emil Berg", "Rufspiel", "Dora", "Keine Laufenden", "✅ Schneider")
    await typed(anna, "/tariff 10/20/50", chat)
    asked = await typed(anna, "/sheet Ben Cem Sauspiel 3 Laufende verloren", chat)
    assert "also setzt Ben aus" in asked.text
    assert "Anna 0 · Ben −80 · Cem −80 · Dora +80 · Emil Berg +80" in await pressed(anna, asked, "Anna")
    assert "+20" in (await typed(anna, "/value Sauspiel", chat)).text
    assert (await typed(anna, "/sheet ende", chat)).text.count("zahlt 0,80 € an") == 2


async def test_two_who_enter_one_game_get_one_entry_and_a_question(evening, guests):
    anna, ben, cem = guests
    board = await joined(guests)
    await pressed(cem, board, "Anna", "Null")
    answers = await asyncio.gather(typed(anna, "/sheet Anna Null Hand"), typed(ben, "/sheet Anna Null Hand"))
    (question,) = [each for each in answers if "Is it the same game?" in each.text]
    assert list(question.buttons) == ["Same game: keep the entry", "Mine is the next game"]
    assert scores(evening) == [(1, "Anna", 35)]

    await cem.server.press(cem.person, board, "❌ Lost")
    asked = await cem.message_with("Same game: take mine")
    assert "Null Hand = 35\n\nCem says:\nAnna: Null, lost  −46\nNull = 23" in asked.text
    assert "Cem, I have not entered yours." in asked.text
    told = await pressed(cem, asked, "Same game: take mine")
    assert "Before: Anna: Null Hand, won  +35" in told
    assert "Game 1, corrected by Cem" in told
    following = question.buttons["Mine is the next game"]
    await pressed(ben, question, "Mine is the next game")
    await ben.server.press(ben.person, question, data=following)
    assert "Corrected: game 1 (Cem)" in (await typed(anna, "/list")).text
    assert scores(evening) == [(1, "Anna", -46), (2, "Anna", 35)]


async def test_any_game_can_be_corrected_but_only_by_those_on_the_list(evening, server, guests):
    anna, ben, _ = guests
    (zoe,) = evening.guests(server, "Zoe", room=anna.room)
    await joined(guests)
    for line in ("Anna Null", "Ben Grand mit 1", "Cem Karo mit 1"):
        board = await typed(anna, f"/sheet {line}")
    assert "Only those on the list" in await refusal(zoe, board, "↩ Undo")
    assert "Only those on the list" in (await zoe.ask("/sheet Anna Null")).text
    assert "corrected by Ben" in (await typed(ben, "/sheet correct 2 Ben Grand mit 2")).text
    await pressed(ben, board, "More…", "Correct a game", "1", "Remove this game")
    assert scores(evening) == [(1, "Ben", 72), (2, "Cem", 18)]
    assert "took back a correction" in (await typed(anna, "/sheet undo")).text
    code = re.search(r"Skat (\w+)", board.text)[1]
    for forged in ("9:e:7:nW", "9:e:00:nW", "9:e:x:nW", "9:e:0:S9m2W", "9:e:0:?"):
        assert await refusal(ben, board, data=f"told:{code}:{forged}") == "That button is out of date."
    assert scores(evening) == [(1, "Ben", 48), (2, "Cem", 18)]


async def test_the_score_commands_keep_real_cards_apart(guests):
    anna = guests[0]
    for line in ("skat Anna Ben Udo", "Udo Grand mit 4", "end", "skat udo Anna Ben", "Udo Null"):
        await typed(anna, f"/sheet {line}")
    assert "All time (Skat, real cards)\nUdo  +243 · 2 games" in (await typed(anna, "/score")).text
    assert (await typed(anna, "/history")).text.count("real cards") == 2
    assert "Udo · Skat, real cards" in (await typed(anna, "/stats Udo")).text
    assert "Udo" in (await typed(anna, "/leaderboard")).text
    assert "Udo: Null, won  +23" in (await typed(anna, "/game")).text
    rows = (await typed(anna, "/export csv all")).file[1].decode()
    assert re.search(r'\(real cards\)";[\d.]+;1;"Udo";"Grand";"won";0;0;120;"with 4', rows)
    for line in ("/export games", "/review"):
        assert "played with real cards" in (await anna.ask(line)).text


async def test_a_guest_claims_their_name_and_is_then_forgotten(evening, server, guests):
    anna, ben, _ = guests
    (udo,) = evening.guests(server, "U. Jürgens", room=anna.room)
    for line in ("skat Anna Udo Eva", "Udo Null", "end", "skat Anna Udo Eva", "Udo Null Hand"):
        await typed(anna, f"/sheet {line}")
    refused = await typed(ben, "/sheet claim Udo")
    assert await refusal(ben, refused, "Yes, it is") == "That question is for someone else."
    yes = refused.buttons["Yes, it is"]
    await pressed(anna, refused, "No")
    assert "settled already" in await refusal(anna, refused, data=yes)

    assert "2 lists" in await pressed(anna, await typed(udo, "/sheet claim udo"), "Yes, it is")
    assert "2 games, +158 points" in (await typed(udo, "/stats", server.private(udo.person))).text
    assert "corrected by Udo" in (await typed(udo, "/sheet correct ich Null ouvert")).text

    await pressed(udo, await typed(udo, "/forgetme", server.private(udo.person)), "Forget me")
    assert "corrected by N. N. 2\nN. N. 2: Null ouvert" in (await typed(anna, "/sheet")).text
    await evening.stop()
    assert not re.search(b"Udo|rgens", evening.path.read_bytes())


async def test_a_private_list_is_claimed_by_its_code_and_goes_with_its_keeper(evening, server, guests):
    anna, ben, _ = guests
    chat = server.private(anna.person)
    code = re.search(r"Skat (\w+)", (await typed(anna, "/sheet skat Ben Gundula", chat)).text)[1]
    await typed(anna, "/sheet Gundula Null", chat)
    assert "no such guest" in (await ben.ask(f"/sheet claim {code} Cem")).text
    assert "asked the list's keeper" in (await ben.ask(f"/sheet claim {code} Ben")).text
    await pressed(anna, await anna.told("Ben claims"), "Yes, it is")
    await pressed(anna, await typed(anna, "/forgetme", chat), "Forget me")
    assert "1. N. N. 3  +73" in (await typed(ben, "/list", server.private(ben.person))).text


async def test_two_tables_keep_their_lists_in_one_chat(evening, guests):
    anna, ben, _ = guests
    await typed(anna, "/sheet skat Anna Udo Eva")
    board = await typed(ben, "/sheet skat")
    assert "needs 3 players" in (await ben.ask("/sheet Ben Null")).text
    await typed(ben, "/sheet add Max Ida Kai")
    await pressed(ben, board, "More…", "Seating", "✕ Kai", "↑ Max", "Back")
    assert "1. Max (guest)\n2. Ben\n3. Ida (guest)\n" in board.text
    await asyncio.gather(typed(anna, "/sheet ich Null"), typed(ben, "/sheet ich Null Hand"))
    assert scores(evening) == [(1, "Anna", 23), (1, "Ben", 35)]
    assert "still open" in (await typed(anna, "/sheet schafkopf")).text
    assert "players are fixed" in (await ben.ask("/sheet add Kai")).text


async def test_a_list_without_games_leaves_nothing(evening, guests):
    board = await typed(guests[0], "/sheet")
    await pressed(guests[0], board, "Schafkopf", "More…", "End the list", "End and settle up")
    await eventually(lambda: evening.rows("SELECT count(*) FROM series") == [(0,)])


async def test_a_dispute_is_ruled_on_with_or_without_a_list(evening, guests):
    anna = guests[0]
    asked = await typed(anna, "/sheet dispute")
    assert "Null, lost  −46" in await pressed(anna, asked, "The declarer", "Null", "No")
    assert not asked.buttons
    board = await typed(anna, "/sheet skat Udo Eva")
    told = await pressed(anna, board, "More…", "Dispute", "Udo", "The declarer", "Null", "No", "Enter it")
    assert "Udo: Null, lost  −46\nRuling against the declarer." in told
    assert scores(evening) == [(1, "Udo", -46)]


async def test_on_discord_a_mention_stands_for_a_name(evening):
    server = await evening.open("discord")
    await evening.start()
    anna, ben, zoe = evening.guests(server, "Anna", "Ben", "Zoe")
    await joined([anna, ben], "/sheet skat Udo")
    assert "Ben: Null, won" in (await typed(anna, f"/sheet <@{ben.person.id}> Null")).text
    assert "not on the list" in (await anna.ask(f"/sheet <@{zoe.person.id}> Null")).text
    await typed(anna, "/sheet end")
    assert (
        "1. Ben\n2. Anna\n3. Udo (guest)"
        in (await typed(anna, f"/sheet skat <@{ben.person.id}> me Udo")).text
    )


async def test_a_list_follows_a_telegram_group_to_its_new_id(evening):
    server = await evening.open("telegram")
    await evening.start()
    (anna,) = evening.guests(server, "Anna", room=server.add_group(basic=True))
    await typed(anna, "/sheet skat Udo Eva")
    await server.migrate(anna.room)
    await eventually(lambda: evening.rows("SELECT scope FROM sheets") == [(f"telegram:{anna.room.group}",)])
    assert "Udo: Null, won" in (await typed(anna, "/sheet Udo Null")).text


async def test_skats_house_rules_are_entered_by_buttons(evening, guests):
    anna = guests[0]
    board = await typed(anna, "/sheet skat Udo Eva")
    code = re.search(r"Skat (\w+)", board.text)[1]
    for rule in ("ramsch", "schieberamsch", "spitze", "revolution"):
        await anna.server.press(anna.person, board, data=f"sheetset:{code}:{rule}:1")
        await eventually(
            lambda rule=rule: evening.rows("SELECT json_extract(rules, ?) FROM series", f"$.{rule}") == [(1,)]
        )
    board = await typed(anna, "/sheet")
    await pressed(anna, board, "Udo", "♣️ Clubs", "with 2", "+ Spitze", "❌ Lost")
    await pressed(anna, board, "Eva", "Revolution", "✅ Won")
    await pressed(anna, board, "Ramsch", "Anna", "70–79", "70", "+ Jungfrau", "That is all", "1")
    assert scores(evening) == [(1, "Udo", -96), (2, "Eva", 92), (3, "Anna", -280)]


async def test_the_rules_of_an_open_list_are_shown_and_saved(evening, server):
    (anna,) = evening.guests(server, "Anna")
    chat = server.private(anna.person)
    await typed(anna, "/sheet schafkopf Anna Ben Cem Dora Emil", chat)
    assert "Rufspiel 20, Solo and Wenz 50." in (await typed(anna, "/tariff 10/20/50", chat)).text
    rules = await typed(anna, "/rules", chat)
    assert "Schafkopf" in rules.text
    assert "Up to five players" in rules.text
    assert "Up to five players" in (await typed(anna, "/saverules Freitag", chat)).text
