"""The table manager: seats, series, clock and silence, for any game on any platform."""
