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
from methodic.tools.workbook_import.design.rows import ACROSS, DOWN, Step, step_of
from methodic.tools.workbook_import.excel.book import Place
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.record import Record

SHORTEST = 4
ALWAYS = 12
"""A strip of this length is a list even if each of its cells has a label and a unit."""

Strip = list[Place]
Link = tuple[Place, Place]
_SPACED = (Step(2, 0), Step(0, 2), Step(3, 0), Step(0, 3))
"""A table may have an empty line, or a second formula, after each of its lines."""
_OF_RANGES = {"sum", "min", "max", "product", "pick"}


class Strips:
    def __init__(
        self, record: Record, layout: Layout, reads: dict[Place, list[Place]], apart: set[Place]
    ) -> None:
        """`reads` has each cell that needs a row, with the cells that it reads."""
        self._record, self._layout, self._reads = record, layout, reads
        self._taken = set(apart)
        self._kinds = {place: self._kind(place) for place in reads}
        found = self._chosen(self._filled((ACROSS, DOWN)), self._is_list)
        spaced = self._chosen(self._filled(_SPACED), self._is_regular, shortest=6)
        fresh = found = self._extended(found + spaced)
        while fresh := self._chosen(
            _chains(own for each in fresh for own in self._swept(each)), bool, 3
        ):
            found = found + fresh
        found += self._chosen(_chains(self._in_ranges()), self._is_list_of_inputs)
        self.found = self._extended(found)

    def is_filled(self, one: Place, other: Place) -> bool:
        """Whether two neighbours have one formula, however its references were typed."""
        terms, cells = self._record.terms, self._record.book.cells
        if one not in terms or other not in terms or self._kinds[one] != self._kinds[other]:
            return False
        first, second = cells.get(one.cell), cells.get(other.cell)
        if not (first and second and first.is_computed and second.is_computed):
            return False
        if first.formula is second.formula and first.what_if == second.what_if:
            return True
        ones, others = self._reads[one], self._reads[other]
        if len(ones) != len(others) or not ones or terms[one].head != terms[other].head:
            return False
        allowed = (None, ACROSS, DOWN, *_SPACED[:2])
        moves = (
            _step(*pair) or pair[0] != pair[1] or None for pair in zip(ones, others, strict=True)
        )
        return all(own in allowed for own in moves) and _bare(terms[one]) == _bare(terms[other])

    def _kind(self, place: Place) -> str:
        if place in self._record.choices:
            return "choice" if place in self._record.terms else str(self._record.choices[place])
        if term := self._record.terms.get(place):
            return term.kind
        return "truth" if isinstance(self._record.book.stored(place), bool) else "number"

    def _filled(self, steps: Iterable[Step]) -> Iterator[Strip]:
        free = self._record.terms.keys() - self._taken
        pairs = ((own, step.taken(own)) for step in steps for own in free)
        return _chains(pair for pair in pairs if pair[1] in free and self.is_filled(*pair))

    def _chosen(
        self, runs: Iterable[Strip], is_wanted: Callable[[Strip], bool], shortest: int = SHORTEST
    ) -> list[Strip]:
        """Of two that cross, the longer wins, unless only the other runs along the years."""
        chosen = []
        long = [run for run in runs if len(run) >= shortest]
        for run in sorted(
            long, key=lambda own: -len(own) * (4 if numbering(self._record, own) else 1)
        ):
            pieces = groupby(run, lambda own: own not in self._taken and self._kinds.get(own))
            for piece in [list(places) for is_free, places in pieces if is_free]:
                if len(piece) >= shortest and is_wanted(piece):
                    self._taken.update(piece)
                    chosen.append(piece)
        return chosen

    def _is_list(self, run: Strip) -> bool:
        """A few cells that each have a unit or a label of their own read better as rows."""
        if len(run) >= ALWAYS or numbering(self._record, run):
            return True
        step, layout = step_of(run), self._layout
        moving = [pair[0] for pair in self._swept(run) if _step(*pair) == step]
        for places in (run, moving):
            if (
                sum(own_unit(layout, own.cell, step) is not None for own in places)
                > len(places) / 2
            ):
                return False
        labels = [member_label(layout, own.cell, step) for own in run]
        if step.across:
            return is_sequence(labels) or self._record.terms[run[0]].head != "cell"
        return is_sequence(labels) or column_label(layout, run[0].cell).is_next_to

    def _is_regular(self, run: Strip) -> bool:
        between = (ACROSS if step_of(run).across else DOWN).taken(run[0])
        is_spaced = not self.is_filled(run[0], between)
        return is_spaced and len({len(self._reads[own]) for own in run}) == 1 and self._is_list(run)

    def _is_list_of_inputs(self, run: Strip) -> bool:
        labels = [member_label(self._layout, own.cell, step_of(run)) for own in run[:ALWAYS]]
        is_typed = not any(own in self._record.terms for own in run)
        is_long = len(run) > (SHORTEST if is_typed else 2 * SHORTEST)
        return len(run) >= 2 * ALWAYS or (is_long and is_sequence(labels))

    def _swept(self, strip: Strip) -> Iterator[Link]:
        for one, other in pairwise(strip):
            if len(self._reads[one]) == len(self._reads[other]):
                pairs = zip(self._reads[one], self._reads[other], strict=True)
                yield from (pair for pair in pairs if pair[0] not in self._taken)

    def _in_ranges(self) -> set[Link]:
        links = set[Link]()
        for place, reads in self._reads.items():
            if len(reads) >= SHORTEST and len(free := set(reads) - self._taken) >= SHORTEST:
                terms = t.walk(self._record.terms[place])
                if any(own.head in _OF_RANGES for own in terms):
                    pairs = ((own, step.taken(own)) for own in free for step in (ACROSS, DOWN))
                    links.update(pair for pair in pairs if pair[1] in free)
        return links

    def _extended(self, runs: list[Strip]) -> list[Strip]:
        """Take in the first year's own formula and the like, as far as parallel strips reach."""
        reach: dict[object, set[int]] = defaultdict(set)
        for run in runs:
            step = step_of(run)
            before = step.taken(run[0], -1)
            is_start = before in self._reads[run[0]] and run[0] in self._reads[run[1]]
            for key in self._neighbourhoods(run):
                reach[key].update(range(step.along(run[0]) - is_start, step.along(run[-1]) + 1))
        starts, found = {(run[0], step_of(run)): run for run in runs}, []
        for start, step in sorted(starts):
            if not (strip := starts.pop((start, step), [])[:]):
                continue
            within = set().union(*(reach[key] for key in self._neighbourhoods(strip)))
            while self._joins(own := step.taken(strip[0], -1), strip, within):
                strip.insert(0, own)
                self._taken.add(own)
            while True:
                own = step.taken(strip[-1])
                is_bridge = (step.taken(own), step) in starts and self._is_free(own, strip)
                if (own, step) in starts and self._kinds[own] == self._kinds[start]:
                    strip += starts.pop((own, step))
                elif is_bridge or self._joins(own, strip, within):
                    strip.append(own)
                    self._taken.add(own)
                else:
                    break
            found.append(strip)
        return found

    def _neighbourhoods(self, run: Strip) -> list[object]:
        """Its block, and the strips of its sheet that end where it ends."""
        step = step_of(run)
        return [(self._layout.block(run[0]), step), (run[0].sheet, step, step.along(run[-1]))]

    def _is_free(self, place: Place, strip: Strip) -> bool:
        if place in self._taken or self._kinds.get(place) != self._kinds[strip[0]]:
            return False
        is_total = len(reads := self._reads[place]) >= 3 and len(set(strip) & set(reads)) >= 3
        return not is_total

    def _joins(self, place: Place, strip: Strip, within: set[int]) -> bool:
        if not self._is_free(place, strip):
            return False
        step = step_of(strip)
        if step.along(place) in within:
            return True
        labels = [member_label(self._layout, own.cell, step) for own in (place, *strip[:2])]
        return all(labels) and len(set(labels)) == 3 and is_sequence(labels)


