"""How well the strong Skat player plays: `python -m benchmarks.skat_play MEASURE [--count N] [--tuning]`.

Figures come with 95% intervals. Every move gets as many steps as a table has time for, so runs repeat.
Use `--tuning` while changing the player: it takes other deals, and keeps the measured ones untouched.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice, pairwise

import numpy as np

from benchmarks.figures import mean, percent
from benchmarks.recorded_games import shared_file, xskat_games
from benchmarks.self_play import Player, TimedPlayer, deals, played, run_measure
from engine.cardplay import trick_points
from engine.cards import DECK, points
from engine.game import Entry
from engine.moves import Move, Play
from engine.players.budget import Budget, steps_at_a_table
from engine.players.card_sets import set_of
from engine.players.network import chance
from engine.players.open_cards import OpenGame
from engine.players.sampling import Knowledge, samples
from engine.players.skat import club, planning, simple, strong
from engine.players.skat.customs import Custom, breaches
from engine.players.skat.features import family
from engine.players.skat.odds import odds
from engine.players.skat.open_cards import history, open_game, skat_goal
from engine.players.skat.playouts import Playouts
from engine.players.skat.strong_play import chance_to_win
from engine.players.solver import OpenPosition, Solver
from engine.skat import SKAT, WINNING_POINTS, Bid, Contract, Kind, Pass, Phase, SkatState, SkatView
from engine.skat.deal import SEATS

NULL = Contract(Kind.NULL)
HOPELESS = -88  # as its expected score, where a sure loss is -96
AT_23 = SKAT.deal(DECK, {}).apply(1, Bid(23)).auction

strong_player = TimedPlayer(strong.choose)


def plain_sampler(view: SkatView) -> Move:
    """The yardstick: 32 deals that fit the voids and nothing else, and the card that wins most of them."""
    solver, wins = Solver(), Counter()
    knowledge = Knowledge.of(view, out_of_play=view.laid_away)
    taken = trick_points(trick for trick in view.tricks if trick.winner == view.declarer)
    for *hands, skat in samples(knowledge, np.random.default_rng(0), count=32):
        position = OpenPosition(
            view.ranking, tuple(hands), view.trick, (view.declarer,), skat_goal(view.contract)
        )
        need = OpenGame(position, taken + points(skat), WINNING_POINTS).need
        for card, value in solver.card_values(position, marks=(need,)).items():
            wins[card] += (value >= need) == (view.seat == view.declarer)
    return Play(wins.most_common(1)[0][0])


def turning_points(count: int, *, tuning: bool) -> None:
    """In XSkat's games."""
    compare(xskat_games(tuning=tuning)[-count:], {"simple": simple.choose, "strong": strong_player})


def yardstick(count: int, *, tuning: bool) -> None:
    compare(xskat_games(tuning=tuning)[-count:], {"plain sampling": plain_sampler})


def server_games(count: int, *, tuning: bool) -> None:
    """In games from the International Skat Server, which no network has learned from."""
    lines = shared_file("games/skat-iss.txt").read_text().splitlines()[:count]
    compare(
        [SKAT.read(line).state for line in lines], {"plain sampling": plain_sampler, "strong": strong_player}
    )


def compare(games: Sequence[SkatState], players: Mapping[str, Player]) -> None:
    """On the positions where some legal cards keep the open-card result, and others lose it."""
    scores: list[np.ndarray] = []
    for finished in games:
        solver, rows = Solver(), []
        for state, following in pairwise(history(finished)):
            (seat, recorded), game = following.log[-1], open_game(state)
            if game is None or not isinstance(recorded, Play):
                continue
            values = solver.card_values(game.position, marks=(game.need,))
            right = {Play(card) for card in values if (values[card] >= game.need) == (seat == state.declarer)}
            if 0 < len(right) < len(values):
                view = replace(state.view(seat), moves=tuple(map(Play, values)))
                rows.append([recorded in right, *(player(view) in right for player in players.values())])
        scores.append(np.array(rows, int).reshape(-1, 1 + len(players)))
    for column, name in enumerate(("as recorded", *players)):
        print(f"{name}: a right card in {percent([game[:, column] for game in scores])}")


def match(count: int, *, tuning: bool, player: Player = strong_player) -> None:
    """Against two simple players, each deal from every seat, less what a simple player scores there."""
    starts = deals(SKAT, "two versions", count, tuning, {})
    print(f"Seeger-Fabian points a game above a simple player: {gain(starts, player)}")


def ramsch(count: int, *, tuning: bool) -> None:
    """The same, in the deals that simple players pass."""
    dealt = (
        played(start, [simple.choose] * 3, until=Phase.RAMSCH)
        for start in deals(SKAT, "ramsch", 10**6, tuning, {"ramsch": 1})
    )
    games = (state for state in dealt if state.phase is Phase.RAMSCH)
    print(f"Points a Ramsch above a simple player: {gain(islice(games, count))}")


def bidding(count: int, *, tuning: bool, until: Phase = Phase.PLAYING) -> list[SkatState]:
    """What three strong players declare."""
    starts = deals(SKAT, until.name, count, tuning, {})
    games = [played(start, [strong_player] * 3, until) for start in starts]
    contracts = [game.contract for game in games if game.contract]
    print(f"passed in: {percent([[game.contract is None] for game in games])}")
    for kind in (Kind.GRAND, Kind.NULL):
        print(f"{kind.value}: {percent([[contract.kind is kind] for contract in contracts])}")
    print(f"Hand: {percent([[contract.hand] for contract in contracts])}")
    return games


