"""Taking and giving up chairs, and starting the series."""

from collections.abc import Collection
from dataclasses import replace
from math import ceil

from bot.base.names import distinct_name
from bot.base.refusal import Refusal
from bot.tables import dealing, series
from bot.tables.score_sheet import Ending
from bot.tables.setup import Setup
from bot.tables.table import Chair, Human, Phase, Presence, StepInputs, Table, Venue
from bot.tables.waits import late_chairs

COMPUTER_NAMES = ("Bot Resi", "Bot Sepp", "Bot Vroni", "Bot Xaver", "Bot Zenzi")


def chair_for(table: Table, person: int) -> int:
    """Where a person may sit down: at a new chair, their old one, or in a computer's stead."""
    table.require_no_tournament()
    if any(human.person == person for human in table.humans.values()):
        raise Refusal("You are already seated at this table.")
    if person in table.barred:
        raise Refusal("You were removed from this table.")
    if table.phase is Phase.LOBBY and len(table.chairs) < table.sizes[-1]:
        return len(table.chairs)
    chairs = list(enumerate(table.chairs))
    # Whoever has seen one chair's cards may take no other.
    own = [i for i, chair in chairs if person in chair.earlier]
    left = [i for i, chair in chairs if chair.human]
    for index in own or [*left, *range(len(chairs))]:
        if not table.chairs[index].occupied:
            return index
    raise Refusal("This table is full.")


def join(table: Table, inputs: StepInputs, name: str, human: Human, venue: Venue | None) -> Table:
    index = chair_for(table, human.person)
    if venue and not table.venue_at(venue.place):
        known = any(
            each.accepted and each.in_group(venue.place.platform, venue.place.group) for each in table.venues
        )
        venue = replace(venue, guest=True, accepted=known)
        table = replace(table, venues=(*table.venues, venue))
    if index == len(table.chairs):
        table = replace(table, chairs=(*table.chairs, Chair("")))
    return seat(table, inputs, index, name, human)


def seat(table: Table, inputs: StepInputs, index: int, name: str, human: Human) -> Table:
    chair = table.chairs[index]
    returning = chair.human is not None and chair.human.person == human.person
    others = [other for i, other in enumerate(table.names) if i != index]
    name = chair.name if returning else distinct_name(name, others)
    if table.deal and not returning:
        own_cards = _was_dealt_to(table, index, human.person)
        table = table.with_chair(index, name_at_deal="" if own_cards else chair.name_at_deal or chair.name)
    table = table.with_chair(
        index,
        name=name,
        human=human,
        presence=Presence.HERE,
        misses=0,
        wishes=(),
        votes_out=(),
        voted_out=False,
    )
    if table.phase is Phase.LOBBY:
        return table.waiting_from(inputs)
    if table.phase is Phase.PLAYING:
        stranger = not _was_dealt_to(table, index, human.person)
        presence = Presence.ARRIVING if stranger or chair.handed_over else Presence.HERE
        table = table.with_chair(index, stranger=stranger, presence=presence)
    table = replace(table, had_company=table.had_company or not returning).with_insiders(table.insiders)
    # A lone player had no clock until now. Nobody can restart their own clock by leaving and returning.
    was_alone = len(table.humans) == 2 and not table.fixture
    return table.waiting_from(inputs) if was_alone and index not in late_chairs(table) else table


def _was_dealt_to(table: Table, index: int, person: int) -> bool:
    if (holder := table.chairs[index].held_at_deal) is not None:
        return holder == person
    return any((insider.chair, insider.person) == (index, person) for insider in table.insiders)


def leave(table: Table, inputs: StepInputs, account: int) -> Table:
    index = table.chair_of(account)
    if len(table.humans) == 1 and not table.fixture:
        table = series.ask_to_close(table, inputs, table.humans[index].person)
        return table if table.phase is Phase.CLOSED else series.close(table, inputs, Ending.CLOSED)
    if table.phase is Phase.LOBBY:
        table = starting_unseen(_without_chair(table, index), inputs)
    else:
        earlier = (*table.chairs[index].earlier, table.humans[index].person)
        table = table.with_chair(index, presence=Presence.LEFT, earlier=earlier, votes_out=())
    if table.host == account:
        table = replace(table, host=next(iter(table.humans.values())).account)
    return series.granting_wishes(table, inputs)


def remove_player(table: Table, host: int, account: int) -> Table:
    require_host(table, host)
    if account == host or (index := table.find(account)) is None:
        raise Refusal("That button is out of date.")
    return replace(_without_chair(table, index), barred=(*table.barred, table.humans[index].person))


def require_host(table: Table, account: int) -> None:
    require_lobby(table)
    if table.host != account:
        raise Refusal("Only whoever opened the table can remove someone.")


def absentees(table: Table) -> list[int]:
    """The chairs whose players can be voted out."""
    away = [index for index, chair in enumerate(table.chairs) if chair.presence is Presence.AWAY]
    return [] if table.fixture else away


