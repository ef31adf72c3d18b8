"""Every command and button, and the help that lists them."""

from bot.commands import (
    accounts,
    appeals,
    enlisting,
    export,
    hint,
    leaving,
    lists,
    options,
    playing,
    referee,
    review,
    rules,
    seating,
    settings,
    statistics,
    tournament,
    value,
)
from bot.commands.call import Action, Call, Command
from bot.i18n import translatable
from bot.platforms.port import CommandSpec
from bot.refusal import Refusal
from bot.screens.screen import Screen, lines, paragraphs

MODULES = (
    seating,
    playing,
    leaving,
    hint,
    lists,
    review,
    statistics,
    value,
    export,
    tournament,
    referee,
    appeals,
    settings,
    options,
    rules,
    accounts,
)


async def show_help(call: Call, _: str) -> None:
    say = call.voice().say
    text = paragraphs(
        say(
            "Open a table in a group, or in our private chat to play against computers. "
            "Your cards come by private message, and you play with the buttons under them."
        ),
        lines(*(f"/{name} – {say(command.spec.description)}" for name, command in COMMANDS.items())),
    )
    await call.reply(Screen(title="Stammtisch", text=text, quiet=True), private=True)


async def start(call: Call, payload: str) -> None:
    """Telegram's first message to a bot, with the payload of a start link if any. It is in no menu."""
    if not payload or not call.place.private:
        await show_help(call, "")
        return
    match payload.split("_"):
        case [playing.HAND_LINK]:
            await playing.hand(call, "")
        case [enlisting.LINK, code, group, role]:
            await enlisting.redeem_link(call, code, group, role)
        case [code, chat, group, topic] if group and chat == group:
            await seating.redeem_link(call, code, chat, topic)
        case _:
            raise Refusal("That link is out of date.")


_HELP = Command(CommandSpec("help", translatable("What this bot can do")), show_help)

COMMANDS: dict[str, Command] = {
    command.spec.name: command for command in (*(c for module in MODULES for c in module.COMMANDS), _HELP)
}
ACTIONS: dict[str, Action] = {name: action for module in MODULES for name, action in module.ACTIONS.items()}
