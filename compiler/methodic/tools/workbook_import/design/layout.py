"""Finds the blocks of a sheet, their headings, and the words that stand around a value."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise, takewhile
from typing import Any, NamedTuple

from methodic.tools.workbook_import.design.stated_units import UnitReader
from methodic.tools.workbook_import.excel.book import Area, Place
from methodic.tools.workbook_import.translate.record import Record

LONGEST_LABEL = 90
_WIDEST_GAP = 3


class Words(NamedTuple):
    place: Place
    text: str


class Block(NamedTuple):
    number: int
    """In reading order."""
    area: Area


class Layout:
    def __init__(self, record: Record) -> None:
        self.book = book = record.book
        self.texts: dict[Place, str] = {}
        """What labels and explains. Every other filled cell is a value."""
        for place, cell in book.cells.items():
            if isinstance(cell.value, str) and place not in record.choices:
                term = record.terms.get(place)
                is_labelled = place.moved(0, -1) in self.texts and term and not term.is_constant
                if not term or (term.kind == "text" and not (place in record.texts or is_labelled)):
                    self.texts[place] = " ".join(cell.value.split())
        self._options = {own for options in record.choices.values() for own in options}
        self.units = UnitReader(self.texts.values())
        self._lines: dict[tuple[int, int], list[Place]] = defaultdict(list)
        sheets: dict[int, list[Place]] = defaultdict(list)
        for place in book.cells:
            if self.texts.get(place) != "":
                sheets[place.sheet].append(place)
                self._lines[place[:2]] += [place] * (place in self.texts)
        self._blocks: dict[Place, Block] = {}
        self._merged = {
            place: area.first
            for sheet in book.sheets
            for area in sheet.merges
            if area.height * area.width <= 200 and area.first in self.texts
            for place in area.places()
        }
        self._above: dict[Place, list[Words]] = {}
        self.labels: dict[object, Any] = {}
        """Those that were worked out already."""
        self.headings: dict[Place, str] = {}
        """The title of each filled cell's section."""
        self.titles: set[Place] = set()
        for places in sheets.values():
            self._add_blocks(places)

    def is_value(self, place: Place) -> bool:
        return place in self.book.cells and place not in self.texts

    def text(self, place: Place) -> str:
        return self.texts.get(self._merged.get(place, place), "")

    def block(self, place: Place) -> Block:
        """An empty cell belongs with the nearest filled one to its left, or above it."""
        place = place.cell
        if place in self._blocks:
            return self._blocks[place]
        near = (place.moved(*by) for n in range(1, 9) for by in ((0, -n), (-n, 0)))
        found = next((own for own in near if own in self._blocks), None)
        self.headings[place] = self.headings[found] if found else ""
        area = Area(place.sheet, place.row, 1, place.row, place.column)
        return self._blocks.setdefault(place, self._blocks[found] if found else Block(10**9, area))

    def left_of(self, place: Place, is_anywhere: bool = False) -> list[Words]:
        """Nearest first, and within the cell's block unless `is_anywhere`."""
        line = self._lines.get(place[:2], [])
        edge = place._replace(column=0 if is_anywhere else self.block(place).area.left, part=0)
        before = line[bisect_left(line, edge) : bisect_left(line, place.cell)]
        return [Words(each, self.texts[each]) for each in before[::-1][:30]]

    def right_of(self, place: Place) -> Iterator[Words]:
        """Up to the next value."""
        for columns in range(1, 6):
            own = place.cell.moved(0, columns)
            if self.is_value(own):
                return
            if self.texts.get(own):
                yield Words(own, self.texts[own])

    def above(self, place: Place) -> list[Words]:
        """The lines of the heading over the cell's column, nearest first."""
        passed, gap, own = [place.cell], 0, place.cell.moved(-1, 0)
        found: list[Words] = []
        top = self.block(place).area.top
        while own.row > 0 and gap <= _WIDEST_GAP * (2 if own.row >= top else 1):
            if self.is_value(own) and gap and self.block(own) != self.block(place):
                break
            if own in self._above and self.is_value(own):
                found = self._above[own]
                break
            if self.text(own) and not self._is_entry(own):
                lines = takewhile(self._is_column_heading, (own.moved(-up, 0) for up in range(3)))
                found = [Words(line, self.text(line)) for line in lines]
                break
            passed += [own] * self.is_value(own)
            gap, own = 0 if own in self.book.cells else gap + 1, own.moved(-1, 0)
        self._above |= dict.fromkeys(passed, found)
        return found

    def _is_entry(self, place: Place) -> bool:
        """Whether a text stands in a column in place of a value, like `--` or `Base`."""
        text = self.text(place)
        if text in self._options or not re.search(r"[\w%$€£]", text):
            return True
        cells = (self.book.cells.get(place.moved(0, n)) for n in range(1, 5))
        is_result = any(own and own.formula and isinstance(own.value, float) for own in cells)
        is_under = any(
            self.text(place.moved(-n, 0)) or self.is_value(place.moved(-n, 0)) for n in (1, 2)
        )
        return (
            is_result and is_under and not self.left_of(place) and self.is_value(place.moved(1, 0))
        )

    def _is_column_heading(self, place: Place) -> bool:
        """It is not another value's label, unit or note."""
        text = self.text(place)
        is_beside = self.is_value(place.moved(0, -1)) and not self.text(place.moved(0, 1))
        is_lead = text.endswith(":") and (self.is_value(place.moved(0, 1)) or text.count(" ") > 2)
        # A heading like "Total" may follow a line of years.
        before = self.book.stored(place.moved(0, -1))
        is_last = isinstance(before, float) and before.is_integer() and len(text) <= 25
        is_note = is_beside and (not is_last or self.units.of_cell(text) is not None)
        is_words = 0 < len(text) <= LONGEST_LABEL and "=" not in text
        return is_words and not is_lead and not is_note and place not in self.titles

    def _add_blocks(self, places: list[Place]) -> None:
        counts = Counter((self.texts.get(own), own.column) for own in places)
        earlier: list[tuple[Area, str, str]] = []
        for own in self._cut(places):
            rows, columns = [p.row for p in own], [p.column for p in own]
            area = Area(own[0].sheet, min(rows), min(columns), max(rows), max(columns))
            block = Block(len(self._blocks), area)
            self._blocks |= dict.fromkeys(own, block)
            near = (each for each in reversed(earlier) if _continues(area, each[0]))
            _, major, minor = next(near, (area, "", ""))
            for previous, place in pairwise([area.first.moved(-1, 0), *own]):
                if previous.row != place.row and self._is_title(place, area):
                    self.titles.add(place)
                    text = self.texts[place]
                    # A title that comes again, like "Vertical bars", belongs under the last.
                    is_minor = counts[text, place.column] > 1 and len(text) > 8
                    is_minor = bool(major) and (
                        is_minor or (text.endswith(":") and place.row > area.top)
                    )
                    major, minor = (
                        (major, plain_words(text)) if is_minor else (plain_words(text), "")
                    )
                self.headings[place] = f"{major}: {minor}" if minor else major
            earlier.append((area, major, minor))

    def _is_title(self, place: Place, area: Area) -> bool:
        text = self.texts.get(place, "")
        if not 2 < len(text) <= 70 or sum(map(str.isalpha, text)) < 3 or text.endswith((".", "=")):
            return False
        beside = [place.moved(0, n) for n in range(1, min(area.right - place.column, 5) + 1)]
        first = next((own for own in beside if own in self.book.cells), None)
        if first and (
            self.is_value(first) or (self.is_value(first.moved(0, 1)) and first == beside[0])
        ):
            return False
        if self.is_value(place.moved(1, 0)) or self.units.of_cell(text):
            return False
        is_marked = self.book.cells[place].is_bold or text.endswith(":") or text.isupper()
        is_first = place.column <= area.left + 1
        return (is_first and is_marked) or (place.row == area.top and (is_first or text[-1] == ":"))

    def _cut(self, places: list[Place]) -> Iterator[list[Place]]:
        """Cuts at empty lines and then at empty columns, and again within each piece."""
        waiting = [places]
        while waiting:
            own = waiting.pop()
            pieces = self._continued(_apart(own, 1))
            if len(pieces) == 1:
                pieces = self._joined(_apart(own, 2))
            if len(pieces) == 1:
                yield sorted(own)
            else:
                waiting += pieces[::-1]

    def _continued(self, pieces: list[list[Place]]) -> list[list[Place]]:
        """A table may have an empty line after each of its lines."""

        def formulas(places: list[Place], row: int) -> list[object]:
            cells = ((own.column, self.book.cells[own]) for own in places if own.row == row)
            return [(column, cell.formula) for column, cell in cells if cell.formula]

        joined = pieces[:1]
        for before, piece in pairwise(pieces):
            line, last = formulas(piece, piece[0].row), formulas(before, before[-1].row)
            is_near = piece[0].row - before[-1].row <= 3
            if (
                is_near
                and len(set(line) & set(last)) > len(line) / 2
                and len({own.row for own in piece}) <= 2
            ):
                joined[-1] += piece
            else:
                joined.append(piece)
        return joined

    def _joined(self, pieces: list[list[Place]]) -> list[list[Place]]:
        """A piece stands alone if it has words of its own, and values as the one before has."""
        joined = pieces[:1]
        for piece in pieces[1:]:
            values = [own for own in piece if own not in self.texts]
            lines = {own.row for own in joined[-1]}
            words = [own for own in piece if own in self.texts]
            labels = [
                own
                for own in words
                if own.column == piece[0].column and self.units.of_cell(self.texts[own]) is None
            ]
            is_wide = piece[0].column - joined[-1][-1].column > 2
            is_offset = sum(own.row not in lines for own in values) > len(values) / 10
            is_own = len(labels) > len({own.row for own in values}) / 3 or (is_wide and words)
            corner, first = min(piece), min(joined[-1])
            is_titled = corner in labels and corner.row == first.row and len(labels) > 2
            is_own = (
                is_own
                or is_offset
                or is_titled
                or any(self.book.cells[own].is_bold for own in labels[1:])
            )
            if values and is_own and any(own not in self.texts for own in joined[-1]):
                joined.append(piece)
            else:
                joined[-1] = joined[-1] + piece
        return joined


def _apart(places: list[Place], way: int) -> list[list[Place]]:
    """Split where a whole line (1) or column (2) is empty."""
    pieces: list[list[Place]] = []
    for place in sorted(places, key=lambda own: own[way]):
        if not pieces or place[way] > pieces[-1][-1][way] + 1:
            pieces.append([])
        pieces[-1].append(place)
    return pieces


def _continues(area: Area, other: Area) -> bool:
    """Whether a block without a title shares that of one above it, or of one just to its left."""
    is_under = other.bottom < area.top and other.left - 1 <= area.left <= other.right + 1
    is_beside = other.top <= area.top <= other.bottom and 0 < area.left - other.right <= 4
    return is_under or is_beside


def plain_words(text: str) -> str:
    """Without the marks that lead from a label to its value."""
    return re.sub(r"^[\s*•·\-–=:]+(?=\w)|(?:[\s=:…]|\.{2,})+$", "", text).strip()
