"""Discord, on discord.py."""

from bot.platforms.discord.platform import Discord

__all__ = ["Discord"]
