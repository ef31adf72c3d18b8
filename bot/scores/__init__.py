"""What is worked out from the lists: tallies, ratings and files. Nothing here reads the database."""
