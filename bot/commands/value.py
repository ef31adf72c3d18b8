"""/value: what a game at a real table is worth."""

from bot.commands.call import Action, Call, Command
from bot.games import GAMES
from bot.i18n import translatable
from bot.platforms.port import CommandSpec, Parameter
from bot.screens.value import value_screen


async def value(call: Call, text: str) -> None:
    here = call.bot.tables.at(call.place)
    setups = ({here.game: here.setup} if here else {}) | {
        game: call.group.setup(game) for game in GAMES if not here or game != here.game
    }
    tables = {game: (setup.rules, call.public_voice(game)) for game, setup in setups.items()}
    await call.reply(value_screen(text, tables, call.voice()))


_WORDS = Parameter("game", translatable("Such as: clubs hand with 2 schneider"))

COMMANDS = [Command(CommandSpec("value", translatable("Work out what a game is worth"), (_WORDS,)), value)]
ACTIONS: dict[str, Action] = {}
