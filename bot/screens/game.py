"""A running game in words and as a picture. Both come from one view, a seat's or the public's."""

from collections.abc import Iterator, Sequence

from bot.screens import silence
from bot.screens.presenter import Menu
from bot.screens.screen import Screen, button, lines
from bot.screens.voice import Voice
from bot.tables.table import Table, Venue
from cards_img.scenes import HandCard, Player, TableScene, TrickCards
from engine.game import View
from engine.tricks import Trick


def game_title(table: Table, voice: Voice) -> str:
    return voice.say(
        "{game} {code} · game {number} of {games}",
        game=table.offer.presenter.title,
        code=table.code,
        number=table.deal.number if table.deal else len(table.lines),
        games=table.setup.games,
    )


def public_screen(table: Table, venue: Venue) -> Screen:
    voice, view = venue.voice, table.running.state.view(None)
    return Screen(
        title=game_title(table, voice),
        text=lines(*game_words(table, view, voice), seal_line(table, voice)),
        prompt=lines(
            turn_line(table, view, voice), *unreachable_lines(table, voice), silence.state_line(table, voice)
        ),
        scene=table_scene(table, view, voice, Menu()),
        buttons=((button(voice.say("My cards"), "cards", table.code),),),
        quiet=True,
    )


def game_words(table: Table, view: View, voice: Voice) -> Iterator[str]:
    names = table.seat_names
    yield from table.offer.presenter.status(view, names, voice)
    for seat, cards in enumerate(view.open_hands):
        if cards and seat != view.seat:
            yield voice.say("{name} shows {cards}", name=names[seat], cards=voice.cards(cards))
    if view.tricks and (winner := view.tricks[-1].winner) is not None:
        plays = _plays(view.tricks[-1], names, voice)
        yield voice.say("Last trick, to {name}: {plays}", name=names[winner], plays=plays)
    if view.trick and view.trick.cards:
        yield voice.say("On the table: {plays}", plays=_plays(view.trick, names, voice))
    if assisted := table.running.marks.assisted:
        helped = ", ".join(table.chairs[chair].name for chair in assisted)
        yield voice.say("A computer has moved for {names}.", names=helped)


def _plays(trick: Trick, names: Sequence[str], voice: Voice) -> str:
    return ", ".join(f"{names[seat]} {voice.card(card)}" for seat, card in trick.plays)


def turn_line(table: Table, view: View, voice: Voice) -> str:
    if table.dispute:
        return silence.dispute_line(table, table.dispute, voice)
    if view.to_move is None:
        return voice.say("A short pause, in which anyone may speak up.")
    if view.to_move == view.seat:
        return voice.say("👉 Your turn.")
    return voice.say("Waiting for {names}.", names=table.seat_names[view.to_move])


def seal_line(table: Table, voice: Voice) -> str:
    return voice.say("Seal: {seal}", seal=table.running.seal)


def unreachable_lines(table: Table, voice: Voice) -> Iterator[str]:
    for chair, human in table.humans.items():
        if not human.reachable:
            yield voice.say("{name}, I cannot reach you. Press My cards.", name=table.chairs[chair].name)


def table_scene(table: Table, view: View, voice: Voice, menu: Menu) -> TableScene:
    presenter, names = table.offer.presenter, table.seat_names
    count, bottom = len(names), view.seat or 0
    playable = view.playable

    def player(seat: int) -> Player:
        return Player(
            name=names[seat],
            note=presenter.seat_note(view, seat, voice),
            cards=view.hand_sizes[seat],
            open_cards=() if seat == view.seat else view.open_hands[seat],
            declarer=seat == view.declarer,
            to_move=seat == view.to_move,
        )

    def laid(trick: Trick) -> TrickCards:
        plays = tuple(((seat - bottom) % count, card) for seat, card in trick.plays)
        return TrickCards(plays, None if trick.winner is None else (trick.winner - bottom) % count)

    return TableScene(
        style=voice.style,
        title=presenter.heading(view, voice),
        subtitle=game_title(table, voice),
        players=tuple(player((bottom + turn) % count) for turn in range(count)),
        trick=laid(view.trick) if view.trick else None,
        last_trick=laid(view.tricks[-1]) if view.tricks else None,
        face_down=presenter.face_down(view),
        hand=tuple(
            HandCard(card, dimmed=bool(playable) and card not in playable, marked=card in menu.marked)
            for card in menu.hand or view.hand
        ),
        private=view.seat is not None,
        lead_label=voice.say("lead"),
        last_trick_label=voice.say("Last trick"),
    )
