"""The standings, added up from the tables' lists."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from bot.tables.listing import Listing
from bot.tournaments.formats import STRUCK
from bot.tournaments.tournament import Listings, Stage, Status, Tournament
from engine.game import Entry, Standing

_Holding = tuple[int, int, int, int]  # a series, a game, its redeals so far, and a seat: the same cards


@dataclass(frozen=True, kw_only=True)
class Rank:
    entrant: int
    place: int | None  # None for someone who is excluded
    series: tuple[int | None, ...]  # the score in each; None in those that they missed
    score: int
    won: int
    lost: int
    tiebreak: tuple[int, ...]


def public(tournament: Tournament, listings: Listings) -> Listings:
    """The lists as far as they may be seen outside their tables."""
    if not tournament.plan.same_deals or tournament.stage not in (Stage.PLAYING, Stage.CALLING_OFF):
        return listings
    present = [listings.get(seating.code) for seating in tournament.tables]
    running = (listing for listing in present if listing is None or listing.ending is None)
    known = min((len(listing.lines) if listing else 0 for listing in running), default=None)
    cut = {
        listing.code: replace(listing, lines=listing.lines[:known], ending=None)
        for listing in present
        if listing
    }
    return {**listings, **cut}


def ranking(tournament: Tournament, listings: Listings) -> list[Rank]:
    """The best first. Those who dropped out follow all who did not, since a computer played for them."""
    standings: dict[int, dict[int, Standing]] = defaultdict(dict)
    for series, seating, listing in tournament.lists_in(listings):
        for chair, standing in listing.ranking:
            if (entrant := seating.entrants[chair]) is not None:
                standings[entrant][series] = standing

    def merit(rank: Rank) -> tuple[int, int, tuple[int, ...], int]:
        entrant = tournament.entrants[rank.entrant]
        return -list(Status).index(entrant.status), rank.score, rank.tiebreak, entrant.lot

    ranks = (_total(i, standings[i], len(tournament.draws)) for i in range(len(tournament.entrants)))
    return [
        rank if tournament.entrants[rank.entrant].status is Status.EXCLUDED else replace(rank, place=place)
        for place, rank in enumerate(sorted(ranks, key=merit, reverse=True), start=1)
    ]


def _total(entrant: int, by_series: dict[int, Standing], series: int) -> Rank:
    own = by_series.values()
    return Rank(
        entrant=entrant,
        place=None,
        series=tuple(by_series[each].score if each in by_series else None for each in range(series)),
        score=sum(standing.score for standing in own),
        won=sum(standing.won for standing in own),
        lost=sum(standing.lost for standing in own),
        tiebreak=tuple(map(sum, zip(*(standing.tiebreak for standing in own), strict=True))),
    )


def same_cards(tournament: Tournament, listings: Listings) -> dict[int, Fraction]:
    """By entrant: the share of those with the same cards whom they beat. A tie is half."""
    holders: dict[_Holding, list[tuple[int | None, int]]] = defaultdict(list)
    for series, seating, listing in tournament.lists_in(listings):
        for (game, redeals, seat), chair, score in _holdings(listing):
            holders[series, game, redeals, seat].append((seating.entrants[chair], score))
    halves: dict[int, list[int]] = defaultdict(list)
    for scores in holders.values():
        for entrant, own in scores:
            if entrant is not None and tournament.entrants[entrant].status is not Status.EXCLUDED:
                halves[entrant] += (
                    (own > score) + (own >= score) for other, score in scores if other != entrant
                )
    return {entrant: Fraction(sum(each), 2 * len(each)) for entrant, each in halves.items() if each}


def _holdings(listing: Listing) -> Iterator[tuple[tuple[int, int, int], int, int]]:
    """Each hand with its chair and its score, counted as if nobody sat out, so that all tables compare."""
    for game, line in enumerate(listing.lines):
        seats = tuple(range(len(line.entry.chairs)))
        alone = listing.offer.engine.standings(len(seats), [Entry(seats, line.entry.result)])
        for seat, chair in enumerate(line.entry.chairs):
            yield from (((game, thrown_in, seat), chair, 0) for thrown_in in range(line.marks.redeals))
            if line.entry.result.contract != STRUCK:
                yield (game, line.marks.redeals, seat), chair, alone[seat].score
