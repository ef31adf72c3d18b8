"""Computer players for Skat."""
