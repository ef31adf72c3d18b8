"""Schafkopf in words, buttons and scenes."""

from bot.screens.schafkopf.presenter import SchafkopfPresenter

PRESENTER = SchafkopfPresenter()

__all__ = ["PRESENTER"]
