"""What a seated player does: moves, menus, wishes and fetching the hand."""

from dataclasses import replace

from bot.commands import reaching
from bot.commands.call import Action, Call, Command
from bot.delivery.publisher import hand_slot
from bot.i18n import translatable
from bot.platforms.port import CommandSpec
from bot.refusal import Refusal
from bot.screens.screen import Screen
from bot.tables import breaches, series
from bot.tables.table import Table, Wish
from engine.errors import IllegalMove, Unreadable

HAND_LINK = "hand"


def _own_table(call: Call, code: str) -> Table:
    """A crash, or a send that got no answer, can leave a copy of the hand that nobody keeps up to date.

    Whoever presses on such a copy gets the real one below it.
    """
    table = call.bot.tables.get(code)
    chair = table.chair_of(call.account.id)
    if (
        table.deal
        and table.humans[chair].inbox.chat == call.place.chat
        and not call.bot.post.keeps(call.request)
    ):
        call.bot.post.repost(hand_slot(table, chair))
    return table


async def move(call: Call, code: str, decision: str, move_code: str) -> None:
    table, account = _own_table(call, code), call.account.id
    try:
        made = table.offer.engine.parse_move(move_code)
        table = await call.bot.tables.change(
            code, lambda now, moment: series.press_move(now, moment, account, decision, made)
        )
    except Unreadable:
        raise Refusal("That button is out of date.") from None
    except IllegalMove as error:
        return await call.notify(table.offer.presenter.refusal(error.reason, call.voice(table.game)))
    if made.aside:
        call.bot.publisher.open_menu(table, table.chair_of(account), "")
    return None


async def open_menu(call: Call, code: str, decision: str, name: str) -> None:
    table = _own_table(call, code)
    chair = table.chair_of(call.account.id)
    if decision != series.decision(table, chair):
        raise Refusal("That button is out of date.")
    call.bot.publisher.open_menu(table, chair, name)


async def wish(call: Call, code: str, deals_seen: int, what: Wish, wanted: int) -> None:
    _own_table(call, code)
    account = call.account.id
    table = await call.bot.tables.change(
        code, lambda now, moment: series.wish(now, moment, account, deals_seen, what, bool(wanted))
    )
    call.bot.publisher.open_menu(table, table.chair_of(account), "")
    if wanted and what is not Wish.NEXT:
        await call.notify(call.voice().say("Noted. The others see your wish between games."))


async def judge(call: Call, code: str, deals_seen: int, number: int, play_on: int) -> None:
    _own_table(call, code)
    account = call.account.id
    await call.bot.tables.change(
        code, lambda table, _: breaches.answer(table, account, deals_seen, number, bool(play_on))
    )


async def come_back(call: Call, code: str) -> None:
    _own_table(call, code)
    await call.bot.tables.change(code, lambda table, moment: series.come_back(table, moment, call.account.id))


async def hand(call: Call, _: str) -> None:
    here = call.bot.tables.at(call.place)
    own = call.bot.tables.of(call.account.id)
    if not own:
        raise Refusal("You are not seated at any table.")
    dealt = [table for table in ([here] if here and here in own else own) if table.deal]
    if not dealt:
        raise Refusal("The cards have not been dealt yet.")
    for table in dealt:
        await send_hand(call, table.code)


async def send_hand(call: Call, code: str) -> None:
    table, account, say = call.bot.tables.get(code), call.account.id, call.voice().say
    human = table.humans[table.chair_of(account)]
    inbox = call.place if call.place.private else human.inbox
    if inbox.only_for:
        inbox = replace(call.place, only_for=inbox.only_for)
    elif not human.reachable:
        greeting = Screen(text=say("Here are your cards at table {code}.", code=code), quiet=True)
        if (found := await reaching.find_inbox(call, greeting)) is None:
            return await reaching.lead_to_private_chat(call, HAND_LINK)
        inbox = found
    if inbox != human.inbox or not human.reachable:
        table = await call.bot.tables.change(
            code, lambda now, _: now.with_human(account, inbox=inbox, reachable=True)
        )
    call.bot.post.repost(hand_slot(table, table.chair_of(account)))
    if not inbox.only_for and (call.pressed or call.request.responder.free):
        await call.notify(say("Your cards are in our private chat."))
    return None


COMMANDS = [Command(CommandSpec("hand", translatable("Send my cards again")), hand)]
ACTIONS: dict[str, Action] = {
    "move": move,
    "menu": open_menu,
    "wish": wish,
    "judge": judge,
    "back": come_back,
    "cards": send_hand,
}
