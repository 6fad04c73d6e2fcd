"""Reads an example with its given, held and expected values."""

from dataclasses import replace

from methodic.syntax import tree
from methodic.syntax.outline import Line
from methodic.syntax.reader import Reader, flattened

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
    for child in flattened(line.children):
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
    return replace(
        example,
        given=tuple(values["given"]),
        held=tuple(values["hold"]),
        expected=tuple(values["expect"]),
        is_damaged=len(reader.diagnostics) > before,
    )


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
