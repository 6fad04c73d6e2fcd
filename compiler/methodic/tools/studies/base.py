"""What the studies share: the base case, the cases computed around it, and their report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from numbers import Real
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import counted
from methodic.document.display import row_digits, shown
from methodic.document.text import Printout
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.places import Place, find_place
from methodic.evaluate.settings import BadSetting
from methodic.model.rows import InputTable, Measure, Row, Value
from methodic.tools.studies.members import with_member

Numbers = NDArray[np.float64]
Column = NDArray[Any]
Line = Sequence[Value | None]

_MOST_EXAMINED = 10_000
"""Reasons are counted among at most this many cases, because writing each message is slow."""
_MOST_SHOWN = 5


class Report(Protocol):
    """A finished study, in each form that it is given in."""

    base: BaseCase

    def printout(self) -> Printout: ...

    def lines(self) -> Iterator[Line]:
        """The headings, and then the lines of a table at full precision."""

    def json(self) -> dict[str, Any]: ...

    def notes(self) -> Iterator[str]:
        """What else the reader must know, such as how many cases were refused."""


class BaseCase:
    """The case that a study starts from."""

    def __init__(self, calculator: Calculator, settings: Mapping[str, Value]) -> None:
        self.calculator, self.program, self.settings = calculator, calculator.program, settings
        self._digits = row_digits(self.program)

    def results(self, names: str | Iterable[str], varied: Iterable[Row]) -> list[Row]:
        words = [names] if isinstance(names, str) else names
        rows = {row.key: row for row in map(self._result, words)}
        for row in varied:
            if row.key in rows:
                raise BadSetting(f"{row.title} is varied, so it cannot be the result too.")
        if not rows:
            raise BadSetting("name at least one result.")
        return list(rows.values())

    def _result(self, word: str) -> Row:
        place = find_place(self.program, word)
        row = place.row
        if place.member is None and row.is_list:
            column = row.kind.columns[-1][0] if isinstance(row.kind, InputTable) else ""
            raise BadSetting(
                f"{row.title} is a {row.kind_name}, and a result is one value. Name one member, "
                f'like "{Place(row, 1, column).key}", or a row that sums it up.'
            )
        if place.key not in self.program.row:
            self.program = with_member(self.program, place)
            self.calculator = Calculator(self.program)
            if row.key in self._digits:
                self._digits[place.key] = self._digits[row.key]
        return self.program.row[place.key]

    def shown(self, row: Row, value: Value | None) -> str:
        return shown(row, value, self._digits.get(row.key))


class VariedCases:
    """The base case, computed with a column of values for each of some inputs."""

    def __init__(
        self, base: BaseCase, inputs: Mapping[str, Column], results: Sequence[Row]
    ) -> None:
        self.base, self.inputs, self._results = base, inputs, results
        keys = [row.key for row in results]
        self.computed = base.calculator.fill_many({**base.settings, **inputs}, only=keys)

    def __reduce__(self) -> tuple[object, ...]:
        return VariedCases, (self.base, self.inputs, self._results)

    def __len__(self) -> int:
        return len(self.computed.refused)

    def values(self, key: str) -> list[Any]:
        """A result in each case, with None where the case is refused or the row is absent."""
        return [None if value != value else value for value in self.computed[key].tolist()]

    @cached_property
    def refused(self) -> Reasons:
        flagged = np.flatnonzero(self.computed.refused)
        refusals = filter(None, self._first_of(flagged).computed.refusals)
        return _reasons(len(flagged), ((each.row, each.message) for each in refusals))

    @cached_property
    def warned(self) -> Reasons:
        flagged = np.flatnonzero(self.computed.warned)
        warnings = self._first_of(flagged).computed.warnings
        return _reasons(len(flagged), (warning for case in warnings for warning in case))

    def json(self) -> dict[str, Any]:
        return {"refused": vars(self.refused), "warned": vars(self.warned)}

    def notes(self) -> Iterator[str]:
        for tally, verb in ((self.refused, "refused"), (self.warned, "warned of")):
            if tally.cases:
                among = f" Among the first {_MOST_EXAMINED:,}:" * (tally.cases > _MOST_EXAMINED)
                yield f"warning: {tally.cases:,} of {counted(len(self), 'case')} {verb}.{among}"
            for reason in tally.reasons[:_MOST_SHOWN]:
                # A refusal's message already names its row.
                title = f"{self.base.program.row[reason['row']].title}: " * (verb != "refused")
                yield f"  {counted(reason['cases'], 'case')}: {title}{reason['message']}"
            if more := tally.reasons[_MOST_SHOWN:]:
                yield f"  and {counted(len(more), 'other reason')}, which the JSON lists."

    def why_refused(self) -> str:
        """A sentence with the commonest reason, if any case was refused."""
        reasons = self.refused.reasons
        return f" The commonest reason: {reasons[0]['message']}" if reasons else ""

    def _first_of(self, flagged: NDArray[np.intp]) -> VariedCases:
        if len(self) <= _MOST_EXAMINED:
            return self
        first = flagged[:_MOST_EXAMINED]
        return VariedCases(
            self.base, {key: values[first] for key, values in self.inputs.items()}, ()
        )


@dataclass(frozen=True)
class Reasons:
    cases: int
    reasons: list[dict[str, Any]]
    """The `row`, `message` and `cases` of each, the commonest first."""


def _reasons(cases: int, reasons: Iterable[tuple[str, str]]) -> Reasons:
    counts: Counter[tuple[str, str]] = Counter()
    first: dict[tuple[str, str], dict[str, Any]] = {}
    for row, message in reasons:
        # Messages that differ only in the values after the semicolon count as one reason.
        kind = row, message.partition(";")[0]
        counts[kind] += 1
        first.setdefault(kind, {"row": row, "message": message})
    return Reasons(cases, [first[kind] | {"cases": count} for kind, count in counts.most_common()])


def column(values: Sequence[Value]) -> Column:
    return np.array(values, dtype=object if isinstance(values[0], str) else None)


def as_typed(row: Row, value: Value | None, digits: int = 10) -> str:
    """An input's value, with digits enough to tell it from its neighbours."""
    if isinstance(value, float):
        value = float(f"{value:.{digits if abs(value) < 10**digits else 10}g}")
    return shown(row, value, None)


def need_number(row: Row, purpose: str) -> None:
    if not isinstance(row.kind, Measure):
        raise BadSetting(f"{row.title} is not a number, so it cannot be {purpose}.")


def whole_number(name: str, value: object, least: int, most: int) -> int:
    if not (isinstance(value, Real) and value <= most and not value < least and value % 1 == 0):
        raise Failure(f"`{name}` must be a whole number from {least:,} to {most:,}.", status=2)
    return int(float(value))


def percent(name: str, value: object) -> float:
    if not (isinstance(value, Real) and 0 <= float(value) <= 100):
        raise Failure(f"`{name}` takes a percent from 0 to 100, not `{value}`.", status=2)
    return float(value)
