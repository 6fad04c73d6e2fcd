"""Runs a methodology over a table that someone else made, one case for each of its rows."""
