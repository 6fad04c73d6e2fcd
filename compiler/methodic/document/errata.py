"""Where a spec departs from its report, and why: errata, tolerances, held rows and assumptions."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from methodic.document.display import plain_text
from methodic.document.naming import Link, Naming, anchor_of, name_of
from methodic.document.notation import with_commas
from methodic.model.examples import Entry, Example
from methodic.model.rows import Remark

_MOST_LISTED = 100


class WrongValue(NamedTuple):
    row: Link
    example: str
    printed: str
    value: str
    reason: str


class Annotation(NamedTuple):
    """A remark on a row, a table, a sheet or an example."""

    subject: Link
    text: str
    anchor: str = ""


class Errata(NamedTuple):
    misprinted: list[list[WrongValue]]
    """In runs that share their reason, as are `misread` and `unexplained`."""
    misread: list[list[WrongValue]]
    unexplained: list[list[WrongValue]]
    corrected: list[Annotation]
    tolerances: list[Annotation]
    held: list[Annotation]
    unprinted: list[Annotation]


def errata_of(page: Naming) -> Errata:
    return Errata(
        _differences(page, "misprinted"),
        _differences(page, "misread"),
        _differences(page, "unexplained"),
        remarks_of(page, "corrected"),
        list(_tolerances(page)),
        list(_held(page)),
        _first(list(_unprinted(page)), page),
    )


def remarks_of(page: Naming, kind: str) -> list[Annotation]:
    """Everything that is `assumed`, or everything that is `corrected`."""
    program = page.program
    annotations = []

    def add(subject: Link, remarks: tuple[Remark, ...], anchor: str = "") -> None:
        if texts := [remark.text for remark in remarks if remark.kind == kind]:
            annotations.append(Annotation(subject, " ".join(texts), anchor))

    for part in program.parts:
        if page.covers(part.name):
            add(Link(part.title, page.to_part(part.name)), part.remarks)
    for row in program.rows:
        if row.remarks and page.covers(row.part):
            anchor = f"{kind}-{anchor_of(row)}" if row.part == page.part else ""
            add(page.link(row), row.remarks, anchor)
    for table in program.tables:
        if page.covers(table.part):
            add(Link(table.title or table.name, page.to_table(table.name)), table.remarks)
    return annotations


def _entries(page: Naming) -> Iterator[tuple[Example, Entry]]:
    """Each value once, under the example that writes it and not under those that are like it."""
    examples = {example.name: example for example in page.program.examples}
    for example in examples.values():
        like = examples.get(example.like)
        inherited = {*like.given, *like.held} if like else set()
        for entry in example.entries:
            if entry not in inherited and page.covers(page.program.row[entry.key].part):
                yield example, entry


def _link(entry: Entry, page: Naming) -> Link:
    text, href = page.link(page.program.row[entry.key])
    if entry.member is None:
        return Link(text, href)
    if entry.length is None:
        return Link(f"{text} ({entry.member})", href)
    return Link(page.language.say("{}, value {}", text, entry.member + 1), href)


def _differences(page: Naming, kind: str) -> list[list[WrongValue]]:
    found = [
        WrongValue(
            _link(entry, page),
            name_of(example),
            with_commas(entry.erratum.printed),
            with_commas(entry.written),
            entry.erratum.reason,
        )
        for example, entry in _entries(page)
        if entry.erratum and entry.erratum.kind == kind
    ]
    return [list(run) for _, run in groupby(found, key=lambda each: each.reason)]


def _tolerances(page: Naming) -> Iterator[Annotation]:
    program, say, written = page.program, page.language.say, page.language.written
    for example in program.examples:
        is_here = any(page.covers(program.row[e.key].part) for e in example.expected)
        if (tolerance := example.tolerance) and is_here:
            words = say(
                "Every value is compared within {}. {}", written(tolerance.text), tolerance.reason
            )
            yield Annotation(Link(name_of(example), ""), words)
    alike: dict[tuple[str, str, str], list[Entry]] = {}
    for example, entry in _entries(page):
        if tolerance := entry.tolerance:
            text = written(tolerance.text)
            alike.setdefault((name_of(example), text, tolerance.reason), []).append(entry)
    found = [
        Annotation(subject, say("In {}, compared within {}. {}", *words))
        for words, entries in alike.items()
        for subject in _subjects(entries, page)
    ]
    yield from _first(found, page)


def _subjects(entries: list[Entry], page: Naming) -> list[Link]:
    """Each value's row and member; or if they are too many to read, their number."""
    if len(entries) <= _MOST_LISTED:
        return [_link(entry, page) for entry in entries]
    return [Link(page.language.say("{} values", page.language.written(f"{len(entries):,}")), "")]


def _first(found: list[Annotation], page: Naming) -> list[Annotation]:
    if len(found) <= _MOST_LISTED:
        return found
    count = page.language.written(f"{len(found) - _MOST_LISTED:,}")
    return [
        *found[:_MOST_LISTED],
        Annotation(Link(page.language.say("and {} more", count), ""), ""),
    ]


def _unprinted(page: Naming) -> Iterator[Annotation]:
    for example, entry in _entries(page):
        if entry.is_assumed:
            row = page.program.row[entry.key]
            digits = page.language.written(with_commas(entry.written))
            value = f"{digits} {entry.unit or row.unit.text}".strip()
            yield Annotation(
                _link(entry, page), page.language.say("{} in {}", value, name_of(example)) + "."
            )


def _held(page: Naming) -> Iterator[Annotation]:
    for example in page.program.examples:
        for entry in example.held:
            row = page.program.row[entry.key]
            if page.covers(row.part):
                value = f"{page.language.written(plain_text(entry.value))} {row.unit.text}".strip()
                yield Annotation(
                    page.link(row), page.language.say("{} holds it at {}.", name_of(example), value)
                )
