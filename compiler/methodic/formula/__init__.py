"""The formulas that every stage after `resolve` shares, and the functions that they may call."""
