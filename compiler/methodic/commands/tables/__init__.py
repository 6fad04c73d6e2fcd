"""Reads and writes the table files of `batch` and `diff --cases`."""
