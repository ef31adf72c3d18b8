"""A player's private message: the trick and the hand in one picture, and the open moves as buttons."""

from dataclasses import replace
from math import ceil

from bot.chat.buttons import button
from bot.chat.message import Button, Keyboard, Tone
from bot.chat.screen import Screen, in_rows, lines
from bot.games.common.presenter import Choice, Menu
from bot.screens.tables import actions, more, silence
from bot.screens.tables.game import footer, status_lines, way_to_group
from bot.screens.tables.hint import hint_buttons
from bot.screens.tables.lobby import table_title
from bot.screens.tables.scene import scene_lines, table_scene
from bot.screens.tables.turn import deadline, headline
from bot.tables import presses
from bot.tables.table import Presence, Table
from bot.tables.waits import awaited_chairs, last_card
from engine.cards import Card
from engine.game import View
from engine.moves import Play

ROW_WIDTH = 5
_MOST_ROWS = 5
_THIRD_OF_A_ROW = 11  # characters, on a phone


def hand_screen(table: Table, chair: int, menu_name: str = "") -> Screen:
    wording, names, view = table.humans[chair].wording, table.seat_names, view_of(table, chair)
    awaited = chair in awaited_chairs(table)
    menu = table.spec.presenter.menu(view, menu_name, names, wording) if view.moves else Menu()
    prompt, buttons = more.menu(table, chair, view, menu_name) or _moves(table, chair, view, menu)
    held = (
        wording.say("Your cards: {cards}", cards=wording.cards(menu.hand or view.hand)) if view.hand else ""
    )
    # A picture may be slow to load, so the caption names the cards unless the buttons do.
    on_buttons = view.trick is not None or bool(menu.fresh or menu.marked)
    sits_out = table.running.seat_of(chair) is None
    return Screen(
        title=headline(table, view, wording, awaited=awaited),
        lasting_title=table_title(table, wording),
        text=lines(
            wording.say("You sit this game out.") if sits_out else "",
            *status_lines(table, view, wording),
            "" if on_buttons else held,
            footer(table, wording),
        ),
        prompt=prompt,
        scene=table_scene(table, view, wording, menu),
        scene_words=lines(*scene_lines(view, names, wording), held if on_buttons else ""),
        buttons=buttons,
        deadline=deadline(table, chair),
        quiet=not awaited,
    )


def view_of(table: Table, chair: int) -> View:
    """What the chair's player may see, with only those moves that they can make by a button now."""
    view = table.running.state.view(table.seat_of(chair))
    arriving = table.chairs[chair].presence is Presence.ARRIVING
    return replace(view, moves=()) if arriving or table.interrupted or last_card(table) else view


def _moves(table: Table, chair: int, view: View, menu: Menu) -> tuple[str, Keyboard]:
    wording, opener = table.humans[chair].wording, more.opener(table, chair)
    if table.chairs[chair].presence is Presence.ARRIVING:
        return wording.say("A computer finishes this game. You play from the next deal on."), ((opener,),)
    if not table.chairs[chair].attended:
        back = button(wording.say("I'm back"), actions.come_back(table.code), tone=Tone.PRIMARY)
        return wording.say("A computer plays for you until you are back."), ((back, opener),)
    if table.dispute and chair in table.dispute.asked:
        prompt, answers = silence.question(table, table.dispute, wording)
        return prompt, (*answers, (opener,))
    choices = tuple(tuple(_choice(table, chair, choice) for choice in row) for row in menu.rows)
    rows = (*_cards(table, chair, view), *choices)
    aids = (
        opener,
        *hint_buttons(table, chair, view),
        *_skipping(table, chair, view),
        *way_to_group(table, chair),
    )
    cramped = any(len(each.label) > _THIRD_OF_A_ROW for each in aids) and len(rows) + 2 <= _MOST_ROWS
    return menu.prompt, (*rows, *in_rows(aids, max(2, ceil(len(aids) / 2)) if cramped else ROW_WIDTH))


def _choice(table: Table, chair: int, choice: Choice) -> Button:
    tone = Tone.PRIMARY if choice.primary else Tone.PLAIN
    if not isinstance(choice.target, str):
        return more.move_button(table, chair, choice.label, choice.target, tone)
    return button(
        choice.label, actions.menu(table.code, presses.decision(table, chair), choice.target), tone=tone
    )


def _skipping(table: Table, chair: int, view: View) -> tuple[Button, ...]:
    moves_seen = len(table.running.state.log)
    if not table.solo or view.to_move is not None or table.skipped_window == moves_seen:
        return ()
    skip = actions.skip_window(table.code, table.deals, moves_seen)
    return (button(table.humans[chair].wording.say("Go on"), skip, tone=Tone.PRIMARY),)


def _cards(table: Table, chair: int, view: View) -> Keyboard:
    """Each card keeps the row that it had at the first trick, in and out of turn."""
    if view.trick is None or not view.hand:
        return ()
    played = [card for seat, card in view.plays if seat == view.seat]
    buttons = [card_button(table, chair, view, card) for card in view.ranking.sorted((*view.hand, *played))]
    return in_rows(buttons, min(ceil(len(buttons) / 2), ROW_WIDTH))


def card_button(table: Table, chair: int, view: View, card: Card) -> Button:
    name = table.humans[chair].wording.card(card)
    if card in view.playable:
        return more.move_button(table, chair, name, Play(card), Tone.PRIMARY)
    why_not = actions.why_not(table.code, Play(card).code)
    if card not in view.hand:
        return Button("·", why_not, enabled=False)
    return Button(f"({name})" if view.playable else name, why_not, dimmed=True)
