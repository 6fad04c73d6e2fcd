"""Makes rows of the cells and strips, such that no row needs itself but as a recurrence."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise

from methodic.tools.workbook_import.design.layout import Layout
from methodic.tools.workbook_import.design.rows import Axis, Row, Step
from methodic.tools.workbook_import.design.strips import (
    SHORTEST,
    Strip,
    Strips,
    numbering,
)
from methodic.tools.workbook_import.excel.book import Place
from methodic.tools.workbook_import.translate.cycles import loops
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.terms import Kind

Home = tuple[Row, int]
"""A row, and the position of a cell among its `places`."""


class Arrangement:
    def __init__(
        self, record: Record, layout: Layout, reads: dict[Place, list[Place]], apart: set[Place]
    ) -> None:
        self._record, self._layout, self._reads = record, layout, reads
        self._strips = Strips(record, layout, reads, apart)
        self.homes: dict[Place, Home] = {}
        self.repeats: dict[Place, Home] = {}
        """Inputs that stand among a list's formulas, with the member that repeats each."""
        for strip in self._strips.found:
            self._add_strip(strip)
        for place in reads.keys() - self.homes.keys():
            self._add([place])
        self._recurrences: list[list[Row]] = []
        self._untangle(self.rows)
        self._number()

    @property
    def rows(self) -> list[Row]:
        rows = {row: None for homes in (self.homes, self.repeats) for row, _ in homes.values()}
        return sorted(rows, key=lambda row: (row.place, row.is_input))

    def source(self, reader: Row, at: int, place: Place) -> Home:
        """Where a row's cell finds another. A repeated input is read in its list if it is swept."""
        if place not in self.repeats or place == reader.places[at]:
            return self.homes[place]
        row, position = self.repeats[place]
        if len(reader.places) == 1:
            reads = self._reads[reader.places[0]]
            is_swept = any(
                own in reads for own in row.places[max(position - 1, 0) :][:3] if own != place
            )
        else:
            others = reader.places[max(at - 1, 0) : at] + reader.places[at + 1 : at + 2]
            is_fixed = any(place in self._reads[own] for own in others)
            is_swept = not is_fixed and not (row is reader and position > at)
        return self.repeats[place] if is_swept else self.homes[place]

    def _add(self, places: list[Place]) -> Row:
        record = self._record
        terms = [record.terms[own] for own in places if own in record.terms]
        options = dict.fromkeys(each for own in places for each in record.choices.get(own, ()))
        stored = record.book.stored(places[0])
        typed: Kind = "text" if options else "truth" if isinstance(stored, bool) else "number"
        row = Row(places, not terms, terms[0].kind if terms else typed, tuple(options))
        for at, place in enumerate(places):
            (self.homes if row.is_input or place in record.terms else self.repeats)[place] = row, at
        return row

    def _add_strip(self, strip: Strip, shortest: int = 0) -> None:
        for place in strip:
            self.repeats.pop(place, None)
        is_list = len(strip) >= max(shortest, 2)
        if is_list and self._add(strip).is_input:
            return
        for is_typed, group in groupby(sorted(strip), lambda own: own not in self._record.terms):
            places = list(group)
            if is_typed and len(places) >= SHORTEST:
                self._add(places)
            elif is_typed or not is_list:
                for place in places:
                    self._add([place])

    def _edges(self, row: Row) -> Iterator[tuple[Place, Home]]:
        for at, place in enumerate(row.places if not row.is_input else ()):
            for read in self._reads[place]:
                if read in self.homes:
                    yield place, self.source(row, at, read)

    def _untangle(self, rows: Iterable[Row], has_split: bool = False) -> None:
        rows = list(rows)
        within = set(rows)
        uses = {row: {own[0] for _, own in self._edges(row)} & within for row in rows}
        order = {row: at for at, row in enumerate(rows)}
        for loop in list(
            loops({row: sorted(own, key=order.__getitem__) for row, own in uses.items()}, rows)
        ):
            if not (culprits := self._culprits(loop)):
                self._recurrences.append(loop)
                continue
            if has_split:
                culprits = sorted(culprits, key=lambda own: len(own.places))[
                    : len(culprits) // 2 + 1
                ]
            for row in culprits:
                pieces = [[own] for own in row.places] if has_split else self._pieces(row)
                for piece in pieces:
                    self._add_strip(piece, SHORTEST)
            places = (own for row in loop for own in row.places)
            homes = (self.repeats.get(own) or self.homes[own] for own in places)
            self._untangle(dict.fromkeys(row for row, _ in homes), has_split=True)

    def _culprits(self, loop: list[Row]) -> list[Row]:
        """The lists to break up, unless the loop can be computed a member at a time."""
        lists = [row for row in loop if len(row.places) > 1]
        ways = {(row.place.sheet, row.step, row.places[0] < row.places[-1]) for row in lists}
        if len(lists) < len(loop) or len(ways) > 1:
            return lists
        (_, step, is_forward), within = ways.pop(), set(loop)
        ahead, abreast = [], defaultdict(list)
        for row in loop:
            for place, (other, at) in self._edges(row):
                gap = step.along(other.places[at]) - step.along(place) if other in within else None
                if gap == 0:
                    abreast[row].append(other)
                elif gap and (gap > 0) == is_forward:
                    ahead.append(row)
        return list(dict.fromkeys(ahead)) or (lists if any(loops(abreast, loop)) else [])

    def _pieces(self, row: Row) -> Iterator[Strip]:
        """Its runs of one formula. One that needs its later cells is turned round."""
        pieces = [[row.places[0]]]
        for one, other in pairwise(row.places):
            if not self._strips.is_filled(one, other):
                pieces.append([])
            pieces[-1].append(other)
        for piece in pieces:
            is_backward = len(piece) > 1 and piece[1] in self._reads[piece[0]]
            yield piece[::-1] if is_backward else piece

    def _number(self) -> None:
        """Lists that stand side by side count alike, so that `x(t)` and `y(t)` are neighbours."""
        groups: dict[tuple[int, Step, int], list[Row]] = defaultdict(list)
        looped = {row: loop[0] for loop in self._recurrences for row in loop}
        for row in self.rows:
            if len(row.places) > 1:
                # Lists above each other share their years even across empty lines.
                block = self._layout.block(looped.get(row, row).place).number * bool(row.step.down)
                groups[row.place.sheet, row.step, block].append(row)
        for rows in groups.values():
            for family in _overlapping(rows, looped):
                self._give_axes(family)

    def _give_axes(self, rows: list[Row]) -> None:
        step = rows[0].step
        ends = {
            row: sorted(step.along(own) for own in (row.places[0], row.places[-1])) for row in rows
        }
        for loop in (own for own in self._recurrences if own[0] in ends):
            span = [min(ends[row][0] for row in loop), max(ends[row][1] for row in loop)]
            ends |= dict.fromkeys(loop, span)
        origin = min(low for low, _ in ends.values()) - 1
        longest = max(rows, key=lambda own: len(own.places))
        if not any(row.is_input for row in rows) and (
            heading := numbering(self._record, longest.places)
        ):
            first, second = (
                self._record.book.stored(own) for own in (heading, step.taken(heading))
            )
            if isinstance(first, float) and first.is_integer() and second == first + 1:
                origin = step.along(heading) - int(first)
        axes: dict[object, Axis] = {}
        for row in sorted(rows, key=lambda own: not own.is_input):
            (low, high), start = ends[row], step.along(row.places[0])
            is_turned = row.places[0] > row.places[-1]
            block = self._layout.block(row.place)
            table = axes.get((low, high, block)) if not is_turned else None
            is_looped = any(row in loop and len(loop) > 1 for loop in self._recurrences)
            if row.is_input:
                new = Axis(1, len(row.places), step, row.place)
                row.axis = axes.setdefault((low, high, block), new)
                row.axis.columns.append(row)
            elif table and not is_looped and low - origin == 1:
                row.axis = table
            else:
                first = 1 if is_turned else low - origin
                new = Axis(first, first + high - low, step, row.place)
                row.axis = axes.setdefault((low, high, is_turned), new)
                row.first = first + (high - start if is_turned else start - low)


def _overlapping(rows: list[Row], looped: dict[Row, Row]) -> Iterator[list[Row]]:
    family: list[Row] = []
    end = -1
    starts = {row: row.step.along(looped.get(row, row).place) for row in rows}
    for row in sorted(rows, key=starts.__getitem__):
        if starts[row] > end and family:
            yield family
            family = []
        family.append(row)
        end = max(end, row.step.along(max(row.places[0], row.places[-1])))
    yield family
