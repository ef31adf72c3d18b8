"""The Hint button: what the strong player would do in this seat."""

from bot.commands.call import Action, Call, Command
from bot.refusal import Refusal
from bot.screens.hint import advice, gives_hints
from bot.screens.screen import lines
from bot.tables import computers, series
from engine.game import View


async def hint(call: Call, code: str, decision: str) -> None:
    view, table = _view_in_turn(call, code, decision), call.bot.tables.get(code)
    voice, strong = call.voice(table.game), computers.SOLVER.ready
    move = await call.bot.computers.best_move(table, view)
    assert move is not None
    _view_in_turn(call, code, decision)  # They may have moved meanwhile, or got company.
    caveat = "" if strong else voice.say("That is only a rule of thumb, since my solver is not ready yet.")
    await call.notify(
        lines(f"💡 {advice(move, view, table.offer.presenter, table.seat_names, voice)}", caveat)
    )


def _view_in_turn(call: Call, code: str, decision: str) -> View:
    table = call.bot.tables.get(code)
    chair, deal = table.chair_of(call.account.id), table.running
    if not gives_hints(table):
        raise Refusal("Hints are only for playing alone against computers, and not in a tournament.")
    if decision != series.decision(table, chair) or deal.chair_to_move != chair:
        raise Refusal("That button is out of date.")
    return deal.state.view(deal.seat_of(chair))


COMMANDS: list[Command] = []
ACTIONS: dict[str, Action] = {"hint": hint}
