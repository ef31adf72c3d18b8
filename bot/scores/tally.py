"""What a series' list adds to each player's record."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bot.tables.listing import Line, Listing
from engine.game import Standing


class Stint(NamedTuple):
    """One player's time on a chair. It outlasts their leaving, until someone else sits down there."""

    chair: int
    since: int  # the first game that counts for them
    account: int | None  # None for a computer
    name: str


@dataclass
class Tally:
    games: int = 0
    score: int = 0
    partnered: int = 0
    partner_won: int = 0
    defended: int = 0
    defence_won: int = 0
    best_entry: int | None = None
    best_game: int | None = None
    place: int | None = None


@dataclass
class Declared:
    played: int = 0
    won: int = 0
    points: int = 0


def holder(stints: Sequence[Stint], chair: int, number: int) -> Stint:
    """Whom a chair's game counts for."""
    return max((s for s in stints if s.chair == chair and s.since <= number), key=lambda s: s.since)


def standings_after(listing: Listing, games: int) -> tuple[Standing, ...]:
    return listing.offer.engine.standings(len(listing.names), listing.entries[:games])


def places(listing: Listing) -> list[int]:
    """By chair. Those whom only the lot could part share a place."""
    merits = [(each.score, each.tiebreak) for each in standings_after(listing, len(listing.lines))]
    return [1 + sum(other > own for other in merits) for own in merits]


def tally(listing: Listing, stints: Sequence[Stint], stint: Stint) -> Tally:
    own, chair = _own_lines(listing, stints, stint), stint.chair
    counted = Tally()
    if own:
        before, after = (standings_after(listing, games)[chair] for games in (min(own) - 1, max(own)))
        counted.score = after.score - before.score
    if listing.ending and listing.lines and stint.since == 1:
        counted.place = places(listing)[chair]
    for number, line in own.items():
        if chair in line.entry.chairs:
            _count(counted, number, line, chair)
    return counted


def declarations(listing: Listing, stints: Sequence[Stint]) -> dict[tuple[int, str], Declared]:
    """By account and contract."""
    found: dict[tuple[int, str], Declared] = defaultdict(Declared)
    for number, entry in enumerate(listing.entries, start=1):
        result = entry.result
        if result.declarer is None or result.won is None:
            continue
        if account := holder(stints, entry.chairs[result.declarer], number).account:
            declared = found[account, result.contract]
            declared.played += 1
            declared.won += result.won
            declared.points += result.scores[result.declarer]
    return found


def _own_lines(listing: Listing, stints: Sequence[Stint], stint: Stint) -> dict[int, Line]:
    numbered = enumerate(listing.lines, start=1)
    return {number: line for number, line in numbered if holder(stints, stint.chair, number) == stint}


def _count(counted: Tally, number: int, line: Line, chair: int) -> None:
    result, seat = line.entry.result, line.entry.chairs.index(chair)
    counted.games += 1
    if result.declarer is None or result.won is None:
        return
    if seat not in result.party:
        counted.defended += 1
        counted.defence_won += not result.won
    elif seat != result.declarer:
        counted.partnered += 1
        counted.partner_won += result.won
    elif chair not in line.marks.assisted and result.scores[seat] > (counted.best_entry or 0):
        counted.best_entry, counted.best_game = result.scores[seat], number
