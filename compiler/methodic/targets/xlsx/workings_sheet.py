"""The sheet of working cells: the counters of sums, the halving of equations, and so on."""

from collections.abc import Callable

from methodic.model.rows import Row
from methodic.runtime.arithmetic import MOST_TERMS
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.cells import Cell, CellFormula, CellRange, Highlight, Sheet
from methodic.targets.xlsx.names import WORKINGS, CellNames
from methodic.targets.xlsx.styles import Style

HALVINGS = 160


class WorkingsSheet:
    def __init__(self, names: CellNames) -> None:
        self._names = names
        self._cells: dict[tuple[str, str], str] = {}
        self._sheet = Sheet(WORKINGS, [48, 24, 20, 20, 20])
        self._sheet.add_across(WORKINGS, Style.TITLE)
        self._sheet.add_across("Steps that some rows take on the way to a value.", Style.SUBTITLE)

    def finished(self) -> list[Sheet]:
        sheet = self._sheet
        sheet.highlights = [
            Highlight(CellRange(column, 2, len(sheet.lines) - 1), self._names.refused, Style.MASKED)
            for column in range(2, len(sheet.widths))
        ]
        return [sheet] if self._cells else []

    def cell(self, row: Row, role: str, words: str, formula: str) -> str:
        """The name of a cell that holds a formula for a row."""
        if (row.key, formula) not in self._cells:
            name = self._cells[row.key, formula] = self._names.new(f"{row.key}_{role}")
            live = CellFormula(literals.fitting(formula, row.title))
            self._sheet.add(Cell(row.description), Cell(words), Cell(live, Style.VALUE, name))
        return self._cells[row.key, formula]

    def formula(self, row: Row, role: str, formula: str) -> str:
        """The name of a formula that stands in no cell."""
        name = self._names.of(formula, row.key, role)
        self._sheet.formulas[name] = literals.fitting(formula, row.title)
        return name

    def counting(self, row: Row, counter: str, low: str, high: str) -> tuple[str, str]:
        """The names of a sum's number of terms, and of the array of its counter's values."""
        first = self.cell(row, f"first_{counter}", f"First {counter}", _whole(low))
        last = self.cell(row, f"last_{counter}", f"Last {counter}", _whole(high))
        is_sound = f"AND({first}=INT({first}),{last}=INT({last}),{last}-{first}<{MOST_TERMS})"
        count = f"IF({is_sound},MAX({last}-{first}+1,0),NA())"
        terms = self.cell(row, "terms", "Terms in its sum", count)
        # The row numbers of a range are the one way to count that every version has.
        column = f"{WORKINGS}!$A:$A"
        values = f"ROW(INDEX({column},1):INDEX({column},MAX({terms},1)))+{first}-1"
        return terms, self.formula(row, counter, values)

    def halving(
        self, row: Row, unknown: str, low: str, high: str, gap: Callable[[str], str]
    ) -> str:
        """The name of a cell that holds the value at which `gap` is zero."""
        start = self.cell(row, "from", f"Lowest {unknown}", f"MIN({low},{high})")
        end = self.cell(row, "to", f"Highest {unknown}", f"MAX({low},{high})")
        at_start = self.cell(row, "gap_from", "Gap at the lowest", gap(start))
        at_end = self.cell(row, "gap_to", "Gap at the highest", gap(end))
        sheet = self._sheet
        sheet.add_headings(f"Halving the range of {unknown}", "Step", "Low", "High", "Gap midway")
        below, above = start, end
        for step in range(1, HALVINGS + 1):
            line = len(sheet.lines) + 1
            middle = f"({WORKINGS}!$C${line}/2+{WORKINGS}!$D${line}/2)"
            cells = (Cell(CellFormula(text), Style.VALUE) for text in (below, above, gap(middle)))
            sheet.add(Cell(), Cell(step), *cells)
            below = f"IF(SIGN(E{line})=SIGN({at_end}),C{line},C{line}/2+D{line}/2)"
            above = f"IF(SIGN(E{line})=SIGN({at_start}),D{line},C{line}/2+D{line}/2)"
        below = self.cell(row, "low", "Last low", below)
        above = self.cell(row, "high", "Last high", above)
        left = self.cell(row, "gap", "Gap left", f"MAX(ABS({gap(below)}),ABS({gap(above)}))")
        has_met = f"{left}<=1E-9*MAX(ABS({at_start}),ABS({at_end}))"
        found = f"IF({has_met},IF(SIGN({below})=SIGN({above}),{below},0),NA())"
        crossing = f"IF(SIGN({at_start})=SIGN({at_end}),NA(),{found})"
        root = f"IF(OR({at_start}=0,{at_end}=0),IF({at_start}=0,{start},{end}),{crossing})"
        return self.cell(row, "solution", "Solution", root)


def _whole(limit: str) -> str:
    return limit if limit.isdigit() else literals.fifteen_digits(limit)
