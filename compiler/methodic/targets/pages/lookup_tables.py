"""A spec's tables of constants, as a page shows them."""

from typing import NamedTuple

from methodic.document.tables import lookup_rule
from methodic.model.rows import Measure, Remark
from methodic.model.tables import Table
from methodic.targets.pages.links import Page


class ColumnHeading(NamedTuple):
    name: str
    unit: str


class LookupTable(NamedTuple):
    title: str
    anchor: str
    name: str
    rule: str
    headings: list[ColumnHeading]
    lines: list[tuple[tuple[str, ...], list[str]]]
    """The keys and the cells of each."""
    remarks: tuple[Remark, ...]


def lookups_of(page: Page) -> list[LookupTable]:
    tables = page.program.tables
    return [_lookup(t) for t in tables if page.home_of_table(t.name) == page.part]


def _lookup(table: Table) -> LookupTable:
    name = table.name.rpartition(".")[2]
    keys = [
        ColumnHeading(key, table.axis.unit.text if table.axis else "") for key in table.key_names
    ]
    columns = [
        ColumnHeading(
            column.name, column.kind.unit.text if isinstance(column.kind, Measure) else ""
        )
        for column in table.columns
    ]
    return LookupTable(
        table.title or name,
        f"table-{table.name}",
        name,
        lookup_rule(table.axis) if table.axis else "",
        keys + columns,
        [(key, [c.written[line] for c in table.columns]) for line, key in enumerate(table.keys)],
        table.remarks,
    )
