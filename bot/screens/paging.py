from bot.platforms.message import Keyboard
from bot.screens.screen import button


def paging(back: str, forth: str, page: int, pages: int, action: str, *arguments: object) -> Keyboard:
    """A row to the neighbouring pages, which count from 1. The page is the action's last argument."""
    turns = (back, page - 1), (forth, page + 1)
    row = tuple(button(label, action, *arguments, to) for label, to in turns if 1 <= to <= pages)
    return (row,) if row else ()
