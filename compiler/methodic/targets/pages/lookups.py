"""A spec's tables of constants, as a page shows them."""

from typing import NamedTuple

from methodic.model.rows import Measure, Remark
from methodic.model.tables import Axis, Table
from methodic.targets.pages.places import Viewpoint

_BETWEEN = {
    "step": "A value takes the last line whose key is not above it.",
    "interpolate": "A value between two lines is interpolated on a straight line.",
    "exact": "A value must be one of the keys.",
}
_OUTSIDE = {
    "refuse": "the case is refused",
    "hold": "the end value holds",
    "extend": "the end slope continues",
}


class Heading(NamedTuple):
    name: str
    unit: str


class Lookup(NamedTuple):
    title: str
    anchor: str
    name: str
    rule: str
    headings: list[Heading]
    lines: list[tuple[tuple[str, ...], list[str]]]
    """The keys and the cells of each."""
    remarks: tuple[Remark, ...]


def lookups_of(viewpoint: Viewpoint) -> list[Lookup]:
    tables = viewpoint.program.tables
    return [_lookup(t) for t in tables if viewpoint.home_of_table(t.name) == viewpoint.part]


def _lookup(table: Table) -> Lookup:
    name = table.name.rpartition(".")[2]
    keys = [Heading(key, table.axis.unit.text if table.axis else "") for key in table.key_names]
    columns = [
        Heading(column.name, column.kind.unit.text if isinstance(column.kind, Measure) else "")
        for column in table.columns
    ]
    return Lookup(
        table.title or name,
        f"table-{table.name}",
        name,
        _rule(table.axis) if table.axis else "",
        keys + columns,
        [(key, [c.written[line] for c in table.columns]) for line, key in enumerate(table.keys)],
        table.remarks,
    )


def _rule(axis: Axis) -> str:
    if axis.between == "exact":
        return _BETWEEN["exact"]
    ends = f"Below the table {_OUTSIDE[axis.below]}, and above it {_OUTSIDE[axis.above]}."
    return f"{_BETWEEN[axis.between]} {ends}"
