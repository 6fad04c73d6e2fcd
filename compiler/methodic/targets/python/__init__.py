"""The Python target: a typed module for each methodology. See `render`."""
