"""The sheet of working cells: the counters of sums, the halving of equations, and so on."""

from methodic.model.rows import Row
from methodic.runtime.arithmetic import MOST_TERMS
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.cells import Cell, CellFormula, Sheet
from methodic.targets.xlsx.lines import Lines
from methodic.targets.xlsx.names import CellNames, on_sheet
from methodic.targets.xlsx.styles import Style


class WorkingsSheet:
    def __init__(self, names: CellNames) -> None:
        self._names = names
        self._cells: dict[tuple[str, str], str] = {}
        self.solved: dict[tuple[str, ...], list[str]] = {}
        """For the rows of each `solve together`, the cells of its solution."""
        self.prefix = on_sheet(names.workings)
        self.sheet = Sheet(names.workings, [48, 24, 20, 20, 20])
        self.sheet.add_across(names.workings, Style.TITLE)
        self.sheet.add_across("Steps that some rows take on the way to a value.", Style.SUBTITLE)

    def finished(self, unless: str = "") -> list[Sheet]:
        """With `unless`, every step is an error while that holds."""
        sheet = self.sheet
        for line in sheet.lines if unless else ():
            for at, cell in enumerate(line):
                if isinstance(cell.content, CellFormula):
                    text = literals.fitting(
                        literals.unless([unless], cell.content.text), sheet.name
                    )
                    line[at] = cell._replace(content=CellFormula(text))
        return [sheet] if len(sheet.lines) > 2 or sheet.formulas else []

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
        column = f"{self.prefix}$A:$A"
        return f"ROW(INDEX({column},1):INDEX({column},MAX({terms},1)))+{first}-1"


def _whole(limit: str) -> str:
    return limit if limit.isdigit() else literals.fifteen_digits(limit)
