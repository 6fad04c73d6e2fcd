"""What-if studies: many cases around one base case. Its modules load NumPy."""
