"""/value: what a game at a real table is worth."""

from bot.commands.call import Action, Call, Command
from bot.commands.setups import meant_setups
from bot.i18n import translatable
from bot.platforms.port import CommandSpec, Parameter
from bot.screens.value import value_screen


async def value(call: Call, text: str) -> None:
    games = {game: (setup.rules, call.public_voice(game)) for game, setup in meant_setups(call).items()}
    await call.reply(value_screen(text, games, call.voice()))


_WORDS = Parameter("game", translatable("Such as: clubs hand with 2 schneider"))

COMMANDS = [Command(CommandSpec("value", translatable("Work out what a game is worth"), (_WORDS,)), value)]
ACTIONS: dict[str, Action] = {}
