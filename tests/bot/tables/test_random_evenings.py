"""Random tables at which people leave, join, link accounts, talk, close and run out of time."""

from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import replace
from random import Random

import pytest

from bot.base.refusal import Refusal
from bot.chat.place import Place
from bot.chat.wording import Wording
from bot.games import GAMES
from bot.runtime.tables.messages import messages
from bot.store.archive import Archive
from bot.store.people import scope_of
from bot.tables import breaches, dealing, identity, lobby, presses, series
from bot.tables.score_sheet import Ending
from bot.tables.setup import Setup, Silence
from bot.tables.table import Phase, Table, Venue
from bot.tables.waits import late_chairs
from cards_img.scenes import TableScene
from engine.moves import TABLE, Forfeit
from tests.support.club import PUB, users

GROUPS = [PUB, Place("discord", "22", "2"), Place("telegram", "33", "3")]
TABLES_EACH = 12


class RandomEvening:
    def __init__(self, club, humans, random):
        self.club, self.humans, self.random = club, humans, random
        self.seats_seen = defaultdict(set)  # by deck and account
        self.dealt_to = {}  # by deck: the account that each seat was dealt to
        self.declared, self.disputed = set(), set()  # decks
        self.accepted = {scope_of(PUB)}
        self.done = Counter()

    async def run(self, game):
        tables = self.club.tables
        setup = Setup(3, silence=self.random.choice([Silence.GUARD, Silence.STRICT]))
        venues = (Venue(PUB, Wording("en")),)
        table = Table(code=await tables.new_code(), game=game, host=0, setup=setup, venues=venues)
        for human in self.humans[: self.random.randint(2, 4)]:
            table = lobby.join(table, tables.inputs, human.user_id, human, None)
        table = lobby.start(lobby.filled_with_computers(table), tables.inputs)
        await tables.open(table)
        while table.phase is not Phase.CLOSED:
            table = await tables.change(table.code, self.several_steps)
        return table

    def several_steps(self, table, inputs):
        """The store sees each new deal, each end of a game and each change of seats."""
        weights = {
            self.move: 100,
            self.time_out: 10,
            self.join: 14,
            self.leave: 5,
            self.link: 1,
            self.talk: 2,
        }
        weights |= {self.answer: 20, self.vote: 3, self.accept: 0.3, self.close: 0.5, self.expire: 0.2}
        before = table.deals, table.phase, table.names, table.venues
        while (table.deals, table.phase, table.names, table.venues) == before:
            self.watch(table)
            (step,) = self.random.choices(list(weights), list(weights.values()))
            with suppress(Refusal):
                after = step(table, inputs, self.random.choice(self.humans)) or table
                self.done[step.__name__] += after is not table
                table = after
        return table

    def watch(self, table):
        if table.phase is not Phase.PLAYING:
            return
        deal = table.running
        holders = (table.chairs[chair].human for chair in deal.chairs)
        self.dealt_to.setdefault(deal.deck, [human and human.account for human in holders])
        if series.past_auction(table):
            self.declared.add(deal.deck)
        if table.dispute:
            self.disputed.add((deal.deck, table.dispute.offender))
        readers = {human.inbox: human.account for human in self.humans}
        hands = [set(deal.state.view(seat).hand) for seat in range(len(deal.chairs))]
        for slot, source, _ in messages(table, {}):
            if slot.place in readers and isinstance(scene := source().scene, TableScene):
                shown = {each.card for each in scene.hand}
                seats = {seat for seat, hand in enumerate(hands) if hand & shown}
                self.seats_seen[deal.deck, readers[slot.place]] |= seats

    def move(self, table, inputs, _):
        if table.phase is not Phase.PLAYING:
            return dealing.deal(table, inputs)
        if table.interrupted:
            return None
        seat, move = series.simple_move(table)
        by_hand = seat == TABLE or late_chairs(table)
        return (series.apply if by_hand else series.stand_in)(table, inputs, seat, move)

    def time_out(self, table, inputs, _):
        if table.dispute:
            return series.settle_dispute(table, inputs)
        if table.phase is Phase.PLAYING and (late := late_chairs(table)):
            return series.stand_in(presses.missed(table, *late), inputs, *series.simple_move(table))
        return None

    def join(self, table, inputs, human):
        place = self.random.choice(GROUPS)
        return lobby.join(
            table, inputs, human.user_id, replace(human, origin=place), Venue(place, Wording("en"))
        )

    def leave(self, table, inputs, human):
        return lobby.leave(table, inputs, human.account)

    def link(self, table, _, human):
        """/link refuses two accounts that have both sat at an open table."""
        old, new = human.person, self.random.choice(self.humans).person
        if {old, new} <= identity.persons_at(table):
            return None
        self.humans = [replace(each, person=new) if each.person == old else each for each in self.humans]
        return identity.merged(table, old, new)

    def talk(self, table, inputs, human):
        chairs = [insider.chair for insider in table.insiders if insider.person == human.person]
        return breaches.record(table, inputs, table.deals, chairs[:1]) if chairs else None

    def answer(self, table, _, human):
        wish = self.random.random() < 0.3
        return table.dispute and breaches.answer(
            table, human.account, table.deals, table.dispute.number, wish
        )

    def vote(self, table, inputs, human):
        return lobby.vote_out(table, inputs, human.account, self.random.randrange(len(table.chairs)))

    def accept(self, table, *_):
        place = self.random.choice(table.venues).place
        self.accepted.add(scope_of(place))
        return lobby.accept(table, place.platform, place.group)

    def close(self, table, inputs, human):
        return series.ask_to_close(table, inputs, human.person)

    def expire(self, table, inputs, _):
        return series.close(table, inputs, Ending.EXPIRED)


@pytest.mark.parametrize("game", GAMES)
async def test_no_second_hand_no_lost_game_and_no_series_in_a_foreign_group(club, game):
    humans = [await club.human(user) for user in users("Anna", "Ben", "Cleo", "Dirk", "Eva", "Fritz", "Gabi")]
    engine, done = GAMES[game].engine, Counter()
    for seed in range(TABLES_EACH):
        evening = RandomEvening(club, humans, Random(seed))
        table = await evening.run(game)

        person_of, seen = {human.account: human.person for human in evening.humans}, defaultdict(set)
        for (deck, account), seats in evening.seats_seen.items():
            seen[deck, person_of[account]] |= seats
            assert all(person_of.get(evening.dealt_to[deck][seat]) == person_of[account] for seat in seats)
        assert max(map(len, seen.values())) == 1

        archived = await Archive(club.database).archived(table.code)
        listed = {}
        for number, line in enumerate(archived.score_sheet.lines, start=1):
            deal = listed[archived.deal(number).deck] = archived.deal(number)
            state = engine.deal(deal.deck, deal.terms)
            for seat, move in deal.state.log:
                state = state.apply(seat, move)
            assert line.entry.result == state.result
        assert evening.declared <= listed.keys()
        for deck, offender in evening.disputed:
            deal = listed[deck]
            ruled = isinstance(deal.state.log[-1][1], Forfeit)
            assert ruled or offender not in deal.marks.breaches, "a breach was neither ruled on nor forgiven"
            done["ruled"] += ruled

        counting = await club.database.read("SELECT scope FROM series_scopes WHERE series = ?", table.code)
        assert {scope for (scope,) in counting} & set(map(scope_of, GROUPS)) == evening.accepted
        done += evening.done + Counter(guests=sum(not venue.accepted for venue in table.venues))
    assert all(
        done[kind] for kind in ("join", "leave", "link", "talk", "close", "time_out", "ruled", "guests")
    )
