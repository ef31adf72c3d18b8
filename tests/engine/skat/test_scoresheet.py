from random import Random

import pytest

from engine.game import Entry, Result
from engine.skat import SKAT
from engine.skat.result import PASSED_IN
from engine.skat.scoresheet import settlement


def game(chair, score, table_size):
    result = Result(contract="grand", declarer=0, party=(0,), won=score > 0, scores=(score, 0, 0))
    return Entry(tuple((chair + seat) % table_size for seat in range(3)), result)


def test_the_rulebooks_series():
    own = [game(0, 60, 4)] * 17 + [game(0, 61, 4)] + [game(0, -48, 4)] * 3
    standing = SKAT.standings(4, [*own, *[game(1, -48, 4)] * 14, Entry((0, 1, 2), PASSED_IN)])[0]
    assert (standing.total, standing.won, standing.lost, standing.score) == (937, 18, 3, 2107)


@pytest.mark.parametrize(("size", "bonus"), [(3, 40), (4, 30), (5, 24)])
def test_a_lost_game_pays_everyone_else_even_if_sitting_out(size, bonus):
    standings = SKAT.standings(size, [game(0, -48, size)])
    assert [standing.score for standing in standings] == [-98] + [bonus] * (size - 1)


def test_ties_go_to_more_games_won_then_fewer_lost():
    entries = [
        game(0, 18, 3),
        game(0, 18, 3),
        game(0, -36, 3),
        game(1, 18, 3),
        game(2, 18, 3),
        game(2, -36, 3),
    ]
    first, second, third = (standing.tiebreak for standing in SKAT.standings(3, entries))
    assert first > second > third


@pytest.mark.parametrize(
    ("totals", "cents"),
    [
        ((196, 33, -12, 85), (482, -170, -350, 38)),
        ((44, 33, -420, 130), (389, 345, -1467, 733)),
        ((120, -75, 200, -40), (275, -505, 595, -365)),
    ],
)
def test_settlement_at_one_cent(totals, cents):
    assert settlement(totals, 100) == cents


def test_rounding_moves_less_than_a_cent_and_sums_to_zero():
    random = Random(0)
    for _ in range(200):
        totals = [random.randint(-900, 900) for _ in range(random.randint(3, 5))]
        stake = random.choice((10, 25, 50))
        cents = settlement(totals, stake)
        assert sum(cents) == 0
        assert all(abs(a - b * stake / 100) < 1 for a, b in zip(cents, settlement(totals, 100), strict=True))
