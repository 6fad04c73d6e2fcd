"""Splits the lines of a table in a spec into cells with spans."""

import re

from methodic.diagnostics import Span
from methodic.syntax.tree import Word

Cells = tuple[Word, ...]

_RULE = re.compile(r"\|?(\s*:?-{3,}:?\s*\|?)+")


def inline_cells(span: Span) -> Cells | None:
    """The cells between `|` marks or tabs; None for the rule under a Markdown heading."""
    text = span.text
    if _RULE.fullmatch(text):
        return None
    mark = "|" if text.startswith("|") else "\t"
    cells, start = [], span.start
    for piece in text.split(mark):
        first = start + len(piece) - len(piece.lstrip())
        cells.append(Word(piece.strip(), Span(span.source, first, first + len(piece.strip()))))
        start += len(piece) + 1
    if mark == "|":
        cells = cells[1:-1] if text.endswith("|") else cells[1:]
    return tuple(cells)
