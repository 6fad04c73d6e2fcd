"""From the bytes of a file to a tree with spans. `statements.parse` is the way in."""
