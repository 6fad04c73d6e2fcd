"""Runs a methodology over many cases, in pieces that fit the processor's cache, on every core."""

import math
import os
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Generic, TypeVar

import numpy as np

from ..faults import Refusal
from ..sheet import Row, Sheet
from .inputs import Column, Given, column_of, library_of
from .operations import Cases
from .results import Results
from .statements import rows_of, unpacked
from .store import Store

R = TypeVar("R", bound=Results)

_MOST_CASES = 90_000
_FEWEST_CASES = 2_000
_VALUES_IN_A_PIECE = 16_000_000
# Python runs between NumPy's calls, one thread at a time, so more threads would only wait.
_MOST_THREADS = 4


class Method(Generic[R]):
    def __init__(
        self,
        results: type[R],
        sheet: Sheet,
        texts: tuple[str, ...],
        *statements: tuple[Any, ...],
        holdable: tuple[str, ...] = (),
    ) -> None:
        """`texts` has every option and text that a row can take."""
        self._results, self._sheet, self._texts = results, sheet, texts
        self._holdable, self._statements = holdable, tuple(unpacked(statements))
        self._computed = set(rows_of(self._statements))

    def calculate(self, arguments: Mapping[str, Any]) -> R:
        """`arguments` has those of `calculate_many`, by name."""
        sheet = self._sheet
        held = sheet.holdable(arguments.get("hold_rows"), self._holdable)
        inputs = {row.key: arguments[row.field] for row in sheet.rows.values() if row.is_input}
        return self.compute(inputs, held, arguments["only"])

    def compute(
        self,
        inputs: Mapping[str, Any],
        held: Mapping[str, Any],
        only: Iterable[str] | None,
        framed: list[str] | None = None,
    ) -> R:
        """`framed` has the rows of a frame, if `only` does not, and the results' class does not."""
        sheet = self._sheet
        values = {**held, **{key: inputs[key] for key, row in sheet.rows.items() if row.is_input}}
        columns = {key: column_of(value, sheet.rows[key]) for key, value in values.items()}
        shape, index = _shape(columns), _index(values)
        given = [
            Given(sheet, self._texts, row, column, shape, row.is_input and key in self._computed)
            for key, column in columns.items()
            for row in [sheet.rows[key]]
        ]
        if only is not None:
            framed = list(dict.fromkeys(map(self._key, [only] if isinstance(only, str) else only)))
        store = Store(sheet, self._texts, shape, sheet.rows if only is None else framed or ())

        def run(start: int, size: int) -> Cases:
            cases = Cases(sheet, self._texts, start, size)
            cases.held.update(held)
            with np.errstate(all="ignore"):
                for one in given:
                    one.enter(cases)
                for statement in self._statements:
                    statement.run(cases)
            store.keep(cases)
            cases.values.clear()
            return cases

        starts, sizes = _pieces(math.prod(shape), len(sheet.rows))
        if (threads := min(len(starts), _cores(), _MOST_THREADS)) > 1:
            with ThreadPoolExecutor(threads) as pool:
                store.close(pool.map(run, starts, sizes))
        else:
            store.close(map(run, starts, sizes))
        return self._results(store, framed, index)

    def _key(self, name: str) -> str:
        rows = self._sheet.rows
        named = (
            [name] if name in rows else [k for k, row in rows.items() if name in _spellings(row)]
        )
        if len(named) != 1:
            trouble = f"stands for {' and '.join(named)}" if named else "is not a row"
            raise Refusal(name, f"`only` has {name!r}, which {trouble}.")
        return named[0]


def _spellings(row: Row) -> set[str]:
    names = {row.field, row.designation, *row.formerly} - {""}
    return names | {f"{row.part}.{name}" for name in names}


def _shape(columns: Mapping[str, Column]) -> tuple[int, ...]:
    shapes = {key: column.entries.shape for key, column in columns.items() if column.entries.ndim}
    try:
        return np.broadcast_shapes((1,), *shapes.values())
    except ValueError:
        sizes = ", ".join(f"{key} has {' by '.join(map(str, s))}" for key, s in shapes.items())
        raise ValueError(f"The inputs differ in their number of cases: {sizes}.") from None


def _index(values: Mapping[str, Any]) -> Any:
    """The index that the pandas columns share. Cases are matched by place, so they must."""
    series = {k: v for k, v in values.items() if library_of(v) == "pandas" and hasattr(v, "index")}
    first = next(iter(series), None)
    for key, column in series.items():
        if first and not column.index.equals(series[first].index):
            raise ValueError(f"{first} and {key} have different indexes. Align them first.")
    return series[first].index if first else None


def _pieces(cases: int, rows: int) -> tuple[range, list[int]]:
    most = max(_FEWEST_CASES, min(_MOST_CASES, _VALUES_IN_A_PIECE // max(rows, 1)))
    starts = range(0, cases, math.ceil(cases / math.ceil(cases / most)) if cases else 1)
    return starts, [min(starts.step, cases - start) for start in starts]


def _cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


# methodic checksum b3c78f4ce47ac84a
