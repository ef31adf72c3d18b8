"""A table outside tournaments names a referee, or corrects an entry by agreement."""

from bot.tables import dealing, series
from bot.tables.table import Phase
from tests.support.evening import eventually


async def declared_game(evening, code):
    """Play until a game that someone has declared is listed. Returns its number."""
    while True:
        await evening.skip(code)
        table = evening.table(code)
        if table.entries[-1].result.declarer is not None:
            return len(table.lines)
        await evening.bot.tables.change(code, dealing.deal)


async def privately(guest, line):
    return (await guest.ask(line, guest.server.private(guest.person))).text


async def test_an_entry_is_corrected_only_when_all_agree(evening, server):
    anna, ben, cleo, otto = evening.guests(server, "Anna", "Ben", "Cleo", "Otto")
    code = await evening.seat([anna, ben, cleo], "/skat 9")
    assert "no game 1 yet" in await privately(anna, "/correct 1 -96")
    number = await declared_game(evening, code)
    played = evening.table(code).entries[-1].result
    assert "Only a player" in (await otto.ask(f"/correct {number} -240")).text
    assert "as in /correct" in await privately(anna, "/correct five")
    assert "No such game" in await privately(anna, f"/correct {number} 19")

    await anna.command(f"/correct {number} 0")
    await ben.told("Anna proposes to strike")
    await ben.press("Refuse")
    await anna.told("Not all have agreed")
    await anna.command(f"/correct {number} −240")
    question = await ben.told("−240 instead of")
    await ben.press("Agree")
    await server.until(lambda: "Yet to answer: Cleo" in question.text)
    assert evening.table(code).entries[-1].result == played
    await evening.restart()
    await cleo.press("Agree")
    await ben.told("All have agreed")
    await anna.sees("Agreed by all")
    stored = await evening.bot.lists.score_sheet(code)
    assert stored.entries[-1].result.scores[played.declarer] == -240
    assert "All agreed to correct" in (await otto.ask("/list")).text


async def test_a_table_names_a_referee_who_can_act_and_be_forgotten(evening, server):
    anna, ben, rita = evening.guests(server, "Anna", "Ben", "Rita")
    code = await evening.seat([anna, ben], "/skat 9")
    number = await declared_game(evening, code)
    assert "To name one, send /referee where" in await privately(anna, "/referee")
    await anna.command("/referee")
    assert "their own table" in await anna.refused("I will referee")
    await rita.press("I will referee")
    await anna.press("Agree")
    assert "Only the table's referee" in await privately(rita, f"/referee strike {code} {number} why")
    await ben.press("Agree")
    await anna.sees("Rita referees this table")
    assert not (await anna.sees("Rita has offered")).buttons
    assert not any("has no referee" in message.text for message in server.messages(anna.room))
    assert f"Ben ({evening.chair(code, ben) + 1})" in (await rita.told("You referee this table")).text

    await privately(ben, "/object Anna peeked")
    assert "Anna peeked" in (await rita.told("Ben calls you")).text
    await anna.press("More")
    await anna.press("Call referee")
    await rita.told("Anna calls you")
    assert "Only the table's referee" in await privately(ben, f"/referee strike {code} {number} why")
    assert "only in a tournament" in await privately(rita, f"/referee exclude {code} 1 why")
    assert "Done." in await privately(rita, f"/referee strike {code} {number} peeking")
    await anna.told("Rita struck the game")

    def declaring(table, inputs):
        while table.phase is not Phase.PLAYING or table.running.state.view(None).trick is None:
            playing = table.phase is Phase.PLAYING
            table = (
                series.apply(table, inputs, *series.simple_move(table))
                if playing
                else dealing.deal(table, inputs)
            )
        return table

    running = (await evening.bot.tables.change(code, declaring)).deal.number
    offender = evening.chair(code, anna) + 1
    assert "Done." in await privately(rita, f"/referee warn {code} {offender} no peeking")
    await ben.told("Rita warned Anna")
    assert "Done." in await privately(rita, f"/referee rule {code} {running} {offender} again")
    await evening.bot.tables.change(code, series.settle_dispute)
    await evening.skip(code)
    assert "Rita ruled against Anna" in await privately(rita, f"/referee list {code}")
    assert not any(message.picture for message in rita.inbox[:-1])

    await privately(rita, "/forgetme")
    await rita.press("Forget me")
    await rita.told("no longer know you")
    await eventually(lambda: evening.table(code).referee is None)
    stored = str(evening.rows("SELECT json FROM open_tables") + evening.rows("SELECT marks FROM games"))
    assert "Rita" not in stored and rita.person.id not in stored and "N. N." in stored
