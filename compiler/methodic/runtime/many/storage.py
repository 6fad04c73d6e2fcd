"""Holds the values, refusals and warnings of all the cases, as the chunks deliver them."""

import math
import mmap
import sys
import weakref
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..errors import Doubt, Refusal, left_out
from ..sheet import Row, Sheet
from .chunk import Chunk, FailedCases, Mask, WarnedCases

_HUGE_PAGE = 2**21


class Categorical(NamedTuple):
    places: NDArray[Any]
    """For each case, a place in `distinct`."""
    distinct: list[Any]

    def objects(self) -> NDArray[np.object_]:
        found: NDArray[np.object_] = np.fromiter(self.distinct, object)[self.places]
        return found


def dtype_of(row: Row, texts: int) -> Any:
    """How an array holds a row's values. A code must leave room for one more text: None."""
    return {"number": np.float64, "yes or no": np.bool_}.get(row.kind) or np.min_scalar_type(texts)


class Storage:
    def __init__(
        self, sheet: Sheet, codes: Mapping[str, Any], shape: tuple[int, ...], kept: Iterable[str]
    ) -> None:
        self.sheet, self._codes, self.shape, self.size = sheet, codes, shape, math.prod(shape)
        self.kept = set(kept)
        self.refused = np.zeros(self.size, bool)
        self._columns: dict[str, NDArray[Any]] = {}
        # A value that a chunk's cases share takes no memory until its row is read.
        self._shared: dict[str, list[tuple[slice, Any]]] = {key: [] for key in self.kept}
        self._absent: dict[str, list[tuple[slice, Any]]] = {key: [] for key in self.kept}
        self._failures: list[FailedCases] = []
        self._warnings: list[WarnedCases] = []

    def buffer(self, key: str, span: slice) -> Any:
        """The place for some of a row's values, or None if the row is not kept."""
        if key not in self._columns and key in self.kept:
            dtype = dtype_of(self.sheet.rows[key], len(self._codes))
            self._columns.setdefault(key, _empty(self.size, dtype))  # Another thread may be first.
        return self._columns[key][span] if key in self.kept else None

    def keep(self, chunk: Chunk) -> None:
        span = chunk.span
        self.refused[span] = ~chunk.running
        self._failures += [failed for failed in chunk.failures if len(failed.cases)]
        self._warnings += chunk.warnings
        for key in self.kept:
            if isinstance(value := chunk.result(key), np.ndarray):
                self.buffer(key, span)[:] = value  # NumPy skips this if it was computed in place.
            else:
                self._shared[key].append((span, value))
            if key in chunk.absent:
                self._absent[key].append((span, chunk.absent[key]))

    def column(self, key: str) -> tuple[NDArray[Any], NDArray[np.intp]]:
        """A row's values, and the cases that have none."""
        column, lacking = self.buffer(key, slice(None)), self._refused_cases
        for span, value in self._shared.pop(key, ()):
            column[span] = value
        if self._absent[key]:
            lacks = self.refused.copy()
            for span, absent in self._absent[key]:
                lacks[span] |= absent
            lacking = np.flatnonzero(lacks)
        column[lacking] = {"f": math.nan, "b": False}.get(column.dtype.kind, len(self._codes))
        return column, lacking

    def texts(self, key: str) -> Categorical:
        """A row of options or of text."""
        return Categorical(self.column(key)[0], [*self._codes, None])

    @cached_property
    def warned(self) -> Mask:
        warned = np.zeros(self.size, bool)
        for start, mask, _ in self._warnings:
            warned[start : start + len(mask)] |= mask
        return warned & ~self.refused

    @cached_property
    def refusals(self) -> Categorical:
        places = np.zeros(self.size, np.intp)
        distinct: list[Refusal | None] = [None]
        for failed in self._failures:
            which, refusals = failed.refusals()
            places[failed.cases] = which + len(distinct)
            distinct += refusals
        return Categorical(places, distinct)

    @cached_property
    def warnings(self) -> Categorical:
        places = np.zeros(self.size, np.intp)
        distinct: list[tuple[Doubt, ...]] = [()]
        for start, mask, cause in self._warnings:
            which: Any = 0
            if isinstance(cause, Doubt):
                doubts = [cause]
            else:
                which, refusals = cause[1].refusals()
                doubts = [left_out(cause[0], refusal) for refusal in refusals]
            cases, count = start + np.flatnonzero(mask), len(doubts)
            pairs, anew = np.unique(places[cases] * count + which, return_inverse=True)
            places[cases] = anew + len(distinct)
            distinct += [(*distinct[at // count], doubts[at % count]) for at in pairs.tolist()]
        places[self._refused_cases] = 0
        return Categorical(places, distinct)

    @cached_property
    def _refused_cases(self) -> NDArray[np.intp]:
        return np.flatnonzero(self.refused)


def _empty(size: int, dtype: Any) -> NDArray[Any]:
    """A new column. Getting fresh memory from the system costs as much as the arithmetic.

    So on Linux a large column lies on huge pages, and its memory is used again once nothing refers
    to it. In between, the system is free to take that memory back.
    """
    pages = size * np.dtype(dtype).itemsize / _HUGE_PAGE
    if sys.platform == "linux" and pages >= 1:
        spares = _spares(length := math.ceil(pages) * _HUGE_PAGE)
        try:
            memory = spares.pop()
        except IndexError:
            memory = mmap.mmap(-1, length, mmap.MAP_PRIVATE)
            with suppress(OSError):
                memory.madvise(mmap.MADV_HUGEPAGE)

        def release() -> None:
            with suppress(OSError, AttributeError):
                memory.madvise(mmap.MADV_FREE)
                spares.append(memory)

        column: NDArray[Any] = np.frombuffer(memory, dtype, size)
        # Every view of the column refers to it. At exit, one may still be in use.
        weakref.finalize(column, release).atexit = False
        return column
    return np.empty(size, dtype)


@lru_cache(maxsize=3)
def _spares(length: int) -> list[mmap.mmap]:
    return []
