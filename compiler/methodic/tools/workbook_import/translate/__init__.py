"""Says what each cell computes, by Excel's rules, in the operations that a spec has."""
