"""Each kind of reason is held against the whole deal and the engine, for any move of generated games."""

from dataclasses import dataclass, replace
from functools import cached_property
from random import Random

import pytest

from engine import skat
from engine.cardplay import trick_points
from engine.cards import DECK, Rank, points
from engine.moves import TABLE, CloseWindow, Move, Play
from engine.players import solver
from engine.players.advice import Advice, Event, Why
from engine.players.budget import Budget
from engine.players.schafkopf import hints as schafkopf_hints
from engine.players.skat import hints as skat_hints
from engine.skat.contract import BASES
from tests.support import schafkopf_games, skat_games

GAMES = 20  # under fixed rules, and as many under random ones
RUNNER = ("EO GO HO HA E7 G7 G8 S7", "EA ET EK E9 SO EU GA SA")  # Seat 1 may run away.
UNBEATABLE = "CJ SJ HJ DJ CA CT SA ST HA HT"
ONLY_SKAT = {
    *(Why.FEW_TRUMPS, Why.WORTH, Why.WORTH_TOO_LITTLE),
    *(Why.EMPTIES_SUIT, Why.BANKS_POINTS),
}
ONLY_SCHAFKOPF = {Why.SEEKS_ACE, Why.RUNS_AWAY, Why.FIRST_CARDS, Why.ONLY_TRUMP}


def unpaused(state):
    return state.apply(TABLE, CloseWindow()) if state.to_move is None and state.result is None else state


