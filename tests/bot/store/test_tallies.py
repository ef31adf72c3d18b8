"""The stored figures, against a plain recount of the lists."""

import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest

from bot.chat.place import Place
from bot.games import GAMES
from bot.scores.league import League
from bot.scores.periods import Period
from bot.scores.rating import Rating, rated
from bot.store.database import StoreError
from bot.store.links import Links
from bot.store.lists import adding_scope
from bot.store.ratings import read_ratings
from bot.store.scores import Pool, Total
from bot.tables import dealing, series
from bot.tables.score_sheet import Ending, Marks
from tests.support.club import SCOPE, rescored, users

PLAYERS = ANNA, BEN, CLEO, DIRK = users("Anna", "Ben", "Cleo", "Dirk")
SKAT = Pool(SCOPE, "skat", League.OFFICIAL)


def scores_in(score_sheet):
    return {score_sheet.names[chair]: standing.score for chair, standing in score_sheet.ranking}


async def totals(club, pool=SKAT, since=0):
    players = await club.scores.players(pool.scope)
    return {players[person].name: total for person, total in (await club.scores.totals(pool, since)).items()}


async def stored_scores(club, pool=SKAT):
    return {name: total.score for name, total in (await totals(club, pool)).items()}


async def best_rated(club, pool=SKAT):
    ratings = await read_ratings(club.database, pool)
    return (await club.scores.players(pool.scope))[max(ratings, key=lambda person: ratings[person].mu)].name


@pytest.mark.parametrize("game", GAMES)
async def test_a_career_is_the_sum_of_the_lists(club, game):
    lists = [await club.series(PLAYERS, game, 8) for _ in range(2)]
    pool = SKAT._replace(game=game)
    for user in PLAYERS:
        seats = [
            (entry.chairs.index(chair), entry.result)
            for score_sheet in lists
            for entry in score_sheet.entries
            if (chair := score_sheet.names.index(user.name)) in entry.chairs
        ]
        declared = [(seat, result) for seat, result in seats if result.declarer == seat]
        defended = [result.won for seat, result in seats if result.party and seat not in result.party]
        partnered = [result.won for seat, result in seats if seat in set(result.party) - {result.declarer}]
        career = await club.scores.career(pool, await club.person(user))
        tallies = [each.tally for each in career.series_tallies]

        score = sum(scores_in(score_sheet)[user.name] for score_sheet in lists)
        assert (await totals(club, pool))[user.name] == Total(len(seats), score)
        assert career.contracts.keys() == {result.contract for _, result in declared}
        for contract, counted in career.contracts.items():
            own = [
                (result.won, result.scores[seat]) for seat, result in declared if result.contract == contract
            ]
            assert (counted.played, counted.won, counted.points) == (
                len(own),
                *map(sum, zip(*own, strict=True)),
            )
        assert sum(t.defended for t in tallies) == len(defended) > 0
        assert sum(t.defence_won for t in tallies) == defended.count(False)
        assert sum(t.partnered for t in tallies) == len(partnered)
        assert sum(t.partner_won for t in tallies) == sum(partnered)
        assert max(t.best_entry or 0 for t in tallies) == max([0, *(r.scores[seat] for seat, r in declared)])
        for rival in career.rivals:
            name = (await club.scores.players(SCOPE))[rival.person].name
            merits = [{each.names[c]: (s.score, s.tiebreak) for c, s in each.ranking} for each in lists]
            assert rival.ahead == sum(merit[user.name] > merit[name] for merit in merits)
            assert rival.behind == sum(merit[user.name] < merit[name] for merit in merits)
        assert len(career.rivals) == 3


async def test_series_that_cannot_be_compared_are_kept_apart(club):
    official = await club.series(PLAYERS[:3], stake=50)
    await club.series(PLAYERS[:3], kontra=1)
    await club.series(PLAYERS, "schafkopf", 4, tournament=1)
    with_computer = await club.start(PLAYERS[:2])
    await club.join(with_computer, CLEO)
    await club.play(with_computer)
    assert {pool.league for pool in await club.scores.pools(SCOPE)} == set(League) - {
        League.PRACTICE,
        League.REAL_CARDS,
    }
    assert await stored_scores(club) == scores_in(official)


async def test_leaving_removes_neither_the_games_nor_the_place(club):
    code = await club.start(PLAYERS[:3])
    await club.leave(code, ANNA)
    score_sheet = await club.play(code)
    assert await stored_scores(club) == scores_in(score_sheet)
    assert await club.person(ANNA) in await read_ratings(club.database, SKAT)


async def test_a_substitute_gets_the_later_deals_and_the_starter_the_place(club):
    code = await club.start(PLAYERS[:3], games=6)
    chair = (await club.play(code, 1)).names.index("Anna")
    await club.tables.change(code, dealing.deal)
    await club.leave(code, ANNA)
    await club.join(code, DIRK)
    halfway, score_sheet = await club.play(code, 1), await club.play(code)
    counted = await totals(club)
    assert counted["Anna"] == Total(2, dict(halfway.ranking)[chair].score)
    assert counted["Dirk"] == Total(4, scores_in(score_sheet)["Dirk"] - counted["Anna"].score)
    assert (await read_ratings(club.database, SKAT)).keys() == {await club.person(u) for u in PLAYERS[:3]}


