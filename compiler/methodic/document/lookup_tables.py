"""A spec's tables of constants, as a page shows them."""

from typing import NamedTuple

from methodic.document.naming import Naming
from methodic.document.tables import lookup_rules
from methodic.model.rows import Measure, Remark
from methodic.model.tables import Column, Table


class ColumnHeading(NamedTuple):
    name: str
    unit: str = ""


class Layout(NamedTuple):
    headings: list[ColumnHeading]
    lines: list[tuple[tuple[str, ...], list[str]]]
    """The keys and the cells of each."""
    across: ColumnHeading | None = None
    """For a grid, its second key, whose values are the headings after the first."""
    holds: ColumnHeading | None = None


class LookupTable(NamedTuple):
    title: str
    anchor: str
    name: str
    rule: str
    layouts: list[Layout]
    remarks: tuple[Remark, ...]


def lookups_of(page: Naming) -> list[LookupTable]:
    tables = page.program.tables
    return [lookup_of(t, page) for t in tables if page.home_of_table(t.name) == page.part]


def lookup_of(table: Table, page: Naming) -> LookupTable:
    name = table.name.rpartition(".")[2]
    units = [axis.unit.text for axis in table.axes] or [""] * len(table.key_names)
    keys = list(map(ColumnHeading, table.key_names, units))
    if len(table.axes) == 2 or (len(keys) == 2 and len(table.columns) == 1):
        layouts = [_grid(table, keys, column) for column in table.columns]
    else:
        cells = zip(*(column.written for column in table.columns), strict=True)
        lines = list(zip(table.keys, map(list, cells), strict=True))
        layouts = [Layout(keys + list(map(_heading, table.columns)), lines)]
    rule = page.language.translated(lookup_rules(table))
    return LookupTable(
        table.title or name, f"table-{table.name}", name, rule, layouts, table.remarks
    )


def _grid(table: Table, keys: list[ColumnHeading], column: Column) -> Layout:
    """As a handbook prints it, with the first key down the side and the second along the top."""
    places = table.keys
    if table.axes:
        # One number may be written in two ways, like `1` and `1.0`.
        width = len(table.axes[1].points)
        places = tuple(
            (places[at - at % width][0], places[at % width][1]) for at in range(len(places))
        )
    cells = dict(zip(places, column.written, strict=True))
    down, along = (dict.fromkeys(own) for own in zip(*places, strict=True))
    lines: list[tuple[tuple[str, ...], list[str]]] = [
        ((first,), [cells.get((first, second), "-") for second in along]) for first in down
    ]
    return Layout([keys[0], *map(ColumnHeading, along)], lines, keys[1], _heading(column))


def _heading(column: Column) -> ColumnHeading:
    kind = column.kind
    return ColumnHeading(column.name, kind.unit.text if isinstance(kind, Measure) else "")