@dataclass
class Truth:
    """Has a method for each `Why`, which sees all cards."""

    state: object
    seat: int
    advice: Advice

    def __post_init__(self):
        self.play, self.view = self.state.play, self.state.view(self.seat)
        self.ranking, self.hand = self.play.ranking, self.view.hand
        self.card = getattr(self.advice.move, "card", None)
        self.others = [card for s, hand in enumerate(self.play.hands) if s != self.seat for card in hand]
        self.is_skat = isinstance(self.state, skat.SkatState)
        self.deck = DECK if self.is_skat else self.state.terms.deck

    @cached_property
    def side(self):
        party = {self.state.declarer} if self.is_skat else set(self.state.party)
        return party if self.seat in party else set(range(len(self.play.hands))) - party

    @cached_property
    def endings(self):
        """The game after each way in which the engine lets this trick end."""
        states = [self.state.apply(self.seat, self.advice.move)]
        while states[0].play.trick.cards:
            states = [
                state.apply(state.to_move, Play(card))
                for state in map(unpaused, states)
                for card in state.view(state.to_move).playable
            ]
        return states

    @property
    def tricks(self):
        return [state.play.tricks[-1] for state in self.endings]

    @property
    def winners(self):
        return {trick.winner for trick in self.tricks}

    def trumps(self, cards, game=None):
        return [card for card in cards if card in (game or self.play).ranking.trumps]

    def of_suit(self, cards, suit, game=None):
        return [card for card in cards if card.suit is suit and card not in self.trumps(cards, game)]

    def higher(self, cards):
        return [
            card for card in cards if self.ranking.order.index(card) < self.ranking.order.index(self.card)
        ]

    def is_best(self, cards):
        return cards == (self.ranking.best(self.play.trick.cards),)

    def takes_over(self, card):
        return self.play.trick.with_card(card, self.ranking).holder(self.ranking) == self.seat

    def leads(self, suit):
        return not self.play.trick.cards and self.of_suit([self.card], suit)

    def no_choice(self, _):
        return [move for move in self.view.moves if isinstance(move, Play) or not self.card] == [
            self.advice.move
        ]

    def top_trump(self, _):
        return self.trumps([self.card]) and not self.higher(self.others) and self.winners == {self.seat}

    def draws_trumps(self, r):
        played = [card for _, card in self.view.plays]
        left = set(self.trumps(self.deck)) - set(played)
        return self.trumps([self.card]) and (r.count, r.total) == (len(self.trumps(self.hand)), len(left))

    def safe_lead(self, r):
        threats = self.trumps(self.others) + self.higher(self.of_suit(self.others, r.suit))
        return self.leads(r.suit) and not threats and self.winners == {self.seat}

    def top_of_suit(self, r):
        earlier = [trick for trick in self.play.tricks if self.of_suit(trick.cards[:1], r.suit)]
        answers = [card for trick in earlier for seat, card in trick.plays if seat != self.seat]
        followed = self.of_suit(answers, r.suit) == answers
        return self.leads(r.suit) and followed and not self.higher(self.of_suit(self.others, r.suit))

    def partner_void(self, r):
        return (
            self.leads(r.suit) and r.seat in self.side and not self.of_suit(self.play.hands[r.seat], r.suit)
        )

    def opponent_void(self, r):
        void = not self.of_suit(self.play.hands[r.seat], r.suit)
        return self.leads(r.suit) and r.seat not in self.side and void

    def seeks_ace(self, r):
        ace = self.state.contract.called_ace
        return r.cards == (ace,) and all(ace in trick.cards[1:] for trick in self.tricks)

    def runs_away(self, r):
        ace = self.state.contract.called_ace
        return r.cards == (ace,) and self.leads(ace.suit) and ace in self.endings[0].play.hands[self.seat]

    def lowest_of_suit(self, r):
        rivals = self.of_suit(self.others, r.suit)
        return self.leads(r.suit) and self.higher(rivals) == rivals

    def takes_trick(self, _):
        return self.winners == {self.seat}

    def takes_points(self, r):
        return self.takes_trick(r) and all(points(trick.cards) >= r.count for trick in self.tricks)

    def safe_smear(self, r):
        return self.winners <= self.side and r.count == self.card.points

    def smear(self, r):
        holder = self.play.trick.holder(self.ranking)
        return r.seat == holder and holder in self.side and r.count == self.card.points

    def reaches(self, r):
        in_skat = points(self.state.skat) if self.is_skat and self.seat == self.state.declarer else 0
        totals = [trick_points(state.play.taken_by(*self.side)) + in_skat for state in self.endings]
        return self.winners <= self.side and min(totals) >= r.count

    def beats(self, r):
        return self.is_best(r.cards) and self.takes_over(self.card)

    def cheapest_loss(self, r):
        allowed = self.view.playable
        cheapest = self.card.points == min(card.points for card in allowed)
        return self.is_best(r.cards) and cheapest and not any(map(self.takes_over, allowed))

    def ducks(self, r):
        return self.is_best(r.cards) and self.seat not in self.winners

    def under_declarer(self, r):
        return self.ducks(r) and (self.state.declarer, *r.cards) in self.play.trick.plays

    def last_of_suit(self, r):
        return self.of_suit(self.hand, r.suit) == [self.card] and self.trumps(self.hand)

    @property
    def kept(self):
        return [card for card in self.hand if card not in getattr(self.advice.move, "cards", ())]

    def trumps_for(self, r):
        return (r.count, r.total) == (
            len(self.trumps(self.kept, r.game)),
            len(self.trumps(self.deck, r.game)),
        )

    def trumps_held(self, r):
        played = [move.card for seat, move in self.state.log if seat == self.seat and isinstance(move, Play)]
        began = [*self.play.hands[self.seat], *played]
        return (r.count, r.total) == (len(self.trumps(began)), len(self.trumps(self.deck)))

    def side_aces(self, r):
        aces = {card for card in self.hand if card.rank is Rank.ACE}
        return set(r.cards) == aces - set(self.advice.reasons[0].game.ranking.trumps)

    def few_trumps(self, r):
        return r.count == max(len(self.trumps(self.hand, kind)) for kind in BASES)

    def low_cards(self, r):
        takes_no_trick = r.game.is_null if self.is_skat else r.game.kind.name == "BETTEL"
        return takes_no_trick and r.count == sum(card.rank.value in "789" for card in self.kept)

    def only_trump(self, r):
        allowed = r.game.kind.name == "HOCHZEIT" and r.game in self.state.terms.contracts
        return allowed and len(r.cards) == 1 and list(r.cards) == self.trumps(self.hand, r.game)

    def value(self, game):
        """Counted afresh: the run of top trumps, game, and each level that is declared."""
        if game.is_null:
            return game.base
        held = [trump in (*self.hand, *self.view.laid_away) for trump in game.ranking.trumps]
        run = next((place for place, each in enumerate(held) if each != held[0]), len(held))
        return game.base * (run + 1 + game.hand + 2 * game.announced + game.open)

    def worth(self, r):
        return r.count == self.value(r.game) >= self.state.auction.bid

    def worth_too_little(self, r):
        asked = r.total == self.state.auction.bid or skat.Bid(r.total) in self.view.moves
        return asked and r.count == self.value(r.game) < r.total

    def empties_suit(self, r):
        game = self.advice.game
        return self.trumps(self.kept, game) and not self.of_suit(self.kept, r.suit, game)

    def banks_points(self, r):
        return r.count == points(self.state.apply(self.seat, self.advice.move).skat)

    def first_cards(self, r):
        first = self.state.deal.first_half(self.seat)
        return (r.count, r.total) == (
            sum(c.rank.value in "QJ" or c.suit.name == "HEARTS" for c in first),
            len(first),
        )


def checked(states, advise, random):
    """Checks the reasons for every card, every doubling and one other move, and yields their kinds."""
    for state in states:
        for seat in range(len(state.play.hands)) if state.to_move is None else [state.to_move]:
            view = state.view(seat)
            calls = [move for move in view.moves if not (isinstance(move, Play) or move.aside)]
            asides = [move for move in view.moves if move.aside]
            chosen = [*map(Play, view.playable), *asides, *random.sample(calls, min(len(calls), 1))]
            for move in [*chosen, *([None] if state.to_move is None and chosen else [])]:
                advice = advise(view, move, None)
                assert advice.move == move and advice.odds is None
                truth = Truth(state, seat, advice)
                for reason in advice.reasons:
                    assert getattr(truth, reason.why.name.lower())(reason), (reason, move, view)
                    yield reason.why


