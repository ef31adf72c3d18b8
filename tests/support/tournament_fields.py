"""Tournaments and their tables as plain values."""

from dataclasses import replace
from random import Random

from bot.chat.place import Place
from bot.chat.wording import Wording
from bot.tables import dealing, series
from bot.tables.acts import Act, Named
from bot.tables.table import Human, Phase, StepInputs, Venue
from bot.tournaments import course, fixtures, roster
from bot.tournaments.roster import Role
from bot.tournaments.tournament import Member, Plan, Tournament
from tests.support.tournament_evening import next_game

PUB = Place("discord", "11", "1")
REFEREE = 900
CODES = [f"T{number}" for number in range(99)]


def inputs(uptime=0, seed=1):
    return StepInputs(uptime, uptime, Random(seed))


def member(account):
    inbox = Place("discord", f"inbox-{account}")
    return Member(f"P{account}", Human(account, account, f"user-{account}", PUB, inbox, Wording("en")))


def enlisted(tournament, role, account):
    return roster.enlist(tournament, role, member(account), [account])


def begun(game, players, **plan):
    """The accounts equal the start numbers."""
    plan = Plan(**{"rounds": 1, **plan})
    tournament = Tournament(
        code="CUP", game=game, organiser=REFEREE, plan=plan, venues=(Venue(PUB, Wording("en")),)
    )
    for account in range(1, players + 1):
        tournament = enlisted(tournament, Role.PLAYER, account)
    return course.begin_series(enlisted(tournament, Role.REFEREE, REFEREE), inputs(), 1, CODES, {})


def tables_of(tournament):
    return [
        fixtures.opened(tournament, seating, (), inputs(seed=seating.code)) for seating in tournament.tables
    ]


def played_out(table):
    now = inputs(seed=table.code)
    while table.phase is not Phase.CLOSED:
        table = next_game(table, now)
    return table


def declared(table):
    """The table with its running game just declared."""
    now = inputs()
    while table.phase is not Phase.PLAYING or not table.running.state.view(None).trick:
        if table.phase is Phase.PLAYING:
            table = series.apply(table, now, *series.simple_move(table))
        else:
            table = dealing.deal(replace(table, lines=()), now)
    return table


def score_sheets(tables):
    return {table.code: table.score_sheet for table in tables}


def act(measure):
    return Act(measure, Named(REFEREE, "Ref"), "a reason", 0)
