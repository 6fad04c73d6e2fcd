"""A paragraph with the values that it quotes, like `{row}`."""

import re
from collections.abc import Mapping

from methodic.document.display import Digits, shown_with_unit
from methodic.document.lists import column_rows
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Prose, Value
from methodic.runtime.lists import ListValue


def filled_text(
    program: Program, prose: Prose, values: Mapping[str, Value | None], digits: Mapping[str, Digits]
) -> str:
    """Its Markdown with the values put in, and with each picture's caption in place of that."""
    texts = {mark: quoted(program, node, values, digits) for mark, node in prose.values}

    def filled(mark: re.Match[str]) -> str:
        if mark["caption"] is not None:
            return f"[Figure: {mark['caption']}]" if mark["caption"] else "[Figure]"
        return mark["escaped"] or texts.get(mark[0], mark[0])

    marks = r"`[^`]*`|\\(?P<escaped>\W)|\{[^{}]+\}|!\[(?P<caption>[^\]]*)\]\([^()]+\)"
    return re.sub(marks, filled, prose.text)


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
