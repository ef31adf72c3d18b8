"""Rules of thumb for any game in which a party wins by the card points in its tricks."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from engine.cardplay import shown_voids
from engine.cards import Card, Cards, Rank, Suit
from engine.game import View
from engine.tricks import Ranking, Trick

FAT = 10  # the points of a ten or an ace
_SUIT_RUNS_SHORT = 3  # with fewer of its cards unseen, somebody is likely to be out of a suit


@dataclass(frozen=True)
class Position:
    """What the seat to play has worked out from its view."""

    ranking: Ranking
    hand: Cards
    playable: Cards
    trick: Trick
    opponents: frozenset[int]
    unseen: Cards  # all that another seat may still hold
    open_hands: tuple[Cards, ...]
    voids: frozenset[tuple[int, Suit | None]]

    @classmethod
    def of(cls, view: View, opponents: Iterable[int], out_of_play: Cards) -> "Position":
        assert view.trick is not None
        seen = {*view.hand, *out_of_play, *(card for _, card in view.plays)}
        return cls(
            ranking=view.ranking,
            hand=view.hand,
            playable=view.playable,
            trick=view.trick,
            opponents=frozenset(opponents),
            unseen=tuple(card for card in view.ranking.order if card not in seen),
            open_hands=view.open_hands,
            voids=frozenset(shown_voids(view.tricks_so_far, view.ranking)),
        )

    @property
    def opponents_behind(self) -> tuple[int, ...]:
        """Those who play to this trick after the seat."""
        trick = self.trick
        later = ((trick.leader + turn) % trick.players for turn in range(len(trick.cards) + 1, trick.players))
        return tuple(seat for seat in later if seat in self.opponents)

    def may_hold(self, seat: int) -> Cards:
        suit = self.ranking.plain_suit
        return self.open_hands[seat] or tuple(
            card for card in self.unseen if (seat, suit(card)) not in self.voids
        )

    def trumps(self, cards: Iterable[Card]) -> Cards:
        return tuple(filter(self.ranking.is_trump, cards))

    def plain(self, cards: Iterable[Card]) -> Cards:
        return tuple(card for card in cards if not self.ranking.is_trump(card))

    def length(self, card: Card) -> int:
        """How many cards of its suit the seat holds."""
        return len(self.ranking.following(self.hand, card))

    def height(self, card: Card) -> int:
        """Greater for the stronger card of a suit."""
        return -self.ranking.order.index(card)

    def is_master(self, card: Card) -> bool:
        """Whether no unseen card of its suit is higher."""
        return not any(self.ranking.beats(other, card) for other in self.ranking.following(self.unseen, card))

    def likely_holds(self, card: Card) -> bool:
        """Whether the card, once it is the best of this trick, should stay so."""
        lead = (*self.trick.cards, card)[0]
        for seat in self.opponents_behind:
            cards = self.may_hold(seat)
            following = self.ranking.following(cards, lead)
            enough = 1 if self.open_hands[seat] else _SUIT_RUNS_SHORT
            threats = following if len(following) >= enough else cards
            if any(self.ranking.beats(other, card) for other in threats):
                return False
        return True


def cheapest(position: Position, cards: Collection[Card]) -> Card:
    """The card that is missed least: few points, no trump, no winner, and not the guard of a ten."""

    def cost(card: Card) -> tuple[int, int, int]:
        ten = Card(card.suit, Rank.TEN)
        guards_ten = ten in position.hand and position.length(card) == 2 and not position.is_master(ten)
        worth = 6 if position.ranking.is_trump(card) else 5 * (guards_ten and card != ten)
        return (
            card.points + worth + 4 * position.is_master(card),
            position.length(card),
            position.height(card),
        )

    return min(cards, key=cost)


def fattest(position: Position, cards: Collection[Card]) -> Card:
    """The most points for a trick that the party takes, sparing cards that could take one themselves."""

    def gain(card: Card) -> tuple[int, int]:
        worth = 5 * position.ranking.is_trump(card) + 8 * position.is_master(card)
        return card.points - worth, -position.height(card)

    return max(cards, key=gain)


def follow(position: Position) -> Card:
    """Add points to the partner's trick, take an opponent's if that pays, or else give little away."""
    ranking, trick, cards = position.ranking, position.trick, position.playable
    best = ranking.best(trick.cards)
    partner_holds = trick.holder(ranking) not in position.opponents
    if partner_holds and position.likely_holds(best):
        return fattest(position, cards)
    winners = [card for card in cards if ranking.beats(card, best)]
    if safe := [card for card in winners if position.likely_holds(card)]:
        return max(safe, key=lambda card: (card.points >= FAT, -position.height(card)))
    lean = [card for card in winners if card.points < FAT]
    if lean and any(card.points >= FAT for card in trick.cards):
        return min(lean, key=position.height)
    return cheapest(position, cards)


def cashable(position: Position) -> Card | None:
    """A plain card that should take the trick, from the suit least likely to be trumped."""
    winners = [
        card
        for card in position.plain(position.playable)
        if position.is_master(card) and position.likely_holds(card)
    ]
    return max(
        winners,
        key=lambda card: (len(position.ranking.following(position.unseen, card)), card.points),
        default=None,
    )


def trump_to_draw(position: Position) -> Card | None:
    """The lead that draws the opponents' trumps, for as long as that leaves the seat in control."""
    mine = position.trumps(position.playable)
    theirs = {card for seat in position.opponents for card in position.trumps(position.may_hold(seat))}
    if not mine or not theirs:
        return None
    top = max(mine, key=position.height)
    if position.is_master(top):
        return top if 2 * len(mine) > len(theirs) else None
    lean = [card for card in mine if card.points < FAT]
    if lean and len(mine) > 1 and len(theirs) > 1 and 2 * len(mine) > len(theirs):
        return max(lean, key=position.height)
    return None