async def test_a_series_closed_between_games_is_rated(club):
    code = await club.start(PLAYERS[:3])
    await club.play(code, 1)
    assert await read_ratings(club.database, SKAT) == {}
    await club.tables.change(code, lambda table, now: series.close(table, now, Ending.CLOSED))
    assert len(await read_ratings(club.database, SKAT)) == 3


async def test_a_correction_at_an_open_table_outlasts_later_changes(club):
    code = await club.start(PLAYERS[:3])
    first, second = (await club.play(code, 2)).lines
    lines = replace(rescored(first, 500, 0, 0), marks=Marks(breaches=(1,))), rescored(second, 0, 0, 0)
    await club.tables.change(code, lambda table, _: replace(table, lines=lines))
    table = await club.tables.change(code, lambda table, _: replace(table, deal=replace(table.deal)))
    assert (await club.lists.score_sheet(code)).lines == lines
    assert await stored_scores(club) == scores_in(table.score_sheet)


async def test_a_correction_after_the_end_changes_totals_and_ratings(club):
    score_sheet = await club.series(PLAYERS[:3])
    line = score_sheet.lines[0]
    for winner, name in enumerate(score_sheet.names):
        scores = (5000 * (chair == winner) for chair in line.entry.chairs)
        corrected = await club.lists.rewrite(score_sheet.code, 1, rescored(line, *scores))
        assert await club.lists.score_sheet(score_sheet.code) == corrected
        assert await stored_scores(club) == scores_in(corrected) != scores_in(score_sheet)
        assert await best_rated(club) == name
    with pytest.raises(ValueError, match="no game 4"):
        await club.lists.rewrite(score_sheet.code, 4, line)


async def test_a_game_and_its_figures_are_stored_together_or_not_at_all(club, tmp_path):
    code = await club.start(PLAYERS[:3])
    with closing(sqlite3.connect(tmp_path / "stammtisch.db")) as other:
        other.execute("CREATE TRIGGER full BEFORE UPDATE ON stints BEGIN SELECT raise(ABORT, 'full'); END")
    with pytest.raises(StoreError):
        await club.play(code, 1)
    assert (await club.lists.score_sheet(code)).lines == ()


async def test_a_series_counts_only_where_it_was_played_or_added(club):
    score_sheet, elsewhere = await club.series(PLAYERS[:3]), SKAT._replace(scope="telegram:-5")
    assert await totals(club, elsewhere) == {}
    assert not await club.lists.played_in(score_sheet.code, elsewhere.scope)
    await club.database.commit([adding_scope(score_sheet.code, elsewhere.scope)])
    ratings = await read_ratings(club.database, elsewhere)
    await club.people.move_scope(elsewhere.scope, "telegram:-1005")
    moved = elsewhere._replace(scope="telegram:-1005")
    assert await stored_scores(club, moved) == scores_in(score_sheet)
    assert await read_ratings(club.database, moved) == ratings == await read_ratings(club.database, SKAT)


async def test_periods_leave_out_older_series(club):
    club.clock.days_ago = 400
    await club.series(PLAYERS[:3])
    club.clock.days_ago = 0
    await club.series(PLAYERS[:3])
    games = [(await totals(club, since=period.start(club.clock.time())))["Anna"].games for period in Period]
    assert games == [3, 3, 6]


async def test_ratings_carried_forward_equal_ratings_worked_out_anew(club):
    for players in PLAYERS[:3], PLAYERS[1:]:
        await club.series(players)
        carried = await read_ratings(club.database, SKAT)
    await club.database.write("DELETE FROM ratings")
    assert await read_ratings(club.database, SKAT) == carried
    assert len(carried) == 4


def test_winning_raises_a_rating_and_a_shared_place_parts_nobody():
    ratings = rated({}, [[(1, 7), (2, 8), (2, 9), (4, 0)]] * 5)
    assert ratings[7].points > ratings[8].points == ratings[9].points
    assert ratings[7].points > Rating().points == 1000
    assert 0 not in ratings


async def test_linked_accounts_are_one_person_even_if_they_once_met(club):
    (phone,) = users("Annie", platform="telegram")
    first = await club.series([ANNA, BEN, phone])
    second = await club.series([phone, BEN, CLEO], place=Place("telegram", "-5", "-5"))
    await read_ratings(club.database, SKAT)
    links, anna, annie = Links(club.database), await club.person(ANNA), await club.person(phone)
    assert await links.redeem(await links.issue(anna, 0), annie, anna)

    together = scores_in(first)["Anna"] + scores_in(first)["Annie"]
    assert (await club.scores.totals(SKAT))[anna] == Total(6, together)
    own = SKAT._replace(scope=f"account:{anna}")
    assert (await club.scores.totals(own))[anna] == Total(9, together + scores_in(second)["Annie"])
    assert (await read_ratings(club.database, SKAT)).keys() == {anna, await club.person(BEN)}
    assert [rival.person for rival in (await club.scores.career(SKAT, anna)).rivals] == [
        await club.person(BEN)
    ]


async def test_a_link_code_works_once_and_not_for_long(club):
    anna, ben, cleo = [(await club.people.register(user)).id for user in PLAYERS[:3]]
    links = Links(club.database)
    replaced, code = await links.issue(anna, 0), await links.issue(anna, 0)
    assert await links.issuer(replaced, 1) is await links.issuer(code, 600) is None
    assert (await links.issuer(code.lower().replace("-", " "), 599)).person == anna
    assert [await links.redeem(code, account, anna) for account in (ben, cleo)] == [True, False]
