"""Writes the workbook's stored values as an example, and compares a case with them."""

import csv
import io
import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from methodic.tools.workbook_import.design.rows import Design, Row
from methodic.tools.workbook_import.excel.book import Place, Stored
from methodic.tools.workbook_import.excel.syntax import Error
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.record import Record

VALUES = "stored_values.csv"
EXAMPLE = (
    'example stored "The values that the workbook was saved with"',
    '  within 0.0000001% "Two programs may differ in their last digits."',
    f'  expect from "{VALUES}"',
)
_SHARE = 1e-9
_NOISE = 1e-13
"""Of the largest value that a formula reads, what may be left where its terms cancel."""
_SOLVED = 1e-7
"""Excel stops its search for a rate at about this distance."""

Shown = float | str | bool | None


class Expected(NamedTuple):
    place: Place
    row: Row
    member: int | None
    value: Shown
    within: float
    """What it may be off by, where that is more than a share of its size."""

    def agrees(self, found: object) -> bool:
        if (
            isinstance(self.value, float)
            and isinstance(found, float | int)
            and not isinstance(found, bool)
        ):
            return math.isclose(found, self.value, rel_tol=_SHARE, abs_tol=self.within)
        if isinstance(self.value, str) and isinstance(found, str):
            return found.split() == self.value.split()
        return found == self.value and isinstance(found, bool) == isinstance(self.value, bool)


def expected_values(record: Record, design: Design) -> Iterator[Expected]:
    """One for each live formula cell that has a stored value, each after those that it reads."""
    cells, slack = record.book.cells, dict[Place, float]()
    for place, term in record.terms.items():
        cell = cells.get(place)
        stored = cell.value if cell else None
        if term.kind == "number":
            slack[place] = _slack(record, term, slack, stored)
        if cell and cell.is_computed and stored is not None and place not in record.frozen:
            row, member = design.homes[place]
            value = _as_row(stored, row)
            within = slack.get(place, 0.0) * row.factor
            is_needed = isinstance(value, float) and within > abs(value) * _SHARE
            yield Expected(place, row, member, value, float(f"{within:.0e}") if is_needed else 0.0)


def _slack(record: Record, term: t.Term, slack: dict[Place, float], stored: Stored) -> float:
    """How far rounding alone can move a cell's value."""
    if term.head == "if" and any(own.head == "solve" for own in t.walk(term)):
        return _SOLVED
    size = abs(stored) if isinstance(stored, float) else 0.0
    most = 0.0
    for place in t.places_in(term):
        own = record.book.stored(place)
        if isinstance(own, float) and abs(own) < 1e15:
            carried = slack.get(place, 0.0)
            most = max(most, carried, abs(own) * _NOISE, carried * size / abs(own) if own else 0.0)
        elif place.part:
            most = max(most, slack.get(place, 0.0))
    return (
        most
        if size < most * 1e4 or (most >= _SOLVED > size * _SHARE and term.head != "/")
        else min(most, size * _SHARE)
    )


def _as_row(stored: Stored, row: Row) -> Shown:
    """A row is blank where its cell holds an error, or a value of another kind."""
    if row.kind == "truth" and stored in (0, 1):
        # Some programs store TRUE as the number 1.
        return bool(stored)
    kinds = {"number": float, "truth": bool, "text": str}
    if isinstance(stored, Error) or type(stored) is not kinds[row.kind]:
        return None
    return stored * row.factor if isinstance(stored, float) else stored


def values_file(expected: list[Expected], stale: Mapping[Place, Shown]) -> str:
    """`stale` has what the spec gives for the cells whose stored values are out of date."""
    lines = [["row", "value", "within", *["misprinted", "why"] * bool(stale)]]
    for own in sorted(expected, key=lambda own: (own.row.place, own.member or 0)):
        value = stale.get(own.place, own.value)
        if isinstance(value, str) and (value.isspace() or not value.isprintable()):
            continue
        name = own.row.name + f"({own.member})" * (own.member is not None)
        line = [name, _text(value, own.row), f"{own.within:.0e}" * bool(own.within)]
        if own.place in stale:
            if own.value is None or value is None:
                continue
            line += [_text(own.value, own.row), "The workbook's stored value is out of date."]
        lines.append(line + [""] * (len(lines[0]) - len(line)))
    file = io.StringIO()
    csv.writer(file, lineterminator="\n").writerows(lines)
    return file.getvalue()


def _text(value: Shown, row: Row) -> str:
    if isinstance(value, str):
        # In quotation marks, no spreadsheet takes it for a formula.
        return (
            value if row.options and value[0] not in "=+-@ " and value[-1] != " " else f'"{value}"'
        )
    if value is None or isinstance(value, bool):
        return "blank" if value is None else "yes" if value else "no"
    # A value agrees if it rounds to the digits that are written, so the zeros at the end matter.
    return f"{value + 0.0:#.12g}".removesuffix(".")
