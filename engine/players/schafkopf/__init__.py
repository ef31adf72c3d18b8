"""Computer players for Schafkopf."""
