"""Writes a design as the text of a spec, and the stored values as its example."""
