"""Walks one formula's tree: references, arrays, and the calls of functions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Protocol, assert_never, cast

from methodic import limits
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area, Place
from methodic.tools.workbook_import.excel.references import areas_of, meaning_of
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.context import (
    Alternatives,
    Context,
    Grid,
    Result,
    Union,
    is_value,
)
from methodic.tools.workbook_import.translate.functions import FUNCTIONS
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.values import Untranslatable, Value

_DEEPEST_NAME = 20
_OF_THE_CELL = ("ROW", "COLUMN", "INDIRECT", "SINGLE", "OFFSET")


class Cells(Protocol):
    record: Record

    @property
    def is_settled(self) -> bool:
        """Whether no cell has been met again while it was being translated."""

    def read(self, place: Place) -> Value: ...

    def step(self, place: Place, label: str, value: Value) -> Value: ...

    def array_of(self, place: Place) -> Grid: ...


class Evaluation(Context):
    def __init__(self, cells: Cells, place: Place, tests_errors: bool, is_exact: bool) -> None:
        self.record, self.book, self.place = cells.record, cells.record.book, place
        self.tests_errors, self.is_exact = tests_errors, is_exact
        self.is_array, self.names = self.book.cells[place].array is not None, {}
        self._cells, self._depth, self._steps = cells, 0, 0

    def result(self, node: x.Node) -> Result:
        match node:
            case x.Reference() | x.TableReference():
                areas = areas_of(self.book, node, self.place)
                if len(areas) == 1:
                    return areas[0]
                return Union(tuple(areas)) if areas else v.plain(v.FAULT)
            case x.Call(name, arguments):
                if name not in FUNCTIONS:
                    raise Untranslatable(f"calls {name}, which a spec has no match for")
                return FUNCTIONS[name](self, arguments)
            case x.Literal(value):
                return v.plain(v.constant(value))
            case x.Name():
                return self._named(node)
            case x.Array(rows):
                values = [self.value(self.result(own)) for row in rows for own in row]
                return Grid(values, len(rows[0]))
            case _:
                assert_never(node)

    def _named(self, name: x.Name) -> Result:
        if name.sheet is None and name.text.casefold() in self.names:
            # A name that is used twice, at each of many levels, would double the formula each time.
            if is_value(bound := self.names[name.text.casefold()]):
                v.refuse_length(bound[-1].term)
            return bound
        meaning = meaning_of(self.book, name, self.place)
        if isinstance(meaning, str) or self._depth > _DEEPEST_NAME:
            why = meaning if isinstance(meaning, str) else "is defined by itself"
            raise Untranslatable(f"uses the name {name.text}, which {why}")
        if meaning is None:
            return v.plain(v.FAULT)
        if (
            known := self.record.cache.get(key := ("name", id(meaning), self.tests_errors))
        ) is not None:
            return cast(Result, known)
        # Excel computes what a name stands for as an array formula.
        was_array, self.is_array, self._depth = self.is_array, True, self._depth + 1
        result = self.result(meaning)
        self.is_array, self._depth = was_array, self._depth - 1
        if isinstance(meaning, x.Call) and self._is_anchored(meaning) and self._cells.is_settled:
            self.record.cache[key] = result
        return result

    def _is_anchored(self, node: x.Node, depth: int = 0) -> bool:
        """Whether a name means the same in every cell."""
        for own in x.walk(node):
            if isinstance(own, x.Name):
                meaning = meaning_of(self.book, own, self.place)
                is_local = any(
                    key[1] == own.text.casefold() and key[0] is not None for key in self.book.names
                )
                if (
                    is_local
                    or depth > 3
                    or not isinstance(meaning, x.Node)
                    or not self._is_anchored(meaning, depth + 1)
                ):
                    return False
            elif isinstance(own, x.Reference):
                if not own.sheet or not all(
                    each.is_absolute for each in (own.top, own.left, own.bottom, own.right)
                ):
                    return False
            elif isinstance(own, x.TableReference) or (
                isinstance(own, x.Call) and own.name in _OF_THE_CELL
            ):
                return False
        return True

    def value(self, result: Result) -> Value:
        if isinstance(result, Area):
            sheet, top, left, bottom, right = result
            row = top if top == bottom else self.place.row
            column = left if left == right else self.place.column
            if not (top <= row <= bottom and left <= column <= right):
                return v.plain(v.FAULT)
            return self._cells.read(Place(sheet, row, column))
        if is_value(result):
            return result
        if isinstance(result, Alternatives):
            return v.first_of((when, self.value(own)) for when, own in result.choices)
        return result.values[0] if isinstance(result, Grid) else v.plain(v.FAULT)

    def grid(self, result: Result) -> Grid:
        if isinstance(result, Area):
            return self._range(result)
        if is_value(result):
            return Grid([result], 1)
        if isinstance(result, Union):
            values = [own for area in result.areas for own in self._range(area).values]
            return Grid(values, 1, result.areas[0])
        if isinstance(result, Grid):
            return result
        assert isinstance(result, Alternatives)
        conditions = [condition for condition, _ in result.choices]
        grids = [self.grid(own) for _, own in result.choices]
        if len({(own.height, own.width) for own in grids if len(own.values) > 1}) > 1:
            raise Untranslatable("computes with a range whose shape the case decides")
        return _each_member(lambda *own: v.first_of(zip(conditions, own, strict=True)), grids)

    def _range(self, area: Area) -> Grid:
        record, whole = self.record, area
        if area.height * area.width > 1000:
            # Every such range is cut at one line, so that whole columns still line up.
            lines = max(sheet.height for sheet in self.book.sheets) if self.is_array else 0
            cut = self.book.used(area)
            area = cut._replace(bottom=min(area.bottom, max(cut.bottom, lines)))
        size = area.height * area.width
        record.read_count += size
        if size > limits.IMPORT_RANGE_CELLS:
            raise Untranslatable(f"reads a range of more than {limits.IMPORT_RANGE_CELLS:,} cells")
        if record.read_count > limits.IMPORT_READS:
            raise Untranslatable(f"is past the {limits.IMPORT_READS:,} cells that may be read")
        if (known := record.cache.get(area)) is not None:
            return cast(Grid, known)
        record.ranges.add(whole)
        grid = Grid([self._cells.read(place) for place in area.places()], area.width, area)
        if self._cells.is_settled or all(own in record.seen_as for own in self.book.filled(area)):
            record.cache[area] = grid
        return grid

    def spread(self, function: Callable[..., Result], results: Sequence[Result]) -> Result:
        is_array = self.is_array
        if not any(_is_several(own, is_array) for own in results if type(own) is not tuple):
            return function(*map(self.value, results))
        grids = [self.grid(self.shared(own) if is_value(own) else own) for own in results]
        return _each_member(lambda *own: self.grid(function(*own)).values[0], grids)

    def step(self, label: str, value: Value) -> Value:
        self._steps += 1
        return self._cells.step(self.place._replace(part=self._steps), label, value)

    def spilled(self, place: Place) -> Result:
        cell = self.book.cells.get(place)
        if not cell or not cell.array:
            return v.plain(v.FAULT)
        grid = self._cells.array_of(cell.array.first)
        is_as_saved = (grid.height, grid.width) == (cell.array.height, cell.array.width)
        is_full = all(term != t.EMPTY for value in grid.values for _, term in value)
        return cell.array if is_as_saved and is_full else grid


def _is_several(result: Result, is_array: bool) -> bool:
    if isinstance(result, Area):
        return is_array and result.height * result.width > 1
    if isinstance(result, Alternatives):
        return any(_is_several(own, is_array) for _, own in result.choices)
    return isinstance(result, Grid) and len(result.values) > 1


def _each_member(function: Callable[..., Value], grids: list[Grid]) -> Grid:
    height, width = max(own.height for own in grids), max(own.width for own in grids)
    if height * width > limits.IMPORT_RANGE_CELLS:
        raise Untranslatable(f"makes an array of more than {limits.IMPORT_RANGE_CELLS:,} values")
    members = ((row, column) for row in range(height) for column in range(width))
    return Grid([function(*(own.at(*at) for own in grids)) for at in members], width)
