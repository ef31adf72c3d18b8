"""Each chat command and button, defined once for all platforms."""
