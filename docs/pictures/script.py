"""An evening with the real bot on a loopback server, as Anna's phone shows it.

A button's label is looked up by its data, which never changes, so this works with any words and in either
language. Everyone presses through the tests' own `Guest`.
"""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

from bot.screens.options import actions as option_actions
from bot.screens.options.actions import Page
from bot.screens.tables import actions
from bot.tables import presses
from bot.tables.table import Phase, Table, Wish
from bot.tables.waits import Awaited, late_chairs, waiting
from docs.pictures.camera import Camera
from docs.pictures.frames import Frame
from docs.pictures.loopback import quiet, running_bot
from engine.moves import Move, Play
from tests.support.evening import Evening, Guest, eventually
from tests.support.loopback.chat import Posted, Room

NAMES = ("Anna", "Ben", "Cleo", "Dirk")
THINKING = 12  # seconds that Anna's friends take for a move, so that she sometimes counts as away


@dataclass(frozen=True)
class Plan:
    game: str = "skat"
    platform: str = "telegram"
    language: str = "en"
    people: int = 2  # Computers fill the table. One person plays in her private chat.
    games: int = 1  # so many are played by buttons; the rest of the round is skipped
    seed: int = 1
    options: tuple[tuple[str, str], ...] = ()  # each name with its value
    commands: tuple[str, ...] = ()  # Anna sends them at the end.


async def frames_of(plan: Plan) -> list[Frame]:
    async with running_bot(plan.platform, plan.seed) as (evening, server):
        group = await server.invite_bot(language=plan.language)
        return await _Script(evening, plan, group).run()


