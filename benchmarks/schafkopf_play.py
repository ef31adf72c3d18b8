"""How well the strong Schafkopf player plays: `python -m benchmarks.schafkopf_play MEASURE [--count N]`.

Figures come with 95% intervals. Every move gets as many steps as a table has time for, so runs repeat.
Use `--tuning` while changing the player: it takes other deals, and keeps the measured ones untouched.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial
from itertools import islice, pairwise

import numpy as np

from benchmarks.figures import mean, percent
from benchmarks.recorded_games import schafkopf_games
from benchmarks.self_play import Player, TimedPlayer, deals, played, run_measure
from engine.cards import Card
from engine.moves import Move, Play
from engine.players.schafkopf import club, simple, strong
from engine.players.schafkopf.open_cards import history, open_game
from engine.players.solver import Solver
from engine.players.tactics import FAT
from engine.schafkopf import RAMSCH, SCHAFKOPF, Contract, Kind, Phase, SchafkopfState, SchafkopfView
from engine.schafkopf.deal import SEATS
from engine.schafkopf.play import seeking_trick
from engine.schafkopf.terms import PUB

TARIFF = {"tariff": 20_50_10}
PARTS = ("bidding and Stoss", "as caller", "as partner", "against a pair", "as soloist", "against a soloist")


Question = Callable[[SchafkopfState], set[Card]]  # the cards that count as a yes
strong_player = TimedPlayer(strong.choose)


def turning_points(count: int, *, tuning: bool) -> None:
    """Positions where some legal cards keep the open-card result, and others lose it."""
    solver = Solver()

    def right_cards(state: SchafkopfState) -> set[Card]:
        game, declaring = open_game(state), state.to_move in state.party
        values = solver.card_values(game.position, marks=(game.need,))
        return {card for card, value in values.items() if (value >= game.need) == declaring}

    compare("a right card", right_cards, count, tuning)


def manners(count: int, *, tuning: bool) -> None:
    """What a partner in a Rufspiel expects."""
    compare("the declaring side leads a trump in the first two tricks", trump_leads, count, tuning)
    compare("a defender seeks the called ace in the first two tricks", seeking_leads, count, tuning)
    compare("the last to play smears on a known partner's trick", smears, count, tuning)


def trump_leads(state: SchafkopfState) -> set[Card]:
    asked = _leads_early(state) and state.to_move in state.party
    return set(state.play.ranking.trumps) if asked else set()


def seeking_leads(state: SchafkopfState) -> set[Card]:
    play, contract = state.play, state.contract
    if not _leads_early(state) or state.to_move in state.party or seeking_trick(contract, play.tricks):
        return set()
    return set(play.ranking.following(state.terms.deck, contract.called_ace))


def smears(state: SchafkopfState) -> set[Card]:
    trick = state.play.trick
    if len(trick.cards) < len(SEATS) - 1 or state.view(None).partner is None:
        return set()
    ours = trick.holder(state.play.ranking) not in state.opponents_of(state.to_move)
    return {card for card in state.terms.deck if ours and card.points >= FAT}


def _leads_early(state: SchafkopfState) -> bool:
    return state.contract.kind is Kind.RUFSPIEL and state.cards_played in (0, len(SEATS))


def compare(title: str, question: Question, count: int, tuning: bool) -> None:
    """On people's own positions, wherever some legal cards count and others do not."""
    games = []
    for finished in schafkopf_games(tuning=tuning)[:count]:
        answers = []
        for state, following in pairwise(history(finished)):
            seat, move = following.log[-1]
            if isinstance(move, Play):
                view = state.view(seat)
                legal = {each for each in view.moves if isinstance(each, Play)}
                if set() < (yes := legal & set(map(Play, question(state)))) < legal:
                    answers.append([each in yes for each in (move, simple.choose(view), strong_player(view))])
        games.append(np.array(answers, int).reshape(-1, 3))
    print(title)
    for column, name in enumerate(("people", "simple", "strong")):
        print(f"  {name}: {percent([game[:, column] for game in games])}")
    print(f"  strong less people: {mean([game[:, 2] - game[:, 0] for game in games], scale=100)}")


def match(count: int, *, tuning: bool, player: Player = strong_player) -> None:
    """Against three simple players, each deal from two seats, less what a simple player scores there."""
    gains = []
    for number, start in enumerate(deals(SCHAFKOPF, "from two seats", count, tuning, TARIFF)):
        usual = played(start, [simple.choose] * len(SEATS)).result.scores
        seats = SEATS[number % 2 :: 2]
        gains.append(
            [played(start, _seated(player, seat)).result.scores[seat] - usual[seat] for seat in seats]
        )
    print(f"a deal above a simple player: {mean(gains)}")


def parts(count: int, *, tuning: bool) -> None:
    """The gain over a simple player, split into what the strong player says and how it plays in each role."""
    gains: dict[str, list[list[int]]] = defaultdict(list)
    for start in deals(SCHAFKOPF, "match", count, tuning, TARIFF):
        usual = played(start, [simple.choose] * len(SEATS)).result.scores
        of_deal = {part: [0] * len(SEATS) for part in PARTS}
        for seat in SEATS:
            talking = played(start, _seated(_strong_in_words, seat)).result.scores[seat]
            end = played(start, _seated(strong_player, seat))
            of_deal["bidding and Stoss"][seat] = talking - usual[seat]
            if end.contract:
                of_deal[_role(end, seat)][seat] = end.result.scores[seat] - talking
        for part, by_seat in of_deal.items():
            gains[part].append(by_seat)
    for part, groups in gains.items():
        print(f"{part}: {mean(groups)}")


