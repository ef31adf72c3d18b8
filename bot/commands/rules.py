"""/rules: a game in brief, as this table or group plays it."""

from bot.commands.call import Action, Call, Command
from bot.commands.setups import meant_setups
from bot.games import GAMES
from bot.i18n import translatable
from bot.platforms.port import CommandSpec, Parameter
from bot.refusal import Refusal
from bot.screens.screen import Screen, button


def _rules(call: Call, game: str) -> Screen:
    if game not in GAMES:
        raise Refusal("I know these games: {games}", games=", ".join(GAMES))
    voice, presenter, setup = call.voice(game), GAMES[game].presenter, meant_setups(call)[game]
    others = tuple(
        button(offer.presenter.title, "rules", name) for name, offer in GAMES.items() if name != game
    )
    return Screen(
        title=presenter.title,
        text=presenter.rules(setup.rules, voice),
        buttons=(others,) if others else (),
        quiet=True,
    )


async def rules(call: Call, text: str) -> None:
    await call.reply(_rules(call, text.lower() or next(iter(meant_setups(call)))), private=True)


async def other_rules(call: Call, game: str) -> None:
    await call.replace(_rules(call, game))


_GAME = Parameter("game", translatable("Skat or Schafkopf"))

COMMANDS = [Command(CommandSpec("rules", translatable("The rules in brief"), (_GAME,)), rules)]
ACTIONS: dict[str, Action] = {"rules": other_rules}
