"""Colours for specs, from one table of rules, in the manual and in an editor."""