def vote_out(table: Table, inputs: StepInputs, account: int, index: int) -> Table:
    """An absent player loses the chair once most of those who are present want that."""
    voter = table.chair_of(account)
    if voter not in table.attended or index not in absentees(table):
        raise Refusal("That button is out of date.")
    votes = {voter, *table.chairs[index].votes_out}.intersection(table.attended)
    if 2 * len(votes) <= len(table.attended):
        return table.with_chair(index, votes_out=tuple(sorted(votes)))
    return leave(table.with_chair(index, voted_out=True), inputs, table.humans[index].account)


def accept(table: Table, platform: str, group: str) -> Table:
    """An admin lets the series count for their group."""
    venues = (
        replace(each, accepted=True) if each.in_group(platform, group) else each for each in table.venues
    )
    return replace(table, venues=tuple(venues))


def _without_chair(table: Table, index: int) -> Table:
    table = replace(table, chairs=table.chairs[:index] + table.chairs[index + 1 :])
    origins = {human.origin for human in table.humans.values()}
    guests = (venue for venue in table.venues[1:] if venue.place in origins)
    return replace(table, venues=(*table.venues[:1], *guests))


def without_venues(table: Table, platform: str, group: str) -> Table:
    kept = (venue for venue in table.venues if not venue.in_group(platform, group))
    return replace(table, venues=tuple(kept))


def add_computer(table: Table, inputs: StepInputs, computers_seen: int) -> Table:
    """`computers_seen` is what the pressed button showed, so that a double press adds only one."""
    require_lobby(table)
    if len(table.chairs) >= table.sizes[-1]:
        raise Refusal("This table is full.")
    if computers_seen != sum(chair.human is None for chair in table.chairs):
        raise Refusal("That button is out of date.")
    return _with_computer(table).waiting_from(inputs)


def _with_computer(table: Table) -> Table:
    name = next(name for name in COMPUTER_NAMES if name not in table.names)
    return replace(table, chairs=(*table.chairs, Chair(name)))


def remove_computer(table: Table, name: str) -> Table:
    require_lobby(table)
    for index, chair in enumerate(table.chairs):
        if chair.human is None and chair.name == name:
            return _without_chair(table, index)
    raise Refusal("That button is out of date.")


def filled_with_computers(table: Table) -> Table:
    while len(table.chairs) < table.sizes[0]:
        table = _with_computer(table)
    return table


def repeating(earlier: Table, inputs: StepInputs, code: str, host: int, invited: Collection[int]) -> Table:
    """A lobby with the same options and computers. It keeps the seats of the `invited` chairs' players."""
    own = earlier.chair_of(host)
    chairs = tuple(
        Chair(chair.name, chair.human, invited=index in invited and index != own)
        for index, chair in enumerate(earlier.chairs)
        if index in (own, *invited) or (chair.name in COMPUTER_NAMES and chair.human is None)
    )
    origins = {chair.human.origin for chair in chairs if chair.human}
    venues = tuple(venue for venue in earlier.venues if not venue.guest or venue.place in origins)
    table = Table(code=code, game=earlier.game, host=host, setup=earlier.setup, venues=venues, chairs=chairs)
    return table.waiting_from(inputs)


def take_kept_seat(table: Table, inputs: StepInputs, account: int) -> Table:
    require_lobby(table)
    return starting_unseen(table.with_chair(table.chair_of(account), invited=False), inputs)


def starting_unseen(table: Table, inputs: StepInputs) -> Table:
    """Without a group there is no Start button, so the cards are dealt as soon as everyone has come."""
    return table if table.venues or invited_names(table) else start(filled_with_computers(table), inputs)


def invited_names(table: Table) -> str:
    return ", ".join(chair.name for chair in table.chairs if chair.invited)


def set_up(table: Table, setup: Setup) -> Table:
    require_lobby(table)
    return replace(table, setup=setup)


def require_lobby(table: Table) -> None:
    if table.phase is not Phase.LOBBY:
        raise Refusal("This series has already started.")


def require_enough_players(table: Table) -> None:
    require_lobby(table)
    if names := invited_names(table):
        raise Refusal("Still to press Join: {names}", names=names)
    if len(table.chairs) < (needed := table.sizes[0]):
        raise Refusal("This game needs {needed} players. Wait for more, or add a computer.", needed=needed)


def in_whole_rounds(table: Table) -> Setup:
    size = max(len(table.chairs), table.sizes[0])
    return replace(table.setup, games=ceil(table.setup.games / size) * size)


def start(table: Table, inputs: StepInputs) -> Table:
    """Draw the seats by lot, round the series up to whole rounds, and deal."""
    require_enough_players(table)
    size = len(table.chairs)
    table = replace(
        table,
        chairs=tuple(inputs.random.sample(table.chairs, size)),
        had_company=len(table.humans) > 1,
        lots=tuple(inputs.random.sample(range(size), size)),
        setup=in_whole_rounds(table),
    )
    return dealing.deal(table, inputs)
