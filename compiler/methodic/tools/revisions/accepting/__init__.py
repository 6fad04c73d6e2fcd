"""Updates the expected values of examples after an intended change."""
