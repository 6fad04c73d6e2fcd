"""The rows, sets and tables of the spec that is being designed.

Their terms add these heads. row: the `Row` `value`. member: of that list, at its part.
variable: the name `value`. for: the sum, count, min, max or product (`value`, with the variable)
from its first part to its second, of its third. quantity: `value` is a number and its unit's text.
printed: its first part, which the workbook writes as its second.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from methodic.tools.workbook_import.excel.book import Area, Place, area_of
from methodic.tools.workbook_import.translate.terms import ZERO, Column, Kind, Term, walk
from methodic.units.unit import PLAIN, Unit


class Step(NamedTuple):
    """From one cell of a strip to the next."""

    down: int
    across: int

    def taken(self, place: Place, times: int = 1) -> Place:
        return place.moved(self.down * times, self.across * times)

    def along(self, place: Place) -> int:
        return place.column // self.across if self.across else place.row // self.down


ACROSS, DOWN = Step(0, 1), Step(1, 0)


def step_of(places: list[Place]) -> Step:
    one, other = places[0], places[min(1, len(places) - 1)]
    step = Step(abs(other.row - one.row), abs(other.column - one.column))
    return step if any(step) else ACROSS


Checking = Literal["checked", "converted", "unchecked", "plain"]
"""converted: checked without its conversion constants. plain: it has no units to check."""


@dataclass(eq=False)
class Axis:
    """A series, or an input table if it has columns."""

    first: int
    last: int
    step: Step
    start: Place
    label: str = ""
    name: str = ""
    columns: list[Row] = field(default_factory=list)
    line_labels: list[str] = field(default_factory=list)


@dataclass(eq=False)
class Row:
    places: list[Place]
    """Its cell, or its members' cells in their order."""
    is_input: bool
    kind: Kind
    options: tuple[str, ...] = ()
    axis: Axis | None = None
    first: int = 1
    """The number of the member at `places[0]`."""
    term: Term | None = None
    """The workbook's arithmetic, on the numbers that the cells hold."""
    physics: Term | None = None
    """The same with units, unless it is unchecked."""
    checking: Checking = "plain"
    why_unchecked: str = ""
    unit: Unit = PLAIN
    is_unit_known: bool = False
    is_unit_sure: bool = False
    """Whether the workbook says it in words, or it follows from units that it says."""
    factor: int = 1
    label: str = ""
    has_own_label: bool = False
    is_next_to_label: bool = False
    name: str = ""
    section: str = ""
    notes: list[str] = field(default_factory=list)
    is_headline: bool = False

    @property
    def is_column(self) -> bool:
        """Of an input table."""
        return self.is_input and self.axis is not None

    @property
    def place(self) -> Place:
        return min(self.places[0], self.places[-1])

    @property
    def area(self) -> Area:
        return area_of(self.places[0].cell, self.places[-1].cell)

    @property
    def step(self) -> Step:
        return step_of(self.places)


def rows_in(term: Term | None) -> Iterator[Row]:
    """The rows that it reads, each as often as it does."""
    return (own.value for own in walk(term or ZERO) if own.head in ("row", "member"))


@dataclass(eq=False)
class Table:
    """A lookup table, of the columns that share their keys."""

    keys: Column
    owner: Row
    label: str = ""
    name: str = ""
    key_name: str = ""
    key_unit: Unit = PLAIN
    options: tuple[str, ...] = ()
    columns: dict[Column, TableColumn] = field(default_factory=dict)


@dataclass
class TableColumn:
    table: Table
    label: str
    unit: Unit | None
    name: str = ""


@dataclass
class Design:
    rows: list[Row]
    """In reading order."""
    homes: dict[Place, tuple[Row, int | None]]
    """The row of each cell, and for a list the member's number."""
    tables: list[Table] = field(default_factory=list)
    columns: dict[Column, TableColumn] = field(default_factory=dict)
    part_names: dict[int, str] = field(default_factory=dict)
    conflicts: dict[Row, str] = field(default_factory=dict)
    """The rows whose units cannot agree, and why."""
