"""How a series goes on: a move takes effect, the game ends, and the next is dealt or the table closes."""

from collections import Counter
from dataclasses import replace

from bot.chat import limits
from bot.tables.acts import Measure
from bot.tables.dealing import deal, without_wishes
from bot.tables.endings import breaking_off
from bot.tables.score_sheet import Ending, Line
from bot.tables.table import Deal, Dispute, Phase, Presence, StepInputs, Table, Wish
from engine.game import Entry, counted_games
from engine.moves import TABLE, CloseWindow, Forfeit, Move


def joining_offers(table: Table, inputs: StepInputs) -> Table:
    """Nobody can ask a computer to join a secret offer, so it weighs each standing one after every move."""
    if table.phase is not Phase.PLAYING:
        return table
    deal = table.running
    for offer in {move for _, move in deal.state.log if move.secret}:
        for seat, chair in enumerate(deal.chairs):
            computer = not table.chairs[chair].occupied or table.chairs[chair].presence is Presence.ARRIVING
            able = computer and offer in deal.state.legal_moves(seat)
            if able and table.spec.joins_offer(deal.state.view(seat), offer):
                return apply(table, inputs, seat, offer)
    return table


def apply(table: Table, inputs: StepInputs, seat: int, move: Move) -> Table:
    before = table.running
    state = before.state.apply(seat, move)
    table = replace(table, deal=replace(before, state=state))
    if state.result is not None:
        return _finished(table, inputs)
    if _needs_approval(table, before):
        table = replace(table, approval=before.chairs[seat])
    same_turn = move.aside and state.to_move is not None and state.to_move == before.state.to_move
    return table if move.secret or same_turn else table.waiting_from(inputs)


def _needs_approval(table: Table, before: Deal) -> bool:
    """Whether a person has just declared a game that a referee must approve (Schafkopf 5.2.16)."""
    if not (table.fixture and table.fixture.supervised) or before.state.view(None).trick:
        return False
    public = table.running.state.view(None)
    if public.trick is None or public.declarer is None:
        return False
    by_person = table.chairs[before.chairs[public.declarer]].human is not None
    return by_person and table.spec.tournament_format.needs_approval(table.entries, before.chairs, public)


def stand_in(table: Table, inputs: StepInputs, seat: int, move: Move) -> Table:
    """A computer's move. If it is made for a person, the list marks the game."""
    running = table.running
    index = running.chairs[seat]
    chair = table.chairs[index]
    if chair.human and chair.held_at_deal != 0:
        marks = replace(running.marks, assisted=tuple(dict.fromkeys((*running.marks.assisted, index))))
        table = replace(table, deal=replace(running, marks=marks)).with_chair(
            index,
            stand_in_moves=chair.stand_in_moves + (not move.aside),
            handed_over=chair.handed_over or chair.presence is Presence.LEFT,
        )
    return joining_offers(apply(table, inputs, seat, move), inputs)


def settle_dispute(table: Table, inputs: StepInputs) -> Table:
    """End the interruption. Without the answers needed to play on, a ruling stands. An approval is given."""
    deal, dispute = table.running, table.dispute
    if dispute is None:
        return replace(table, approval=None).waiting_from(inputs) if table.interrupted else table
    if not _played_on(table, dispute):
        forfeit = Forfeit(deal.seat_at_fault(dispute.offender))
        return apply(replace(table, dispute=None, approval=None), inputs, TABLE, forfeit)
    if dispute.by_referee:
        acts = (replace(act, played_on=act.measure is Measure.RULE) for act in deal.marks.acts)
        marks = replace(deal.marks, acts=tuple(acts))
    else:  # The breach now counts as not committed (Skat 4.1.6).
        breaches = list(deal.marks.breaches)
        breaches.remove(dispute.offender)
        marks = replace(deal.marks, breaches=tuple(breaches))
    return replace(table, dispute=None, deal=replace(deal, marks=marks)).waiting_from(inputs)


def _played_on(table: Table, dispute: Dispute) -> bool:
    deal = table.running
    offender = deal.seat_at_fault(dispute.offender)
    if (jury := deal.state.jury(offender)) is None:
        return True

    def wishes_it(seat: int) -> bool:
        chair = deal.chairs[seat]
        if chair in dispute.asked and not table.chairs[chair].attended:
            return table.spec.wants_to_play_on(deal.state.view(seat), offender)
        return chair in dispute.playing_on

    if jury.unanimous:
        return not dispute.objecting and all(map(wishes_it, jury.heeded))
    return any(map(wishes_it, jury.heeded))


