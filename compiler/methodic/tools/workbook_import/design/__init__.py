"""Lays translated cells out as a person would: rows, lists, names, units and sections."""
