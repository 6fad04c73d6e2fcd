"""The worksheet's table, filled in for one case."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from methodic.document.display import Digits, shown
from methodic.evaluate.calculator import Doubt
from methodic.evaluate.examples import matches
from methodic.model.examples import Example
from methodic.model.rows import Row, Value
from methodic.targets.pages.calculations import Calculation, Condition, calculation_of, condition_of
from methodic.targets.pages.places import Link, Viewpoint, anchor_of
from methodic.targets.pages.typesetting import with_commas


class Case(NamedTuple):
    """An example, or without one the defaults, and as many of its values as there are."""

    example: Example | None
    values: Mapping[str, Value | None]
    warnings: tuple[Doubt, ...] = ()

    @property
    def title(self) -> str:
        return title_of(self.example) if self.example else "The defaults"


class Line(NamedTuple):
    anchor: str
    label: str
    designation: str
    name: str
    """What formulas call a row that has no designation. Empty if none uses it."""
    unit: str
    value: str
    is_held: bool
    printed: Link | None
    """What the report prints, if that is something else, and where the page says why."""
    calculation: Calculation
    warnings: tuple[str, ...]


class Group(NamedTuple):
    title: str
    anchor: str
    notes: tuple[str, ...]
    needed: Condition | None
    lines: tuple[Line, ...]


class Worked(NamedTuple):
    title: str
    anchor: str
    notes: tuple[str, ...]
    is_whole: bool
    groups: tuple[Group, ...]


def name_of(example: Example) -> str:
    """`table_1` as the report calls it, Table 1. Any other name stays as it is."""
    numbered = re.fullmatch(r"([a-z]+)_(\d\w*)", example.name)
    return f"{numbered[1].capitalize()} {numbered[2]}" if numbered else example.name


def title_of(example: Example) -> str:
    name = name_of(example)
    if not example.title or example.title.casefold().startswith(name.casefold()):
        return example.title or name
    return f"{example.title} ({name})" if name == example.name else f"{name}. {example.title}"


@dataclass(frozen=True)
class Tables:
    """The tables of one page."""

    viewpoint: Viewpoint
    digits: Mapping[str, Digits]
    used: frozenset[str]

    @cached_property
    def rows(self) -> list[Row]:
        return [row for row in self.viewpoint.program.rows if row.part == self.viewpoint.part]

    def whole(self, case: Case) -> Worked:
        return self._worked(case, self.rows)

    def further(self, case: Case, first: Case) -> Worked:
        """Another example. On a sheet of a larger method, only the rows that it sets or prints."""
        if len(self.viewpoint.program.parts) == 1 or not (case.example and first.example):
            return self.whole(case)
        shared = set(first.example.entries)
        own = {entry.key for entry in case.example.entries if entry not in shared}
        return self._worked(case, [row for row in self.rows if row.key in own])

    @cached_property
    def _calculations(self) -> dict[str, Calculation]:
        return {row.key: calculation_of(row, self.viewpoint) for row in self.rows}

    @cached_property
    def _anchors(self) -> dict[int, str]:
        anchors: dict[int, str] = {}
        for index in dict.fromkeys(row.section for row in self.rows):
            title = self.viewpoint.program.sections[index].title
            anchor = "-".join(["section", *re.findall(r"[^\W_]+", title.casefold())])
            while anchor in anchors.values():
                anchor += "-again"
            anchors[index] = anchor
        return anchors

    def _worked(self, case: Case, rows: list[Row]) -> Worked:
        example = case.example
        held = {entry.key for entry in example.held} if example else set()
        entries = example.entries if example else ()
        printed = dict(self._replayed(case)) | {
            entry.key: Link(f"report prints {with_commas(entry.erratum.printed)}", "#errata")
            for entry in entries
            if entry.erratum
        }
        groups = tuple(
            self._group(index, (self._line(row, case, held, printed) for row in members))
            for index, members in groupby(rows, key=lambda row: row.section)
        )
        anchor, notes = (f"example-{example.name}", example.notes) if example else ("", ())
        return Worked(case.title, anchor, notes, len(rows) == len(self.rows), groups)

    def _replayed(self, case: Case) -> Iterator[tuple[str, Link]]:
        """Where a report prints one table from several runs, the values that other runs give."""
        program = self.viewpoint.program
        if len(program.parts) == 1 or not case.example:
            return
        own = {entry.key for entry in case.example.expected}
        for other in (each for each in program.examples if each.like == case.example.name):
            for entry in (each for each in other.expected if each.key not in own):
                if not matches(case.values[entry.key], entry, entry.written, other):
                    words = f"{with_commas(entry.written)} in {name_of(other)}"
                    yield entry.key, Link(words, f"#example-{other.name}")

    def _group(self, index: int, lines: Iterable[Line]) -> Group:
        section = self.viewpoint.program.sections[index]
        needed = condition_of(section.needed, self.viewpoint) if section.needed else None
        return Group(section.title, self._anchors[index], section.notes, needed, tuple(lines))

    def _line(self, row: Row, case: Case, held: set[str], printed: dict[str, Link]) -> Line:
        digits = self.digits.get(row.key)
        return Line(
            anchor_of(row),
            row.label,
            row.designation,
            self.viewpoint.symbol(row) if not row.designation and row.key in self.used else "",
            row.unit.text if row.unit.text != "1" else "",
            shown(row, case.values[row.key], digits) if row.key in case.values else "",
            row.key in held,
            printed.get(row.key),
            self._calculations[row.key],
            tuple(warning.message for warning in case.warnings if warning.row == row.key),
        )