def _finished(table: Table, inputs: StepInputs) -> Table:
    done = table.running
    assert done.state.result is not None
    line = Line(Entry(done.chairs, done.state.result), replace(done.marks, taken_over=_taken_over(table)))
    lines = table.lines if done.state.result.redeal else (*table.lines, line)
    table = replace(table, phase=Phase.BETWEEN, lines=lines).waiting_from(inputs)
    # A series without a fixed length, such as a Bierlachs, must still fit the lists.
    too_long = counted_games(table.entries) >= max(limits.GAMES_PER_SERIES, table.setup.games)
    if too_long or table.spec.engine.series_over(
        table.setup.rules, len(table.chairs), table.setup.games, table.entries
    ):
        return close(replace(table, broken_off_by=()), inputs, Ending.FINISHED)
    if table.closing:
        return close(table, inputs, Ending.CLOSED)
    arrived = (i for i, chair in enumerate(table.chairs) if chair.presence is Presence.ARRIVING)
    for index in arrived:
        table = table.with_chair(index, presence=Presence.HERE)
    return granting_wishes(table, inputs)


def _taken_over(table: Table) -> tuple[int, ...]:
    """Leaving counts like missing most moves, or it would buy a computer's play for the rest of a game."""
    deal = table.running
    moves = Counter(actor for actor, move in deal.state.log if not move.aside)
    return tuple(
        index
        for seat, index in enumerate(deal.chairs)
        if table.chairs[index].handed_over or 2 * table.chairs[index].stand_in_moves > moves[seat]
    )


def wishing(table: Table, what: Wish) -> list[int]:
    return [chair for chair in table.attended if what in table.chairs[chair].wishes]


def granting_wishes(table: Table, inputs: StepInputs) -> Table:
    """Wishes are granted only between games, because during a game that would be a signal."""
    if table.phase not in (Phase.BETWEEN, Phase.PAUSED):
        return table
    if table.held or (table.fixture and not table.attended):  # Computers play on, and never pause.
        return table
    round_over = bool(table.lines) and counted_games(table.entries) % len(table.chairs) == 0
    if table.attended and round_over and wishing(table, Wish.END) == table.attended:
        broken_off_by = breaking_off(table, table.humans[table.attended[0]].person)
        return close(replace(table, broken_off_by=broken_off_by), inputs, Ending.FINISHED)
    if table.phase is Phase.PAUSED:
        if 2 * len(wishing(table, Wish.NEXT)) <= len(table.attended):
            return table
        table = without_wishes(replace(table, phase=Phase.BETWEEN), Wish.PAUSE).waiting_from(inputs)
    if wishing(table, Wish.PAUSE) == table.attended:
        return without_wishes(replace(table, phase=Phase.PAUSED), Wish.NEXT, Wish.PAUSE).waiting_from(inputs)
    return deal(table, inputs) if wishing(table, Wish.NEXT) == table.attended else table


def ask_to_close(table: Table, inputs: StepInputs, person: int) -> Table:
    """A game past its auction is finished first, by its own players, so that closing dodges no loss."""
    if not table.closing:
        table = replace(table, closing=True, broken_off_by=breaking_off(table, person))
    if past_auction(table) and table.attended and not table.solo:
        return table
    return close(table, inputs, Ending.CLOSED)


def close(table: Table, inputs: StepInputs, ending: Ending) -> Table:
    """End the series now. Computers finish a game that is past its auction."""
    if ending is Ending.EXPIRED and not table.closing:
        table = replace(table, broken_off_by=breaking_off(table, None))
    if table.phase is Phase.PLAYING and not past_auction(table):
        table = replace(table, deal=None)
    table = played_out(table, inputs)
    return replace(table, phase=Phase.CLOSED, ending=table.ending or ending).waiting_from(inputs)


def past_auction(table: Table) -> bool:
    return table.phase is Phase.PLAYING and table.running.state.view(None).past_auction


def played_out(table: Table, inputs: StepInputs) -> Table:
    """Computers finish the running game for everyone."""
    deals = table.deals
    while table.phase is Phase.PLAYING and table.deal and table.deals == deals:
        if table.interrupted:
            table = settle_dispute(table, inputs)
            continue
        seat, move = simple_move(table)
        table = apply(table, inputs, seat, move) if seat == TABLE else stand_in(table, inputs, seat, move)
    return table


def simple_move(table: Table) -> tuple[int, Move]:
    """A seat and its move that get the game on: the simple player moves, or else the window closes."""
    state = table.running.state
    if state.to_move is None:
        return TABLE, CloseWindow()
    move = table.spec.simple_player(state.view(state.to_move))
    assert move is not None
    return state.to_move, move
