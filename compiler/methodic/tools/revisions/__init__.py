"""Compares two editions of a methodology: what was edited, and what that does to the numbers."""
