"""What the strong player says, chosen by estimated result, from Legen and the bids to the last Stoss."""

from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

import numpy as np

from engine.moves import Move
from engine.players.budget import Budget
from engine.players.card_sets import Floats, Sets, cards_in, played_by, set_of
from engine.players.playouts import order_of
from engine.players.sampling import Knowledge
from engine.players.schafkopf import bettel, strong_hochzeit
from engine.players.schafkopf.appraisal import appeal, plain_games
from engine.players.schafkopf.beliefs import beliefs, resumed
from engine.players.schafkopf.instinct import play_out
from engine.players.schafkopf.playouts import Playouts
from engine.players.solver import Goal, OpenPosition, Solver
from engine.players.solver.work_limit import OutOfBudget
from engine.schafkopf import RAMSCH, SIE, Contract, Declare, Double, Kind, Pass, Retour, SchafkopfView, Terms
from engine.schafkopf.auction import CALLS
from engine.schafkopf.contract import HOCHZEIT
from engine.schafkopf.holdings import declarable
from engine.schafkopf.moves import Accept, Decline, GiveBack, Resup, Sup
from engine.tricks import Trick

# How many times a loss counts. It may be doubled, and a fair hand also earns something by keeping quiet.
_IN_A_RUFSPIEL, _ALONE, _IN_A_TOUT = 2.6, 1.0, 4.0
_FOR_STOSS, _FOR_RETOUR, _AGAINST_A_TOUT = 1.5, 3.0, 50.0
_FOR_SUP_AND_RESUP, _IN_A_HOCHZEIT = 6.0, 1.5
_IN_A_BETTEL, _IN_A_BRETT = 0.6, 4.0  # They are judged with open cards, which real defenders do not see.

_MOST_GAMES = 3  # that are played out
_WORTH_A_LOOK = -0.9  # as `appeal` has it
_DEALS_AT_ONCE = 160
_MOST_ROUNDS = 4
_CLEAR = 2.0  # standard errors
_ANOTHER_PASSES = 0.7
_LEGEN_FROM = 0.6  # the chance that the whole hand will be worth a game
_SECOND_HALVES = 400

_MOST_BETTEL_RISKS = 4  # with which it is worth a look

Outcomes = dict[Contract | None, Floats]  # by deal, for each game and with None for keeping quiet
ChoiceT = TypeVar("ChoiceT")


def legen(view: SchafkopfView, budget: Budget) -> Move | None:
    assert view.seat is not None
    terms = view.terms
    anywhere = Knowledge(
        (terms.hand_size,) * terms.players, dict.fromkeys(terms.deck, frozenset(terms.seats))
    )
    hands = anywhere.placing(view.seat, view.hand).draw(_SECOND_HALVES, budget.random)[:, view.seat]
    playable = appeal(plain_games(view.terms), view.terms, hands, view.seat) > 0
    return Double() if playable.mean() >= _LEGEN_FROM else None


def call(view: SchafkopfView, budget: Budget) -> Move:
    """Stay in for as long as a game that reaches the claim is better than a pass."""
    for word in (each for each in CALLS if each in view.moves):
        if claim := view.auction.claim_of(word):
            games = [game for game in declarable(view.hand, view.terms) if game.rank >= claim.rank]
            return word if _best_game(view, games, budget, may_pass=True) else Pass()
    return Pass()


def declare(view: SchafkopfView, budget: Budget) -> Move:
    games = [move.contract for move in view.moves if isinstance(move, Declare)]
    best = _best_game(view, games, budget, may_pass=False)
    assert best is not None
    return Declare(best)


def answer_offer(view: SchafkopfView, budget: Budget) -> Move:
    seat, by = view.seat, view.offers[-1].by
    assert seat is not None
    if Accept() not in view.moves:
        return Decline()
    believed = beliefs(view, budget)

    def outcomes() -> Outcomes:
        dealt = believed.draw(_DEALS_AT_ONCE, budget.random)
        scores = strong_hochzeit.of_accepting(view.terms, dealt, by, seat, budget)
        return {None: np.zeros(_DEALS_AT_ONCE), HOCHZEIT: _wary(scores, _IN_A_HOCHZEIT)}

    return Accept() if _best(outcomes) else Decline()


def give_back(view: SchafkopfView, budget: Budget) -> Move:
    seat, by = view.seat, view.offers[-1].by
    assert seat is not None
    moves = [move for move in view.moves if isinstance(move, GiveBack)]
    if len(moves) == 1:
        return moves[0]
    believed = beliefs(view, budget)

    def outcomes() -> dict[Move, Floats]:
        hands = believed.draw(_DEALS_AT_ONCE, budget.random)
        return {
            move: strong_hochzeit.of_giving_back(view.terms, hands, by, seat, move.card, budget)
            for move in moves
        }

    return _best(outcomes)


def stoss(view: SchafkopfView, budget: Budget) -> Move | None:
    """Stoss, Retour, Sup or Resup, whichever is open to the seat."""
    contract, seat, (word,) = view.contract, view.seat, view.moves
    assert contract is not None and seat is not None
    if contract.kind is Kind.BETTEL:
        return bettel.doubling(view)
    if word == Retour():
        caution = _FOR_RETOUR
    elif contract.tout and word != Resup():
        caution = _AGAINST_A_TOUT
    elif word in (Sup(), Resup()):
        caution = _FOR_SUP_AND_RESUP
    elif _has_its_share_of_trumps(view, seat):
        caution = _FOR_STOSS
    else:
        return None
    believed = beliefs(view, budget)

    def outcomes() -> Outcomes:
        playouts = play_out(resumed(view, believed.draw(_DEALS_AT_ONCE, budget.random)), budget)
        scores = playouts.scores(tout=contract.tout)[seat]
        return {None: np.zeros(_DEALS_AT_ONCE), contract: _wary(scores, caution)}

    return word if _best(outcomes) else None


