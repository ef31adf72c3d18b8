"""A running game: the players around the trick, and perhaps the reader's own hand."""

from PIL import Image

from cards_img import palette, sprites
from cards_img.canvas import Align, Box, Canvas
from cards_img.cards import draw_backs, draw_card, draw_fan, draw_tile, spread
from cards_img.scenes import CardStyle, HandCard, Player, TableScene, TrickCards
from cards_img.seating import HAND, HEADER, PRIVATE_HEIGHT, PUBLIC_HEIGHT, SEATINGS, Seat
from cards_img.text import Type
from engine.cards import Cards

_NAME = Type(26, bold=True)
_NOTE = Type(22)
_TAG = Type(20, bold=True)


def draw_table(scene: TableScene) -> Image.Image:
    seating = SEATINGS[len(scene.players)]
    private = scene.private or bool(scene.hand)
    canvas = Canvas.felt(PRIVATE_HEIGHT if private else PUBLIC_HEIGHT)
    _draw_header(canvas, scene)
    draw_backs(canvas, scene.face_down, seating.middle, sprites.LARGE, widest_step=84)
    if scene.trick is not None:
        _draw_trick(canvas, scene, scene.trick, seating.seats)
    if scene.last_trick is not None:
        _draw_last_trick(canvas, scene, scene.last_trick, seating.last_trick)
    for place, (player, seat) in enumerate(zip(scene.players, seating.seats, strict=True)):
        _draw_plate(canvas, player, seat.plate)
        if place == 0 and private:
            draw_fan(canvas, scene.style, scene.hand, HAND, sprites.LARGE, lift=20)
        elif player.open_cards:
            _draw_open_cards(canvas, scene.style, player.open_cards, seat.held)
        else:
            draw_backs(canvas, player.cards, seat.held, sprites.SMALL, widest_step=16)
    return canvas.image


def _draw_header(canvas: Canvas, scene: TableScene) -> None:
    canvas.fill(HEADER, palette.RAIL)
    title = (scene.title, Type(30, bold=True), palette.PAPER)
    canvas.write_pair(HEADER.inset(14, 0), title, (scene.subtitle, _NOTE, palette.MIST))


def _draw_plate(canvas: Canvas, player: Player, plate: Box) -> None:
    """Gold with an arrow for whoever is to move; red with a crown for the declarer."""
    if player.to_move:
        ground, name_colour, note_colour = palette.GOLD, palette.INK, palette.INK
    elif player.declarer:
        ground, name_colour, note_colour = palette.WINE, palette.PAPER, palette.PAPER
    else:
        ground, name_colour, note_colour = palette.PANEL, palette.PAPER, palette.MIST
    canvas.rounded(plate, ground, radius=14)
    inside = plate.inset(8, 4)
    canvas.write(player.note, inside.strip(32, 28), _NOTE, note_colour, Align.CENTRE)

    icons = [sprites.icon("pointer", 20)] if player.to_move else []
    icons += [sprites.icon("crown", 32)] if player.declarer else []
    icons_width = sum(icon.width + 4 for icon in icons)
    name = _NAME.fit(player.name, inside.width - icons_width, smallest=22)
    line = (inside.strip(0, 34) if player.note else inside).centred(icons_width + name.width, 34)
    for icon in icons:
        canvas.put(icon, line.left, line.centred(*icon.size).top)
        line = line.after(icon.width + 4)
    canvas.stencil(name, line, name_colour)


def _draw_open_cards(canvas: Canvas, style: CardStyle, cards: Cards, area: Box) -> None:
    """In one row where there is room for it, and otherwise in two."""
    rows = (
        [cards] if len(cards) * 41 <= area.width else [cards[: (half := -(-len(cards) // 2))], cards[half:]]
    )
    step = min(50, (area.width + 2) // len(rows[0]))
    for number, row in enumerate(rows):
        boxes = spread(len(row), area.strip(64 * number, 62), (step - 2, 62), step)
        for card, box in zip(row, boxes, strict=True):
            draw_tile(canvas, style, card, box)


def _draw_trick(canvas: Canvas, scene: TableScene, trick: TrickCards, seats: tuple[Seat, ...]) -> None:
    played = dict(trick.plays)
    to_move = [place for place, player in enumerate(scene.players) if player.to_move]
    # From the top down rather than in the order of play, so that no card covers another's index.
    places = sorted(range(len(seats)), key=lambda place: seats[place].played.top)
    for place in places:
        if place not in played:
            canvas.rounded(seats[place].played, palette.FELT_EDGE, radius=10)
            colour, thickness = (palette.GOLD, 4) if place in to_move else (palette.CHALK, 2)
            canvas.rounded(seats[place].played, colour, radius=10, outline=thickness)
    for place in places:
        if place in played:
            shown = HandCard(played[place], marked=place == trick.winner)
            draw_card(canvas, scene.style, shown, seats[place].played)
    if trick.plays:
        _draw_lead_tag(canvas, scene.lead_label or "1", seats[trick.plays[0][0]])
    elif scene.lead_label and len(to_move) == 1:
        _draw_lead_tag(canvas, scene.lead_label, seats[to_move[0]])


def _draw_lead_tag(canvas: Canvas, label: str, seat: Seat) -> None:
    mask = _TAG.fit(label, seat.played.width - 10)
    tag = seat.played.strip(seat.lead_tag_offset, 30).centred(max(mask.width + 16, 30), 30)
    canvas.rounded(tag, palette.LEAD, radius=15)
    canvas.stencil(mask, tag, palette.PAPER)


def _draw_last_trick(canvas: Canvas, scene: TableScene, trick: TrickCards, panel: Box) -> None:
    """A line for each card in the order of play, the taker's in bold on a lighter ground."""
    canvas.rounded(panel, palette.PANEL, radius=14)
    canvas.write(scene.last_trick_label, panel.inset(10, 0).strip(4, 30), Type(20), palette.MIST)
    for number, (place, card) in enumerate(trick.plays):
        line = panel.inset(6, 0).strip(36 + 36 * number, 36)
        took_it = place == trick.winner
        if took_it:
            canvas.rounded(line, palette.FELT, radius=8)
        draw_tile(canvas, scene.style, card, Box(line.left + 2, line.top + 2, 62, 32))
        name_box = line.after(70)
        if took_it:
            name_box = name_box._replace(width=name_box.width - 24)
            canvas.put(sprites.icon("star", 22), name_box.right + 1, line.top + 7)
        colour = palette.GOLD if took_it else palette.PAPER
        canvas.write(scene.players[place].name, name_box, Type(22, bold=took_it), colour, smallest=20)
