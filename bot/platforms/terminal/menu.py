"""A message's buttons, as things to type."""

from dataclasses import dataclass
from itertools import count

from bot.platforms.message import Button, Keyboard

_HARD_TO_TYPE = str.maketrans("", "", "…\N{VARIATION SELECTOR-16}")


@dataclass(frozen=True)
class Menu:
    message_id: str
    keyboard: Keyboard
    awaited: bool  # the bot waits for a choice

    @property
    def rows(self) -> list[list[tuple[str, Button]]]:
        """The enabled buttons with their numbers."""
        rows = [enabled for row in self.keyboard if (enabled := [b for b in row if b.enabled])]
        labels = {_as_typed(button.label) for row in rows for button in row}
        numbers = map(str, count(1))

        def number(button: Button) -> str:
            # Bids are numbers too, and "20" must not mean both a bid and the twentieth button.
            return next(n for n in numbers if n not in labels or n == _as_typed(button.label))

        return [[(number(button), button) for button in row] for row in rows]

    def find(self, typed: str) -> Button | None:
        wanted = _as_typed(typed)
        entries = (entry for row in self.rows for entry in row)
        return next((button for n, button in entries if wanted in (n, _as_typed(button.label))), None)


def _as_typed(label: str) -> str:
    return "".join(label.translate(_HARD_TO_TYPE).casefold().split()).removesuffix("...")
