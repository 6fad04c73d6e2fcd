"""The columns of a program's tables, as the runtime holds them."""

from collections.abc import Mapping

from methodic import runtime
from methodic.formula import nodes as f
from methodic.model.tables import Axis, Table

Column = runtime.Table | runtime.Curve | runtime.Grid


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
    if not table.axes:
        return runtime.Table(name, dict(zip(table.keys, cells, strict=True)))

    def curve(axis: Axis, title: str, values: tuple[float, ...] = ()) -> runtime.Curve:
        rules = axis.between, axis.below, axis.above, axis.is_log, table.column(column).is_log
        return runtime.Curve(title, tuple(map(float, axis.points)), values, *rules)

    if table.axis:
        return curve(table.axis, name, tuple(cell or 0.0 for cell in cells))
    keys = zip(table.axes, table.key_names, strict=True)
    down, across = (curve(axis, f"the {key} of {name}") for axis, key in keys)
    width = len(across.points)
    lines = tuple(tuple(cells[at : at + width]) for at in range(0, len(cells), width))
    return runtime.Grid(name, down, across, lines)