class _Script:
    def __init__(self, evening: Evening, plan: Plan, group: Room) -> None:
        self.evening, self.plan, self.server = evening, plan, evening.servers[plan.platform]
        names = NAMES[: plan.people]
        self.guests = evening.guests(self.server, *names, room=group, language=plan.language, admin=True)
        self.anna = self.guests[0]
        if plan.people == 1:
            self.anna.room = self.server.private(self.anna.person)
        self.camera = Camera(self.anna, evening.clock)
        self.code = ""

    async def run(self) -> list[Frame]:
        await self._arrive()
        await self._open_table()
        while (table := self.evening.table(self.code)) and table.phase is not Phase.CLOSED:
            await self._step(table)
        for line in self.plan.commands:
            await self._send(line)
        return self.camera.frames

    async def _arrive(self) -> None:
        if self.plan.people > 1:
            await self._look("Anna adds the bot to her group.")
        else:
            await self.server.post(self.anna.person, self.anna.room, "hallo")
            await self._look("Anna writes to the bot.")

    async def _open_table(self) -> None:
        if self.plan.people == 1:  # There is no lobby, so the options are her defaults.
            await self._send("/settings")
            await self._set_options(self.plan.game)
        await self._send(f"/{self.plan.game} 3")
        self.code = code = (await eventually(lambda: self.evening.bot.tables.tables))[0].code
        if self.plan.people == 1:
            return
        for guest in self.guests[1:]:
            await self._press(guest, actions.join(code))
        await self._set_options(code)
        for added in range(self.evening.table(code).sizes[0] - self.plan.people):
            await self._press(self.anna, actions.add_computer(code, added))
        await self._press(self.anna, actions.start(code))

    async def _set_options(self, target: str) -> None:
        await self._press(self.anna, option_actions.open_options(target))
        page = next(
            message
            for message in _in_sight(self.anna)
            if option_actions.options_page(target, Page.SETS) in message.buttons.values()
        )
        # The strong player would have to compile its solver first.
        await self._press(self.anna, option_actions.show_values(target, "skill"))
        await self._press(self.anna, option_actions.set_option(target, "skill", "beginner"))
        for name, value in self.plan.options:  # As in `Evening.seat`, the way to its page is skipped.
            data = option_actions.set_option(target, name, value)
            answer = await self.server.press(self.anna.person, page, data=data)
            await self._look(f"Anna sets {name} to {value}.", answer.text if not answer.messages else "")
        if self.plan.people > 1:
            await self._press(self.anna, option_actions.close_options(target))

    async def _step(self, table: Table) -> None:
        awaited = late_chairs(table) if waiting(table).what is not Awaited.LAST_CARD else []
        if table.phase is Phase.PLAYING and table.deals > self.plan.games:
            await self.evening.skip(self.code)
            await self._look("The next game is played, and not shown here.")
        elif not awaited:
            self.evening.clock.advance(0.5)
            await self._look("Anna waits.")
        elif table.phase is Phase.PLAYING:
            await self._move(table, awaited[0])
        else:
            await self._press(
                self._guest(table, awaited[0]), actions.wish(self.code, table.deals, Wish.NEXT, True)
            )

    async def _move(self, table: Table, chair: int) -> None:
        guest, decision = self._guest(table, chair), presses.decision(table, chair)
        if guest is not self.anna:
            self.evening.clock.advance(THINKING)
        *menus, moves = _way_to_simple_move(table, chair)
        for name in menus:
            await self._press(guest, actions.menu(self.code, decision, name))
        await self._press(guest, actions.move(self.code, decision, moves))
        if self.evening.table(self.code) == table:
            raise RuntimeError(f"The bot did not take {guest.name}'s move {moves}.")

    def _guest(self, table: Table, chair: int) -> Guest:
        return next(guest for guest in self.guests if guest.person.id == table.humans[chair].user_id)

    async def _send(self, line: str) -> None:
        await self.anna.command(line)
        await self._look(f"Anna sends {line}.")

    async def _press(self, guest: Guest, data: str) -> None:
        labels = {each: label for shown in _in_sight(guest) for label, each in shown.buttons.items()}
        if data not in labels:
            raise RuntimeError(f"{guest.name} has no button for {data}, only {list(labels)}.")
        note = f"{guest.name} presses a button."  # Which one may be a secret.
        if guest is self.anna:
            note = f"Anna presses “{labels[data]}”."
            self.camera.mark_press(await guest.message_with(labels[data]), data)
        answer = await guest.press(labels[data])
        toast = answer.text if guest is self.anna and not answer.messages else ""
        await self._look(note, toast)

    async def _look(self, note: str, toast: str = "") -> None:
        """Take frames once the bot has nothing more to send."""
        table = self.evening.table(self.code)
        await quiet(self.evening, 0.05 if table and table.phase is Phase.PLAYING else 0.4)
        await self.evening.settled(self.code)  # A table that has just closed still sends its list.
        self.camera.look(note, toast, self.evening.table(self.code))


def _in_sight(guest: Guest) -> list[Posted]:
    return [*guest.server.messages(guest.room, guest.person), *guest.inbox]


def _way_to_simple_move(table: Table, chair: int) -> list[str]:
    """The fewest menus that lead to a button for the simple player's move, and then that button's moves."""
    view = table.running.state.view(table.running.seat_of(chair))
    planned, wording = tuple(_simple_moves(table)), table.humans[chair].wording
    ways, seen = deque([[""]]), {""}
    while ways:
        way = ways.popleft()
        menu = table.spec.presenter.menu(view, way[-1], table.seat_names, wording)
        for target in (choice.target for row in menu.rows for choice in row):
            if not isinstance(target, str):
                moves = target if isinstance(target, tuple) else (target,)
                if moves == planned[: len(moves)]:
                    return [*way[1:], actions.MOVE_SEPARATOR.join(move.code for move in moves)]
            elif target not in seen:
                seen.add(target)
                ways.append([*way, target])
    return [planned[0].code]  # A card is in no menu.


def _simple_moves(table: Table) -> Iterator[Move]:
    """What the simple player would do until it is someone else's turn."""
    state = table.running.state
    seat = state.to_move
    while state.to_move == seat:
        view = state.view(seat)
        move = table.spec.simple_player(view)
        if view.playable and not isinstance(move, Play):  # A claim would cut the game short.
            move = Play(view.playable[0])
        yield move
        state = state.apply(seat, move)
