"""The values that a paragraph quotes with `{row}`."""

from collections.abc import Mapping

from methodic.document.display import Digits, shown_with_unit
from methodic.document.lists import column_rows
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Value
from methodic.runtime.lists import ListValue


def quoted(
    program: Program,
    node: f.Formula,
    values: Mapping[str, Value | None],
    digits: Mapping[str, Digits],
) -> str:
    """One of a paragraph's `values`, with its unit."""
    assert isinstance(node, f.Ref | f.Item)
    row, value, own = program.row[node.key], values.get(node.key), digits.get(node.key)
    if isinstance(node, f.Ref) or not isinstance(value, ListValue):
        return shown_with_unit(row, value, own)
    assert isinstance(node.index, f.Number)
    if node.index.value not in range(value.first, value.last + 1):
        return shown_with_unit(row, None, own)
    member = value.at(float(node.index.value))
    if node.column:
        row = next(column for column in column_rows(row) if column.name == node.column)
        member = member[node.column]
    return shown_with_unit(row, member, own)
