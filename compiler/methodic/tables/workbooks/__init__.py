"""Reads the sheets of a workbook, in each of its formats, as rows of cells.

calamine reads the values of the two binary formats. It gives no number formats, makes a blank of an
error or an uncalculated formula, and holds a whole sheet in memory. To get those from the two XML
formats means visiting every cell, so they are read here outright.
"""
