"""The terminal, on rich: one person in one private chat."""

from bot.platforms.terminal.platform import Terminal

__all__ = ["Terminal"]
