"""The sheet of tables, and the formulas that look values up in it."""

import math
from collections.abc import Iterable
from functools import partial
from itertools import pairwise

from methodic.document.tables import lookup_rules
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Choice, Measure
from methodic.model.tables import Column, Table
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.cells import Cell, CellFormula, CellRange, Inexpressible, Sheet
from methodic.targets.xlsx.names import TABLES, CellNames
from methodic.targets.xlsx.notes import remark_text
from methodic.targets.xlsx.styles import Style

_MOST_COLUMNS = 16_384


class TablesSheet:
    def __init__(self, program: Program, names: CellNames) -> None:
        self._program, self._names = program, names
        self._named: dict[tuple[str, str, tuple[str, ...]], str] = {}
        choices = [row.kind.options for row in program.rows if isinstance(row.kind, Choice)]
        choices += [
            keys for t in program.tables if not t.axes for keys in zip(*t.keys, strict=True)
        ]
        self._is_case_sensitive = any(map(_differ_only_in_case, choices))

    def same(self, one: str, other: str) -> str:
        """Whether two options are the same. A spreadsheet's `=` takes no notice of case."""
        return f"EXACT({one},{other})" if self._is_case_sensitive else f"{one}={other}"

    def by_options(self, node: f.Lookup, keys: list[str]) -> str:
        table = self._program.table[node.table]
        constants = tuple(key.value for key in node.keys if isinstance(key, f.Option))
        cells = table.column(node.column).cells
        if len(constants) == len(keys):
            cells = (cells[table.keys.index(constants)],)
            found = self._names.of("cell", table.name, node.column, *constants)
            self._named[table.name, node.column, constants] = found
        else:
            found = f"INDEX({self.range(table, node.column)},{self._line(table, keys)})"
        # A dash fails in arithmetic, but MIN and comparisons would pass over it.
        return f"1*{found}" if None in cells else found

    def by_arrays_of_options(self, node: f.Lookup, keys: list[str]) -> str:
        """INDEX takes no array in Excel, so each line of the table is tested in turn."""
        table = self._program.table[node.table]
        values, terms = self.range(table, node.column), []
        for number, options in enumerate(table.keys):
            pairs = zip(keys, map(literals.string, options), strict=True)
            terms.append("*".join([*(f"({self.same(*pair)})" for pair in pairs), str(number)]))
        return f"(1*LOOKUP({'+'.join(terms)},ROW({values})-MIN(ROW({values})),{values}))"

    def by_number(self, node: f.Lookup, key: str) -> str:
        table = self._program.table[node.table]
        axis = table.axis
        assert axis is not None
        keys, values = self.range(table, table.key_names[0]), self.range(table, node.column)
        slopes = partial(self._slopes, table, node.column)
        point, inside = f"LOOKUP({key},{keys})", f"LOOKUP({key},{keys},{values})"
        if axis.between == "exact":
            inside = f"IF({point}={key},{inside},NA())"
        elif axis.between == "interpolate":
            inside += _rise(table, node.column, key, point, f"LOOKUP({key},{keys},{slopes()})")
        if axis.above == "refuse" or (axis.above == "hold" and axis.between != "step"):
            end = "NA()" if axis.above == "refuse" else f"INDEX({values},ROWS({values}))"
            inside = f"IF({key}>MAX({keys}),{end},{inside})"
        start = "NA()" if axis.below == "refuse" else f"INDEX({values},1)"
        if axis.below == "extend":
            start += _rise(table, node.column, key, f"MIN({keys})", f"INDEX({slopes()},1)")
        return f"IF({key}<MIN({keys}),{start},{inside})"

    def finished(self) -> list[Sheet]:
        """The sheet, once every formula that reads it is printed."""
        tables = self._program.tables
        if not tables:
            return []
        widest = max(tables, key=_width)
        if _width(widest) > _MOST_COLUMNS:
            raise Inexpressible(
                f"the table {widest.name}", f"it has over {_MOST_COLUMNS:,} columns"
            )
        sheet = Sheet(TABLES, [30] + [17] * max(_width(widest) - 1, 4))
        sheet.add_across(TABLES, Style.TITLE)
        sheet.add_across(
            "Formulas read the numbers here. Columns of words are only for reading: "
            "the formulas that use them spell them out.",
            Style.SUBTITLE,
        )
        for table in tables:
            self._add(sheet, table)
        return [sheet]

    def range(self, table: Table, column: str) -> str:
        return self._names.of("column", table.name, column)

    def _slopes(self, table: Table, column: str) -> str:
        return self._names.of("slopes", table.name, column, "slope")

    def _line(self, table: Table, keys: list[str]) -> str:
        ranges = [self.range(table, name) for name in table.key_names]
        # MATCH reads these as wildcards, and finds no long text.
        is_plain = all(len(key) < 255 and not set(key) & set("*?~") for key, *_ in table.keys)
        if len(keys) == 1 and is_plain and not _differ_only_in_case(key for key, *_ in table.keys):
            return f"MATCH({keys[0]},{ranges[0]},0)"
        tests = (f"({self.same(*pair)})" for pair in zip(ranges, keys, strict=True))
        return f"SUMPRODUCT({'*'.join(tests)}*(ROW({ranges[0]})-MIN(ROW({ranges[0]}))+1))"

    def _add(self, sheet: Sheet, table: Table) -> None:
        sheet.add()
        title = f"{table.title} ({table.name})" if table.title else table.name
        span = max(_width(table), 5)
        sheet.add(Cell(title, Style.SECTION, span=span))
        rules = [lookup_rules(table)] if table.axes else []
        for words in (*map(remark_text, table.remarks), *rules):
            sheet.add(Cell(words, Style.NOTE, span=span))
        if len(table.axes) > 1:
            for column in table.columns:
                self._add_grid(sheet, table, column)
            return
        first = len(sheet.lines) + 1
        columns = [*self._keys(table), *(self._values(table, column) for column in table.columns)]
        if table.axis and table.axis.between == "interpolate":
            columns += [self._slope(table, at, first) for at in range(len(table.columns))]
        sheet.add_headings(*(heading for heading, _, _ in columns))
        for line in zip(*(cells for _, _, cells in columns), strict=True):
            sheet.add(*line)
        for at, (_, name, _) in enumerate(columns):
            sheet.ranges[name] = CellRange(at, first, len(sheet.lines) - 1)

    def _add_grid(self, sheet: Sheet, table: Table, column: Column) -> None:
        down, across = table.axes
        width, (heading, name, cells) = len(across.points), self._values(table, column)
        sheet.add(Cell(heading, Style.TEXT, span=width + 1))
        words = (_heading(n, a.unit.text) for n, a in zip(table.key_names, table.axes, strict=True))
        points = (Cell(float(point), Style.HEADING) for point in across.points)
        top = sheet.add(Cell(" \\ ".join(words), Style.HEADING), *points)
        for at, point in enumerate(down.points):
            sheet.add(Cell(float(point), Style.HEADING), *cells[at * width : (at + 1) * width])
        last = len(sheet.lines) - 1
        sheet.ranges[name] = CellRange(1, top + 1, last, width)
        first_key, second_key = (self.range(table, key) for key in table.key_names)
        sheet.ranges.setdefault(first_key, CellRange(0, top + 1, last))
        sheet.ranges.setdefault(second_key, CellRange(1, top, top, width))

    def _keys(self, table: Table) -> list[tuple[str, str, list[Cell]]]:
        if axis := table.axis:
            (name,) = table.key_names
            points = [Cell(float(point), Style.VALUE) for point in axis.points]
            return [(_heading(name, axis.unit.text), self.range(table, name), points)]
        return [
            (name, self.range(table, name), [Cell(line[at]) for line in table.keys])
            for at, name in enumerate(table.key_names)
        ]

    def _values(self, table: Table, column: Column) -> tuple[str, str, list[Cell]]:
        name = self.range(table, column.name)
        if not isinstance(column.kind, Measure):
            return column.name, name, [Cell(text.strip('"')) for text in column.written]
        cells = [
            Cell(
                "-" if value is None else float(value),
                Style.VALUE,
                self._named.get((table.name, column.name, keys), ""),
            )
            for keys, value in zip(table.keys, column.cells, strict=True)
        ]
        return _heading(column.name, column.kind.unit.text), name, cells

    def _slope(self, table: Table, at: int, first: int) -> tuple[str, str, list[Cell]]:
        """The slope from each line to the next. The last line keeps the one before it."""
        assert table.axis is not None
        column = table.columns[at]
        points = zip(table.axis.points, column.cells, strict=True)
        lines = [(float(point), float(value or 0)) for point, value in points]
        cells = []
        for line, (one, other) in enumerate(pairwise(lines), first):
            rise = _difference(at + 1, line, column.is_log)
            run = _difference(0, line, table.axis.is_log)
            up = math.log(other[1] / one[1]) if column.is_log else other[1] - one[1]
            slope = up / (math.log(other[0] / one[0]) if table.axis.is_log else other[0] - one[0])
            cells.append(Cell(CellFormula(f"{self._names.live}*{rise}/{run}", slope), Style.VALUE))
        return f"slope of {column.name}", self._slopes(table, column.name), [*cells, cells[-1]]


def _differ_only_in_case(options: Iterable[str]) -> bool:
    distinct = set(options)
    return len({option.casefold() for option in distinct}) < len(distinct)


def _rise(table: Table, column: str, key: str, point: str, slope: str) -> str:
    """What follows the value at a point, to make it the value at the key."""
    run = f"LN({key}/{point})" if table.axes[0].is_log else f"({key}-{point})"
    return f"*EXP({run}*{slope})" if table.column(column).is_log else f"+{run}*{slope}"


def _difference(column: int, line: int, is_log: bool) -> str:
    other, one = (CellRange(column, own, own).address for own in (line + 1, line))
    return f"LN({other}/{one})" if is_log else f"({other}-{one})"


def _heading(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def _width(table: Table) -> int:
    if len(table.axes) > 1:
        return len(table.axes[1].points) + 1
    has_slopes = table.axis is not None and table.axis.between == "interpolate"
    return len(table.key_names) + len(table.columns) * (1 + has_slopes)
