"""Taking a move back and playing a deal again. Both are for someone alone, and count in no statistics."""

from collections.abc import Sequence
from dataclasses import replace

from bot.base.refusal import Refusal
from bot.tables import dealing, lobby, presses
from bot.tables.score_sheet import Marks
from bot.tables.table import Deal, Phase, StepInputs, Table


def last_own_move(table: Table, chair: int) -> int | None:
    """Its index in the game's log, if it can be taken back."""
    if not table.solo or table.phase is not Phase.PLAYING:
        return None
    seat, log = table.seat_of(chair), table.running.state.log
    return next((index for index in reversed(range(len(log))) if log[index][0] == seat), None)


def take_back(table: Table, inputs: StepInputs, account: int, pressed: str) -> Table:
    """The game returns to the moment before the player's last move."""
    chair = table.chair_of(account)
    index = last_own_move(table, chair)
    if index is None or pressed != presses.decision(table, chair):
        raise Refusal("That button is out of date.")
    deal = table.running
    state = table.spec.engine.deal(deal.deck, deal.terms)
    for seat, move in deal.state.log[:index]:
        state = state.apply(seat, move)
    deal = replace(deal, state=state, marks=replace(deal.marks, rehearsed=True))
    return replace(table, deal=deal, skipped_window=None).waiting_from(inputs)


def is_replay(table: Table) -> bool:
    """Every other series lasts at least a round."""
    return table.deals > 0 and table.setup.games == 1


def replaying(table: Table, inputs: StepInputs, played: Deal, names: Sequence[str], seat: int) -> Table:
    """A lobby with one person becomes a practice table for this one deal, with the person in that seat.

    `names` held the cards before. The other computers among them get the same cards again.
    """
    if seat not in range(len(played.chairs)):
        raise Refusal("That button is out of date.")
    table = lobby.filled_with_computers(table)
    person, *computers = table.chairs
    size = len(table.chairs)
    chairs = table.spec.engine.chairs(size, dealer=0)
    spare = {computer.name: computer for computer in computers}
    taken = {chairs[seat]: person}
    for chair, name in zip(chairs, names, strict=True):
        if chair not in taken and name in spare:
            taken[chair] = spare.pop(name)
    table = replace(
        table,
        chairs=tuple(taken.get(chair) or spare.popitem()[1] for chair in range(size)),
        lots=tuple(range(size)),
        setup=replace(table.setup, games=1, practice=True),
    )
    again = replace(
        played,
        number=1,
        chairs=chairs,
        dealt_at=inputs.unix_time,
        state=table.spec.engine.deal(played.deck, played.terms),
        marks=Marks(rehearsed=True),
    )
    return dealing.begin(replace(table, closing=True), inputs, again)
