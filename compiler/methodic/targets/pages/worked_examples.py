"""The worksheet's table, filled in for one case."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup

from methodic.document.display import Digits, unit_text
from methodic.document.member_tables import MemberTable, member_tables
from methodic.document.naming import name_of, title_of
from methodic.document.notation import with_commas
from methodic.document.values import ShownValues
from methodic.document.verdicts import design_check
from methodic.evaluate.calculator import Doubt
from methodic.evaluate.examples import matches
from methodic.model.examples import Example
from methodic.model.rows import Prose, Row, Value
from methodic.targets.pages.calculations import Calculation, RuleText, calculation_of, condition_of
from methodic.targets.pages.links import Link, Page, anchor_of


class ShownCase(NamedTuple):
    """An example, or without one the defaults, and as many of its values as there are."""

    example: Example | None
    values: Mapping[str, Value | None]
    warnings: tuple[Doubt, ...] = ()

    @property
    def title(self) -> str:
        return title_of(self.example) if self.example else ""


class PageLine(NamedTuple):
    """A row of the worksheet."""

    row: Row
    anchor: str
    name: str
    """What formulas call a row that has no designation. Empty if none uses it."""
    unit: str
    value: str
    sides: list[tuple[str, str]]
    """For a `verify`, its demand, its capacity and their ratio."""
    warnings: list[str]
    is_held: bool
    printed: Link | None
    """What the report prints, if that is something else, and where the page says why."""
    calculation: Calculation


class Stretch(NamedTuple):
    """Rows that stand in one table, between any prose and any tables of members."""

    prose: list[Markup]
    lines: list[PageLine]
    tables: list[MemberTable]


class PageSection(NamedTuple):
    title: str
    anchor: str
    notes: tuple[str, ...]
    needed: RuleText | None
    stretches: list[Stretch]


class WorkedTable(NamedTuple):
    title: str
    anchor: str
    notes: tuple[str, ...]
    is_whole: bool
    groups: tuple[PageSection, ...]


Passages = Sequence[tuple[Prose, Markup]]


@dataclass(frozen=True)
class WorkedTables:
    """The tables of one page."""

    page: Page
    digits: Mapping[str, Digits]
    used: frozenset[str]
    is_mirror: bool

    @cached_property
    def rows(self) -> list[Row]:
        return [row for row in self.page.program.rows if row.part == self.page.part]

    def whole(self, case: ShownCase, passages: Passages = ()) -> WorkedTable:
        return self._worked(case, self.rows, passages)

    def further(self, case: ShownCase, first: ShownCase) -> WorkedTable:
        """Another example. On a sheet of a larger method, only the rows that it sets or prints."""
        if len(self.page.program.parts) == 1 or not (case.example and first.example):
            return self.whole(case)
        shared = set(first.example.entries)
        own = {entry.key for entry in case.example.entries if entry not in shared}
        return self._worked(case, [row for row in self.rows if row.key in own])

    @cached_property
    def calculations(self) -> dict[str, Calculation]:
        return {
            row.key: calculation_of(row, self.page, self.is_mirror)
            for row in self.rows
            if not row.side_of
        }

    @cached_property
    def _anchors(self) -> dict[int, str]:
        anchors: dict[int, str] = {}
        for index, section in enumerate(self.page.program.sections):
            if section.part == self.page.part:
                anchor = "-".join(["section", *re.findall(r"[^\W_]+", section.title.casefold())])
                while anchor in anchors.values():
                    anchor += "-again"
                anchors[index] = anchor
        return anchors

    def _worked(self, case: ShownCase, rows: list[Row], passages: Passages = ()) -> WorkedTable:
        example = case.example
        values = ShownValues(self.page, self.digits, case.values)
        lines, tables = list(self._lines(case, rows, values)), list(member_tables(rows, values))
        numbers = {row.section for row in rows} | {prose.section for prose, _ in passages}
        groups = tuple(self._section(number, lines, passages, tables) for number in sorted(numbers))
        anchor, notes = (f"example-{example.name}", example.notes) if example else ("", ())
        return WorkedTable(
            case.title or self.page.language.say("The defaults"),
            anchor,
            notes,
            len(rows) == len(self.rows),
            groups,
        )

    def _lines(self, case: ShownCase, rows: list[Row], values: ShownValues) -> Iterator[PageLine]:
        example = case.example
        held = {entry.key for entry in example.held} if example else set()
        printed = errata_marks(case, self.page)
        for row in (row for row in rows if not row.side_of):
            demand = row.verification.demand if row.verification else ""
            yield PageLine(
                row,
                anchor_of(row),
                self.page.symbol(row) if not row.designation and row.key in self.used else "",
                unit_text(self.page.program.row[demand or row.key]),
                values.of(row),
                design_check(row, values).sides if demand else [],
                [warning.message for warning in case.warnings if warning.row == row.key],
                row.key in held,
                printed.get(row.key),
                self.calculations[row.key],
            )

    def _section(
        self,
        number: int,
        lines: list[PageLine],
        passages: Passages,
        tables: list[tuple[str, MemberTable]],
    ) -> PageSection:
        section = self.page.program.sections[number]
        before: dict[str, list[Markup]] = {}
        for prose, html in passages:
            if prose.section == number:
                before.setdefault(prose.before, []).append(html)
        stretches: list[Stretch] = []
        for line in (line for line in lines if line.row.section == number):
            if line.row.key in before or not stretches or stretches[-1].tables:
                stretches.append(Stretch(before.pop(line.row.key, []), [], []))
            stretches[-1].lines.append(line)
            stretches[-1].tables.extend(table for key, table in tables if key == line.row.key)
        stretches += [Stretch(rest, [], []) for rest in before.values()]
        needed = condition_of(section.needed, self.page) if section.needed else None
        return PageSection(section.title, self._anchors[number], section.notes, needed, stretches)


def errata_marks(case: ShownCase, page: Page) -> dict[str, Link]:
    """For each row that the report prints otherwise, what it prints and where to read why."""
    return dict(_replayed(case, page)) | dict(_errata(case, page))


def _errata(case: ShownCase, page: Page) -> Iterator[tuple[str, Link]]:
    language = page.language
    for entry in case.example.entries if case.example else ():
        if (erratum := entry.erratum) and entry.member is None:
            digits = language.written(with_commas(erratum.printed))
            if erratum.kind == "misread":
                yield entry.key, Link(language.say("the scan reads {}", digits), "#misread")
            else:
                yield entry.key, Link(language.say("report prints {}", digits), "#errata")


def _replayed(case: ShownCase, page: Page) -> Iterator[tuple[str, Link]]:
    """Where a report prints one table from several runs, the values that other runs give."""
    program = page.program
    if len(program.parts) == 1 or not case.example:
        return
    own = {entry.key for entry in case.example.expected}
    for other in (each for each in program.examples if each.like == case.example.name):
        for entry in (
            each for each in other.expected if each.key not in own and each.member is None
        ):
            if not matches(entry.among(case.values), entry, entry.written, other):
                digits = page.language.written(with_commas(entry.written))
                words = page.language.say("{} in {}", digits, name_of(other))
                yield entry.key, Link(words, f"#example-{other.name}")
