"""Finds what was edited between two editions, and whether each edit can change a result."""
