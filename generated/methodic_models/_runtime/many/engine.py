"""Runs a methodology over many cases, in chunks that fit the processor's cache, on every core."""

import math
import os
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any, Generic, TypeVar

import numpy as np

from ..errors import Refusal
from ..sheet import Row, Sheet
from . import statements
from .estimates import Estimator, TooClose
from .formulas import Evaluator
from .inputs import InputColumn, InputReader, column_of, library_of
from .results import Results
from .storage import Storage

R = TypeVar("R", bound=Results)

_MOST_CASES = 100_000
_FEWEST_CASES = 2_000
_VALUES_IN_A_CHUNK = 16_000_000
# Python runs between NumPy's calls, one thread at a time, so more threads would only wait.
_MOST_THREADS = 4


class Method(Generic[R]):
    def __init__(
        self,
        results: type[R],
        sheet: Sheet,
        texts: tuple[str, ...],
        *body: statements.Statement,
        holdable: tuple[str, ...] = (),
    ) -> None:
        """`texts` has every option and text that a row can take."""
        self._results, self._sheet, self._holdable, self._body = results, sheet, holdable, body
        codes = np.arange(len(texts), dtype=np.min_scalar_type(len(texts)))
        self._codes = dict(zip(texts, codes, strict=True))

    def calculate(self, arguments: Mapping[str, Any]) -> R:
        """`arguments` has those of `calculate_many`, by name."""
        sheet = self._sheet
        held = sheet.holdable(arguments.get("hold_rows"), self._holdable)
        inputs = {row.key: arguments[row.field] for row in sheet.rows.values() if row.is_input}
        return self.compute(inputs, held, arguments["only"], exact=arguments["_exact"])

    def compute(
        self,
        inputs: Mapping[str, Any],
        held: Mapping[str, Any],
        only: Iterable[str] | None,
        framed: list[str] | None = None,
        exact: bool = True,
    ) -> R:
        """`framed` has the columns of a frame, where the class of the results declares none."""
        sheet = self._sheet
        values = {**held, **{key: inputs[key] for key, row in sheet.rows.items() if row.is_input}}
        columns = {key: column_of(value, sheet.rows[key]) for key, value in values.items()}
        shape, index = _shape(columns), _index(values)
        if only is not None:
            framed = list(dict.fromkeys(map(self._key, [only] if isinstance(only, str) else only)))
        storage = self._stored(columns, shape, sheet.rows if only is None else framed or (), exact)
        return self._results(storage, framed, index)

    def _stored(
        self,
        columns: Mapping[str, InputColumn],
        shape: tuple[int, ...],
        kept: Iterable[str],
        exact: bool,
    ) -> Storage:
        sheet, codes = self._sheet, self._codes
        readers = [InputReader(sheet, codes, key, own, shape) for key, own in columns.items()]
        storage = Storage(sheet, codes, shape, kept)

        def run(chunk: Evaluator) -> None:
            def report(*error: object) -> None:
                chunk.all_finite = False

            with np.errstate(all="call", under="ignore", call=report):
                for reader in readers:
                    reader.enter(chunk)
                statements.run(chunk, self._body, storage.buffer)
            storage.keep(chunk)

        def compute(span: slice) -> None:
            if not exact:
                with suppress(TooClose):
                    return run(Estimator(sheet, codes, span))
            return run(Evaluator(sheet, codes, span))

        spans = _spans(storage.size, len(sheet.rows))
        if len(spans) > 1:
            # Once glibc has freed a block this large, it keeps one chunk's memory for the next.
            np.empty(30 << 20, np.uint8)
        if (threads := min(len(spans), _cores(), _MOST_THREADS)) > 1:
            with ThreadPoolExecutor(threads) as pool:
                list(pool.map(compute, spans))
        else:
            list(map(compute, spans))
        return storage

    def _key(self, name: str) -> str:
        rows = self._sheet.rows
        named = [name] if name in rows else [k for k in rows if name in _spellings(rows[k])]
        if len(named) != 1:
            trouble = f"stands for {' and '.join(named)}" if named else "is not a row"
            raise Refusal(name, f"`only` has {name!r}, which {trouble}.")
        return named[0]


def _spellings(row: Row) -> set[str]:
    names = {row.field, row.designation, *row.formerly} - {""}
    return names | {f"{row.part}.{name}" for name in names}


def _shape(columns: Mapping[str, InputColumn]) -> tuple[int, ...]:
    shapes = {key: column.entries.shape for key, column in columns.items() if column.entries.ndim}
    try:
        return np.broadcast_shapes((1,), *shapes.values())
    except ValueError:
        sizes = ", ".join(f"{key} has {' by '.join(map(str, s))}" for key, s in shapes.items())
        raise ValueError(f"The inputs differ in their number of cases: {sizes}.") from None


def _index(values: Mapping[str, Any]) -> Any:
    """The index of the pandas columns. They must share one, since cases are matched by place."""
    series = {
        k: v for k, v in values.items() if library_of(v) == "pandas" and hasattr(v, "to_list")
    }
    first = next(iter(series), None)
    for key, column in series.items():
        if first and not column.index.equals(series[first].index):
            raise ValueError(f"{first} and {key} have different indexes. Align them first.")
    return series[first].index if first else None


def _spans(cases: int, rows: int) -> list[slice]:
    most = max(_FEWEST_CASES, min(_MOST_CASES, _VALUES_IN_A_CHUNK // max(rows, 1)))
    count = math.ceil(cases / most)
    return [slice(cases * at // count, cases * (at + 1) // count) for at in range(count)]


def _cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


# methodic checksum 769633efa981e2f8
