"""Which screen goes out when, within each platform's limits."""
