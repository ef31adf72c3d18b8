"""Everything between the rules and the people who play."""
