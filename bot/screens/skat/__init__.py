"""Skat in words, buttons and scenes."""

from bot.screens.skat.presenter import SkatPresenter

PRESENTER = SkatPresenter()

__all__ = ["PRESENTER"]
