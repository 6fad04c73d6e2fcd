"""Named cases: their file, what moved since they were saved, and their comparison."""
