"""Splits the lines of a table, in a spec or in a CSV file, into cells with spans."""

import csv
import re

from methodic import limits
from methodic.diagnostics import Slip, Source, Span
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


def csv_cells(source: Source) -> list[Cells]:
    """The lines of a CSV file that are not blank. Each cell's span is its whole line."""
    lines = source.text.split("\n")
    heading = next((line for line in lines if line.strip(" ,;\t")), "")
    delimiter = heading[4] if re.fullmatch("sep=.", heading) else max(",;\t", key=heading.count)
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, strict=True)
    found: list[Cells] = []
    first = 0
    try:
        for cells in reader:
            span = _line(source, lines, first)
            first = reader.line_num
            if any(cell.strip() for cell in cells) and not span.text.startswith("sep="):
                found.append(tuple(Word(cell.strip(), span) for cell in cells))
            if len(found) > limits.TABLE_LINES:
                raise Slip("limit", f"the file has more than {limits.TABLE_LINES:,} lines", span)
    except csv.Error:
        span = _line(source, lines, first)
        hint = "Check its quotation marks, or save the file again as CSV."
        raise Slip("bad-table", "this line cannot be read as CSV", span, hint=hint) from None
    if delimiter != ",":
        _refuse_decimal_commas(found)
    return found


def _line(source: Source, lines: list[str], index: int) -> Span:
    start = source.line_starts[index]
    return Span(source, start, start + len(lines[index]))


def _refuse_decimal_commas(lines: list[Cells]) -> None:
    for cell in (cell for line in lines for cell in line):
        if re.fullmatch(r"-?[\d.]+,\d+%?", cell.text):
            raise Slip(
                "bad-table",
                f"the comma in {cell.text} may be a decimal comma or a thousands comma",
                cell.span,
                hint="Save the file with decimal points and no thousands separators.",
            )
