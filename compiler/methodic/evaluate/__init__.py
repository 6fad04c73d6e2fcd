"""Runs a program: one case, an example, or what a user types."""
