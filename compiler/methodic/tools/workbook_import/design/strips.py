"""Finds the strips of cells that become lists: filled formulas, and the cells that they sweep."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, pairwise

from methodic.tools.workbook_import.design.describing import (
    column_label,
    is_sequence,
    member_label,
    own_unit,
)
from methodic.tools.workbook_import.design.layout import Layout
from methodic.tools.workbook_import.design.rows import ACROSS, DOWN, Step
from methodic.tools.workbook_import.excel.book import Place
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.record import Record

SHORTEST = 4
ALWAYS = 12
"""A strip of this length is a list even if each of its cells has a label and a unit."""

Strip = list[Place]
_OF_RANGES = {"sum", "min", "max", "product", "pick"}


class Strips:
    def __init__(
        self, record: Record, layout: Layout, reads: dict[Place, list[Place]], apart: set[Place]
    ) -> None:
        """`reads` has each cell that needs a row, with the cells that it reads."""
        self._record, self._layout, self._reads = record, layout, reads
        self._taken = set(apart)
        runs = [run for step in (ACROSS, DOWN) for run in self._filled(step)]
        self.found = self._extended(self._chosen(runs, self._is_list))
        fresh, links = self.found, self._in_ranges()
        while fresh or links:
            swept = [own for strip in fresh for own in self._swept(strip)]
            fresh = self._chosen(self._chains(swept), lambda own: True, shortest=3)
            fresh += self._chosen(self._chains(links), self._is_list_of_inputs)
            self.found, links = self.found + fresh, []

    def is_filled(self, one: Place, other: Place) -> bool:
        """Whether two neighbours have one formula, however its references were typed."""
        terms, cells = self._record.terms, self._record.book.cells
        if one not in terms or other not in terms or self._kind(one) != self._kind(other):
            return False
        first, second = cells.get(one.cell), cells.get(other.cell)
        if not (first and second and first.is_computed and second.is_computed):
            return False
        if (first.formula, first.what_if) == (second.formula, second.what_if):
            return True
        moves = [_move(*pair) for pair in zip(self._reads[one], self._reads[other], strict=False)]
        is_regular = all(own in ((0, 0), ACROSS, DOWN) for own in moves)
        return bool(moves) and is_regular and _bare(terms[one]) == _bare(terms[other])

    def _kind(self, place: Place) -> str:
        if place in self._record.choices:
            return "choice" if place in self._record.terms else str(self._record.choices[place])
        if term := self._record.terms.get(place):
            return term.kind
        return "truth" if isinstance(self._record.book.stored(place), bool) else "number"

    def _filled(self, step: Step) -> Iterator[Strip]:
        pairs = ((own, own.moved(*step)) for own in self._record.terms)
        return self._chains(pair for pair in pairs if self.is_filled(*pair))

    def _chains(self, links: Iterable[tuple[Place, Place]]) -> Iterator[Strip]:
        by_step: dict[Step | None, set[Place]] = defaultdict(set)
        for one, other in links:
            by_step[_move(one, other)].add(one)
        for step in (ACROSS, DOWN):
            starts = by_step[step]
            for first in sorted(own for own in starts if own.moved(-step[0], -step[1]) not in starts):
                chain = [first]
                while chain[-1] in starts:
                    chain.append(chain[-1].moved(*step))
                yield chain

    def _chosen(self, runs: Iterable[Strip], is_wanted: Callable[[Strip], bool], shortest: int = SHORTEST) -> list[Strip]:
        """Of two that cross, the longer wins, unless only the other runs along numbered headings."""
        chosen = []
        long = [run for run in runs if len(run) >= shortest]
        for run in sorted(long, key=lambda own: -len(own) * (4 if self._is_numbered(own) else 1)):
            pieces = groupby(run, lambda own: own not in self._taken and own in self._reads and self._kind(own))
            for piece in (list(places) for is_free, places in pieces if is_free):
                if len(piece) >= shortest and is_wanted(piece):
                    self._taken.update(piece)
                    chosen.append(piece)
        return chosen

    def _is_numbered(self, run: Strip) -> bool:
        return numbering(self._record, run) is not None

    def _is_list(self, run: Strip) -> bool:
        """A few cells that each have a unit or a label of their own read better as rows."""
        if len(run) >= ALWAYS or self._is_numbered(run):
            return True
        step, layout = step_of(run), self._layout
        moving = [pair[0] for pair in self._swept(run) if _move(*pair) == step]
        for places in (run, moving):
            if sum(own_unit(layout, own.cell, step) is not None for own in places) > len(places) / 2:
                return False
        labels = [member_label(layout, own.cell, step) for own in run]
        return step == ACROSS or is_sequence(labels) or column_label(layout, run[0].cell).is_next_to

    def _is_list_of_inputs(self, run: Strip) -> bool:
        labels = [member_label(self._layout, own.cell, step_of(run)) for own in run[:ALWAYS]]
        return len(run) >= 2 * ALWAYS or (len(run) > SHORTEST and is_sequence(labels))

    def _swept(self, strip: Strip) -> Iterator[tuple[Place, Place]]:
        for one, other in pairwise(strip):
            if len(self._reads[one]) == len(self._reads[other]):
                pairs = zip(self._reads[one], self._reads[other], strict=True)
                yield from (pair for pair in pairs if pair[0] != pair[1] and pair[0] not in self._taken)

    def _in_ranges(self) -> list[tuple[Place, Place]]:
        links = set()
        for place, reads in self._reads.items():
            if len(reads) >= SHORTEST and len(free := set(reads) - self._taken) >= SHORTEST:
                terms = t.walk(self._record.terms[place])
                if any(own.head in _OF_RANGES for own in terms):
                    pairs = ((own, own.moved(*step)) for own in free for step in (ACROSS, DOWN))
                    links.update(pair for pair in pairs if pair[1] in free)
        return list(links)

    def _extended(self, runs: list[Strip]) -> list[Strip]:
        """Take in the first year's own formula and the like, as far as parallel strips reach."""
        reach: dict[object, set[int]] = defaultdict(set)
        for run in runs:
            step = step_of(run)
            before = run[0].moved(-step[0], -step[1])
            starts = [before] * (before in self._reads[run[0]] and run[0] in self._reads[run[1]])
            reach[self._layout.block(run[0]), step].update(along(own, step) for own in (*starts, *run))
        by_start, found = {(run[0], step_of(run)): run for run in runs}, []
        for start, step in sorted(by_start):
            if not (strip := by_start.pop((start, step), None)):
                continue
            within = reach[self._layout.block(start), step]
            while self._joins(own := strip[0].moved(-step[0], -step[1]), strip, within):
                strip = [own, *strip]
                self._taken.add(own)
            while True:
                own = strip[-1].moved(*step)
                if (own, step) in by_start and self._kind(own) == self._kind(start):
                    strip = strip + by_start.pop((own, step))
                elif self._joins(own, strip, within) or self._bridges(own, step, by_start, strip):
                    strip.append(own)
                    self._taken.add(own)
                else:
                    break
            found.append(strip)
        return found

    def _is_free(self, place: Place, strip: Strip) -> bool:
        if place in self._taken or place not in self._reads:
            return False
        is_total = len(set(strip).intersection(self._reads[place])) >= 3
        return not is_total and self._kind(place) == self._kind(strip[0])

    def _joins(self, place: Place, strip: Strip, within: set[int]) -> bool:
        return along(place, step_of(strip)) in within and self._is_free(place, strip)

    def _bridges(self, place: Place, step: Step, starts: dict[tuple[Place, Step], Strip], strip: Strip) -> bool:
        return (place.moved(*step), step) in starts and self._is_free(place, strip)


def step_of(strip: Strip) -> Step:
    return ACROSS if strip[0].row == strip[-1].row else DOWN


def along(place: Place, step: Step) -> int:
    return place.column if step == ACROSS else place.row


def numbering(record: Record, strip: Strip) -> Place | None:
    """The first cell of the years, or other evenly spaced whole numbers, that head the strip."""
    step, stored = step_of(strip), record.book.stored
    found = None
    for distance in range(1, min(strip[0].row if step == ACROSS else strip[0].column, 80)):
        by = -distance * step[1], -distance * step[0]
        values = [stored(own.cell.moved(*by)) for own in strip[-3:]]
        numbers = [own for own in values if isinstance(own, float) and own.is_integer()]
        if len(numbers) == 3 and numbers[2] - numbers[1] == numbers[1] - numbers[0] in (1, 5, 10):
            found = strip[0].cell.moved(*by)
            break
    return found


def _move(one: Place, other: Place) -> Step | None:
    is_apart = (one.sheet, one.part) != (other.sheet, other.part)
    return None if is_apart else (other.row - one.row, other.column - one.column)


def _bare(term: t.Term) -> t.Term:
    return term._replace(value=None) if term.head == "cell" else t.with_parts(term, _bare)
