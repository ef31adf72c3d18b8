"""Finding out where a person's hand can go, before any card depends on it."""

from contextlib import suppress
from dataclasses import replace

from bot.base.refusal import Refusal
from bot.chat.place import Place
from bot.chat.port import DeliveryError, Forbidden
from bot.chat.screen import Screen
from bot.chat.slot import Slot
from bot.commands.common.context import Context
from bot.commands.common.services import Services
from bot.tables.table import Human, StepInputs, Table


async def find_inbox(context: Context, greeting: Screen) -> Place | None:
    """The private chat if the greeting gets there, or else an ephemeral place if the platform has those."""
    if context.place.private:
        return context.place
    try:
        known = context.account.inbox
        inbox = (
            Place(context.place.platform, known)
            if known
            else await context.platform.private_place(context.request.user.id)
        )
        await context.sender.send(inbox, greeting)
    except Forbidden:
        return (
            replace(context.place, only_for=context.request.user.id)
            if context.platform.has_ephemeral
            else None
        )
    context.bot.outbox.try_again(inbox.platform, inbox.chat)
    context.account = await context.bot.people.register(context.request.user, inbox.chat)
    return inbox


async def lead_to_private_chat(context: Context, payload: str) -> None:
    text = context.wording().say("Your cards come by private message. Open our chat and press Start there.")
    responder = context.request.responder
    if context.pressed:
        await responder.open_private_chat(payload, text)
    elif not context.must_be_silent:
        await context.sender.respond(context.request, lambda: responder.open_private_chat(payload, text))


async def require_member(context: Context, place: Place) -> None:
    """A start link can be passed on, so its bearer must belong to the group that it names."""
    here = place.platform == context.place.platform
    if not here or not await context.platform.is_member(place, context.request.user.id):
        raise Refusal("That link is for members of another group.")


def fallback_inbox(bot: Services, human: Human) -> Place | None:
    ephemeral = bot.outbox.senders[human.origin.platform].platform.has_ephemeral and not human.origin.private
    return replace(human.origin, only_for=human.user_id) if ephemeral else None


async def confirm_inbox(bot: Services, table: Table, chair: int) -> None:
    """Someone may have closed their private messages since they sat down. Each is told only once."""
    human = table.humans[chair]
    if human.inbox.only_for or human.account in table.told_of_start:
        return
    if (sender := bot.outbox.open_sender(human.inbox.platform)) is None:
        raise Refusal("I have no connection to {platform} just now.", platform=human.inbox.platform.title())
    text = human.wording.say("Table {code} is starting.", code=table.code)
    try:
        await sender.send(human.inbox, Screen(text=text))
    except Forbidden:
        if (inbox := fallback_inbox(bot, human)) is None:
            raise _unreachable(table, chair) from None
        await bot.tables.change(table.code, lambda now, _: now.with_human(human.account, inbox=inbox))
    else:
        await bot.tables.change(
            table.code, lambda now, _: replace(now, told_of_start=(*now.told_of_start, human.account))
        )


async def tell(bot: Services, human: Human, text: str) -> None:
    """For someone who has lost their seat, so that no message of the table reaches them any more."""
    if sender := bot.outbox.open_sender(human.inbox.platform):
        with suppress(DeliveryError):
            await sender.send(human.inbox, Screen(text=text, quiet=True))


def _unreachable(table: Table, chair: int) -> Refusal:
    return Refusal("I cannot write to {name}, who must unblock me or leave.", name=table.chairs[chair].name)


async def note_refusal(bot: Services, slot: Slot) -> None:
    """A hand was refused. Try the ephemeral way if there is one, and otherwise tell the table."""

    def rerouted(table: Table, _: StepInputs) -> Table:
        for human in table.humans.values():
            if human.inbox == slot.place and human.reachable:
                inbox = fallback_inbox(bot, human) or human.inbox
                return table.with_human(human.account, inbox=inbox, reachable=inbox != human.inbox)
        return table

    if bot.tables.find(slot.owner):
        await bot.tables.change(slot.owner, rerouted)


async def note_press(context: Context) -> None:
    """Any press at a place lets the bot show an ephemeral hand there again."""
    table, account = context.bot.tables.at(context.place), context.account.id
    here = replace(context.place, only_for=context.request.user.id)

    def reached(table: Table, _: StepInputs) -> Table:
        lost = any(human.inbox == here and not human.reachable for human in table.humans.values())
        return table.with_human(account, reachable=True) if lost else table

    # In the table's queue, since a refusal may be just ahead of this press.
    if table and any(human.inbox == here for human in table.humans.values()):
        await context.bot.tables.change(table.code, reached)
