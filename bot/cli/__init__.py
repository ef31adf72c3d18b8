"""The `stammtisch` command."""
