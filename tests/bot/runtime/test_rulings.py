"""At a strict table a breach costs the game, unless the other party has it played on."""

import asyncio

import pytest

from bot.tables import presses
from bot.tables.table import Phase
from engine.cards import parse_cards
from engine.schafkopf import SCHAFKOPF
from engine.schafkopf.deal import Deal
from engine.schafkopf.state import SchafkopfState
from engine.schafkopf.terms import Terms
from tests.engine.skat.test_ruling import DEAL, OUT_OF_SCHNEIDER, SIXTY_ONE, THIRTY_AGAINST
from tests.support.evening import ManualClock, eventually
from tests.support.skat_games import after, declared

SITS_OUT = 3
SKAT_RULINGS = [  # the game, the bid, the cards played, the offender, the declarer's entry
    ("H", 18, SIXTY_ONE, 0, 30),  # decided already
    ("H", 18, "", 0, -60),
    ("H", 18, "", 1, 30),
    ("H", 18, "", SITS_OUT, 30),
    ("H", 40, THIRTY_AGAINST, 2, 40),  # Schneider is awarded
    ("H", 40, OUT_OF_SCHNEIDER, 2, -80),  # but not once it is escaped
    ("H", 50, "", 1, -100),  # nor a Schwarz that no lie could give
]
# Forehand declares, and seat 2 holds the ace of Gras.
HANDS = (
    "CQ SQ HQ DQ CJ HA HT S7",
    "SJ HJ H9 CA CT CK S8 D7",
    "DJ HK SA ST C9 C8 DA D8",
    "H8 H7 SK S9 C7 DT DK D9",
)
SANCTIONS = [  # the game, the offender, the entries by tariff and by tournament points
    ("rufspiel-S", 2, (0, 20, -40, 20), (0, 2, -4, 2)),
    ("rufspiel-S", 1, (20, -40, 20, 0), (2, -4, 2, 0)),
    ("solo-H", 0, (-180, 60, 60, 60), (-9, 3, 3, 3)),
    ("wenz", 3, (180, 0, 0, -180), (9, 0, 0, -9)),
    ("solo-S-tout", 0, (-300, 100, 100, 100), (-18, 6, 6, 6)),
]


def schafkopf(game, tournament=0):
    state = SchafkopfState.start(Deal(tuple(map(parse_cards, HANDS))), Terms.of({"tournament": tournament}))
    for seat, code in enumerate(["play", "pass", "pass", "pass"]):
        state = state.apply(seat, SCHAFKOPF.parse_move(code))
    return state.apply(0, SCHAFKOPF.parse_move(game))


class StrictTable:
    @classmethod
    async def open(cls, evening, server, game, **setup):
        self = cls()
        self.evening, self.guests = evening, evening.guests(server, "Anna", "Ben", "Cleo", "Dirk")
        self.code = await evening.seat(self.guests, f"/{game} 12", silence="strict", **setup)
        return self

    @property
    def now(self):
        return self.evening.table(self.code)

    def at(self, seat):
        chairs = [*self.now.deal.chairs, *set(range(4)) - set(self.now.deal.chairs)]
        return next(guest for guest in self.guests if guest.name == self.now.names[chairs[seat]])

    async def breach(self, state, seat):
        """Returns who is asked about it."""
        if self.now.phase is Phase.BETWEEN:
            await asyncio.gather(*(guest.press("Next game") for guest in self.guests))
        await self.evening.rig(self.code, state)
        offender = self.at(seat)
        post = await offender.server.post(offender.person, offender.room, "lead trumps")
        await offender.server.until(lambda: post.deleted)
        await eventually(lambda: self.now.deal.marks.breaches)
        await self.evening.settled(self.code)
        return [guest for guest in self.guests if "Play on" in guest.hand.buttons]

    async def ruling(self, state, seat):
        await asyncio.gather(*(guest.press("Score it now") for guest in await self.breach(state, seat)))
        await eventually(lambda: self.now.phase is Phase.BETWEEN)
        return self.now.lines[-1].entry.result.scores


async def test_every_branch_of_the_skat_ruling(evening, server):
    table = await StrictTable.open(evening, server, "skat")
    for game, bid, moves, offender, entry in SKAT_RULINGS:
        assert await table.ruling(after(declared(DEAL, game, bid), moves), offender) == (entry, 0, 0)
    stored = evening.rows("SELECT score FROM list WHERE declared ORDER BY number")
    assert stored == [(entry,) for *_, entry in SKAT_RULINGS]


@pytest.mark.parametrize("tournament", [0, 1])
async def test_every_row_of_the_schafkopf_sanctions(evening, server, tournament):
    table = await StrictTable.open(evening, server, "schafkopf", tournament=tournament)
    for game, offender, *entries in SANCTIONS:
        assert await table.ruling(schafkopf(game, tournament), offender) == entries[tournament]


async def test_a_breach_in_the_auction_is_counted_but_not_ruled_on(evening, server):
    table = await StrictTable.open(evening, server, "skat")
    assert await table.breach(None, 0) == []
    await table.at(1).press("18")
    assert await table.at(0).sees("bids 18")


async def test_the_secret_wish_of_both_defenders_has_the_game_played_on(evening, server):
    table = await StrictTable.open(evening, server, "skat")
    state = declared(DEAL, "H")
    assert set(await table.breach(state, 0)) == {table.at(1), table.at(2), table.at(SITS_OUT)}
    lead = f"move:{table.code}:{presses.decision(table.now, table.now.deal.chairs[0])}:CJ"
    stale = await server.press(table.at(0).person, table.at(0).hand, data=lead)
    assert "is paused until" in stale.text

    def seen_by_the_others():
        return [(m.text, m.buttons) for m in server.posted if m.room is not table.at(1).hand.room]

    before = seen_by_the_others()
    await table.at(1).press("Play on")
    await evening.settled(table.code)
    assert seen_by_the_others() == before
    await table.at(2).press("Play on")
    await table.at(SITS_OUT).press("Play on")
    await server.until(lambda: "Your turn" in table.at(0).hand.text)
    assert table.now.deal.state is state


@pytest.mark.parametrize("objector", [2, SITS_OUT])
async def test_one_objection_keeps_the_ruling_against_the_declarer(evening, server, objector):
    table = await StrictTable.open(evening, server, "skat")
    for guest in await table.breach(declared(DEAL, "H"), 0):
        await guest.press("Score it now" if guest is table.at(objector) else "Play on")
    assert (await eventually(lambda: table.now.lines))[0].entry.result.scores == (-60, 0, 0)


async def test_in_schafkopf_all_are_asked_but_the_partner_is_not_heeded(evening, server):
    table = await StrictTable.open(evening, server, "schafkopf")
    assert len(await table.breach(schafkopf("rufspiel-S"), 0)) == 3
    for seat, label in (2, "Play on"), (1, "Score it now"), (3, "Score it now"):
        await table.at(seat).press(label)
    assert (await eventually(lambda: table.now.lines))[0].entry.result.scores == (-40, 20, 0, 20)


async def test_without_an_answer_in_time_the_ruling_stands(evening, platform):
    evening.clock = ManualClock()
    server = await evening.open(platform)
    await evening.start()
    table = await StrictTable.open(evening, server, "skat")
    declarer, *_ = await table.breach(declared(DEAL, "H"), 1)
    evening.clock.advance(30)
    await declarer.told("is waiting for you")
    await evening.settled(table.code)
    assert table.now.dispute
    evening.clock.advance(90)
    assert (await eventually(lambda: table.now.lines))[0].entry.result.scores == (30, 0, 0)
