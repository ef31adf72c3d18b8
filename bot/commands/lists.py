"""/score, /list, /history and /game: looking up series."""

from bot.commands.call import Action, Call, Command
from bot.commands.lookup import (
    GAME_NUMBER,
    PLAYER,
    SERIES,
    finished_game,
    meant_game,
    meant_player,
    meant_series,
    score_scope,
    suggest_player,
    suggest_series,
)
from bot.i18n import translatable
from bot.platforms.port import CommandSpec
from bot.refusal import Refusal
from bot.screens.past_game import Side, past_game_screen
from bot.screens.screen import Screen
from bot.screens.sheet import sheet_screen
from bot.screens.standing import history_screen, score_screen
from bot.store.archive import Archive, Volume
from bot.store.scores import Scores

_SERIES_PER_PAGE = 6


async def score(call: Call, text: str) -> None:
    scores, scope = Scores(call.bot.database), score_scope(call)
    player = await meant_player(call, await scores.players(scope), text) if text else None
    here = call.bot.tables.at(call.place)
    if player is None and here and here.deals:
        code = here.code
    else:
        theirs = await call.bot.lists.latest(scope, player.person if player else call.account.person)
        if player and not theirs:
            raise Refusal("{name} has not finished a game here yet.", name=player.name)
        code = theirs or await meant_series(call, "")
    listing, (pool, persons) = await call.bot.lists.listing(code), await scores.seating(scope, code)
    named = {listing.names[chair]: persons[chair] for chair, _ in listing.ranking if chair in persons}
    totals = await scores.totals(pool)
    wanted = {player.name: player.person} if player else named
    shown = {name: totals[person] for name, person in wanted.items() if person in totals}
    await call.reply(score_screen(listing, pool, shown, call.public_voice(listing.game)))


async def _sheet(call: Call, code: str, page: int | None = None) -> Screen:
    listing = await call.bot.lists.listing(await meant_series(call, code))
    return sheet_screen(listing, call.public_voice(listing.game), page)


async def show_list(call: Call, code: str) -> None:
    await call.reply(await _sheet(call, code))


async def turn_list(call: Call, code: str, page: int) -> None:
    await call.replace(await _sheet(call, code, page))


async def _history(call: Call, page: int) -> Screen:
    archive, skipped = Archive(call.bot.database), (page - 1) * _SERIES_PER_PAGE
    codes = await archive.codes(score_scope(call), skipped, _SERIES_PER_PAGE + 1)
    if page == 1 and not codes:
        raise Refusal("No series has been played here yet.")
    if page < 1 or not codes:
        raise Refusal("That button is out of date.")
    volumes = [await archive.volume(code) for code in codes[:_SERIES_PER_PAGE]]
    return history_screen(volumes, page, len(codes) > _SERIES_PER_PAGE, call.public_voice())


async def history(call: Call, _: str) -> None:
    await call.reply(await _history(call, 1))


async def turn_history(call: Call, page: int) -> None:
    await call.replace(await _history(call, page))


def _past_game(call: Call, volume: Volume, number: int, side: Side = Side.RESULT) -> Screen:
    return past_game_screen(volume, number, side, call.public_voice(volume.listing.game))


async def game(call: Call, text: str) -> None:
    await call.reply(_past_game(call, *await meant_game(call, text)))


async def open_game(call: Call, code: str, number: int) -> None:
    await call.reply(_past_game(call, *await finished_game(call, code, number)))


async def turn_game(call: Call, code: str, side: Side, number: int) -> None:
    await call.replace(_past_game(call, *await finished_game(call, code, number), side))


COMMANDS = [
    Command(
        CommandSpec("score", translatable("The standing and all-time totals"), (PLAYER,)),
        score,
        suggest_player,
    ),
    Command(CommandSpec("list", translatable("Show the score sheet"), (SERIES,)), show_list, suggest_series),
    Command(CommandSpec("history", translatable("Earlier series")), history),
    Command(
        CommandSpec("game", translatable("A finished game, card by card"), (GAME_NUMBER, SERIES)),
        game,
        suggest_series,
    ),
]
ACTIONS: dict[str, Action] = {
    "sheet": show_list,
    "list": turn_list,
    "history": turn_history,
    "past": open_game,
    "game": turn_game,
}
