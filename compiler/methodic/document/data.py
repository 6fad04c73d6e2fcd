"""A computed case as data with every digit, for JSON, CSV and frames."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from methodic.document.display import described
from methodic.document.lists import SetTable, column_rows
from methodic.document.results import checks_of
from methodic.lower.program import Program
from methodic.model.rows import InputTable, ListOf, Row, Value
from methodic.runtime.lists import ListValue


def row_json(program: Program, row: Row, values: Mapping[str, Value | None]) -> dict[str, Any]:
    value = values[row.key]
    data = described(program, row) | {"value": value}
    if row.is_headline:
        data["headline"] = True
    if isinstance(row.kind, InputTable):
        data["columns"] = {own.key: own.unit.text or None for own in column_rows(row)}
    if isinstance(row.kind, ListOf):
        data["set"] = row.kind.set
        data["first"] = value.first if isinstance(value, ListValue) else None
    if row.verification:
        checks, unit = checks_of(row, values), row.verification.unit
        for name in ("demand", "capacity", "ratio"):
            members = [getattr(check, name) for check in checks]
            data[name] = members if isinstance(value, list) else members[0]
        data["compared_in"] = (unit and unit.text) or None
    return data


def member_lines(rows: Iterable[Mapping[str, Any]]) -> Iterator[Sequence[Any]]:
    """The headings, and a line for each row of `row_json`, each member and each cell."""
    yield "name", "designation", "label", "unit", "value"
    for row in rows:
        name, label, value = row["name"], row["label"], row["value"]
        if "columns" in row and value:
            for number, line in enumerate(value, 1):
                for own, unit in row["columns"].items():
                    yield f"{name}.{own}({number})", None, f"{label}: {own}", unit, line[own]
            continue
        if row.get("ratio") is not None:
            ratio = (None, f"{label}: ratio", None)
            yield from _members(f"{name}_ratio", ratio, row["ratio"], row.get("first"))
        yield from _members(name, (row["designation"], label, row["unit"]), value, row.get("first"))


def _members(name: str, facts: Sequence[Any], value: Any, first: Any) -> Iterator[Sequence[Any]]:
    if not isinstance(value, list) or not value:
        yield name, *facts, None if isinstance(value, list) else value
    else:
        yield from ((f"{name}({at})", *facts, own) for at, own in enumerate(value, first))


def table_lines(table: SetTable, values: Mapping[str, Value | None]) -> Iterator[Sequence[Any]]:
    """The headings, and a line for each member."""
    yield [own.row.heading for own in table.columns]
    absent = [None] * table.length(values)
    yield from zip(*(own.members(values) or absent for own in table.columns), strict=True)
