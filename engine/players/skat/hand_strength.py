"""How good ten cards are for a game, counted as beginners are taught to."""

from engine.cards import Card, Cards, Rank, Suit, points
from engine.skat import Kind
from engine.skat.contract import JACKS

_JACK_WORTH = dict(zip(JACKS, (2.25, 2.0, 1.75, 1.75), strict=True))
_SUIT_GAME_NEEDS = 10.0
_GRAND_NEEDS = 11.0
_NULL_NEEDS = 1.0
_POINTS_LAID_AWAY = 0.06  # the worth of each


def strength(kind: Kind, hand: Cards, laid_away: Cards = ()) -> float:
    """From 0 up the game should be won. A step of 1 is about one small trump."""
    if kind is Kind.NULL:
        return _NULL_NEEDS - 2 * null_risks(hand)
    worth = sum(_JACK_WORTH.get(card, 0) for card in hand) + _POINTS_LAID_AWAY * points(laid_away)
    suits = {suit: [card for card in hand if card.suit is suit and card not in JACKS] for suit in Suit}
    if kind.suit is None:
        return worth + sum(map(_grand_suit, suits.values())) - _GRAND_NEEDS
    trumps = suits.pop(kind.suit)
    worth += sum(1.6 if card.rank in (Rank.ACE, Rank.TEN) else 1.25 for card in trumps)
    return worth + sum(map(_side_suit, suits.values())) - _SUIT_GAME_NEEDS


def _side_suit(cards: list[Card]) -> float:
    ranks = {card.rank for card in cards}
    if not ranks:
        return 0.5
    if Rank.ACE in ranks:
        return 2.25 if Rank.TEN in ranks else 1.4
    return 0.4 if Rank.TEN in ranks and len(ranks) > 1 else 0


def _grand_suit(cards: list[Card]) -> float:
    ranks = {card.rank for card in cards}
    if Rank.ACE not in ranks:
        return 0.6 if Rank.TEN in ranks and len(ranks) > 1 else 0
    length = 0.7 * max(0, len(ranks) - 3)
    return length + (3.25 if Rank.TEN in ranks else 1.8)


def null_risks(hand: Cards) -> int:
    """In each suit 7, 9, jack and king, or lower, are safe. A card one rank higher counts 1, any other 2."""
    rising = Kind.NULL.ranking.order[::-1]
    risks = 0
    for suit in Suit:
        heights = (height for height, card in enumerate(c for c in rising if c.suit is suit) if card in hand)
        gaps = (height - 2 * below for below, height in enumerate(heights))
        risks += sum(1 if gap == 1 else 2 for gap in gaps if gap > 0)
    return risks
