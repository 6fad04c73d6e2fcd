"""Finds, caches and writes a project's files."""
