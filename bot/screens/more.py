"""What lies behind a player's More button. Whatever cannot be undone is asked twice."""

from bot.platforms.message import Button, Keyboard, Tone
from bot.screens.screen import button, in_rows
from bot.tables import series
from bot.tables.table import Table, Wish
from engine.game import View
from engine.moves import Move

# A game's own menus never begin with a star.
_MORE = "*"
_LEAVE = "*leave"


def move_button(table: Table, chair: int, label: str, move: Move, tone: Tone = Tone.PLAIN) -> Button:
    decision = series.decision(table, chair, aside=move.aside)
    return button(label, "move", table.code, decision, move.code, tone=tone)


def wish_button(table: Table, label: str, wish: Wish, wanted: bool, tone: Tone = Tone.PLAIN) -> Button:
    return button(label, "wish", table.code, table.deals, wish, int(wanted), tone=tone)


def opener(table: Table, chair: int) -> Button:
    return _leading(table, chair, table.humans[chair].voice.say("More"), _MORE)


def _leading(table: Table, chair: int, label: str, name: str) -> Button:
    return button(label, "menu", table.code, series.decision(table, chair), name)


def menu(table: Table, chair: int, view: View | None, name: str) -> tuple[str, Keyboard] | None:
    """The prompt and buttons, if `name` is one of these menus. Between games there is no view."""
    voice = table.humans[chair].voice
    extras = table.offer.presenter.extras(view, voice) if view else []
    back = _leading(table, chair, voice.say("Back"), "")
    if name == _LEAVE:
        leave = button(voice.say("Leave"), "leave", table.code, tone=Tone.DANGER)
        return voice.say("Leave this table? A computer takes your seat, and the list keeps your name."), (
            (leave, back),
        )
    for move, label, question in extras:
        if name == _MORE + move.code:
            return question, ((move_button(table, chair, label, move, Tone.DANGER), back),)
    if name != _MORE:
        return None
    choices = [_leading(table, chair, label, _MORE + move.code) for move, label, _ in extras]
    for wish, label in (
        (Wish.PAUSE, voice.say("Pause the series")),
        (Wish.END, voice.say("End after this round")),
    ):
        wished = wish in table.chairs[chair].wishes
        choices.append(wish_button(table, f"✓ {label}" if wished else label, wish, not wished))
    choices.append(_leading(table, chair, voice.say("Leave the table"), _LEAVE))
    prompt = voice.say("A pause or an early end comes between games, once everyone has asked for it.")
    return prompt, (*in_rows(choices, 2), (back,))
