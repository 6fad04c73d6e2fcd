"""The answers to what an editor asks about a spec, in spans and plain text."""