def _strong_in_words(view: SchafkopfView) -> Move | None:
    return simple.choose(view) if view.phase is Phase.PLAYING else strong_player(view)


def _seated(player: Player, seat: int) -> list[Player]:
    return [player if each == seat else simple.choose for each in SEATS]


def _role(state: SchafkopfState, seat: int) -> str:
    if state.contract.alone:
        return "as soloist" if seat == state.declarer else "against a soloist"
    return (
        "as caller" if seat == state.declarer else "as partner" if seat in state.party else "against a pair"
    )


def pub(count: int, *, tuning: bool) -> None:
    """The same from every seat, with kurze Karte, Geier, Farbwenz, Legen and Ramsch."""
    print(f"a deal above a simple player: {gain(deals(SCHAFKOPF, 'pub', count, tuning, TARIFF | PUB))}")


def ramsch(count: int, *, tuning: bool) -> None:
    """The same, in the deals that simple players pass."""
    starts = deals(SCHAFKOPF, "ramsch", 100 * count, tuning, TARIFF | {"ramsch": 1})
    games = (played(start, [simple.choose] * len(SEATS), until=Phase.PLAYING) for start in starts)
    print(
        f"a Ramsch above a simple player: {gain(islice((g for g in games if g.contract == RAMSCH), count))}"
    )


def three(count: int, *, tuning: bool) -> None:
    """The same at a table of three, and how three strong players fare with what they declare."""
    starts = list(deals(SCHAFKOPF, "three", count, tuning, TARIFF | {"players": 3}))
    print(f"a deal above a simple player: {gain(starts)}", flush=True)
    results = [played(start, [strong_player] * 3).result for start in starts]
    print(f"passed: {percent([[result.game is None] for result in results])}")
    print(f"won: {percent([[result.won] for result in results if result.game])}")


def house_games(count: int, *, tuning: bool) -> None:
    """The same in each Hochzeit, Bettel and Muss-Spiel of simple players, and how strong ones fare."""
    wanted: dict[str, Callable[[Contract], bool]] = {
        "hochzeit": lambda game: game.kind is Kind.HOCHZEIT,
        "bettel": lambda game: game.kind is Kind.BETTEL,
        "muss": lambda game: game.forced,
    }
    for rule, is_wanted in wanted.items():
        starts = deals(SCHAFKOPF, rule, 1000 * count, tuning, TARIFF | {rule: 1})
        auctions = (played(start, [simple.choose] * len(SEATS), until=Phase.PLAYING) for start in starts)
        games = list(islice((game for game in auctions if game.contract and is_wanted(game.contract)), count))
        print(f"{rule}, a game above a simple player: {gain(games)}", flush=True)
        ends = [played(next(history(game)), [strong_player] * len(SEATS)).result for game in games]
        won = [[end.won] for end in ends if end.game and is_wanted(end.game)]
        print(
            f"  four strong players declare it in {len(won)} of these deals, and win {percent(won)}",
            flush=True,
        )


def table(count: int, *, tuning: bool) -> None:
    """What four strong players declare. All solos are played out, and as many Rufspiele."""
    players = [strong_player] * len(SEATS)
    dealt = deals(SCHAFKOPF, "club", count, tuning, TARIFF)
    auctions = [played(start, players, until=Phase.PLAYING) for start in dealt]
    games = [game for game in auctions if game.contract]
    solos = [game for game in games if game.contract.alone]
    rufspiele = [game for game in games if not game.contract.alone][: len(solos)]
    print(f"passed: {percent([[game.contract is None] for game in auctions])}")
    print(f"played alone: {percent([[game.contract.alone] for game in games])}", flush=True)
    for name, starts in (("Rufspiele", rufspiele), ("solos", solos)):
        ends = [played(start, players) for start in starts]
        print(f"{name} won: {percent([[end.result.won] for end in ends])}")
        print(f"  with Stoss: {percent([[bool(end.stoss)] for end in ends])}", flush=True)


def gain(starts: Iterable[SchafkopfState]) -> str:
    """The simple players' scores sum to zero, so the mean over the seats needs no baseline."""

    def score(start: SchafkopfState, strong_seat: int) -> int:
        players = [strong_player if seat == strong_seat else simple.choose for seat in start.terms.seats]
        return played(start, players).result.scores[strong_seat]

    return mean([[score(start, seat) for seat in start.terms.seats] for start in starts])


MEASURES = {
    "turning-points": (turning_points, 300),
    "manners": (manners, 50),
    "match": (match, 1500),
    "parts": (parts, 120),
    "club": (partial(match, player=TimedPlayer(club.choose)), 1000),
    "table": (table, 200),
    "pub": (pub, 30),
    "ramsch": (ramsch, 40),
    "three": (three, 80),
    "house-games": (house_games, 40),
}

if __name__ == "__main__":
    run_measure(__doc__, MEASURES, strong_player)
