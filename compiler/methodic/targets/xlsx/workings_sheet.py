"""The sheet of working cells: the counters of sums, the halving of equations, and so on."""

from methodic.model.rows import Row
from methodic.runtime.arithmetic import MOST_TERMS
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.cells import Cell, CellFormula, CellRange, Highlight, Sheet
from methodic.targets.xlsx.lines import Lines
from methodic.targets.xlsx.names import WORKINGS, CellNames
from methodic.targets.xlsx.styles import Style


class WorkingsSheet:
    def __init__(self, names: CellNames) -> None:
        self._names = names
        self._cells: dict[tuple[str, str], str] = {}
        self.solved: dict[tuple[str, ...], list[str]] = {}
        """For the rows of each `solve together`, the cells of its solution."""
        self.sheet = Sheet(WORKINGS, [48, 24, 20, 20, 20])
        self.sheet.add_across(WORKINGS, Style.TITLE)
        self.sheet.add_across("Steps that some rows take on the way to a value.", Style.SUBTITLE)

    def finished(self) -> list[Sheet]:
        sheet = self.sheet
        sheet.highlights = [
            Highlight(CellRange(column, 2, len(sheet.lines) - 1), self._names.refused, Style.MASKED)
            for column in range(2, len(sheet.widths))
        ]
        return [sheet] if len(sheet.lines) > 2 else []

    def cell(self, row: Row, role: str, words: str, formula: str) -> str:
        """The name of a cell that holds a formula for a row."""
        if (row.key, formula) not in self._cells:
            name = self._cells[row.key, formula] = self._names.new(f"{row.key}_{role}")
            live = CellFormula(literals.fitting(formula, row.title))
            self.sheet.add(Cell(row.description), Cell(words), Cell(live, Style.VALUE, name))
        return self._cells[row.key, formula]

    def formula(self, row: Row, role: str, formula: str) -> str:
        """The name of a formula that stands in no cell."""
        name = self._names.of(formula, row.key, role)
        self.sheet.formulas[name] = literals.fitting(formula, row.title)
        return name

    def limits(
        self, row: Row, counter: str, low: str, high: str, lines: Lines | None = None
    ) -> tuple[str, str]:
        """A counter's first value and how many it takes, in cells here or on each of `lines`."""
        cell = lines.cell if lines else self.cell
        first = low
        if not low.isdigit():
            first = cell(row, f"first_{counter}", f"First {counter}", _whole(low))
        last = cell(row, f"last_{counter}", f"Last {counter}", _whole(high))
        is_sound = f"AND({first}=INT({first}),{last}=INT({last}),{last}-{first}<{MOST_TERMS})"
        count = f"IF({is_sound},MAX({last}-{first}+1,0),NA())"
        return first, cell(row, "terms", f"Values of {counter}", count)

    def numbers(self, first: str, terms: str) -> str:
        """The array of a counter's values."""
        # The row numbers of a range are the one way to count that every version has.
        column = f"{WORKINGS}!$A:$A"
        return f"ROW(INDEX({column},1):INDEX({column},MAX({terms},1)))+{first}-1"


def _whole(limit: str) -> str:
    return limit if limit.isdigit() else literals.fifteen_digits(limit)