def modest_auctions(count):
    """Random players bid far too high, so these hands are asked at low bids."""
    for seed in range(count):
        first = next(skat_games.random_game(seed))
        yield from (first, skat_games.after(first, "1 30"))


def test_every_reason_in_skat_is_true():
    terms = [*[{"kontra": 1, "ramsch": 1}] * GAMES, *map(skat_games.random_terms, range(GAMES))]
    games = (skat_games.random_game(seed, asides=0, terms=each) for seed, each in enumerate(terms))
    # Judging a bid is slow, so the games' own auctions are left out.
    played = (state for game in games for state in game if state.phase is not skat.Phase.BIDDING)
    seen = set(checked([*played, *modest_auctions(30)], skat_hints.advise, Random(0)))
    assert seen == set(Why) - ONLY_SCHAFKOPF


def test_every_reason_in_schafkopf_is_true():
    starts = [
        *(schafkopf_games.declared("rufspiel-E", *hands) for hands in (schafkopf_games.EVEN, RUNNER)),
        schafkopf_games.declared("bettel", *schafkopf_games.EVEN, bettel=1),
    ]
    rules = [{"legen": 1, "ramsch": 1}] * GAMES + [None] * GAMES
    asked = schafkopf_games.dealt(*schafkopf_games.ONE_TRUMP, hochzeit=1, bettel=1)
    declaring = schafkopf_games.after(asked, "play pass pass pass")
    states = [
        *[asked, declaring, schafkopf_games.after(declaring, "hochzeit")]
        * 30,  # Each time, one call is drawn.
        *(state for seed, each in enumerate(rules) for state in schafkopf_games.random_game(seed, each)),
        *(state for start in starts for seed in range(6) for state in random_cards(start, Random(seed))),
    ]
    assert set(checked(states, schafkopf_hints.advise, Random(0))) == set(Why) - ONLY_SKAT


def random_cards(state, random):
    while state.result is None:
        yield state
        state = unpaused(state)
        state = state.apply(state.to_move, Play(random.choice(state.view(state.to_move).playable)))


@dataclass(frozen=True)
class Novelty(Move):
    code = "novelty"


@pytest.mark.parametrize(
    ("games", "advise"), [(skat_games, skat_hints.advise), (schafkopf_games, schafkopf_hints.advise)]
)
def test_an_unknown_move_gets_no_reason_and_no_odds(games, advise):
    for state in (state for seed in range(5) for state in games.random_game(seed)):
        view = state.view(state.to_move or 0)
        assert advise(view, Novelty(), Budget.of_work(1000, seed=0)) == Advice(Novelty())


def test_an_unknown_contract_gets_no_reason_and_no_odds():
    class Novel(skat.Contract):
        pass

    view = skat_games.declared(skat_games.deal(UNBEATABLE, "D7 D8"), "G").view(0)
    move = Play(view.hand[0])
    assert skat_hints.advise(view, move, None).reasons
    view = replace(view, contract=Novel(skat.Kind.GRAND))
    assert skat_hints.advise(view, move, Budget.of_work(1000, seed=0)) == Advice(move)


@pytest.mark.parametrize(
    ("state", "advise", "declarer_wins"),
    [
        (skat_games.declared(skat_games.deal(UNBEATABLE, "D7 D8"), "G"), skat_hints.advise, True),
        (
            skat_games.declared(skat_games.deal("C7 C8 C9 S7 S8 S9 H7 H8 H9 D9", "D7 D8"), "G"),
            skat_hints.advise,
            False,
        ),
        (schafkopf_games.declared("solo-H", *schafkopf_games.UNBEATABLE), schafkopf_hints.advise, True),
        (schafkopf_games.declared("solo-H", *schafkopf_games.HOPELESS), schafkopf_hints.advise, False),
    ],
)
def test_the_odds_are_those_of_the_seat_that_asks(state, advise, declarer_wins):
    solver.warm_up()

    def odds(seat):
        view = state.view(seat)
        return advise(view, Play(view.playable[0]), Budget.of_work(1_500_000, seed=0)).odds

    assert odds(0).event is Event.WINNING
    assert odds(0).chance == pytest.approx(int(declarer_wins), abs=0.05)
    while len(state.play.tricks) < 7 or state.to_move in (0, None):
        state = unpaused(state)
        state = state.apply(state.to_move, Play(state.view(state.to_move).playable[0]))
    assert odds(state.to_move).chance == pytest.approx(1 - declarer_wins, abs=0.05)
