"""The lists over one set as one table, with a column for each list and a line for each member."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from methodic.document.display import Digits, shown
from methodic.document.results import checks_of, has_ratio, shown_ratio
from methodic.lower.program import Program
from methodic.model.rows import InputTable, ListOf, Measure, Row, Value
from methodic.runtime.lists import ListValue
from methodic.units.unit import PLAIN

_NOISE = 1e-12
"""Below this share of a list's largest member, a member is what rounding leaves of a zero."""


class ListColumn(NamedTuple):
    role: Literal["number", "cell", "list", "ratio"]
    """The members' numbers, a column of an input table, a list row, or the ratio of a `verify`."""
    source: Row
    """The row from whose value it is read."""
    row: Row
    """Its name, label and unit. Unless it is a list row, this row is in no program."""

    def members(self, values: Mapping[str, Value | None]) -> list[Any] | None:
        """None if the case has no value for it."""
        value = values.get(self.source.key)
        if not isinstance(value, ListValue):
            return None
        if self.role == "number":
            return list(range(value.first, value.last + 1))
        if self.role == "ratio":
            return [check.ratio for check in checks_of(self.source, values)]
        return [line[self.row.name] for line in value] if self.role == "cell" else value

    def texts(
        self,
        values: Mapping[str, Value | None],
        digits: Mapping[str, Digits],
        positions: Iterable[int],
    ) -> list[str]:
        """The members at these positions from 0, as a reader sees them."""
        members = self.members(values)
        chosen: list[Any] = [None if members is None else members[at] for at in positions]
        if self.role in ("number", "ratio"):
            return list(map(str if self.role == "number" else shown_ratio, chosen))
        own = digits.get(self.row.key) if self.role == "list" else None
        if members and own is None and self.role == "list" and isinstance(self.row.item, Measure):
            noise = _NOISE * max(abs(member or 0) for member in members)
            chosen = [0.0 if member and abs(member) <= noise else member for member in chosen]
        return [shown(self.row, member, own) for member in chosen]


class SetTable(NamedTuple):
    set: Row
    """A `set` of whole numbers, or an input table."""
    columns: tuple[ListColumn, ...]
    """The members' numbers, any columns of the input table, and then the lists in their order."""

    def length(self, values: Mapping[str, Value | None]) -> int:
        members = values.get(self.set.key)
        return len(members) if isinstance(members, list) else 0


def set_tables(program: Program, rows: Iterable[Row]) -> list[SetTable]:
    """A table for each input table among the rows, and for each set over which one is a list."""
    lists: dict[str, list[ListColumn]] = {}
    for row in rows:
        if isinstance(row.kind, InputTable):
            lists.setdefault(row.key, [])
        elif isinstance(row.kind, ListOf) and not row.is_set:
            columns = lists.setdefault(row.kind.set, [])
            if has_ratio(row):
                ratio = _plain_row(row, f"{row.key}_ratio", f"{row.label}: ratio")
                columns.append(ListColumn("ratio", row, ratio))
            columns.append(ListColumn("list", row, row))
    return [set_table(program.row[key], columns) for key, columns in lists.items()]


def set_table(own: Row, lists: Iterable[ListColumn] = ()) -> SetTable:
    is_table = isinstance(own.kind, InputTable)
    number = _plain_row(own, *(("line", "Line") if is_table else (own.key, own.label)))
    cells = (ListColumn("cell", own, row) for row in column_rows(own))
    return SetTable(own, (ListColumn("number", own, number), *cells, *lists))


def column_rows(table: Row) -> list[Row]:
    """Each column of an input table as an input of its own, with the column's name as its key."""
    columns = table.kind.columns if isinstance(table.kind, InputTable) else ()
    return [replace(_plain_row(table, name, name), kind=kind) for name, kind in columns]


def price_year(program: Program, row: Row) -> str:
    """A bare `$` means another amount once the spec's `dollars` line names another year."""
    year = next(part.dollars for part in program.parts if part.name == row.part)
    atoms = (atom for own in (row, *column_rows(row)) for atom, _ in own.unit.atoms)
    is_dated = year.isdigit() and any(year in str(atom.dimension) for atom in atoms)
    return year if is_dated else ""


def _plain_row(like: Row, name: str, label: str) -> Row:
    return Row(
        name, name, "", label, like.part, like.section, Measure(PLAIN), like.is_input,
        like.span, like.line,
    )  # fmt: skip
