"""Parses the bytes of a file into a tree with spans. Start at `statements.parse`."""
