"""How likely a player is to choose each card, in a suit game or Grand.

That tells which hands fit the cards that somebody has played, and which of two equal cards looks natural.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np

from engine.cardplay import shown_voids
from engine.cards import DECK, Card, Rank, points
from engine.players.card_sets import ACES, POINTS, TENS, Floats, Sets, flags, of_rank, set_of, size
from engine.players.network import Features
from engine.players.skat.learned import network
from engine.skat import SkatView
from engine.skat.deal import HAND_SIZE, SEATS
from engine.tricks import Ranking, Trick

_BITS = np.array([set_of([card]) for card in DECK])


@dataclass(frozen=True)
class Moment:
    """What everybody knew when a card was due."""

    ranking: Ranking
    declarer: int
    tricks: tuple[Trick, ...]
    trick: Trick

    @classmethod
    def now(cls, view: SkatView) -> "Moment":
        assert view.declarer is not None and view.trick is not None
        return cls(view.ranking, view.declarer, view.tricks, view.trick)

    @property
    def gone(self) -> int:
        return set_of(card for trick in (*self.tricks, self.trick) for card in trick.cards)

    def earlier(self) -> Iterator[tuple["Moment", Card]]:
        """Each moment before this one, with the card that was played at it."""
        for done, trick in enumerate((*self.tricks, self.trick)):
            for lying, card in enumerate(trick.cards):
                before = Trick(trick.players, trick.leader, trick.cards[:lying])
                yield Moment(self.ranking, self.declarer, self.tricks[:done], before), card


def chances(moment: Moment, hands: Sets) -> Floats:
    """For each hand that the seat to move may hold, the chance of each card of `DECK`."""
    legal, features = choices(moment, hands)
    liking = np.zeros(legal.shape)
    liking[legal] = np.exp(network("habits")(features)[:, 0])
    return np.asarray(liking / liking.sum(axis=1, keepdims=True))


def choices(moment: Moment, hands: Sets) -> tuple[np.ndarray, Features]:
    """Which cards each hand may play, and a row of features for each of those."""
    ranking, on_table = moment.ranking, moment.trick.cards
    following = hands & set_of(ranking.following(DECK, on_table[0]) if on_table else DECK)
    playable = np.where(following, following, hands)
    legal = flags(playable).astype(bool)
    owner, card = legal.nonzero()
    hand, playable = hands[owner], playable[owner]
    foreign = ~hand & ~moment.gone & set_of(DECK)
    suit, higher, lower = (by_card[card] for by_card in _neighbours(ranking))
    trumps, takers = set_of(ranking.trumps), _takers(moment)
    private = [
        *(size(cards & part) / 3 for cards in (hand, foreign) for part in (higher, lower, trumps)),
        *(cards & part == 0 for cards in (hand, foreign) for part in (higher, lower)),
        *(cards & suit & rank != 0 for cards in (hand, foreign) for rank in (ACES, TENS)),
        hand & suit == _BITS[card],
        playable & takers != 0,
        playable & takers & lower != 0,
        foreign & takers & _led_suit(moment) != 0,
        size(foreign & suit) <= 1,
        size(hand & of_rank(Rank.JACK)) / 2,
        size(hand & ACES) / 2,
    ]
    return legal, np.concatenate([_public(moment)[card], np.array(private, np.float32).T], axis=1)


def _public(moment: Moment) -> Features:
    """A row for each card of `DECK`."""
    ranking, trick, declarer = moment.ranking, moment.trick, moment.declarer
    seat, lying = trick.next_seat, len(trick.cards)
    defends = seat != declarer
    situation = [
        defends,
        *(lying == each for each in SEATS),
        len(ranking.trumps) < HAND_SIZE,
        defends and (seat + 1) % len(SEATS) == declarer,
        defends and lying > 0 and trick.holder(ranking) != declarer,
        lying > 0 and ranking.is_trump(trick.cards[0]),
        points(trick.cards) / 10,
        len(moment.tricks) / 5,
    ]
    voids = shown_voids((*moment.tricks, trick), ranking)
    others = [(seat + step) % len(SEATS) for step in (1, 2)]
    sets = [
        set_of(ranking.trumps),
        *map(of_rank, (Rank.JACK, Rank.ACE, Rank.TEN, Rank.KING, Rank.QUEEN)),
        _takers(moment),
        _led_suit(moment),
        *(set_of(card for card in DECK if (other, ranking.plain_suit(card)) in voids) for other in others),
        *(_suits_led_by(moment, leader) for leader in (seat, *others)),
    ]
    columns = [np.tile(situation, (len(DECK), 1)), flags(np.array(sets)).T, POINTS[:, None] / 10]
    return np.concatenate(columns, axis=1, dtype=np.float32)


def _takers(moment: Moment) -> int:
    ranking, on_table = moment.ranking, moment.trick.cards
    best = ranking.best(on_table) if on_table else None
    return set_of(card for card in DECK if best and ranking.beats(card, best))


def _led_suit(moment: Moment) -> int:
    return set_of(card for lead in moment.trick.cards[:1] for card in moment.ranking.following(DECK, lead))


def _suits_led_by(moment: Moment, seat: int) -> int:
    leads = (trick.cards[0] for trick in moment.tricks if trick.leader == seat)
    return set_of(card for lead in leads for card in moment.ranking.following(DECK, lead))


@cache
def _neighbours(ranking: Ranking) -> tuple[Sets, Sets, Sets]:
    """By card: its suit, and the higher and the lower cards of that suit."""
    suit = np.array([set_of(ranking.following(DECK, card)) for card in DECK])
    higher = np.array([set_of(ranking.order[: ranking.order.index(card)]) for card in DECK]) & suit
    return suit, higher, suit ^ higher ^ _BITS
