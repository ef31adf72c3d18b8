"""The chat, printed. Paper cannot be edited, so an edit is printed below what came before."""

import re
from uuid import uuid4

from rich.console import Console
from rich.text import Text

from bot.platforms.message import Message, Tone
from bot.platforms.port import MessageGone
from bot.platforms.terminal.menu import Menu

_STYLES = {Tone.PLAIN: "", Tone.PRIMARY: "bold", Tone.DANGER: "red"}
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")  # rich lets escape sequences through


class Transcript:
    def __init__(self, console: Console) -> None:
        self._console = console
        self._words: dict[str, tuple[str, str]] = {}  # each message's title and text
        self._menus: dict[str, Menu] = {}  # the newest last

    @property
    def menu(self) -> Menu | None:
        """The buttons of the newest message that has any."""
        return next(reversed(self._menus.values()), None)

    def add(self, message: Message) -> str:
        message_id = uuid4().hex  # the database may still hold the ids of an earlier run
        self._words[message_id] = "", ""
        self.edit(message_id, message)
        return message_id

    def edit(self, message_id: str, message: Message) -> None:
        if message_id not in self._words:
            raise MessageGone("this terminal does not show that message")
        # Whoever must act sees the whole message; whoever waits, only the news.
        old_title, old_text = self._words[message_id] if message.quiet else ("", "")
        self._words[message_id] = message.title, message.text
        known = set(filter(None, old_text.splitlines()))
        news = "\n".join(line for line in message.text.splitlines() if line not in known)
        title = "" if message.title == old_title else message.title
        words = [Text(title, "bold"), Text(re.sub(r"\n{3,}", "\n\n", news).strip("\n"))]

        listed = self.menu
        self._menus.pop(message_id, None)
        menu = Menu(message_id, message.buttons, awaited=not message.quiet)
        if menu.rows:
            self._menus[message_id] = menu
        self._print_block([*words, *self._buttons(listed, again=self.menu is menu and menu.awaited)])

    def remove(self, message_id: str) -> None:
        listed = self.menu
        self._words.pop(message_id, None)
        self._menus.pop(message_id, None)
        self._print_block(self._buttons(listed, again=False))

    def notice(self, text: str) -> None:
        self._print(Text(text, "yellow"))

    def _buttons(self, listed: Menu | None, *, again: bool) -> list[Text]:
        """The last list on the screen must always be the one that a typed number refers to."""
        menu = self.menu
        if menu is None or (listed and listed.rows == menu.rows and not again):
            return []
        return [
            Text("  ").join(Text.assemble((f"[{n}] ", "cyan"), (b.label, _STYLES[b.tone])) for n, b in row)
            for row in menu.rows
        ]

    def _print_block(self, lines: list[Text]) -> None:
        if any(lines):
            self._print(Text("\n").join([Text(), *filter(None, lines)]))

    def _print(self, text: Text) -> None:
        encoding = self._console.encoding
        text.plain = _CONTROL_CHARACTERS.sub(" ", text.plain).encode(encoding, "replace").decode(encoding)
        self._console.print(text, soft_wrap=True)
