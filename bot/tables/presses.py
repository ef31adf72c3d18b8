"""What the press of a seated player does to a running series, and when it comes too late."""

from dataclasses import replace

from bot.base.refusal import Refusal
from bot.tables.series import apply, granting_wishes, joining_offers
from bot.tables.table import Phase, Presence, StepInputs, Table, Wish
from engine.moves import Move

MISSES_UNTIL_AWAY = 2
_PRESENT = {"presence": Presence.HERE, "misses": 0, "votes_out": ()}


def decision(table: Table, chair: int, *, aside: bool = False) -> str:
    """Identifies a chair's turn in its buttons. It counts only that chair's moves, so it leaks none."""
    if aside or table.deal is None:
        return f"{table.deals}-{chair}"
    seat = table.deal.seat_of(chair)
    turns = sum(actor == seat and not move.aside for actor, move in table.deal.state.log)
    return f"{table.deals}-{chair}-{turns}"


def press_move(
    table: Table, inputs: StepInputs, account: int, pressed: str, move: Move, *following: Move
) -> Table:
    """One press may make several moves of the same seat. Then all are made, or none."""
    chair = table.chair_of(account)
    seat = table.seat_of(chair)
    if seat is None or pressed != decision(table, chair, aside=move.aside):
        raise Refusal("That button is out of date.")
    if table.chairs[chair].presence is Presence.ARRIVING:
        raise Refusal("A computer finishes this game. You play from the next deal on.")
    if table.interrupted:
        raise Refusal("The game is paused until the others have decided.")
    if not move.secret:
        table = table.with_chair(chair, **_PRESENT)
    for each in (move, *following):
        table = apply(table, inputs, seat, each)
    return joining_offers(table, inputs)


def missed(table: Table, chair: int) -> Table:
    misses = table.chairs[chair].misses + 1
    presence = Presence.AWAY if misses >= MISSES_UNTIL_AWAY else Presence.HERE
    return table.with_chair(chair, misses=misses, presence=presence)


def come_back(table: Table, inputs: StepInputs, account: int) -> Table:
    chair = table.chair_of(account)
    if table.chairs[chair].presence is not Presence.AWAY:
        raise Refusal("That button is out of date.")
    return table.with_chair(chair, **_PRESENT)


def skip_window(table: Table, account: int, deals_seen: int, moves_seen: int) -> Table:
    table.chair_of(account)
    state = table.running.state
    if (
        not table.solo
        or state.to_move is not None
        or (deals_seen, moves_seen) != (table.deals, len(state.log))
    ):
        raise Refusal("That button is out of date.")
    return replace(table, skipped_window=moves_seen)


def wish(table: Table, inputs: StepInputs, account: int, deals_seen: int, what: Wish, wanted: bool) -> Table:
    index = table.chair_of(account)
    if what is not Wish.NEXT:
        table.require_no_tournament()
    wishes = table.chairs[index].wishes
    between = table.phase in (Phase.BETWEEN, Phase.PAUSED)
    if deals_seen != table.deals or (what in wishes) == wanted or (what is Wish.NEXT and not between):
        raise Refusal("That button is out of date.")
    table = table.with_chair(index, wishes=(*wishes, what) if wanted else tuple(set(wishes) - {what}))
    if what is Wish.NEXT:
        table = table.with_chair(index, **_PRESENT)
    return granting_wishes(table, inputs)
