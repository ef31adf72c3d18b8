"""The simple player's cards in a suit game or Grand."""

from engine.cards import Card
from engine.players.tactics import FAT, Position, cashable, cheapest, follow, trump_to_draw


def as_declarer(position: Position) -> Card:
    """Draw trumps, cash the winners, then give up the lead in a long suit to set it up."""
    if position.trick.cards:
        return follow(position)
    return trump_to_draw(position) or cashable(position) or _low_lead(position, from_long_suit=True)


def as_defender(position: Position) -> Card:
    """Cash the winners. Otherwise "kurzer Weg, lange Farbe; langer Weg, kurze Farbe"."""
    if position.trick.cards:
        return follow(position)
    declarer_is_next = (position.trick.leader + 1) % position.trick.players in position.opponents
    return cashable(position) or _low_lead(position, from_long_suit=declarer_is_next)


def _low_lead(position: Position, *, from_long_suit: bool) -> Card:
    lean = [card for card in position.plain(position.playable) if card.points < FAT]
    if not lean:
        return cheapest(position, position.playable)

    def preference(card: Card) -> tuple[bool, int]:
        suit = position.ranking.following(position.hand, card)
        exposes_ten = any(each.points == FAT and not position.is_master(each) for each in suit)
        return not exposes_ten, len(suit) if from_long_suit else -len(suit)

    return cheapest(position, position.ranking.following(lean, max(lean, key=preference)))
