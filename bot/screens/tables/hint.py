"""The buttons for a hint and for the bidding aid, and a hint in words."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from bot.chat.buttons import action, button
from bot.chat.message import Button
from bot.chat.screen import lines
from bot.chat.wording import Wording
from bot.games.common.adviser import fitting
from bot.games.common.hint_words import odds_words, reason_words
from bot.games.common.presenter import FIRST_MENU, Presenter
from bot.games.common.spec import GameSpec
from bot.screens.tables import actions
from bot.tables import presses
from bot.tables.table import Table
from engine.game import View
from engine.moves import Move, Play
from engine.players.advice import Advice

_MOST_MENUS = 200  # that are searched for a move's button


@action("aid")
def bidding_aid(table: str, /) -> None:
    """Ask what one's own hand could bid."""


def hint_buttons(table: Table, chair: int, view: View) -> tuple[Button, ...]:
    """With nothing to decide, Hint is there but disabled, so that nothing beside it moves."""
    wording, buttons = table.humans[chair].wording, []
    if view.seat is not None and table.gives_hints:
        hint = button(wording.say("Hint"), actions.hint(table.code, presses.decision(table, chair)))
        buttons.append(replace(hint, enabled=has_a_decision(view)))
    if table.spec.adviser and offers_bidding_aid(table, view):
        buttons.append(button(wording.say(table.spec.adviser.aid_label), bidding_aid(table.code)))
    return tuple(buttons)


def has_a_decision(view: View) -> bool:
    """In the seat's turn, or in a window in which it may say something."""
    in_turn = view.seat is not None and view.to_move in (view.seat, None)
    return in_turn and any(not move.secret for move in view.moves)


def offers_bidding_aid(table: Table, view: View) -> bool:
    adviser = table.spec.adviser
    return view.seat is not None and not table.fixture and adviser is not None and adviser.is_auction(view)


def hint_note(
    hint: Advice, caveat: str, view: View, spec: GameSpec, names: Sequence[str], wording: Wording
) -> str:
    """The move and any caveat always. Then, as far as they fit: the first reason, the odds, other reasons."""
    head = f"💡 {_recommendation(hint, view, spec, names, wording)}"
    adviser = spec.adviser
    reasons = [reason_words(each, adviser, names, wording) for each in hint.reasons] if adviser else []
    odds = odds_words(hint.odds, wording) if hint.odds else ""
    kept = fitting([head, caveat], [*reasons[:1], odds, *reasons[1:]])
    return lines(head, *(part for part in (*reasons, odds) if part in kept), caveat)


def _recommendation(hint: Advice, view: View, spec: GameSpec, names: Sequence[str], wording: Wording) -> str:
    if hint.move is None:
        return wording.say("I would say nothing.")
    sentence = advice(hint.move, view, spec.presenter, names, wording)
    if hint.game and spec.adviser:
        return wording.say(
            "{advice} Then {game}.", advice=sentence, game=spec.adviser.game_name(hint.game, wording)
        )
    return sentence


def advice(
    move: Move, view: View, presenter: Presenter[Any, Any, Any], names: Sequence[str], wording: Wording
) -> str:
    if isinstance(move, Play):
        return wording.say("I would play {card}.", card=wording.card(move.card))
    if sentence := presenter.advice(move, view, wording):
        return sentence
    labels = _presses(move, view, presenter, names, wording)
    return wording.say("I would choose “{button}”.", button=" › ".join(labels))


def _presses(
    move: Move, view: View, presenter: Presenter[Any, Any, Any], names: Sequence[str], wording: Wording
) -> tuple[str, ...]:
    """The labels on the shortest way to the move's button, or the move's code if none is found."""
    for extra, label, _ in presenter.extras(view, wording):
        if extra == move:
            return wording.say("More"), label
    ways: dict[str, tuple[str, ...]] = {FIRST_MENU: ()}
    menus = [FIRST_MENU]
    for menu in islice(menus, _MOST_MENUS):  # The list grows meanwhile.
        for choice in (each for row in presenter.menu(view, menu, names, wording).rows for each in row):
            target, way = choice.target, (*ways[menu], choice.label)
            if move == (target[0] if isinstance(target, tuple) else target):
                return way
            if isinstance(target, str) and target not in ways:
                ways[target] = way
                menus.append(target)
    return (move.code,)
