"""Finds single cases that show something: a gap, a failure or a false claim."""
