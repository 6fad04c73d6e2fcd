"""Reads a workbook's cells and formulas as Excel saved them."""
