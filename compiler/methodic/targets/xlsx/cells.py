"""A workbook as plain records, before it is a file."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from xlsxwriter.utility import xl_col_to_name

from methodic.model.rows import Value
from methodic.targets.xlsx.styles import Style


class Inexpressible(Exception):
    """A workbook cannot compute this methodology. Its text names the row, and says why."""

    def __init__(self, subject: str, why: str) -> None:
        super().__init__(f"{subject} cannot be written in a workbook: {why}.")


class CellFormula(NamedTuple):
    """A formula, without its `=`, and what a viewer shows before it is recalculated."""

    text: str
    stored: Value = ""
    """Empty for what only a spreadsheet will know."""


class Validation(NamedTuple):
    """What may be typed into a cell: one of a named list, or else a number."""

    prompt: str
    options: str = ""
    low: tuple[str, float] | None = None
    """A relation and a number, as is `high`."""
    high: tuple[str, float] | None = None
    kind: Literal["decimal", "integer", "date"] = "decimal"


class Cell(NamedTuple):
    content: str | float | CellFormula | None = None
    style: Style = Style.TEXT
    name: str = ""
    number_format: str = ""
    allowed: Validation | None = None
    span: int = 1
    room: int = 0
    """For a formula that gives text, the characters that its line must have room for."""
    link: str = ""
    """The cell to which a click leads, with its sheet."""


class CellRange(NamedTuple):
    """Some lines of one column or more, all counted from 0."""

    column: int
    first: int
    last: int
    width: int = 1

    @property
    def address(self) -> str:
        first = f"${xl_col_to_name(self.column)}${self.first + 1}"
        last = f"${xl_col_to_name(self.column + self.width - 1)}${self.last + 1}"
        return first if first == last else f"{first}:{last}"

    @property
    def corner(self) -> str:
        """Its first cell, as a reference that moves."""
        return f"{xl_col_to_name(self.column)}{self.first + 1}"


class Highlight(NamedTuple):
    """A style that holds while a formula does. Its references are those of the first cell."""

    area: CellRange
    condition: str
    style: Style


@dataclass
class Sheet:
    name: str
    widths: list[int]
    frozen: int = 0
    lines: list[list[Cell]] = field(default_factory=list)
    ranges: dict[str, CellRange] = field(default_factory=dict)
    formulas: dict[str, str] = field(default_factory=dict)
    """Named formulas, which stand in no cell."""
    highlights: list[Highlight] = field(default_factory=list)
    validations: list[tuple[CellRange, Validation]] = field(default_factory=list)
    printed: int = 0
    """How many of its columns are printed, if not all are."""
    is_hidden: bool = False

    def add(self, *cells: Cell) -> int:
        """Append a line, and give its number."""
        self.lines.append(list(cells))
        return len(self.lines) - 1

    def add_across(self, content: str | CellFormula, style: Style, room: int = 0) -> int:
        return self.add(Cell(content, style, span=len(self.widths), room=room))

    def add_headings(self, *headings: str) -> int:
        return self.add(*(Cell(heading, Style.HEADING) for heading in headings))
