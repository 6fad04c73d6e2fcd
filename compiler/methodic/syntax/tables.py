"""Reads a table with its lines and its rules for values between and outside them."""

import re
from dataclasses import replace

from methodic.diagnostics import Slip, Span
from methodic.syntax import tree
from methodic.syntax.outline import Line
from methodic.syntax.reader import Reader, flattened
from methodic.syntax.rows import ATTRIBUTES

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
    lines: list[Cells | None] = []
    grid = None
    for child in flattened(line.children):
        if child.code in _BETWEEN:
            table = replace(table, between=child.code)
        elif rule := _OUTSIDE.fullmatch(child.code):
            below = table.below if rule[1] == "above" else rule[2]
            table = replace(
                table, below=below, above=table.above if rule[1] == "below" else rule[2]
            )
        elif re.match(r"grid +\w", child.span.text) and not lines:
            grid = reader.read(child, "grid")
        elif re.match(r"log +\w", child.span.text) and "\t" not in child.span.text:
            table = replace(table, logs=(*table.logs, *(reader.read(child, "log") or ())))
        elif child.first_word in _REMARKS and '"' in child.code:
            remark = reader.read(child, "remark")
            if remark and remark.kind == "from":
                table = replace(table, file=remark)
            elif remark:
                table = replace(table, remarks=(*table.remarks, remark))
        elif is_cells(child):
            lines.append(inline_cells(child.span))
        elif child.first_word in ("below", "above", "outside"):
            hint = f"Follow `{child.first_word}` with `refuse`, `hold` or `extend`."
            reader.report(Slip("syntax", "the rule cannot be read", child.span, hint=hint))
        else:
            allowed = ["|", *_BETWEEN, "below", "above", "outside", "grid", "log", *_REMARKS]
            reader.misplaced(child, "a table", allowed)
    table = replace(table, lines=tuple(filter(None, lines)))
    try:
        table = _from_grid(table, grid) if grid else table
    except Slip as slip:
        reader.report(slip)
    return None if len(reader.diagnostics) > before else table


def is_cells(line: Line) -> bool:
    return line.code.startswith("|") or "\t" in line.span.text


def _from_grid(table: tree.Table, heading: tree.Word) -> tree.Table:
    """A grid has its first key down the side and its second across the top."""
    (corner, *across), *lines = table.lines or [(heading,)]
    keys = [corner._replace(text=text.strip()) for text in corner.text.split("\\")]
    if len(keys) != 2 or table.file:
        hint = (
            "Start its first line with both keys, like `| tilt [deg] \\ azimuth [deg] | 0 | 90 |`."
        )
        raise Slip("bad-table", "the grid does not name its two keys", corner.span, hint=hint)
    for line in (line for line in lines if len(line) != len(across) + 1):
        message = f"this line has {len(line)} cells, but the first has {len(across) + 1}"
        hint = "Write `-` in a cell that has no value."
        raise Slip("bad-table", message, line[0].span.to(line[-1].span), hint=hint)
    cells = ((down, *pair) for down, *own in lines for pair in zip(across, own, strict=True))
    return replace(table, lines=((*keys, heading), *cells))


def read_input_table(reader: Reader, line: Line) -> tree.Row | None:
    row: tree.Row | None = reader.read(line, "input_table_line")
    below = flattened(line.children)
    others = [replace(child, children=[]) for child in below if not is_cells(child)]
    nodes = reader.read_all(others, ATTRIBUTES | {"from": "remark"}, "an input table")
    if row is None:
        reader.is_damaged = True
        return None
    files = [node for node in nodes if isinstance(node, tree.Remark) and node.kind == "from"]
    lines = tuple(filter(None, (inline_cells(child.span) for child in below if is_cells(child))))
    table = tree.Table(row.name, "", (), row.span, lines, files[-1] if files else None)
    return replace(row, table=table, attributes=tuple(node for node in nodes if node not in files))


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
