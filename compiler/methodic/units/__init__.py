"""Units of measure: their algebra, their names, and how they are written."""
