"""Describes a name in Markdown: its label, its unit and its value in each example."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from methodic.diagnostics.wording import counted, listed
from methodic.document.display import currency_sign, row_digits, shown
from methodic.driver import Compilation
from methodic.model.rows import (
    AnyText,
    Choice,
    InputTable,
    Kind,
    ListOf,
    Measure,
    Row,
    Value,
    YesOrNo,
)
from methodic.model.worksheet import Worksheet
from methodic.runtime.lists import ListValue
from methodic.syntax import tree
from methodic.tools.editor.answers.occurrences import Occurrence

_MOST_ROWS = 12
_MOST_EXAMPLES = 6
_MOST_MEMBERS = 5


class Values(NamedTuple):
    shown: Mapping[str, Mapping[str, str]]
    """By example and row."""
    is_current: bool = True


def example_values(compilation: Compilation) -> dict[str, dict[str, str]]:
    if compilation.program is None:
        return {}
    rows, digits = compilation.program.rows, row_digits(compilation.program)

    def text(row: Row, value: Value | None) -> str:
        own = shown(row, value, digits.get(row.key))
        if isinstance(value, ListValue) and value and isinstance(row.kind, ListOf):
            members = [text(row, member) for member in value[:_MOST_MEMBERS]]
            return "; ".join(members) + f"; … ({own})" * (len(value) > _MOST_MEMBERS)
        return _with_unit(own, row) if isinstance(value, float) else own

    return {
        outcome.example.name: {row.key: text(row, outcome.filled.values[row.key]) for row in rows}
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
    word = declared.word.text
    match declared.node:
        case tree.Row(name, table=tree.Table(lines=(heading, *_))) if declared.kind == "column":
            cell = next(own for own in heading if own.span.holds(declared.word.span))
            return f"`{cell.text}`: a column of the input table `{name.text}`"
        case tree.Row(each=each) if declared.kind == "variable":
            members = next(own.members for own in each if own.variable == declared.word)
            return f"`{word}`: each member of `{members.text}` in turn"
        case tree.SumOver(_, members):
            return f"`{word}`: each member of `{members.text}` in turn"
        case tree.Series(_, low, high):
            return f"`{word}`: each whole number from `{low.span.words}` to `{high.span.words}`"
        case tree.Solve(_, low, high):
            return f"`{word}`: the unknown, between `{low.span.words}` and `{high.span.words}`"
        case tree.Parameter(name) if declared.kind == "variable":
            return f"`{word}`: the set of the list that is given as `{name.text}`"
        case tree.Parameter(name, kind):
            unit = f", in `{kind.unit.text}`" if isinstance(kind, tree.Measure) else ""
            return f"`{name.text}`: a parameter of the block{unit}"
        case tree.Table(lines=(heading, *_)) as table:
            return _code(f"{table.span.text}\n  | {' | '.join(cell.text for cell in heading)} |")
        case node:
            return _code(node.span.text)


def _kind(row: Row) -> str:
    role = "input" if row.is_input else "computed"
    if row.is_set and isinstance(row.kind, ListOf):
        return "a set of whole numbers"
    if row.verification and not row.is_list:
        return "a check, which passes or fails"
    is_unknown = isinstance(row.kind, Measure) and not row.unit.text and not row.is_sound
    return role if is_unknown else f"{role}, {_holds(row.kind)}"


def _holds(kind: Kind) -> str:
    match kind:
        case Measure(unit):
            return f"in `{unit.text}`" if unit.text else "a plain number"
        case Choice(options):
            return f"one of {_inert(listed(options, 'or'))}"
        case YesOrNo():
            return "yes or no"
        case AnyText(is_date):
            return "a date" if is_date else "text"
        case ListOf(item, key):
            return f"{_holds(item)}, for each member of `{key}`"
        case InputTable(columns):
            return f"a table of {listed(f'`{name}` ({_holds(own)})' for name, own in columns)}"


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
    """The values of lists are left out, since an example may state only some of their members."""
    return {
        example.name: {
            entry.key: f"{entry.written} {entry.unit}"
            if entry.unit
            else _with_unit(entry.written, worksheet.row[entry.key])
            for entry in example.entries
            if not isinstance(worksheet.row[entry.key].kind, ListOf)
        }
        for example in worksheet.examples
    }


def _with_unit(value: str, row: Row) -> str:
    has_sign = (sign := currency_sign(row.unit)) and sign in value
    return value if has_sign or row.unit.text in ("", "1") else f"{value} {row.unit.text}"


def _inert(text: str) -> str:
    """An author's text, which must not turn into links, images or emphasis."""
    return re.sub(r"[\\`*_\[\]<>&~|]", r"\\\g<0>", text)


def _code(text: str) -> str:
    fence = "```" + "`" * max(map(len, re.findall("`+", text)), default=0)
    return f"{fence}method\n{text}\n{fence}"