def _chains(links: Iterable[Link]) -> Iterator[Strip]:
    by_step: dict[Step | None, set[Place]] = defaultdict(set)
    for one, other in links:
        if one != other:
            by_step[_step(one, other)].add(one)
    for step in (ACROSS, DOWN, *_SPACED):
        starts = by_step[step]
        for first in sorted(own for own in starts if step.taken(own, -1) not in starts):
            chain = [first]
            while chain[-1] in starts:
                chain.append(step.taken(chain[-1]))
            yield chain


def numbering(record: Record, strip: Strip) -> Place | None:
    """The first cell of the years, or other evenly spaced whole numbers, that head the strip."""
    is_across, stored = bool(step_of(strip).across), record.book.stored
    away = DOWN if is_across else ACROSS
    for distance in range(min(away.along(strip[0]), 80)):
        if not isinstance(last := stored(away.taken(strip[-1].cell, -distance)), float):
            continue
        values = [stored(away.taken(own.cell, -distance)) for own in strip[-4:]]
        gaps = {last - own if isinstance(own, float) else 0.5 for own in values}
        is_count = abs(last) <= 10 * len(strip) + 100 or 1900 <= last <= 2200
        if is_count and any(gaps == {by * at for at in range(len(values))} for by in (1, 5, 10)):
            return away.taken(strip[0].cell, -distance) if last.is_integer() else None
    return None


def _step(one: Place, other: Place) -> Step | None:
    is_apart = one.sheet != other.sheet or one.part != other.part or one == other
    return None if is_apart else Step(other.row - one.row, other.column - one.column)


def _bare(term: t.Term) -> t.Term:
    return term._replace(value=None) if term.head == "cell" else t.with_parts(term, _bare)
