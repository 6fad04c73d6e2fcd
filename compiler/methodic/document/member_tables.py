"""An input table, and the lists over one set, each as a table with a line for each member."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from methodic.document.display import unit_text
from methodic.document.lists import ListColumn, SetTable, set_table, set_tables
from methodic.document.values import ShownValues
from methodic.model.rows import AnyText, InputTable, Measure, Row

_MOST_LINES = 400
"""The script pages through any more."""


class MemberHeading(NamedTuple):
    label: str
    unit: str
    is_figure: bool
    source: str
    """For the script: the column's role, the key of its row, and any column of that row."""


class MemberTable(NamedTuple):
    key: str
    title: str
    is_input: bool
    headings: list[MemberHeading]
    lines: list[Sequence[str | Markup]]
    length: int


def member_tables(rows: list[Row], values: ShownValues) -> Iterator[tuple[str, MemberTable]]:
    """Each with the key of the row after which it stands.

    An input table follows its own row. The lists end the section that has the last of them.
    """
    last_of_section = {row.section: row.key for row in rows if not row.side_of}
    for row in rows:
        if isinstance(row.kind, InputTable):
            yield row.key, _table(set_table(row), values, is_input=True)
    for own, (number, *columns) in set_tables(values.page.program, rows):
        if lists := [column for column in columns if column.role != "cell"]:
            names = [c for c in columns if c.role == "cell" and c.row.kind == AnyText()]
            table = _table(SetTable(own, (number, *names[:1], *lists)), values, is_input=False)
            yield last_of_section[lists[-1].source.section], table


def _table(table: SetTable, values: ShownValues, is_input: bool) -> MemberTable:
    length = table.length(values.values)
    columns = [cells_of(own, values, range(min(length, _MOST_LINES))) for own in table.columns]
    title = table.set.label
    checks = sum(own.role == "list" and bool(own.row.verification) for own in table.columns)
    return MemberTable(
        table.set.key,
        title if is_input else values.page.language.say("{}: line by line", title),
        is_input,
        [_heading(column, checks > 1, values) for column in table.columns],
        list(zip(*columns, strict=True)),
        length,
    )


def _heading(column: ListColumn, names_check: bool, values: ShownValues) -> MemberHeading:
    row, say = column.row, values.page.language.say
    label = row.label
    if column.role == "number" and isinstance(column.source.kind, InputTable):
        label = say("Line")
    elif column.role == "ratio" or row.side_of:
        check, _, role = label.rpartition(": ")
        label = f"{check}: " * names_check + say(role.capitalize())
    return MemberHeading(label, unit_text(row), isinstance(row.item, Measure), source_of(column))


def source_of(column: ListColumn) -> str:
    name = column.row.name if column.role == "cell" else ""
    return f"{column.role} {column.source.key} {name}".strip()


def cells_of(column: ListColumn, values: ShownValues, positions: range) -> list[str | Markup]:
    members = column.members(values.values)
    if members is None:
        return ["—"] * len(positions)
    if not isinstance(column.row.item, Measure):
        return [values.marked(column.row, members[at]) for at in positions]
    texts = column.texts(values.values, values.digits, positions)
    return list(map(values.page.language.number, texts))
