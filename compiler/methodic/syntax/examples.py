"""Reads an example with its given, held and expected values."""

from methodic.records import replace
from methodic.syntax import tree
from methodic.syntax.lines import LineParser
from methodic.syntax.outline import Line, flattened
from methodic.syntax.reader import Grammars, Reader

_LISTS = ("given", "hold", "expect")
_LINES: Grammars = {
    "like": LineParser.named,
    "within": LineParser.tolerance,
    "note": LineParser.remark,
    "assumed": LineParser.remark,
    "expect": LineParser.expect_from,
}


def read_example(reader: Reader, line: Line) -> tree.Example | None:
    example = reader.read(line, LineParser.example)
    if example is None:
        return None
    before = len(reader.diagnostics)
    values: dict[str, list[tree.Value]] = {name: [] for name in _LISTS}
    current: list[tree.Value] | None = None
    for child in flattened(line.children):
        if child.code.removesuffix(":") in _LISTS:
            current = values[child.first_word]
        elif child.keyword in _LINES:
            example = _with_line(example, reader.read(child, _LINES[child.first_word]))
        elif current is not None and ("=" in child.bare or child not in line.children):
            current += filter(None, [reader.read(child, LineParser.value)])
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
        case tree.Remark("from"):
            return replace(example, files=(*example.files, node))
        case tree.Remark(kind, text):
            is_assumed = example.is_assumed or kind == "assumed"
            return replace(example, notes=(*example.notes, text), is_assumed=is_assumed)
        case None:
            return example
