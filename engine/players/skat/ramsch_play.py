"""The simple player's cards in a Ramsch, where every point taken is bad."""

from engine.cards import Card
from engine.players.tactics import Position


def choose(position: Position) -> Card:
    """Lead low, stay under the best card, and load the others' tricks with points."""
    ranking, trick, cards = position.ranking, position.trick, position.playable
    if not trick.cards:
        return min(cards, key=lambda card: (_chance(position, card), card.points, position.length(card)))
    if ducking := [card for card in cards if not ranking.beats(card, ranking.best(trick.cards))]:
        return max(
            ducking, key=lambda card: (card.points + 6 * _chance(position, card), position.height(card))
        )
    if position.opponents_behind:
        return min(cards, key=position.height)
    return min(cards, key=lambda card: (card.points, -position.height(card)))


def _chance(position: Position, card: Card) -> float:
    """That the card would take a trick: the share of its suit's unseen cards that it beats."""
    rivals = position.ranking.following(position.unseen, card)
    return sum(position.ranking.beats(card, other) for other in rivals) / len(rivals) if rivals else 1
