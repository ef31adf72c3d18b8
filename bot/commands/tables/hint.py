"""The Hint button and the bidding aid. Both answer the presser alone, and change nothing at the table."""

from bot.base.i18n import translatable
from bot.base.refusal import Refusal
from bot.chat.buttons import out_of_date
from bot.commands.common.context import Context
from bot.commands.common.handlers import Handler, on_press
from bot.runtime.tables.hints import HINTS, Basis
from bot.screens.tables import actions
from bot.screens.tables.hint import bidding_aid, has_a_decision, hint_note, offers_bidding_aid
from bot.tables import presses
from engine.game import View

_CAVEATS = {
    Basis.SOLVER_NOT_READY: translatable("Only a rule of thumb: my solver is not ready."),
    Basis.NOT_WORKED_OUT: translatable("Only a rule of thumb: I could not work it out."),
}


async def hint(context: Context, code: str, decision: str) -> None:
    view, table = _deciding_view(context, code, decision), context.bot.tables.get(code)
    advice, basis = await HINTS.give(table.spec, view)
    now = _deciding_view(context, code, decision)  # They may have moved meanwhile, or got company.
    if (now.hand, now.moves) != (view.hand, view.moves):
        raise out_of_date()
    wording = context.wording(table.game)
    caveat = wording.say(_CAVEATS[basis]) if basis in _CAVEATS else ""
    await context.notify(hint_note(advice, caveat, view, table.spec, table.seat_names, wording))


def _deciding_view(context: Context, code: str, decision: str) -> View:
    table = context.bot.tables.get(code)
    chair, deal = table.chair_of(context.account.id), table.running
    if not table.gives_hints:
        raise Refusal("Hints are only for playing alone against computers, and for practice tables.")
    view = deal.state.view(table.seat_of(chair))
    if decision != presses.decision(table, chair) or not has_a_decision(view):
        raise out_of_date()
    return view


async def aid(context: Context, code: str) -> None:
    table = context.bot.tables.get(code)
    chair, deal = table.chair_of(context.account.id), table.running
    table.require_no_tournament()
    view, adviser = deal.state.view(table.seat_of(chair)), table.spec.adviser
    if adviser is None or not offers_bidding_aid(table, view):
        raise out_of_date()
    await context.notify(adviser.bidding_aid(view, context.wording(table.game)))


HANDLERS: list[Handler] = [on_press(actions.hint, hint), on_press(bidding_aid, aid)]
