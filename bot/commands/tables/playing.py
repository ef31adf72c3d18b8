"""What a seated player does: moves, menus, wishes and fetching the hand."""

from dataclasses import replace

from bot.base.i18n import translatable
from bot.base.refusal import Refusal
from bot.chat.buttons import link_button, out_of_date
from bot.chat.place import Place
from bot.chat.port import CommandSpec
from bot.chat.screen import Screen, lines
from bot.commands.common import reaching
from bot.commands.common.context import Context
from bot.commands.common.handlers import Command, Handler, on_press
from bot.games.common.refusals import why_refused
from bot.runtime.tables.messages import hand_slot
from bot.screens.tables import actions
from bot.tables import breaches, presses
from bot.tables.table import Table, Wish
from bot.tables.waits import last_card
from engine.errors import IllegalMove, Unreadable
from engine.moves import Move, Play

HAND_LINK = "hand"


def _own_table(context: Context, code: str) -> Table:
    """A crash, or a send that got no answer, can leave a copy of the hand that nobody keeps up to date.

    Whoever presses on such a copy gets the real one below it.
    """
    table = context.bot.tables.get(code)
    chair = table.chair_of(context.account.id)
    if (
        table.deal
        and table.humans[chair].inbox.chat == context.place.chat
        and not context.bot.outbox.keeps(context.request)
    ):
        context.bot.outbox.repost(hand_slot(table, chair))
    return table


async def move(context: Context, code: str, decision: str, move_code: str) -> None:
    table, account = _own_table(context, code), context.account.id
    try:
        made = list(map(table.spec.engine.parse_move, move_code.split(actions.MOVE_SEPARATOR)))
        table = await context.bot.tables.change(
            code, lambda now, inputs: presses.press_move(now, inputs, account, decision, *made)
        )
    except Unreadable:
        raise Refusal("That button is out of date.") from None
    except IllegalMove as error:
        return await context.notify(_explained(context, table, made[0], error))
    if made[0].aside:
        context.bot.publisher.open_menu(table, table.chair_of(account), "")
    return None


async def why_not(context: Context, code: str, card_code: str) -> None:
    table = _own_table(context, code)
    seat = table.seat_of(table.chair_of(context.account.id))
    try:
        play = table.spec.engine.parse_move(card_code)
        if seat is None or not isinstance(play, Play):
            raise out_of_date()
        if table.interrupted:
            raise Refusal("The game is paused until the others have decided.")
        table.running.state.apply(seat, play)
    except Unreadable:
        raise out_of_date() from None
    except IllegalMove as error:
        return await context.notify(_explained(context, table, play, error))
    if last_card(table):
        raise Refusal("The last trick plays itself")
    raise Refusal("It has just become your turn. Press the card again to play it.")


def _explained(context: Context, table: Table, refused: Move, error: IllegalMove) -> str:
    """The rule that forbids a move, and the cards that are allowed."""
    wording = context.wording(table.game)
    view = table.running.state.view(table.seat_of(table.chair_of(context.account.id)))
    allowed = view.playable
    return lines(
        why_refused(refused, error.reason, view, table.spec.presenter, wording),
        wording.say("You may play: {cards}", cards=wording.cards(allowed)) if allowed else "",
    )


async def open_menu(context: Context, code: str, decision: str, name: str) -> None:
    table = _own_table(context, code)
    chair = table.chair_of(context.account.id)
    if decision != presses.decision(table, chair):
        raise Refusal("That button is out of date.")
    context.bot.publisher.open_menu(table, chair, name)


async def wish(context: Context, code: str, deals_seen: int, what: Wish, wanted: bool) -> None:
    table, account = _own_table(context, code), context.account.id
    if (
        what is Wish.NEXT
        and deals_seen == table.deals
        and what in table.chairs[table.chair_of(account)].wishes
    ):
        raise Refusal("You are ready. We are waiting for the others.")
    table = await context.bot.tables.change(
        code, lambda now, inputs: presses.wish(now, inputs, account, deals_seen, what, wanted)
    )
    context.bot.publisher.open_menu(table, table.chair_of(account), "")
    if wanted and what is not Wish.NEXT:
        await context.notify(context.wording().say("Noted. The others see your wish between games."))


async def judge(context: Context, code: str, deals_seen: int, number: int, play_on: bool) -> None:
    _own_table(context, code)
    account = context.account.id
    await context.bot.tables.change(
        code, lambda table, _: breaches.answer(table, account, deals_seen, number, play_on)
    )


async def come_back(context: Context, code: str) -> None:
    _own_table(context, code)
    await context.bot.tables.change(
        code, lambda table, inputs: presses.come_back(table, inputs, context.account.id)
    )


async def skip_window(context: Context, code: str, deals_seen: int, moves_seen: int) -> None:
    _own_table(context, code)
    await context.bot.tables.change(
        code, lambda table, _: presses.skip_window(table, context.account.id, deals_seen, moves_seen)
    )


async def hand(context: Context, _: str) -> None:
    here = context.bot.tables.at(context.place)
    own = context.bot.tables.of(context.account.id)
    if not own:
        raise Refusal("You are not seated at any table.")
    dealt = [table for table in ([here] if here and here in own else own) if table.deal]
    if not dealt:
        raise Refusal("The cards have not been dealt yet.")
    for table in dealt:
        await send_hand(context, table.code)


async def send_hand(context: Context, code: str) -> None:
    table, account, say = context.bot.tables.get(code), context.account.id, context.wording().say
    human = table.humans[table.chair_of(account)]
    inbox = context.place if context.place.private else human.inbox
    if inbox.only_for:
        inbox = replace(context.place, only_for=inbox.only_for)
    elif not human.reachable:
        greeting = Screen(text=say("Here are your cards at table {code}.", code=code), quiet=True)
        if (found := await reaching.find_inbox(context, greeting)) is None:
            return await reaching.lead_to_private_chat(context, HAND_LINK)
        inbox = found
    if inbox != human.inbox or not human.reachable:
        table = await context.bot.tables.change(
            code, lambda now, _: now.with_human(account, inbox=inbox, reachable=True)
        )
    context.bot.outbox.repost(hand_slot(table, table.chair_of(account)))
    if context.place.private:
        await context.confirm(say("Here are your cards at table {code}.", code=code))
    elif not inbox.only_for:
        await _point_to(context, inbox)
    return None


async def _point_to(context: Context, inbox: Place) -> None:
    say = context.wording().say
    text = say("Your cards are in our private chat.")
    if context.request.responder.replies_privately:
        way = link_button(say("Private chat"), inbox)
        await context.reply(Screen(text=text, buttons=((way,),), quiet=True), private=True)
    elif context.pressed:
        await context.notify(text)


HANDLERS: list[Handler] = [
    Command(CommandSpec("hand", translatable("Send my cards again")), hand),
    on_press(actions.move, move),
    on_press(actions.why_not, why_not),
    on_press(actions.skip_window, skip_window),
    on_press(actions.menu, open_menu),
    on_press(actions.wish, wish),
    on_press(actions.judge, judge),
    on_press(actions.come_back, come_back),
    on_press(actions.my_cards, send_hand),
]
