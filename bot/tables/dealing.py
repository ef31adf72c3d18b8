"""Dealing the next game of a series."""

from dataclasses import replace
from random import Random

from bot.tables.score_sheet import Marks
from bot.tables.table import Deal, Phase, Presence, StepInputs, Table, Wish
from engine.cards import Cards
from engine.game import counted_games

SHALLOWEST_CUT = 4  # Skat 3.2.4-Online; Schafkopf asks for three


def shuffled(cards: Cards, random: Random) -> Cards:
    deck = random.sample(cards, len(cards))
    cut = random.randint(SHALLOWEST_CUT, len(deck) - SHALLOWEST_CUT)
    return (*deck[cut:], *deck[:cut])


def deal(table: Table, inputs: StepInputs) -> Table:
    engine, size = table.spec.engine, len(table.chairs)
    terms = engine.terms(table.setup.rules, size, table.entries)
    fixture = table.fixture
    deck = fixture.deck if fixture and fixture.preset else shuffled(engine.deck(terms), inputs.random)
    new = Deal(
        number=len(table.lines) + 1,
        chairs=engine.chairs(size, dealer=counted_games(table.entries) % size),
        terms=terms,
        deck=deck,
        salt=inputs.random.randbytes(16).hex(),
        dealt_at=inputs.unix_time,
        state=engine.deal(deck, terms),
        marks=next_marks(table),
    )
    return begin(replace(table, fixture=fixture and replace(fixture, deck=())), inputs, new)


def begin(table: Table, inputs: StepInputs, new: Deal) -> Table:
    chairs = (
        replace(
            chair,
            presence=Presence.HERE if chair.presence is Presence.ARRIVING else chair.presence,
            held_at_deal=chair.human.person if chair.human else 0,
            stranger=False,
            name_at_deal="",
            stand_in_moves=0,
            handed_over=False,
        )
        for chair in without_wishes(table, Wish.NEXT, Wish.PAUSE).chairs
    )
    table = replace(table, chairs=tuple(chairs), phase=Phase.PLAYING, deal=new, skipped_window=None)
    return replace(table, deals=table.deals + 1).with_insiders(()).waiting_from(inputs)


def next_marks(table: Table) -> Marks:
    """Between games: what the next deal inherits from one that was thrown in."""
    if table.deal is None or table.deal.number <= len(table.lines):
        return Marks()
    return Marks(acts=table.deal.marks.acts, redeals=table.deal.marks.redeals + 1)


def without_wishes(table: Table, *granted: Wish) -> Table:
    chairs = (replace(c, wishes=tuple(w for w in c.wishes if w not in granted)) for c in table.chairs)
    return replace(table, chairs=tuple(chairs))