def low_lead(position: Position, *, from_long_suit: bool) -> Card:
    """Give up the lead cheaply, without baring a ten."""
    lean = [card for card in position.plain(position.playable) if card.points < FAT]
    if not lean:
        return cheapest(position, position.playable)

    def preference(card: Card) -> tuple[bool, int]:
        suit = position.ranking.following(position.hand, card)
        exposes_ten = any(each.points == FAT and not position.is_master(each) for each in suit)
        return not exposes_ten, len(suit) if from_long_suit else -len(suit)

    return cheapest(position, position.ranking.following(lean, max(lean, key=preference)))


def lead_as_soloist(position: Position) -> Card:
    """Draw trumps, cash the winners, then give up the lead in a long suit to set it up."""
    return trump_to_draw(position) or cashable(position) or low_lead(position, from_long_suit=True)


def lead_as_defender(position: Position) -> Card:
    """Cash the winners. Otherwise "kurzer Weg, lange Farbe; langer Weg, kurze Farbe"."""
    opponent_is_next = (position.trick.leader + 1) % position.trick.players in position.opponents
    return cashable(position) or low_lead(position, from_long_suit=opponent_is_next)


def shun_points(position: Position) -> Card:
    """For a Ramsch: lead low, stay under the best card, and load the others' tricks with points."""
    ranking, trick, cards = position.ranking, position.trick, position.playable

    def chance(card: Card) -> float:
        """That the card would take a trick: the share of its suit's unseen cards that it beats."""
        rivals = ranking.following(position.unseen, card)
        return sum(ranking.beats(card, other) for other in rivals) / len(rivals) if rivals else 1

    if not trick.cards:
        return min(cards, key=lambda card: (chance(card), card.points, position.length(card)))
    if ducking := [card for card in cards if not ranking.beats(card, ranking.best(trick.cards))]:
        return max(ducking, key=lambda card: (card.points + 6 * chance(card), position.height(card)))
    if position.opponents_behind:
        return min(cards, key=position.height)
    return min(cards, key=lambda card: (card.points, -position.height(card)))
