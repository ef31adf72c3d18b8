"""A simulated Discord on a loopback port, for the unmodified discord.py."""

from tests.loopback.discord.server import DiscordServer

__all__ = ["DiscordServer"]
