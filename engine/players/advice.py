"""What a hint says, as codes and facts. `bot/games` has the words.

A reason is certain: it follows from one seat's view, however the hidden cards lie. Odds are an estimate.
"""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from enum import Enum, auto

from engine.cards import Card, Cards, Rank, Suit
from engine.moves import Move
from engine.tricks import Ranking

_CLEARLY_WORSE = 0.2  # A smaller gap between two cards' chances may be an accident of the sample.
_LOW_RANKS = (Rank.SEVEN, Rank.EIGHT, Rank.NINE)


class Why(Enum):
    """Each comment says what must be true, and names the fields of `Reason` that the code fills in."""

    NO_CHOICE = auto()  # No other card or call is allowed.

    # Leading.
    TOP_TRUMP = auto()  # Nobody else holds a higher trump.
    DRAWS_TRUMPS = auto()  # It is a trump, and the seat holds `count` of the `total` not yet played.
    SAFE_LEAD = auto()  # Nobody else holds a trump, or a higher card of its `suit`.
    TOP_OF_SUIT = auto()  # Nobody else holds a higher card of its `suit`, or has failed to follow that.
    PARTNER_VOID = auto()  # `seat` is on the same side, and has no card of its `suit`.
    OPPONENT_VOID = auto()  # `seat` is on the other side, and has no card of its `suit`.
    SEEKS_ACE = auto()  # The called ace in `cards` must fall in this trick.
    RUNS_AWAY = auto()  # The seat keeps the called ace in `cards`, which is free after this trick.
    LOWEST_OF_SUIT = auto()  # Nobody else holds a lower card of its `suit`.

    # Following. `cards` holds the best card on the table.
    TAKES_TRICK = auto()  # It takes the trick, whatever is played after it.
    TAKES_POINTS = auto()  # Likewise, and the trick holds at least `count` points.
    SAFE_SMEAR = auto()  # The trick goes to the seat's side, and the card adds `count` points.
    SMEAR = auto()  # `seat` is on the same side and holds the trick so far. The card adds `count` points.
    REACHES = auto()  # After this trick the seat's side has at least `count` points.
    BEATS = auto()  # It beats the best card.
    CHEAPEST_LOSS = auto()  # No allowed card beats the best one, and none has fewer points.
    DUCKS = auto()  # It does not beat the best card, so the trick goes to somebody else.
    UNDER_DECLARER = auto()  # The best card is the declarer's, and this one does not beat it.
    LAST_OF_SUIT = auto()  # The seat is left with a trump, and with no card of its `suit`.

    # Before the first card, and doubling.
    TRUMPS_FOR = auto()  # The hand holds `count` of the `total` trumps of `game`.
    TRUMPS_HELD = auto()  # The seat began the play with `count` of the `total` trumps.
    SIDE_ACES = auto()  # `cards` are the hand's aces that are no trumps.
    FEW_TRUMPS = auto()  # In no game would the hand hold more than `count` trumps.
    LOW_CARDS = auto()  # For a Null or Bettel `game`: `count` of the hand's cards are a 7, 8 or 9.
    ONLY_TRUMP = auto()  # `cards` holds the hand's only trump, so it may offer the Hochzeit in `game`.
    WORTH = auto()  # Going by the cards seen, `game` is worth `count`, which covers the bid.
    WORTH_TOO_LITTLE = auto()  # Likewise, but the bid would be `total`, which is more.
    EMPTIES_SUIT = auto()  # Laying away leaves a trump, and no card of `suit`.
    BANKS_POINTS = auto()  # The cards laid away count `count` points for the declarer.
    FIRST_CARDS = auto()  # `count` of the `total` cards seen so far are trumps of a Rufspiel.


@dataclass(frozen=True)
class Reason:
    why: Why
    count: int = 0
    total: int = 0
    cards: Cards = ()
    suit: Suit | None = None
    seat: int | None = None
    game: Hashable = None  # a contract


class Event(Enum):
    """What odds are the chance of."""

    WINNING = auto()  # The seat's side wins this game after the advised move.
    WINNING_AS_DECLARER = auto()  # The seat wins if it gets the game.
    HAND_WORTH_A_GAME = auto()  # The whole hand turns out good enough to bid on.


@dataclass(frozen=True)
class Odds:
    event: Event
    chance: float
    worse_card: tuple[Card, float] | None = None  # with its own chance


@dataclass(frozen=True)
class Advice:
    move: Move | None  # None is the advice to keep quiet in a window.
    reasons: tuple[Reason, ...] = ()  # the most important first
    odds: Odds | None = None
    game: Hashable = None  # the contract to declare after laying away


def card_odds(chances: Mapping[Card, float], card: Card) -> Odds:
    """The advised card's chance, and that of the worst card if the choice matters."""
    worst = min(chances, key=chances.__getitem__)
    matters = chances[card] - chances[worst] >= _CLEARLY_WORSE
    return Odds(Event.WINNING, chances[card], (worst, chances[worst]) if matters else None)


def holding(game: Hashable, ranking: Ranking, hand: Cards, deck: Cards) -> tuple[Reason, ...]:
    """The trumps and aces that a hand has for a game."""
    own, total = (sum(map(ranking.is_trump, cards)) for cards in (hand, deck))
    trumps = Reason(Why.TRUMPS_FOR, own, total, game=game)
    aces = tuple(card for card in hand if card.rank is Rank.ACE and not ranking.is_trump(card))
    return (trumps, Reason(Why.SIDE_ACES, cards=aces)) if aces else (trumps,)


def low_cards(game: Hashable, hand: Cards) -> Reason:
    return Reason(Why.LOW_CARDS, sum(card.rank in _LOW_RANKS for card in hand), game=game)