def _has_its_share_of_trumps(view: SchafkopfView, seat: int) -> bool:
    trumps = order_of(view.ranking).trumps & set_of(view.terms.deck)
    held = trumps & (set_of(view.hand) | played_by(view, seat))
    return view.terms.players * held.bit_count() >= trumps.bit_count()


def _best_game(
    view: SchafkopfView, games: Collection[Contract], budget: Budget, *, may_pass: bool
) -> Contract | None:
    if SIE in games:
        return SIE
    seat = view.seat
    assert seat is not None
    shortlist = _shortlist(view, seat, games, may_pass=may_pass)
    if not shortlist:
        return None
    believed = beliefs(view, budget)

    def outcomes() -> Outcomes:
        dealt = believed.draw(_DEALS_AT_ONCE, budget.random)
        results: Outcomes = {None: _after_a_pass(view, seat, dealt, budget)} if may_pass else {}
        for game in shortlist:
            variants = _variants(game, view.terms, dealt, seat, budget)
            results |= {each: scores for each, scores in variants.items() if each in games}
        return results

    return _best(outcomes)


def _shortlist(
    view: SchafkopfView, seat: int, games: Collection[Contract], *, may_pass: bool
) -> list[Contract]:
    """The games to play out. Each stands for its Tout or Brett too."""
    hand = np.array([set_of(view.hand)])
    plain = dict.fromkeys(replace(game, tout=False, brett=False) for game in games)
    appeals = {
        game: appeal([game], view.terms, hand, seat)[0]
        for game in plain
        if game.for_points and game != HOCHZEIT
    }
    ranked = sorted(appeals, key=lambda game: appeals[game] + game.alone, reverse=True)
    promising = [game for game in ranked if appeals[game] > _WORTH_A_LOOK][:_MOST_GAMES]
    if HOCHZEIT in plain:
        promising.append(HOCHZEIT)
    if bettel.BETTEL in plain and bettel.risks_of(view.hand, view.terms) <= _MOST_BETTEL_RISKS:
        promising.append(bettel.BETTEL)
    if may_pass:
        return promising
    forced = [game for game in ranked if game.forced and game not in promising]
    return [*promising, *forced] or ranked[:_MOST_GAMES]


def _variants(game: Contract, terms: Terms, dealt: Sets, seat: int, budget: Budget) -> Outcomes:
    """What the seat gets as declarer of the game, and of its Tout or Brett."""
    if game == HOCHZEIT:
        return {game: strong_hochzeit.of_offering(terms, dealt, seat, budget)}
    if game == bettel.BETTEL:
        scores = np.where(_escapes(dealt, seat, budget), 1.0, -1.0) * terms.tariff.solo * (terms.players - 1)
        return {game: _wary(scores, _IN_A_BETTEL), replace(game, brett=True): _wary(2 * scores, _IN_A_BRETT)}
    playouts = play_out(Playouts(game, terms, dealt, seat), budget)
    return {replace(game, tout=tout): _as_declarer(playouts, seat, tout=tout) for tout in (False, True)}


def _escapes(dealt: Sets, seat: int, budget: Budget) -> list[bool]:
    """By deal: whether the seat wins a Bettel with all cards face up."""
    solver, ranking, lead = Solver(budget), bettel.BETTEL.ranking, Trick(len(dealt), leader=0)
    deals = (tuple(map(cards_in, hands)) for hands in dealt.T.tolist())
    return [solver.reaches(OpenPosition(ranking, hands, lead, (seat,), Goal.NO_TRICK), 1) for hands in deals]


def _as_declarer(playouts: Playouts, seat: int, *, tout: bool) -> Floats:
    scores: Floats = playouts.scores(tout=tout)[seat]
    if playouts.contract.alone:
        return _wary(scores, _IN_A_TOUT if tout else _ALONE)
    if playouts.contract.forced:  # There is no Stoss, and no pass to compare it with.
        return scores
    stock: Floats = np.sign(scores) * (playouts.terms.stock or 0) / 2
    return _wary(scores, _IN_A_RUFSPIEL) + stock


def _after_a_pass(view: SchafkopfView, seat: int, dealt: Sets, budget: Budget) -> Floats:
    """What a pass is worth, which is nothing unless a Ramsch may follow."""
    if not view.terms.ramsch or view.auction.claim:
        return np.zeros(dealt.shape[1])
    scores = play_out(Playouts(RAMSCH, view.terms, dealt, None), budget).scores()[seat]
    return np.asarray(_ANOTHER_PASSES ** (view.terms.seats[-1] - seat) * scores)


def _wary(scores: Floats, caution: float) -> Floats:
    return np.where(scores < 0, caution * scores, scores)


def _best(outcomes: Callable[[], dict[ChoiceT, Floats]]) -> ChoiceT:
    """Try more deals until one choice is clearly ahead, or the budget is spent."""
    first = outcomes()
    results = np.array(list(first.values()))
    with suppress(OutOfBudget):
        while results.shape[1] < _MOST_ROUNDS * _DEALS_AT_ONCE and not _is_clear(results, None in first):
            results = np.hstack([results, list(outcomes().values())])
    return list(first)[int(results.mean(axis=1).argmax())]


def _is_clear(results: Floats, may_keep_quiet: bool) -> bool:
    """Keeping quiet is the first row. Beside it, which of the games is best does not matter yet."""
    best = results.mean(axis=1).argmax()
    leads = results[best] - (results[:1] if may_keep_quiet and best else results)
    return bool((leads.mean(axis=1) >= _CLEAR * leads.std(axis=1) / results.shape[1] ** 0.5).all())
