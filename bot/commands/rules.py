"""/rules: a game in brief, as this table or group plays it."""

from bot.commands.call import Action, Call, Command
from bot.games import GAMES
from bot.i18n import translatable
from bot.platforms.port import CommandSpec, Parameter
from bot.refusal import Refusal
from bot.screens.screen import Screen, button


def _rules(call: Call, game: str) -> Screen:
    if game not in GAMES:
        raise Refusal("I know these games: {games}", games=", ".join(GAMES))
    voice, presenter, here = call.voice(game), GAMES[game].presenter, call.bot.tables.at(call.place)
    setup = here.setup if here and here.game == game else call.group.setup(game)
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
    here = call.bot.tables.at(call.place)
    await call.reply(_rules(call, text.lower() or (here.game if here else next(iter(GAMES)))), private=True)


async def other_rules(call: Call, game: str) -> None:
    await call.replace(_rules(call, game))


_GAME = Parameter("game", translatable("Skat or Schafkopf"))

COMMANDS = [Command(CommandSpec("rules", translatable("The rules in brief"), (_GAME,)), rules)]
ACTIONS: dict[str, Action] = {"rules": other_rules}
