"""Where the members of a set stand: a sheet with a line for each, and a column for each list.

A column's formula is printed once, with marks in place of its line's number and its sheet's name.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from methodic.model.rows import InputTable, Row
from methodic.targets.xlsx.cells import CellRange
from methodic.targets.xlsx.names import CellNames

HEADING = 4
"""The number of the line of headings. The first member is on the next."""
# No text of a spec can hold these, since `legible` spells them out.
_HERE, _ABOVE, _SHEET, _COLUMN = "\x01", "\x02", "\x03", "\x04"


class WorkingColumn(NamedTuple):
    row: Row
    role: str
    words: str
    formula: str


@dataclass(eq=False)
class Lines:
    names: CellNames
    owner: Row
    """The set or the input table; or the row whose sum has its terms here."""
    title: str
    room: int
    members: str
    """The name of the first column, which numbers the lines that are in use."""
    first: str
    count: str
    wanted: str = ""
    """How many members the case has, even if there is no room for them. Empty for a table."""
    shown: list[tuple[str, str]] = field(default_factory=list)
    """What follows the first column: each a row's key, with a table's column or the word ratio."""
    working: dict[str, WorkingColumn] = field(default_factory=dict)
    """By the cell of each. They stand after the column of messages."""
    messages: list[str] = field(default_factory=list)
    fault: str = ""
    """For an input table, the cell that says what is wrong with a typed line."""
    ranges: dict[str, CellRange] = field(default_factory=dict)
    formulas: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.sheet = self.names.sheet(self.title, self.members)
        self._range(self.members, 0)

    @property
    def is_table(self) -> bool:
        return isinstance(self.owner.kind, InputTable)

    @property
    def member(self) -> str:
        return f"{_SHEET}$A{_HERE}"

    @property
    def last(self) -> str:
        return self.count if self.first == "1" else f"({self.first}+{self.count}-1)"

    @property
    def corner(self) -> str:
        return f"'{self.sheet}'!$A${HEADING}"

    @property
    def remarks(self) -> str:
        """The name of the column of messages, with its heading. No refusal makes it an error."""
        return self.names.of("remarks", self.members, "messages")

    @property
    def typed(self) -> str:
        """The name of all the cells of an input table."""
        return self.names.of("typed", self.members, "cells")

    def show(self, key: str, column: str = "") -> None:
        self.shown.append((key, column))
        self._range(self.whole(key, column), len(self.shown))

    def letter(self, key: str, column: str = "") -> str:
        is_member = key == self.owner.key and not column
        return str(xl_col_to_name(0 if is_member else self.shown.index((key, column)) + 1))

    def whole(self, key: str, column: str = "") -> str:
        """The name of a list's column."""
        return self.names.of("typed", key, column) if column else self.names.row[key]

    def here(self, key: str, column: str = "") -> str:
        return f"{_SHEET}{_COLUMN}{self.letter(key, column)}{_HERE}"

    def above(self, key: str, column: str = "") -> str:
        return f"{_SHEET}{_COLUMN}{self.letter(key, column)}{_ABOVE}"

    def earlier(self, key: str) -> str:
        """From the heading to the line above, which a list can read without a circle."""
        return self.so_far(self.here(key)).replace(_HERE, _ABOVE)

    def so_far(self, cell: str) -> str:
        """A column from its heading down to one of its cells."""
        return f"{cell.replace(_HERE, f'${HEADING}')}:{cell.removeprefix(_SHEET)}"

    def in_use(self, name: str) -> str:
        """The name of those cells of a column that the case fills, or of its first if none."""
        used = self.names.of("in use", name, "used")
        self.formulas[used] = f"INDEX({name},1):INDEX({name},MAX({self.count},1))"
        return used

    def cell(self, row: Row, role: str, words: str, formula: str) -> str:
        """The cell, on each line, of a working column that holds a formula for a row."""
        for cell, column in self.working.items():
            if (column.row.key, column.formula) == (row.key, formula):
                return cell
        cell = f"{_SHEET}{_COLUMN}{xl_col_to_name(len(self.shown) + 2 + len(self.working))}{_HERE}"
        self.working[cell] = WorkingColumn(row, role, words, formula)
        return cell

    def column_of(self, cell: str) -> str:
        """The name of the working column in which a cell stands."""
        own = self.working[cell]
        name = self.names.of((self.sheet, cell), own.row.key, own.role)
        self._range(name, len(self.shown) + 2 + list(self.working).index(cell))
        return name

    def relative(self, formula: str) -> str:
        """For a named formula, which a file holds as if it were read from the first line."""
        assert _ABOVE not in formula
        marks = {_HERE: "1", _SHEET: f"'{self.sheet}'!", _COLUMN: "$"}
        return formula.translate(str.maketrans(marks))

    def _range(self, name: str, column: int) -> None:
        self.ranges[name] = CellRange(column, HEADING, HEADING + self.room - 1)


def on_line(formula: str, number: int) -> str:
    text = formula.replace(_SHEET, "").replace(_COLUMN, "")
    return text.replace(_HERE, str(number)).replace(_ABOVE, str(number - 1))
