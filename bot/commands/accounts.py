"""/link and /forgetme."""

from collections.abc import Callable
from contextlib import suppress

from bot.commands.call import Action, Call, Command
from bot.i18n import translatable
from bot.platforms.message import Tone
from bot.platforms.port import CommandSpec, Parameter
from bot.refusal import Refusal
from bot.screens.screen import Screen, button
from bot.store.forgetting import forget_person
from bot.store.links import CODE_MINUTES, Links
from bot.tables import identity
from bot.tables.table import Phase, Table
from bot.tournaments.identity import persons_in


async def link(call: Call, code: str) -> None:
    links = Links(call.bot.database)
    if not (call.place.private or call.platform.has_ephemeral):
        await links.withdraw(code)  # The whole group has seen it.
        raise Refusal("Use /link in our private chat. A code that was posted here no longer works.")
    if len(await links.accounts(call.account.person)) > 1:
        raise Refusal("This account is already linked.")
    text = await (_redeem(call, links, code) if code else _issue(call, links))
    await call.reply(Screen(text=text), private=True)


async def _issue(call: Call, links: Links) -> str:
    await call.register()
    return call.voice().say(
        "Within {minutes} minutes, send me this in a private chat on the other platform:\n/link {code}\n\n"
        "Show it to nobody: whoever uses it counts as you.",
        minutes=CODE_MINUTES,
        code=await links.issue(call.account.id, call.bot.clock.time()),
    )


async def _redeem(call: Call, links: Links, code: str) -> str:
    invalid = Refusal("That code is wrong, used or too old. /link on the other platform gives you a new one.")
    issuer = await links.issuer(code, call.bot.clock.time())
    if issuer is None:
        raise invalid
    if issuer.platform == call.place.platform:
        raise Refusal("That code is for your account on the other platform.")
    await call.register()
    old = call.account.person
    _require_apart(call, {old, issuer.person})
    if not await links.redeem(code, call.account.id, issuer.person):
        raise invalid
    await _change_tables(call, old, lambda table: identity.merged(table, old, issuer.person))
    await call.bot.tournaments.merge(old, issuer.person)
    return call.voice().say(
        "Linked with {name} on {platform}. You now count as one person.",
        name=issuer.name,
        platform=issuer.platform.title(),
    )


def _require_apart(call: Call, persons: set[int]) -> None:
    for table in call.bot.tables.tables:
        if persons <= identity.persons_at(table):
            raise Refusal(
                "Both accounts have a chair at table {code}. Link them once it is closed.", code=table.code
            )
    for tournament in call.bot.tournaments.tournaments:
        if persons <= persons_in(tournament):
            raise Refusal(
                "Both accounts take part in tournament {code}. Link them once it is over.",
                code=tournament.code,
            )


async def _change_tables(call: Call, person: int, change: Callable[[Table], Table]) -> None:
    for table in call.bot.tables.tables:
        if person in identity.persons_at(table):
            with suppress(Refusal):  # It has closed meanwhile.
                await call.bot.tables.change(table.code, lambda now, _: change(now))


def _require_forgettable(call: Call) -> None:
    person = call.account.person
    if not person:
        raise Refusal("I have nothing stored about you.")
    for table in call.bot.tables.tables:
        if any(human.person == person for human in table.humans.values()):
            raise Refusal("You are still seated at table {code}. /leave it first.", code=table.code)
        # As a stranger they could come back to another chair, knowing the cards of their old one.
        if table.phase is Phase.PLAYING and any(insider.person == person for insider in table.insiders):
            raise Refusal("You have seen cards at table {code}. Ask again after that game.", code=table.code)


async def forgetme(call: Call, _: str) -> None:
    _require_forgettable(call)
    say = call.voice().say
    text = say(
        "This removes your name, ids, settings and statistics in every group, for a linked account too. "
        "Your games stay in the others' lists under “N. N.”. It cannot be undone."
    )
    confirm = button(say("Forget me"), "forget", call.account.id, tone=Tone.DANGER)
    keep = button(say("Keep my scores"), "keep", call.account.id)
    await call.reply(Screen(text=text, buttons=((confirm, keep),), quiet=True), private=True)


def _require_asker(call: Call, account: int) -> None:
    if account != call.account.id:
        raise Refusal("That question is for someone else.")


async def forget(call: Call, account: int) -> None:
    _require_asker(call, account)
    _require_forgettable(call)
    person = call.account.person
    await _change_tables(call, person, lambda table: identity.without(table, person))
    await call.bot.tournaments.forget(await Links(call.bot.database).accounts(person))
    await forget_person(call.bot.database, person)
    await call.replace(Screen(text=call.voice().say("Done. I no longer know you."), quiet=True))


async def keep(call: Call, account: int) -> None:
    _require_asker(call, account)
    await call.replace(Screen(text=call.voice().say("Nothing was removed."), quiet=True))


_CODE = Parameter("code", translatable("The code from your other account"))

COMMANDS = [
    Command(CommandSpec("link", translatable("Join your Discord and Telegram accounts"), (_CODE,)), link),
    Command(CommandSpec("forgetme", translatable("Remove your name and ids")), forgetme),
]
ACTIONS: dict[str, Action] = {"forget": forget, "keep": keep}
