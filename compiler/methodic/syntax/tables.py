"""Reads a table with its lines and its rules for values between and outside them."""

import re
from dataclasses import replace

from methodic.diagnostics import Slip, Span
from methodic.syntax import tree
from methodic.syntax.outline import Line
from methodic.syntax.reader import Reader, flattened

Cells = tuple[tree.Word, ...]

_RULE = re.compile(r"\|?(\s*:?-{3,}:?\s*\|?)+")
_BETWEEN = ("step", "interpolate", "exact")
_OUTSIDE = re.compile(r"(below|above|outside)\s+(refuse|hold|extend)")
_REMARKS = ("from", "note", "assumed", "corrected")


def read_table(reader: Reader, line: Line) -> tree.Table | None:
    table: tree.Table | None = reader.read(line, "table_line")
    if table is None:
        return None
    before = len(reader.diagnostics)
    lines = []
    for child in flattened(line.children):
        if child.code in _BETWEEN:
            table = replace(table, between=child.code)
        elif rule := _OUTSIDE.fullmatch(child.code):
            below = table.below if rule[1] == "above" else rule[2]
            table = replace(
                table, below=below, above=table.above if rule[1] == "below" else rule[2]
            )
        elif child.first_word in _REMARKS and '"' in child.code:
            remark = reader.read(child, "remark")
            if remark and remark.kind == "from":
                table = replace(table, file=remark)
            elif remark:
                table = replace(table, remarks=(*table.remarks, remark))
        elif child.code.startswith("|") or "\t" in child.span.text:
            lines.append(inline_cells(child.span))
        elif child.first_word in ("below", "above", "outside"):
            hint = f"Follow `{child.first_word}` with `refuse`, `hold` or `extend`."
            reader.report(Slip("syntax", "the rule cannot be read", child.span, hint=hint))
        else:
            allowed = ["|", *_BETWEEN, "below", "above", "outside", *_REMARKS]
            reader.misplaced(child, "a table", allowed)
    if len(reader.diagnostics) > before:
        return None
    return replace(table, lines=tuple(filter(None, lines)))


def inline_cells(span: Span) -> Cells | None:
    """The cells between `|` marks or tabs; None for the rule under a Markdown heading."""
    text = span.text
    if _RULE.fullmatch(text):
        return None
    mark = "|" if text.startswith("|") else "\t"
    cells, start = [], span.start
    for piece in text.split(mark):
        first = start + len(piece) - len(piece.lstrip())
        cells.append(tree.Word(piece.strip(), Span(span.source, first, first + len(piece.strip()))))
        start += len(piece) + 1
    if mark == "|":
        cells = cells[1:-1] if text.endswith("|") else cells[1:]
    return tuple(cells)
