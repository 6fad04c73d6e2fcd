"""Computes cases around a base case, and counts those that are refused or doubted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from methodic.evaluate.calculator import Calculator
from methodic.model.rows import Measure, Row, Value
from methodic.runtime.many import Results

Numbers = NDArray[np.float64]
Column = NDArray[Any]

WORDED = 10_000
"""Reasons are counted among at most this many cases, since each is put into words."""


class Impossible(Exception):
    """The run cannot be made as it was asked for. Its text is one line that says why."""


class Reason(NamedTuple):
    row: str
    message: str
    """That of the first such case."""
    cases: int


class Tally(NamedTuple):
    cases: int
    reasons: tuple[Reason, ...]
    """Of the first `WORDED` cases, the commonest first."""


@dataclass(frozen=True)
class Cases:
    base: Base
    inputs: Mapping[str, Column]
    results: Mapping[str, Column]
    computed: Results

    def __len__(self) -> int:
        return len(self.computed.refused)

    @cached_property
    def refused(self) -> Tally:
        flagged = np.flatnonzero(self.computed.refused)
        refusals = self._first(flagged).refusals if len(flagged) else ()
        # A refusal's words hold its case's values, which follow the semicolon.
        kinds = ((r.row, r.message.partition(";")[0], r.message) for r in refusals if r)
        return Tally(len(flagged), _counted(kinds))

    @cached_property
    def warned(self) -> Tally:
        flagged = np.flatnonzero(self.computed.warned)
        warnings = self._first(flagged).warnings if len(flagged) else ()
        doubts = (doubt for case in warnings for doubt in case)
        kinds = ((d.row, d.message.partition(";")[0], d.message) for d in doubts)
        return Tally(len(flagged), _counted(kinds))

    def values(self, key: str) -> list[Value | None]:
        """A result in each case, with None where the case is refused or the row is absent."""
        return [None if value != value else value for value in self.results[key].tolist()]

    def _first(self, flagged: NDArray[np.intp]) -> Results:
        if len(self) <= WORDED:
            return self.computed
        inputs = {key: values[flagged[:WORDED]] for key, values in self.inputs.items()}
        return self.base.varying(inputs, ()).computed


@dataclass(frozen=True)
class Base:
    """The case that a run starts from."""

    calculator: Calculator
    settings: Mapping[str, Value]

    def varying(self, inputs: Mapping[str, Column], results: Sequence[Row]) -> Cases:
        keys = [row.key for row in results]
        computed = self.calculator.fill_many({**self.settings, **inputs}, only=keys)
        return Cases(self, inputs, {key: computed[key] for key in keys}, computed)


def column(values: Sequence[Value]) -> Column:
    return np.array(values, dtype=object if isinstance(values[0], str) else None)


def need_number(row: Row, purpose: str) -> None:
    if not isinstance(row.kind, Measure):
        raise Impossible(f"{row.title} is not a number, so it cannot be {purpose}.")


def _counted(kinds: Iterable[tuple[str, str, str]]) -> tuple[Reason, ...]:
    counts: Counter[tuple[str, str]] = Counter()
    first: dict[tuple[str, str], str] = {}
    for row, kind, message in kinds:
        counts[row, kind] += 1
        first.setdefault((row, kind), message)
    return tuple(Reason(key[0], first[key], count) for key, count in counts.most_common())
