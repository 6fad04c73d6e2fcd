"""Reads lines one at a time, so that an error in one does not hide errors in the others."""

from collections.abc import Callable
from typing import Any

from methodic import limits
from methodic.diagnostics import Diagnostic, Related, Slip, Span
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.syntax import tree
from methodic.syntax.outline import Line
from methodic.syntax.parser import parse_line


def repeated(message: str, span: Span, first: Span | None = None, hint: str = "Keep one.") -> Slip:
    """The error for a thing that is said twice."""
    related = (Related(first, "the first one"),) if first else ()
    return Slip("repeated", message, span, hint=hint, related=related)


class TooManyErrors(Exception):
    """Ends the reading of a file that is most likely no spec at all."""


class Reader:
    def __init__(self) -> None:
        self.diagnostics: list[Diagnostic] = []
        self.is_damaged = False
        self.read_piece: Callable[[Line], list[tree.Statement]] | None = None
        """If it is set, it reads each statement other than a section or a `repeat`."""

    def report(self, slip: Slip) -> None:
        self.note(slip.diagnostic)

    def note(self, diagnostic: Diagnostic) -> None:
        self.diagnostics.append(diagnostic)
        if len(self.diagnostics) >= limits.ERRORS:
            raise TooManyErrors

    def read(self, line: Line, start: str) -> Any:
        """The line's node, or None once its error is reported."""
        try:
            return parse_line(line, start)
        except Slip as slip:
            self.report(slip)
            return None

    def read_all(self, lines: list[Line], starts: dict[str, str], owner: str) -> list[Any]:
        """Lines that take nothing under them, each parsed by the symbol for its first word."""
        nodes = []
        for line in flattened(lines):
            if line.first_word in starts and not line.is_row:
                nodes.append(self.read(line, starts[line.first_word]))
            else:
                self.misplaced(line, owner, list(starts))
        return [node for node in nodes if node is not None]

    def misplaced(self, line: Line, owner: str, allowed: list[str]) -> None:
        hint = f"The lines under it start with {listed((f'`{w}`' for w in allowed), 'or')}."
        if line.is_row or line.first_word == "input" or not allowed:
            hint = "Move the line to the left, so that it stands by itself."
        elif line.code[0] in "+-*/^":
            hint = "To break a formula over lines, put it in parentheses."
        else:
            hint = did_you_mean(line.first_word, allowed, hint)
        self.is_damaged = True
        message = f"this line cannot stand under {owner}"
        self.report(Slip("misplaced-line", message, line.span, hint=hint))


def flattened(lines: list[Line]) -> list[Line]:
    """Lines and everything under them, for places where uneven indentation means nothing."""
    return [inner for line in lines for inner in (line, *flattened(line.children))]
