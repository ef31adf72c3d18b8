"""Computer players. Each gets one seat's view and returns a move."""
