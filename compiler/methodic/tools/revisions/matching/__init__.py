"""Finds which row, table and option of the new edition each of the old one has become."""
