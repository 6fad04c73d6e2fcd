"""The editor's answers in the terms of the Language Server Protocol."""
