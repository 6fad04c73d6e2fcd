"""A workbook in memory: its sheets, cells, names and tables."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from methodic.tools.workbook_import.excel.syntax import Error, Formula, column_letters

Stored = float | str | bool | Error | None
"""What a cell held when the workbook was saved."""


class Place(NamedTuple):
    """A cell. Sheets count from 0, and rows and columns from 1."""

    sheet: int
    row: int
    column: int
    part: int = 0
    """Above 0, a further value that the spec needs for this cell, such as a step on the way."""

    @property
    def address(self) -> str:
        return f"{column_letters(self.column)}{self.row}"

    @property
    def cell(self) -> Place:
        return self._replace(part=0) if self.part else self

    def moved(self, rows: int, columns: int) -> Place:
        return Place(self.sheet, self.row + rows, self.column + columns, self.part)


class Area(NamedTuple):
    """A range of cells, with both ends."""

    sheet: int
    top: int
    left: int
    bottom: int
    right: int

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def first(self) -> Place:
        return Place(self.sheet, self.top, self.left)

    @property
    def address(self) -> str:
        last = Place(self.sheet, self.bottom, self.right)
        return self.first.address + f":{last.address}" * (last != self.first)

    def holds(self, place: Place) -> bool:
        is_within = self.top <= place.row <= self.bottom and self.left <= place.column <= self.right
        return is_within and place.sheet == self.sheet

    def places(self) -> Iterator[Place]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield Place(self.sheet, row, column)


def area_of(first: Place, last: Place | None = None) -> Area:
    last = last or first
    top, bottom = sorted((first.row, last.row))
    left, right = sorted((first.column, last.column))
    return Area(first.sheet, top, left, bottom, right)


class WhatIf(NamedTuple):
    """One of Excel's what-if data tables."""

    area: Area
    varied: tuple[Place, ...]


@dataclass(slots=True)
class Cell:
    value: Stored = None
    format: str = "General"
    is_bold: bool = False
    formula: Formula | None = None
    array: Area | None = None
    """The cells that one array formula fills. Each of them has that formula."""
    what_if: WhatIf | None = None

    @property
    def is_computed(self) -> bool:
        return self.formula is not None or self.what_if is not None


class Validation(NamedTuple):
    area: Area
    kind: str
    operator: str
    formulas: tuple[Formula, ...]


class ExcelTable(NamedTuple):
    area: Area
    heading_rows: int
    total_rows: int
    columns: tuple[str, ...]


class Rule(NamedTuple):
    refuses: bool
    """Or else it warns."""
    message: str


@dataclass
class Sheet:
    name: str
    is_hidden: bool = False
    height: int = 0
    width: int = 0
    hidden_rows: set[int] = field(default_factory=set)
    has_filter: bool = False
    merges: list[Area] = field(default_factory=list)
    validations: list[Validation] = field(default_factory=list)


@dataclass
class Book:
    sheets: list[Sheet] = field(default_factory=list)
    cells: dict[Place, Cell] = field(default_factory=dict)
    """Those that are not empty, in reading order."""
    comments: dict[Place, str] = field(default_factory=dict)
    names: dict[tuple[int | None, str], tuple[str, Formula]] = field(default_factory=dict)
    """Each name as it is spelt and what it means, by its sheet and its folded letters."""
    tables: dict[str, ExcelTable] = field(default_factory=dict)
    formats: dict[Place, str] = field(default_factory=dict)
    """The number formats of empty cells, where they show a percentage."""
    is_1904: bool = False
    rounds_to_shown: bool = False
    """Whether Excel's option "Set precision as displayed" is on."""
    awaits_calculation: bool = False
    is_export: bool = False
    """Whether methodic wrote it. It then has cells that are rules, and cells that are skipped."""
    rules: dict[Place, Rule] = field(default_factory=dict)
    skipped: list[Place] = field(default_factory=list)

    @cached_property
    def sheet_numbers(self) -> dict[str, int]:
        return {sheet.name.casefold(): at for at, sheet in enumerate(self.sheets)}

    def stored(self, place: Place) -> Stored:
        cell = self.cells.get(place)
        return cell.value if cell else None

    def format(self, place: Place) -> str:
        cell = self.cells.get(place)
        return cell.format if cell else self.formats.get(place, "General")

    def cite(self, where: Place | Area, seen_from: int | None = None) -> str:
        """A reference as Excel writes it, without the sheet if it is `seen_from`."""
        if where.sheet == seen_from:
            return where.address
        name = self.sheets[where.sheet].name
        is_plain = re.fullmatch(r"[^\W\d]\w*", name)
        return f"{name if is_plain else repr(name)}!{where.address}"

    def used(self, area: Area) -> Area:
        """A range like `A:A`, cut off after the sheet's last cell."""
        sheet = self.sheets[area.sheet]
        if area.bottom <= sheet.height and area.right <= sheet.width:
            return area
        bottom = max(area.top, min(area.bottom, sheet.height))
        return area._replace(bottom=bottom, right=max(area.left, min(area.right, sheet.width)))

    def filled(self, area: Area) -> list[Place]:
        """The cells of a range that are not empty."""
        area = self.used(area)
        if area.height * area.width > len(self.cells):
            return [place for place in self.cells if area.holds(place)]
        return [place for place in area.places() if place in self.cells]
