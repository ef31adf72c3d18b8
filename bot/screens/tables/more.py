"""What lies behind a player's More button. Whatever cannot be undone is asked twice."""

from collections.abc import Iterator
from math import ceil

from bot.chat.buttons import button
from bot.chat.message import Button, Keyboard, Tone
from bot.chat.screen import in_rows, lines
from bot.chat.wording import Wording
from bot.screens.tables import actions
from bot.screens.tournaments import actions as tournament_actions
from bot.tables import lobby, presses, rehearsal
from bot.tables.table import Table, Wish
from engine.game import View
from engine.moves import Move

# A game's own menus never begin with a star.
_MORE = "*"
_LEAVE = "*leave"
_MOST_ROWS = 4  # above Back


def move_button(
    table: Table, chair: int, label: str, move: Move | tuple[Move, ...], tone: Tone = Tone.PLAIN
) -> Button:
    moves = move if isinstance(move, tuple) else (move,)
    decision = presses.decision(table, chair, aside=moves[0].aside)
    codes = actions.MOVE_SEPARATOR.join(each.code for each in moves)
    return button(label, actions.move(table.code, decision, codes), tone=tone)


def wish_button(table: Table, label: str, wish: Wish, wanted: bool, tone: Tone = Tone.PLAIN) -> Button:
    return button(label, actions.wish(table.code, table.deals, wish, wanted), tone=tone)


def next_game_button(table: Table, wording: Wording) -> Button:
    return wish_button(table, wording.say("Next game"), Wish.NEXT, True, Tone.PRIMARY)


def opener(table: Table, chair: int) -> Button:
    return _leading(table, chair, table.humans[chair].wording.say("More"), _MORE)


def _leading(table: Table, chair: int, label: str, name: str) -> Button:
    return button(label, actions.menu(table.code, presses.decision(table, chair), name))


def menu(table: Table, chair: int, view: View | None, name: str) -> tuple[str, Keyboard] | None:
    """The prompt and buttons, if `name` is one of these menus. Between games there is no view."""
    if not name.startswith(_MORE):
        return None
    wording = table.humans[chair].wording
    extras = table.spec.presenter.extras(view, wording) if view else []
    back = _leading(table, chair, wording.say("Back"), "")
    if name == _LEAVE:
        leave = button(wording.say("Leave"), actions.leave(table.code), tone=Tone.DANGER)
        return _leaving(table, wording), ((leave, back),)
    for move, label, question in extras:
        if name == _MORE + move.code:
            return question, ((move_button(table, chair, label, move, Tone.DANGER), back),)
    if name != _MORE:
        return None
    choices = [_leading(table, chair, label, _MORE + move.code) for move, label, _ in extras]
    if table.fixture:
        prompt = wording.say("The others do not learn that you call a referee, and the game goes on.")
    else:
        prompt = wording.say("A pause or an early end comes between games, once everyone has asked for it.")
        choices += [*_wishes(table, chair, wording), *_votes(table, chair, wording)]
    if table.fixture or table.referee:
        choices.append(button(wording.say("Call referee"), tournament_actions.call_referee(table.code)))
    if rehearsal.last_own_move(table, chair) is not None:
        prompt = lines(
            wording.say("A game with a move taken back does not count in your statistics."), prompt
        )
        undo = actions.take_back(table.code, presses.decision(table, chair))
        choices.insert(0, button(wording.say("Take back my move"), undo))
    choices.append(_leading(table, chair, wording.say("Leave the table"), _LEAVE))
    return prompt, (*in_rows(choices, max(2, ceil(len(choices) / _MOST_ROWS))), (back,))


def _wishes(table: Table, chair: int, wording: Wording) -> Iterator[Button]:
    labels = {Wish.PAUSE: wording.say("Pause the series"), Wish.END: wording.say("End after round")}
    for wish, label in labels.items():
        wished = wish in table.chairs[chair].wishes
        yield wish_button(table, f"✓ {label}" if wished else label, wish, not wished)


def _votes(table: Table, chair: int, wording: Wording) -> Iterator[Button]:
    for absent in lobby.absentees(table) if chair in table.attended else ():
        # The verb comes first, since a phone cuts off the end of a long label.
        label = wording.say("Vote out {name}", name=table.names[absent])
        voted = chair in table.chairs[absent].votes_out
        yield button(f"✓ {label}" if voted else label, actions.vote_out(table.code, absent))


def _leaving(table: Table, wording: Wording) -> str:
    if table.fixture:
        return wording.say("Drop out of the tournament? You will be ranked behind all who finish it.")
    return wording.say("Leave this table? A computer takes your seat, and the list keeps your name.")
