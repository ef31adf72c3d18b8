"""Finding out where a person's hand can go, before any card depends on it."""

from dataclasses import replace

from bot.commands.call import Call
from bot.delivery.slot import Slot
from bot.platforms.port import Forbidden, Place
from bot.refusal import Refusal
from bot.screens.screen import Screen
from bot.services import Services
from bot.tables.table import Human, Moment, Table


async def find_inbox(call: Call, greeting: Screen) -> Place | None:
    """The private chat if the greeting gets there, or else an ephemeral place if the platform has those."""
    if call.place.private:
        return call.place
    try:
        known = call.account.inbox
        inbox = (
            Place(call.place.platform, known)
            if known
            else await call.platform.private_place(call.request.user.id)
        )
        await call.courier.send(inbox, greeting)
    except Forbidden:
        return replace(call.place, only_for=call.request.user.id) if call.platform.has_ephemeral else None
    call.bot.post.try_again(inbox.platform, inbox.chat)
    call.account = await call.bot.people.register(call.request.user, inbox.chat)
    return inbox


async def lead_to_private_chat(call: Call, payload: str) -> None:
    text = call.voice().say("Your cards come by private message. Open our chat and press Start there.")
    responder = call.request.responder
    if call.pressed:
        await responder.open_private_chat(payload, text)
    elif not call.hushed:
        await call.courier.respond(call.request, lambda: responder.open_private_chat(payload, text))


async def require_member(call: Call, place: Place) -> None:
    """A start link can be passed on, so its bearer must belong to the group that it names."""
    here = place.platform == call.place.platform
    if not here or not await call.platform.is_member(place, call.request.user.id):
        raise Refusal("That link is for members of another group.")


def fallback_inbox(bot: Services, human: Human) -> Place | None:
    ephemeral = bot.post.couriers[human.origin.platform].platform.has_ephemeral and not human.origin.private
    return replace(human.origin, only_for=human.user_id) if ephemeral else None


async def confirm_inbox(bot: Services, table: Table, chair: int) -> None:
    """Someone may have closed their private messages since they sat down."""
    human = table.humans[chair]
    if human.inbox.only_for:
        return
    courier = bot.post.couriers.get(human.inbox.platform)
    if courier is None or not courier.gate.is_open:
        raise Refusal("I have no connection to {platform} just now.", platform=human.inbox.platform.title())
    text = human.voice.say("Table {code} is starting.", code=table.code)
    try:
        await courier.send(human.inbox, Screen(text=text))
    except Forbidden:
        if (inbox := fallback_inbox(bot, human)) is None:
            raise _unreachable(table, chair) from None
        await bot.tables.change(table.code, lambda now, _: now.with_human(human.account, inbox=inbox))


def _unreachable(table: Table, chair: int) -> Refusal:
    return Refusal("I cannot write to {name}, who must unblock me or leave.", name=table.chairs[chair].name)


async def note_refusal(bot: Services, slot: Slot) -> None:
    """A hand was refused. Try the ephemeral way if there is one, and otherwise tell the table."""

    def rerouted(table: Table, _: Moment) -> Table:
        for human in table.humans.values():
            if human.inbox == slot.place and human.reachable:
                inbox = fallback_inbox(bot, human) or human.inbox
                return table.with_human(human.account, inbox=inbox, reachable=inbox != human.inbox)
        return table

    if bot.tables.find(slot.owner):
        await bot.tables.change(slot.owner, rerouted)


async def note_press(call: Call) -> None:
    """Any press at a place lets the bot show an ephemeral hand there again."""
    table, account = call.bot.tables.at(call.place), call.account.id
    here = replace(call.place, only_for=call.request.user.id)

    def reached(table: Table, _: Moment) -> Table:
        lost = any(human.inbox == here and not human.reachable for human in table.humans.values())
        return table.with_human(account, reachable=True) if lost else table

    # In the table's queue, since a refusal may be just ahead of this press.
    if table and any(human.inbox == here for human in table.humans.values()):
        await call.bot.tables.change(table.code, reached)
