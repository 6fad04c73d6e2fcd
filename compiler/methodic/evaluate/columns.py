"""The columns of a program's tables, as the runtime holds them."""

from collections.abc import Mapping

from methodic import runtime
from methodic.formula import nodes as f
from methodic.model.tables import Table

Column = runtime.Table | runtime.Curve


class Columns:
    def __init__(self, tables: Mapping[str, Table]) -> None:
        self.tables = tables
        self._made: dict[tuple[str, str], Column] = {}

    def __getitem__(self, lookup: f.Lookup) -> Column:
        place = lookup.table, lookup.column
        if place not in self._made:
            self._made[place] = column_of(self.tables[lookup.table], lookup.column)
        return self._made[place]


def column_of(table: Table, column: str) -> Column:
    name = f"{table.name}.{column}"
    cells = [None if cell is None else float(cell) for cell in table.column(column).cells]
    if (axis := table.axis) is None:
        return runtime.Table(name, dict(zip(table.keys, cells, strict=True)))
    points, values = tuple(map(float, axis.points)), tuple(cell or 0.0 for cell in cells)
    return runtime.Curve(name, points, values, axis.between, axis.below, axis.above)
