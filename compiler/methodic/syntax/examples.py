"""Reads an example with its given, held and expected values."""

import re
from dataclasses import replace

from methodic.diagnostics import Slip
from methodic.syntax import tree
from methodic.syntax.numbers import cell_value
from methodic.syntax.outline import Line
from methodic.syntax.reader import Reader, flattened
from methodic.syntax.tables import Cells, inline_cells

_GIVEN_TABLE = re.compile(r'[\w.]+(\s+from\s*"\s*")?')
_LISTS = ("given", "hold", "expect")
_LINES = {
    "like": "named",
    "within": "tolerance",
    "note": "remark",
    "assumed": "remark",
    "expect": "expect_from",
}


def read_example(reader: Reader, line: Line) -> tree.Example | None:
    example: tree.Example | None = reader.read(line, "example_line")
    if example is None:
        return None
    before = len(reader.diagnostics)
    values: dict[str, list[tree.Value]] = {name: [] for name in _LISTS}
    current: list[tree.Value] | None = None
    tables: list[tree.Table] = []
    for child, cells in _with_cells(flattened(line.children)):
        if (
            current is values["given"]
            and _GIVEN_TABLE.fullmatch(child.bare)
            and (cells or '"' in child.bare)
            and child.first_word not in (*_LISTS, *_LINES)
        ):
            table = reader.read(child, "given_table")
            tables += [replace(table, lines=cells)] if table else []
            continue
        if child.code.removesuffix(":") in _LISTS:
            current = values[child.first_word]
        elif child.first_word in _LINES and not child.is_row:
            example = _with_line(example, reader.read(child, _LINES[child.first_word]))
        elif current is not None and "=" in child.bare:
            current += filter(None, [reader.read(child, "value_line")])
        elif current is not None and child not in line.children:
            reader.read(child, "value_line")
        else:
            reader.misplaced(child, "an example", [*_LISTS, "like", "within", "note", "assumed"])
            current = []
        if cells and current is values["expect"]:
            current += _schedule(reader, cells)
        elif cells:
            hint = "Under `given`, put the input table's name on the line above."
            reader.report(
                Slip("misplaced-line", "these lines have no table", cells[0][0].span, hint=hint)
            )
    return replace(
        example,
        given=tuple(values["given"]),
        held=tuple(values["hold"]),
        expected=tuple(values["expect"]),
        tables=tuple(tables),
        is_damaged=len(reader.diagnostics) > before,
    )


def _with_cells(lines: list[Line]) -> list[tuple[Line, tuple[Cells, ...]]]:
    """Each line, with the lines of cells that follow it."""
    groups: list[tuple[Line, list[Cells]]] = []
    for line in lines:
        if not groups or not line.code.startswith("|"):
            groups.append((line, []))
        elif cells := inline_cells(line.span):
            groups[-1][1].append(cells)
    return [(line, tuple(cells)) for line, cells in groups]


def _schedule(reader: Reader, lines: tuple[Cells, ...]) -> list[tree.Value]:
    """Expected values as a source prints them: a line for each member, a column for each row."""
    (_, *headings), values = lines[0], []
    for member, *cells in lines[1:]:
        try:
            if len(cells) != len(headings):
                message = f"this line has {len(cells) + 1} cells, but the first has {len(lines[0])}"
                raise Slip("bad-table", message, member.span, hint="Write `-` for no value.")
            for heading, cell in zip(headings, cells, strict=True):
                if cell.text not in ("", "-"):
                    values.append(_in_schedule(heading, member, cell))
        except Slip as slip:
            reader.report(slip)
    return values


def _in_schedule(heading: tree.Word, member: tree.Word, cell: tree.Word) -> tree.Value:
    name, _, unit = heading.text.removesuffix("]").partition("[")
    value = cell_value(cell)
    if unit and isinstance(value, tree.Number) and not value.is_percent:
        value = replace(value, unit=tree.Word(unit.strip(), heading.span))
    span = heading.span._replace(end=heading.span.start + len(name.strip()))
    row = tree.Apply(tree.Name(name.strip(), span), (cell_value(member),), heading.span)
    return tree.Value(row, value, None, None, cell.span)


def _with_line(
    example: tree.Example, node: tree.Named | tree.Tolerance | tree.Remark | None
) -> tree.Example:
    match node:
        case tree.Named():
            return replace(example, like=node.name)
        case tree.Tolerance():
            return replace(example, tolerance=node)
        case tree.Remark("note"):
            return replace(example, notes=(*example.notes, node.text))
        case tree.Remark("assumed"):
            return replace(example, notes=(*example.notes, node.text), is_assumed=True)
        case tree.Remark():
            return replace(example, files=(*example.files, node))
        case None:
            return example
