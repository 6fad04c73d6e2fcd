"""Parses lines one at a time, so that an error in one hides nothing in the others."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from methodic import limits
from methodic.diagnostics import Diagnostic, Slip
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.syntax.characters import refuse_foreign
from methodic.syntax.errors import refuse_unmatched, unexpected
from methodic.syntax.lines import FORMS, LineParser
from methodic.syntax.outline import Line, flattened
from methodic.syntax.tokens import Unexpected

T = TypeVar("T")
Grammars = Mapping[str, Callable[[LineParser], Any]]
"""The method that parses a line, by the line's first word."""


class TooManyErrors(Exception):
    """Ends the reading of a file that is most likely no spec at all."""


class Reader:
    def __init__(self) -> None:
        self.diagnostics: list[Diagnostic] = []
        self.is_damaged = False

    def report(self, slip: Slip) -> None:
        self.diagnostics.append(slip.diagnostic)
        if len(self.diagnostics) >= limits.ERRORS:
            raise TooManyErrors

    def read(self, line: Line, grammar: Callable[[LineParser], T]) -> T | None:
        """The line's node, or None once its error is reported."""
        parser, (keywords, sample) = LineParser(line), FORMS[grammar]
        keywords = keywords.format(line.first_word)
        try:
            refuse_foreign(line.bare, line.span)
            refuse_unmatched(line)
            node = grammar(parser.after(*keywords.split()))
            if parser.kind != "end":
                raise Unexpected("")
        except Unexpected as error:
            self.report(
                unexpected(line, parser.start, error.args[0], f"{keywords} {sample}".strip())
            )
        except Slip as slip:
            self.report(slip)
        else:
            return node
        return None

    def read_all(self, lines: list[Line], grammars: Grammars, owner: str) -> list[Any]:
        """Parse lines that take nothing under them, each by its first word."""
        nodes = []
        for line in flattened(lines):
            if grammar := grammars.get(line.keyword):
                nodes.append(self.read(line, grammar))
            else:
                self.misplaced(line, owner, list(grammars))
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
        self.report(
            Slip("misplaced-line", f"this line cannot stand under {owner}", line.span, hint)
        )
