"""The worksheet's table, filled in for one case."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from methodic.document.display import Digits
from methodic.document.worksheet import FilledRow, filled_sections
from methodic.evaluate.calculator import Doubt
from methodic.evaluate.examples import matches
from methodic.model.examples import Example
from methodic.model.rows import Row, Value
from methodic.targets.pages.calculations import Calculation, RuleText, calculation_of, condition_of
from methodic.targets.pages.links import Link, Page, anchor_of
from methodic.targets.pages.typesetting import with_commas


class ShownCase(NamedTuple):
    """An example, or without one the defaults, and as many of its values as there are."""

    example: Example | None
    values: Mapping[str, Value | None]
    warnings: tuple[Doubt, ...] = ()

    @property
    def title(self) -> str:
        return title_of(self.example) if self.example else "The defaults"


class PageLine(NamedTuple):
    """What a page adds to a row of the worksheet."""

    filled: FilledRow
    anchor: str
    name: str
    """What formulas call a row that has no designation. Empty if none uses it."""
    is_held: bool
    printed: Link | None
    """What the report prints, if that is something else, and where the page says why."""
    calculation: Calculation


class PageSection(NamedTuple):
    title: str
    anchor: str
    notes: tuple[str, ...]
    needed: RuleText | None
    lines: tuple[PageLine, ...]


class WorkedTable(NamedTuple):
    title: str
    anchor: str
    notes: tuple[str, ...]
    is_whole: bool
    groups: tuple[PageSection, ...]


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
class WorkedTables:
    """The tables of one page."""

    page: Page
    digits: Mapping[str, Digits]
    used: frozenset[str]

    @cached_property
    def rows(self) -> list[Row]:
        return [row for row in self.page.program.rows if row.part == self.page.part]

    def whole(self, case: ShownCase) -> WorkedTable:
        return self._worked(case, self.rows)

    def further(self, case: ShownCase, first: ShownCase) -> WorkedTable:
        """Another example. On a sheet of a larger method, only the rows that it sets or prints."""
        if len(self.page.program.parts) == 1 or not (case.example and first.example):
            return self.whole(case)
        shared = set(first.example.entries)
        own = {entry.key for entry in case.example.entries if entry not in shared}
        return self._worked(case, [row for row in self.rows if row.key in own])

    @cached_property
    def _calculations(self) -> dict[str, Calculation]:
        return {row.key: calculation_of(row, self.page) for row in self.rows}

    @cached_property
    def _anchors(self) -> dict[int, str]:
        anchors: dict[int, str] = {}
        for index in dict.fromkeys(row.section for row in self.rows):
            title = self.page.program.sections[index].title
            anchor = "-".join(["section", *re.findall(r"[^\W_]+", title.casefold())])
            while anchor in anchors.values():
                anchor += "-again"
            anchors[index] = anchor
        return anchors

    def _worked(self, case: ShownCase, rows: list[Row]) -> WorkedTable:
        example = case.example
        held = {entry.key for entry in example.held} if example else set()
        entries = example.entries if example else ()
        printed = dict(self._replayed(case)) | {
            entry.key: Link(f"report prints {with_commas(entry.erratum.printed)}", "#errata")
            for entry in entries
            if entry.erratum
        }
        program = self.page.program
        sections = filled_sections(program, rows, case.values, case.warnings, self.digits)
        groups = tuple(
            self._section(number, (self._line(each, held, printed) for each in members))
            for number, _, members in sections
        )
        anchor, notes = (f"example-{example.name}", example.notes) if example else ("", ())
        return WorkedTable(case.title, anchor, notes, len(rows) == len(self.rows), groups)

    def _replayed(self, case: ShownCase) -> Iterator[tuple[str, Link]]:
        """Where a report prints one table from several runs, the values that other runs give."""
        program = self.page.program
        if len(program.parts) == 1 or not case.example:
            return
        own = {entry.key for entry in case.example.expected}
        for other in (each for each in program.examples if each.like == case.example.name):
            for entry in (each for each in other.expected if each.key not in own):
                if not matches(case.values[entry.key], entry, entry.written, other):
                    words = f"{with_commas(entry.written)} in {name_of(other)}"
                    yield entry.key, Link(words, f"#example-{other.name}")

    def _section(self, index: int, lines: Iterable[PageLine]) -> PageSection:
        section = self.page.program.sections[index]
        needed = condition_of(section.needed, self.page) if section.needed else None
        return PageSection(section.title, self._anchors[index], section.notes, needed, tuple(lines))

    def _line(self, filled: FilledRow, held: set[str], printed: dict[str, Link]) -> PageLine:
        row = filled.row
        name = self.page.symbol(row) if not row.designation and row.key in self.used else ""
        calculation = self._calculations[row.key]
        return PageLine(
            filled, anchor_of(row), name, row.key in held, printed.get(row.key), calculation
        )
