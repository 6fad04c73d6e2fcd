"""Where a spec departs from its report, and why: errata, tolerances, held rows and assumptions."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from methodic.document.display import plain_text
from methodic.model.examples import Entry, Example
from methodic.model.rows import Remark
from methodic.targets.pages.places import Link, Viewpoint, anchor_of
from methodic.targets.pages.typesetting import with_commas
from methodic.targets.pages.worked import name_of


class Difference(NamedTuple):
    row: Link
    example: str
    printed: str
    value: str
    reason: str


class Departure(NamedTuple):
    """What is said of a row, a table, a sheet or an example."""

    subject: Link
    text: str
    anchor: str = ""


class Errata(NamedTuple):
    misprinted: list[list[Difference]]
    """In runs that share their reason, as is `unexplained`."""
    unexplained: list[list[Difference]]
    corrected: list[Departure]
    tolerances: list[Departure]
    held: list[Departure]
    unprinted: list[Departure]


def errata_of(viewpoint: Viewpoint) -> Errata:
    return Errata(
        _differences(viewpoint, "misprinted"),
        _differences(viewpoint, "unexplained"),
        remarks_of(viewpoint, "corrected"),
        list(_tolerances(viewpoint)),
        list(_held(viewpoint)),
        list(_unprinted(viewpoint)),
    )


def remarks_of(viewpoint: Viewpoint, kind: str) -> list[Departure]:
    """Everything that is `assumed`, or everything that is `corrected`."""
    program = viewpoint.program
    departures = []

    def add(subject: Link, remarks: tuple[Remark, ...], anchor: str = "") -> None:
        if texts := [remark.text for remark in remarks if remark.kind == kind]:
            departures.append(Departure(subject, " ".join(texts), anchor))

    for part in program.parts:
        if viewpoint.covers(part.name):
            add(Link(part.title, viewpoint.to_part(part.name)), part.remarks)
    for row in program.rows:
        if row.remarks and viewpoint.covers(row.part):
            anchor = f"{kind}-{anchor_of(row)}" if row.part == viewpoint.part else ""
            add(viewpoint.link(row), row.remarks, anchor)
    for table in program.tables:
        if viewpoint.covers(table.part):
            add(Link(table.title or table.name, viewpoint.to_table(table.name)), table.remarks)
    return departures


def _entries(viewpoint: Viewpoint) -> Iterator[tuple[Example, Entry]]:
    """Each value once, under the example that writes it and not under those that are like it."""
    examples = {example.name: example for example in viewpoint.program.examples}
    for example in examples.values():
        like = examples.get(example.like)
        inherited = {*like.given, *like.held} if like else set()
        for entry in example.entries:
            if entry not in inherited and viewpoint.covers(viewpoint.program.row[entry.key].part):
                yield example, entry


def _differences(viewpoint: Viewpoint, kind: str) -> list[list[Difference]]:
    found = [
        Difference(
            viewpoint.link(viewpoint.program.row[entry.key]),
            name_of(example),
            with_commas(entry.erratum.printed),
            with_commas(entry.written),
            entry.erratum.reason,
        )
        for example, entry in _entries(viewpoint)
        if entry.erratum and entry.erratum.kind == kind
    ]
    return [list(run) for _, run in groupby(found, key=lambda each: each.reason)]


def _tolerances(viewpoint: Viewpoint) -> Iterator[Departure]:
    program = viewpoint.program
    for example in program.examples:
        is_here = any(viewpoint.covers(program.row[e.key].part) for e in example.expected)
        if (tolerance := example.tolerance) and is_here:
            words = f"Every value is compared within {tolerance.text}. {tolerance.reason}"
            yield Departure(Link(name_of(example), ""), words)
    for example, entry in _entries(viewpoint):
        if tolerance := entry.tolerance:
            words = f"In {name_of(example)}, compared within {tolerance.text}. {tolerance.reason}"
            yield Departure(viewpoint.link(program.row[entry.key]), words)


def _unprinted(viewpoint: Viewpoint) -> Iterator[Departure]:
    for example, entry in _entries(viewpoint):
        if entry.is_assumed:
            row = viewpoint.program.row[entry.key]
            value = f"{with_commas(entry.written)} {entry.unit or row.unit.text}".strip()
            yield Departure(viewpoint.link(row), f"{value} in {name_of(example)}.")


def _held(viewpoint: Viewpoint) -> Iterator[Departure]:
    for example in viewpoint.program.examples:
        for entry in example.held:
            row = viewpoint.program.row[entry.key]
            if viewpoint.covers(row.part):
                value = f"{plain_text(entry.value)} {row.unit.text}".strip()
                yield Departure(viewpoint.link(row), f"{name_of(example)} holds it at {value}.")
