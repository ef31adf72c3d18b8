"""Dates, by the host's clock. A series belongs to the day on which it began, as a list on paper does."""

from datetime import date, datetime
from enum import StrEnum


class Period(StrEnum):
    MONTH = "month"
    YEAR = "year"
    ALL = "all"

    def start(self, now: float) -> float:
        if self is Period.ALL:
            return 0
        today = day_of(now)
        return datetime(today.year, today.month if self is Period.MONTH else 1, 1).timestamp()


def day_of(unix_time: float) -> date:
    return datetime.fromtimestamp(unix_time).date()
