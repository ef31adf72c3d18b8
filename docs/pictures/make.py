"""Draws the README's pictures from tables that the simple players play: `python docs/pictures/make.py`."""

from dataclasses import replace
from pathlib import Path
from random import Random

from bot.games import GAMES
from bot.platforms.port import Place
from bot.preferences import Preferences
from bot.screens.hand import hand_screen
from bot.screens.result import private_result
from bot.screens.screen import Screen
from bot.screens.sheet import sheet_screen
from bot.tables import lobby, series
from bot.tables.table import Chair, Human, Moment, Phase, Table
from cards_img import render

NAMES = ("Anna", "Ben", "Cleo", "Dirk")


def started(game: str, moment: Moment) -> Table:
    chosen, place = Preferences(), Place("", "")
    names = NAMES[: GAMES[game].engine.table_sizes[0]]
    chairs = (
        Chair(name, Human(i, i, name, place, place, chosen.voice(game, "en"))) for i, name in enumerate(names)
    )
    setup = replace(chosen.setup(game), games=9)
    return lobby.start(Table(code="K7QPM", game=game, host=0, setup=setup, chairs=tuple(chairs)), moment)


def step(table: Table, moment: Moment) -> Table:
    if table.phase is Phase.BETWEEN:
        return series.deal(table, moment)
    return series.apply(table, moment, *series.simple_move(table))


def save(name: str, screen: Screen) -> None:
    assert screen.scene
    picture = render(screen.scene)
    (Path(__file__).parent / f"{name}.{picture.extension}").write_bytes(picture.content)


def main() -> None:
    moment = Moment(0, 0, Random(5))
    for game in reversed(GAMES):
        table = started(game, moment)
        while not (len((view := table.deal.state.view(None)).tricks) == 1 and len(view.trick.cards) == 2):
            table = step(table, moment)
        save(game, hand_screen(table, table.running.chair_to_move))
    while table.phase is Phase.PLAYING:
        table = step(table, moment)
    save("result", private_result(table, 0))
    while table.phase is not Phase.CLOSED:
        table = step(table, moment)
    save("list", sheet_screen(table.listing, table.humans[0].voice))


if __name__ == "__main__":
    main()
