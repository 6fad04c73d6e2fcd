"""Gathers the pieces' values, refusals and warnings into arrays over all the cases."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..faults import Doubt, Refusal, left_out
from ..sheet import Sheet
from .piece import Doubted, LeftOut, Piece, Stop

_TYPES: dict[str, Any] = {"number": np.float64, "yes or no": np.bool_}
_HUGE_PAGE = 2**21


class Coded(NamedTuple):
    """For each case, a place in `distinct`."""

    places: NDArray[Any]
    distinct: list[Any]

    def objects(self) -> NDArray[np.object_]:
        found: NDArray[np.object_] = np.fromiter(self.distinct, object)[self.places]
        return found


class Store:
    def __init__(
        self, sheet: Sheet, texts: tuple[str, ...], shape: tuple[int, ...], keys: Iterable[str]
    ) -> None:
        self.sheet, self.texts, self.shape, self.size = sheet, texts, shape, math.prod(shape)
        kinds = {key: _TYPES.get(sheet.rows[key].kind, np.int32) for key in keys}
        self.columns = {key: _empty(self.size, kind) for key, kind in kinds.items()}
        self.refused = np.zeros(self.size, bool)
        # A value that a piece's cases share takes no memory until its row is read.
        self._shared: dict[str, list[tuple[slice, Any]]] = {key: [] for key in kinds}
        self._absent: dict[str, list[tuple[slice, Any]]] = {key: [] for key in kinds}
        self._stops: list[Stop] = []
        self._doubts: list[Doubted | LeftOut] = []

    def keep(self, piece: Piece) -> None:
        span = slice(piece.start, piece.start + piece.size)
        self.refused[span] = ~piece.running
        for key, column in self.columns.items():
            value = piece.values[key]
            if isinstance(value, np.ndarray):
                column[span] = value
            else:
                self._shared[key].append((span, value))
            if key in piece.absent:
                self._absent[key].append((span, piece.absent[key]))

    def close(self, pieces: Iterable[Piece]) -> None:
        for piece in pieces:
            self._stops += [stop for stop in piece.stops if len(stop.cases)]
            self._doubts += [doubted for doubted in piece.doubts if len(doubted.cases)]

    def column(self, key: str) -> tuple[NDArray[Any], NDArray[np.intp]]:
        """A row's values, and the cases that have none."""
        column = self.columns[key]
        for span, value in self._shared[key]:
            column[span] = value
        self._shared[key] = []
        lacking = self._refused_cases
        if self._absent[key]:
            lacks = self.refused.copy()
            for span, absent in self._absent[key]:
                lacks[span] |= absent
            lacking = np.flatnonzero(lacks)
        column[lacking] = math.nan if column.dtype == np.float64 else 0
        return column, lacking

    def coded(self, key: str) -> Coded:
        """A row of options or of text."""
        places, lacking = self.column(key)
        places[lacking] = len(self.texts)
        return Coded(places, [*self.texts, None])

    @cached_property
    def warned(self) -> NDArray[np.bool_]:
        warned = np.zeros(self.size, bool)
        for doubted in self._doubts:
            warned[doubted.cases] = True
        return warned & ~self.refused

    @cached_property
    def refusals(self) -> Coded:
        places = np.zeros(self.size, np.intp)
        distinct: list[Refusal | None] = [None]
        for stop in self._stops:
            which, refusals = stop.refusals()
            places[stop.cases] = which + len(distinct)
            distinct += refusals
        return Coded(places, distinct)

    @cached_property
    def warnings(self) -> Coded:
        places = np.zeros(self.size, np.intp)
        distinct: list[tuple[Doubt, ...]] = [()]
        for doubted in self._doubts:
            which: Any = 0
            if isinstance(doubted, LeftOut):
                which, refusals = doubted.stop.refusals()
                doubts = [left_out(doubted.title, refusal) for refusal in refusals]
            else:
                doubts = [doubted.doubt]
            count = len(doubts)
            pairs, anew = np.unique(places[doubted.cases] * count + which, return_inverse=True)
            places[doubted.cases] = anew + len(distinct)
            distinct += [
                (*distinct[pair // count], doubts[pair % count]) for pair in pairs.tolist()
            ]
        places[self._refused_cases] = 0
        return Coded(places, distinct)

    @cached_property
    def _refused_cases(self) -> NDArray[np.intp]:
        return np.flatnonzero(self.refused)


def _empty(size: int, kind: Any) -> NDArray[Any]:
    """A large array lies on whole huge pages: first touching small ones costs more than filling."""
    length = size * np.dtype(kind).itemsize
    if length < _HUGE_PAGE:
        return np.empty(size, kind)
    memory = np.empty(length + 2 * _HUGE_PAGE, np.uint8)
    start = -memory.ctypes.data % _HUGE_PAGE
    aligned: NDArray[Any] = memory[start : start + length].view(kind)
    return aligned
