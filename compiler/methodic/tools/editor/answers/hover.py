"""Describes a name in Markdown: its label, its unit and its value in each example."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from methodic.diagnostics.wording import counted, listed
from methodic.document.display import row_digits, shown
from methodic.driver import Compilation
from methodic.model.rows import AnyText, Choice, Measure, Row, YesOrNo
from methodic.model.worksheet import Worksheet
from methodic.syntax import tree
from methodic.tools.editor.answers.occurrences import Occurrence

_MOST_ROWS = 12
_MOST_EXAMPLES = 6


class Values(NamedTuple):
    shown: Mapping[str, Mapping[str, str]]
    """By example and row."""
    is_current: bool = True


def example_values(compilation: Compilation) -> dict[str, dict[str, str]]:
    if compilation.program is None:
        return {}
    rows, digits = compilation.program.rows, row_digits(compilation.program)
    return {
        outcome.example.name: {
            row.key: _with_unit(shown(row, value, digits.get(row.key)), row)
            if isinstance(value := outcome.filled.values[row.key], float)
            else shown(row, value, None)
            for row in rows
        }
        for outcome in compilation.outcomes
        if outcome.filled
    }


def describe(occurrence: Occurrence, worksheet: Worksheet | None, values: Values) -> str:
    node, rows = occurrence.declared.node, occurrence.rows
    if not rows or worksheet is None:
        return _as_declared(occurrence)
    row = rows[0]
    if len(rows) == 1:
        head = [f"**{_inert(row.label)}**", f"`{row.title}`: {_kind(row)}", _code(row.line.text)]
        notes = [f"{kind.capitalize()}: {_inert(text)}" for kind, text in row.remarks]
    else:
        name = occurrence.declared.word.text
        label = node.label if isinstance(node, tree.Row) and node.label else name
        kinds = listed(dict.fromkeys(map(_kind, rows)), "or")
        head, notes = (
            [f"**{_inert(label)}**", f"`{name}`: {counted(len(rows), 'row')}, {kinds}"],
            [],
        )
    return "\n\n".join(filter(None, [*head, *_values(rows, worksheet, values), *notes]))


def _as_declared(occurrence: Occurrence) -> str:
    declared = occurrence.declared
    match declared.node:
        case tree.Parameter(name, kind):
            unit = f", in `{kind.unit.text}`" if isinstance(kind, tree.Measure) else ""
            return f"`{name.text}`: a parameter of the block{unit}"
        case tree.Table(lines=(heading, *_)) as table:
            return _code(f"{table.span.text}\n  | {' | '.join(cell.text for cell in heading)} |")
        case node:
            return _code(node.span.text)


def _kind(row: Row) -> str:
    role = "input" if row.is_input else "computed"
    match row.kind:
        case Measure(unit):
            plain = ", a plain number" if row.is_sound else ""
            return f"{role}, in `{unit.text}`" if unit.text else role + plain
        case Choice(options):
            return f"{role}, one of {_inert(listed(options, 'or'))}"
        case YesOrNo():
            return f"{role}, yes or no"
        case AnyText():
            return f"{role}, text"


def _values(rows: tuple[Row, ...], worksheet: Worksheet, values: Values) -> list[str]:
    known, remark = values.shown, "" if values.is_current else "*Before the latest edits.*"
    if not any(rows[0].key in case for case in known.values()):
        known, remark = _as_written(worksheet), "*As the example states it.*"
    if len(rows) == 1:
        lines = [(name, case.get(rows[0].key)) for name, case in known.items()][:_MOST_EXAMPLES]
    else:
        name, case = next(iter(known.items()), ("", {}))
        lines = [(f"{row.key} in {name}", case.get(row.key)) for row in rows[:_MOST_ROWS]]
    items = [f"- `{name}`: {_inert(value)}" for name, value in lines if value is not None]
    return ["\n".join(items), remark] if items else []


def _as_written(worksheet: Worksheet) -> dict[str, dict[str, str]]:
    return {
        example.name: {
            entry.key: f"{entry.written} {entry.unit}"
            if entry.unit
            else _with_unit(entry.written, worksheet.row[entry.key])
            for entry in example.entries
        }
        for example in worksheet.examples
    }


def _with_unit(value: str, row: Row) -> str:
    return value if "$" in value or row.unit.text in ("", "1") else f"{value} {row.unit.text}"


def _inert(text: str) -> str:
    """An author's text, which must not turn into links, images or emphasis."""
    return re.sub(r"[\\`*_\[\]<>&~|]", r"\\\g<0>", text)


def _code(text: str) -> str:
    fence = "```" + "`" * max(map(len, re.findall("`+", text)), default=0)
    return f"{fence}method\n{text}\n{fence}"
