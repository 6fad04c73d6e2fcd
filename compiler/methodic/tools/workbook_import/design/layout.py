"""Finds the blocks of a sheet, their headings, and the words that stand around a value."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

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
                if term is None or (term.kind == "text" and place not in record.texts):
                    self.texts[place] = " ".join(cell.value.split())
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
        if found:
            self.headings[place] = self.headings[found]
        area = Area(place.sheet, place.row, 1, place.row, place.column)
        return self._blocks.setdefault(place, self._blocks[found] if found else Block(10**9, area))

    def left_of(self, place: Place) -> list[Words]:
        """Nearest first. Those of the cell's own block, or if it has none, of the whole line."""
        line = self._lines.get(place[:2], [])
        before = line[: bisect_left(line, place.cell)][::-1]
        area = self.block(place).area
        own = [each for each in before if each.column >= area.left]
        return [Words(each, self.texts[each]) for each in own]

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
        while own.row > 0 and gap <= _WIDEST_GAP and not self.text(own) and own not in self._above:
            if self.is_value(own):
                if self.block(own) != self.block(place) and gap:
                    break
                passed.append(own)
            gap, own = 0 if self.is_value(own) else gap + 1, own.moved(-1, 0)
        found = self._above.get(own, []) if self.block(own) == self.block(place) or not gap else []
        if self.text(own) and gap <= _WIDEST_GAP:
            lines = (own.moved(-up, 0) for up in range(3))
            found = []
            for line in lines:
                if not self._is_column_heading(line):
                    break
                found.append(Words(line, self.text(line)))
        self._above |= dict.fromkeys(passed, found)
        return found

    def _is_column_heading(self, place: Place) -> bool:
        """It is not another value's label, unit or note."""
        text = self.text(place)
        is_beside = self.is_value(place.moved(0, -1)) and not self.text(place.moved(0, 1))
        is_label = text.endswith("=") or (text.endswith(":") and self.is_value(place.moved(0, 1)))
        is_note = is_beside and (len(text) > 25 or self.units.of_cell(text) is not None)
        is_words = 0 < len(text) <= LONGEST_LABEL and any(map(str.isalnum, text + "1" * (text in "%$")))
        return is_words and not is_label and not is_note and place not in self.titles

    def _add_blocks(self, places: list[Place]) -> None:
        earlier: list[tuple[Area, str, str]] = []
        for own in self._cut(places):
            rows, columns = [p.row for p in own], [p.column for p in own]
            area = Area(own[0].sheet, min(rows), min(columns), max(rows), max(columns))
            block = Block(len(self._blocks), area)
            over = (each for each in earlier[::-1] if _is_under(area, each[0]))
            _, major, minor = next(over, (area, "", ""))
            for previous, place in pairwise([None, *own]):
                self._blocks[place] = block
                if (previous is None or previous.row != place.row) and self._is_title(place, area):
                    self.titles.add(place)
                    title = plain_words(self.texts[place])
                    is_major = place.row == area.top or not major
                    major, minor = (title, "") if is_major else (major, title)
                self.headings[place] = f"{major}: {minor}" if minor else major
            earlier.append((area, major, minor))

    def _is_title(self, place: Place, area: Area) -> bool:
        text = self.texts.get(place, "")
        if not 2 < len(text) <= 70 or sum(map(str.isalpha, text)) < 3 or text.endswith((".", "=")):
            return False
        beside = [place.moved(0, n) for n in range(1, min(area.right - place.column, 5) + 1)]
        first = next((own for own in beside if own in self.book.cells), None)
        if first and (self.is_value(first) or self.is_value(first.moved(0, 1)) and first == beside[0]):
            return False
        if self.is_value(place.moved(1, 0)) or self.units.of_cell(text):
            return False
        is_marked = self.book.cells[place].is_bold or text.endswith(":") or text.isupper()
        return place.column <= area.left + 1 and (is_marked or place.row == area.top)

    def _cut(self, places: list[Place]) -> Iterator[list[Place]]:
        """Cuts at empty lines and then at empty columns, and again within each piece."""
        waiting = [places]
        while waiting:
            own = waiting.pop()
            pieces = _apart(own, 1)
            if len(pieces) == 1:
                pieces = self._joined(_apart(own, 2))
            if len(pieces) == 1:
                yield sorted(own)
            else:
                waiting += pieces[::-1]

    def _joined(self, pieces: list[list[Place]]) -> list[list[Place]]:
        """A piece stands alone if it and the one before have values, and it has words of its own."""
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
            is_own = is_own or is_offset or any(self.book.cells[own].is_bold for own in labels[1:])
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


def _is_under(area: Area, other: Area) -> bool:
    return other.bottom < area.top and other.left - 1 <= area.left <= other.right + 1


def plain_words(text: str) -> str:
    """Without the marks that lead from a label to its value."""
    return re.sub(r"^[\s*•·\-–=:]+(?=\w)|[\s=:.…]*[=:…]\s*$", "", text).strip()
