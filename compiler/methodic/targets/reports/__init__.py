"""Lays a filled report out as a PDF or for Word. What it says is decided in `document`."""
