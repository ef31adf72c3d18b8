"""Whole series, by buttons alone."""

import pytest

from bot.games import GAMES


@pytest.mark.parametrize("game", GAMES)
async def test_friends_play_a_round_and_find_the_list_in_sqlite(evening, server, game):
    size = GAMES[game].engine.table_sizes[0]
    guests = evening.guests(server, *["Anna", "Ben", "Cleo", "Dirk"][:size])
    code = await evening.seat(guests, f"/{game} {size}")
    await evening.play_series(guests, code)

    sheet = await guests[0].sees("wins the series")
    assert sheet.picture
    assert evening.rows("SELECT count(*), count(DISTINCT name) FROM list") == [(size * size, size)]
    assert evening.rows("SELECT code, ending FROM series") == [(code, "finished")]
    await evening.bot.post.delivered(code)
    results = [m for m in server.messages(guests[0].room) if "Proof:" in m.text]
    assert len(results) == size
    assert all(m.picture and not m.buttons for m in results)
