"""A study: several options for each row of a table, the best of them, and their totals."""