def table(count: int, *, tuning: bool) -> None:
    """What three strong players declare, how often they win it, and what doubling would have gained."""
    games = [game for game in bidding(count, tuning=tuning, until=Phase.OVER) if game.contract]
    print(f"won: {percent([[game.result.won] for game in games])}")
    for name in ("suit", "grand", "null"):
        alike = [game for game in games if family(game.contract.kind) == name]
        expected = 100 * np.mean([expected_chance(game) for game in alike])
        print(f"  {name}: {percent([[game.result.won] for game in alike])}, expected {expected:.0f}%")
    doubling(games)


def expected_chance(game: SkatState) -> float:
    hand = set_of((*game.deal.hands[game.declarer], *game.deal.skat)) ^ set_of(game.skat)
    return chance(
        odds(game.contract.kind, np.array([hand]), np.array([set_of(game.skat)]), game.declarer).real_win
    )[0]


def doubling(games: Sequence[SkatState]) -> None:
    """The declarer's mean entry, by the chance that a seat gave it before playing its first card."""
    defenders, declarers = [], []
    for game in games:
        firsts = (state for state in history(game) if state.phase is Phase.PLAYING and not state.play.tricks)
        views = {state.to_move: state.view(state.to_move) for state in firsts}
        judged = {
            seat: chance_to_win(view, Budget.of_work(steps_at_a_table(view), 0))
            for seat, view in views.items()
        }
        entry = game.result.scores[game.declarer]
        declarers.append((judged.pop(game.declarer, 1), entry))
        defenders.append((min(judged.values(), default=1), entry))
    for name, rows in (("the more hopeful defender", defenders), ("the declarer", declarers)):
        for low, high in pairwise((0, 0.35, 0.5, 0.6, 0.7, 0.8, 0.9, 1.01)):
            if entries := [[entry] for said, entry in rows if low <= said < high]:
                print(f"{name}, from {low:.0%}: an entry of {mean(entries)} in {len(entries)} games")


def null(count: int, *, tuning: bool) -> None:
    """The plain Null games of three strong players."""
    starts = filter(_may_be_a_null, deals(SKAT, "plain Null games", 10**6, tuning, {}))
    declared = (played(start, [strong_player] * 3, until=Phase.PLAYING) for start in starts)
    nulls = (game for game in declared if game.contract == NULL)
    print(
        f"won: {percent([[played(game, [strong_player] * 3).result.won] for game in islice(nulls, count)])}"
    )


def _may_be_a_null(start: SkatState) -> bool:
    """Whether a seat would bid, and with this skat at 23 think of a Null that is not hopeless."""
    for view in map(start.view, SEATS):
        with_skat = replace(view, hand=view.hand + start.skat, auction=AT_23)
        expected = planning.plans(with_skat, [NULL])[0].expected
        tempting = expected > HOPELESS and expected > planning.plans(with_skat)[0].expected - 10
        if tempting and planning.call(replace(view, moves=(Bid(18), Pass()))) != Pass():
            return True
    return False


def manners(count: int, *, tuning: bool) -> None:
    """In XSkat's games, wherever some of a defender's cards break a custom and others do not."""
    kept: dict[Custom, list[np.ndarray]] = {custom: [] for custom in Custom if custom is not Custom.DUCK_HIGH}
    for finished in xskat_games(tuning=tuning)[-count:]:
        rows = defaultdict(list)
        for state, following in pairwise(history(finished)):
            seat, recorded = following.log[-1]
            if isinstance(recorded, Play):
                view, deal = state.view(seat), [[*map(set_of, state.play.hands), set_of(state.skat)]]
                broken = {
                    custom: cards[0]
                    for custom, cards in breaches(Playouts.resumed(view, np.array(deal))).items()
                }
                moves = (recorded, simple.choose(view), strong_player(view)) if any(broken.values()) else ()
                for custom in filter(broken.get, broken):
                    rows[custom].append([not broken[custom] & set_of([move.card]) for move in moves])
        for custom, games in kept.items():
            games.append(np.array(rows[custom], int).reshape(-1, 3))
    for custom, games in kept.items():
        print(custom.name.lower().replace("_", " "))
        for column, name in enumerate(("as recorded", "simple", "strong")):
            print(f"  {name}: {percent([game[:, column] for game in games])}")


def gain(starts: Iterator[SkatState], player: Player = strong_player) -> str:
    def scores(start: SkatState, strong_seat: int | None) -> list[int]:
        players = [player if seat == strong_seat else simple.choose for seat in SEATS]
        entry = Entry(tuple(SEATS), played(start, players).result)
        return [standing.score for standing in SKAT.standings(len(SEATS), [entry])]

    return mean(
        [
            [scores(start, seat)[seat] - usual for seat, usual in enumerate(scores(start, None))]
            for start in starts
        ]
    )


MEASURES = {
    "turning-points": (turning_points, 300),
    "yardstick": (yardstick, 300),
    "server-games": (server_games, 69),
    "match": (match, 500),
    "bidding": (bidding, 300),
    "club": (partial(match, player=TimedPlayer(club.choose)), 300),
    "table": (table, 150),
    "null": (null, 100),
    "manners": (manners, 100),
    "ramsch": (ramsch, 60),
}

if __name__ == "__main__":
    run_measure(__doc__, MEASURES, strong_player)
