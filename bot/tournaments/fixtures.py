"""What a tournament does to its tables. Each step can be repeated, so a crash loses none."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from random import Random

from bot.tables import dealing, lobby, series
from bot.tables.acts import Act
from bot.tables.rulings import noting
from bot.tables.score_sheet import ScoreSheet
from bot.tables.setup import Setup, Silence
from bot.tables.table import Chair, Fixture, Phase, StepInputs, Table, Venue
from bot.tournaments.refereeing import supervisors
from bot.tournaments.roster import games_over
from bot.tournaments.tournament import Seating, Status, Tournament

Progress = tuple[int, int]  # a game's number, and its redeals so far

_NO_HOST = -1


def opened(tournament: Tournament, seating: Seating, venues: Sequence[Venue], inputs: StepInputs) -> Table:
    """The table with its first game dealt."""
    plan, size = tournament.plan, len(seating.entrants)
    computers, chairs = iter(lobby.COMPUTER_NAMES), []
    for index in seating.entrants:
        member = None if index is None else tournament.entrants[index].member
        chairs.append(Chair(member.name, member.human) if member else Chair(next(computers)))
    lots = (
        -1 - i if each is None else tournament.entrants[each].lot for i, each in enumerate(seating.entrants)
    )
    table = Table(
        code=seating.code,
        game=tournament.game,
        host=_NO_HOST,
        setup=Setup(
            plan.rounds * size,
            tournament.spec.tournament_format.rules,
            plan.tempo,
            plan.skill,
            Silence.STRICT,
        ),
        venues=tuple(venues),
        chairs=tuple(chairs),
        lots=tuple(lots),
        fixture=Fixture(tournament.code, preset=plan.same_deals, supervised=bool(supervisors(tournament))),
    )
    return dealing.deal(_with_deck(table, tournament.seed) if plan.same_deals else table, inputs)


def progress(table: Table) -> Progress:
    """The deal that the table is playing or has yet to play."""
    marks = table.running.marks if table.phase is Phase.PLAYING else dealing.next_marks(table)
    return len(table.lines) + 1, marks.redeals


def released(table: Table, inputs: StepInputs, seed: str, slowest: Progress) -> Table:
    """Hand a table its next deck, once no other table has an earlier deal to finish."""
    if not table.held or progress(table) != slowest:
        return table
    return series.granting_wishes(_with_deck(table, seed).waiting_from(inputs), inputs)


def _with_deck(table: Table, seed: str) -> Table:
    assert table.fixture is not None
    engine = table.spec.engine
    cards = engine.deck(engine.terms(table.setup.rules, len(table.chairs), table.entries))
    deck = dealing.shuffled(cards, Random("{}/{}/{}".format(seed, *progress(table))))
    return replace(table, fixture=replace(table.fixture, deck=deck))


def aligned(table: Table, inputs: StepInputs, tournament: Tournament, seating: Seating) -> Table:
    """Seat the substitutes, unseat whoever is out, and note the referees' acts on the list."""
    for act in unlisted(seating, table.score_sheet, table):
        table = noting(table, act)
        for index, chair in seating.chairs.items():
            member = tournament.entrants[index].member
            if act.substitute and act.substitute.account == member.account:
                table = lobby.seat(table, inputs, chair, member.name, member.human)
    for index, chair in seating.chairs.items():
        if tournament.entrants[index].status is not Status.ACTIVE and chair in table.humans:
            table = lobby.leave(table, inputs, table.humans[chair].account)
    return _with_groups(_with_supervision(table, tournament), tournament)


def _with_supervision(table: Table, tournament: Tournament) -> Table:
    assert table.fixture is not None
    fixture = replace(table.fixture, supervised=bool(supervisors(tournament)))
    return table if fixture == table.fixture else replace(table, fixture=fixture)


def _with_groups(table: Table, tournament: Tournament) -> Table:
    """Follow the admins of guest groups, who may have accepted the tournament or removed it."""
    venues = tuple(
        replace(venue, accepted=shown.accepted) if (shown := tournament.venue_in(venue.place)) else venue
        for venue in table.venues
        if not tournament.was_removed_from(venue.place)
    )
    return table if venues == table.venues else replace(table, venues=venues)


def deserters(tournament: Tournament, seating: Seating, table: Table) -> Collection[int]:
    """The entrants who have left the table of their own accord."""
    if unlisted(seating, table.score_sheet, table):  # An empty chair may be waiting for its substitute.
        return ()
    # The last game is looked at even once it is over, since whoever left during it has dropped out.
    last_game = replace(table.score_sheet, lines=table.lines[: table.setup.games - 1], ending=None)
    absent = [
        index
        for index, chair in seating.chairs.items()
        if index in tournament.active
        and chair not in table.humans
        and not games_over(tournament, last_game, chair)
    ]
    # A substitute who was named after the table's last game never sat down.
    spared = [act.substitute for act in seating.acts] if table.phase is Phase.CLOSED else []
    return [index for index in absent if tournament.entrants[index].member.named not in spared]


def unlisted(seating: Seating, score_sheet: ScoreSheet, table: Table | None = None) -> list[Act]:
    marks = [line.marks for line in score_sheet.lines] + ([table.deal.marks] if table and table.deal else [])
    listed = {act.number for each in marks for act in each.acts}
    return [act for act in seating.acts if act.number not in listed]
