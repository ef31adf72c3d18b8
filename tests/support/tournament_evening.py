"""A tournament on the loopback platforms, run by commands and buttons."""

import re
from io import BytesIO

from openpyxl import load_workbook

from bot.runtime.tournaments.messages import owner
from bot.screens.tournaments.tournament import CHOICES
from bot.tables import dealing, series
from bot.tables.table import Phase
from bot.tournaments.tournament import Stage
from tests.support.evening import eventually


def next_game(table, inputs):
    """Deal, or else play the running game to its end."""
    if table.phase is Phase.BETWEEN:
        return table if table.held else dealing.deal(table, inputs)
    deals = table.deals
    while table.phase is Phase.PLAYING and table.deals == deals:
        table = series.apply(table, inputs, *series.simple_move(table))
    return table


class Hall:
    def __init__(self, evening, organiser):
        self.evening = evening
        self.organiser = organiser
        self.guests = []
        self.code = None

    @property
    def tournament(self):
        return self.evening.bot.tournaments.find(self.code)

    @property
    def codes(self):
        return [seating.code for seating in self.tournament.tables]

    def score_sheet(self, code):
        return self.evening.bot.tournaments.tables.score_sheets[code]

    def at(self, code):
        """Those who sit at a table."""
        table = self.evening.table(code)
        return [
            guest for guest in self.guests if guest.name in (table.names[chair] for chair in table.humans)
        ]

    def number(self, guest):
        return [entrant.member.name for entrant in self.tournament.entrants].index(guest.name) + 1

    async def open(self, game, players, **plan):
        organiser = self.organiser
        await organiser.command(f"/tournament {game}")
        notice = await organiser.message_with("Sign up")
        self.code = re.search(r"/tournament (\w+)", notice.text)[1]
        await eventually(lambda: self.tournament.referees)
        await organiser.press("Organise")
        panel = await organiser.message_with("Referees…")
        for name, value in {"rounds": 1, "skill": "beginner", **plan}.items():
            data = f"t-set:{self.code}:{name}:{CHOICES[name].index(value)}"
            await organiser.server.press(organiser.person, panel, data=data)
            await eventually(lambda name=name, value=value: getattr(self.tournament.plan, name) == value)
        for guest in {guest.room: guest for guest in players if guest.room is not organiser.room}.values():
            await guest.command(f"/tournament {self.code}")
        for guest in players:
            await self.enlist(guest, "Sign up")

    async def enlist(self, guest, label):
        before = len(self.tournament.members)
        await guest.press(label)
        await eventually(lambda: len(self.tournament.members) > before)
        self.guests += [guest] * (guest not in self.guests)

    async def appoint(self, guest):
        await self.enlist(guest, "Referee")
        await self.organiser.press("Organise")
        await self.organiser.press("Referees…")
        await self.organiser.press(f"✓ {guest.name}")
        await eventually(lambda: not self.tournament.candidates)

    async def start(self, number=1):
        await self.organiser.press(f"Start series {number}")
        await eventually(
            lambda: len(self.tournament.draws) == number and all(map(self.evening.table, self.codes))
        )

    async def say(self, guest, line):
        """A command in the private chat, and the answer to it."""
        answer = await guest.ask(line, guest.server.private(guest.person))
        return answer.text

    async def judge(self, line):
        assert "Done." in await self.say(self.organiser, f"/referee {line}")

    async def hurry(self, code):
        """Play the rest of a table's series. The table sends nothing meanwhile, since pictures are dear."""
        bot = self.evening.bot
        bot.tables.listeners.remove(bot.publisher.publish)
        while self.evening.table(code):
            await bot.tables.change(code, next_game)
        bot.tables.listeners.insert(0, bot.publisher.publish)

    async def finish_series(self):
        for code in self.codes:
            await self.hurry(code)
        await eventually(lambda: self.tournament.stage is Stage.BREAK)

    async def settled(self):
        await self.evening.settled(owner(self.code))
        await self.evening.settled(owner(self.code))

    async def workbook(self, guest):
        """Each sheet's rows, by their headings."""
        before = len(guest.server.posted)
        await guest.press("Export")
        message = await guest.server.until(
            lambda: next((m for m in guest.server.posted[before:] if m.file), None)
        )
        sheets = {sheet.title: list(sheet.values) for sheet in load_workbook(BytesIO(message.file[1]))}
        return {
            name: [dict(zip(rows[0], row, strict=True)) for row in rows[1:]] for name, rows in sheets.items()
        }
