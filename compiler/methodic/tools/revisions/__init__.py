"""Compares two editions of a methodology: what was edited, and what that does to the numbers."""

from collections.abc import Iterable

from methodic.diagnostics import Diagnostic


class BadSpec(Exception):
    """The work cannot go on, because of errors in a spec."""

    def __init__(self, message: str, diagnostics: Iterable[Diagnostic]) -> None:
        super().__init__(message)
        self.errors = [each for each in diagnostics if each.severity == "error"]
