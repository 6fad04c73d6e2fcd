"""Runs many cases one at a time, for a methodology that the array engine cannot take.

That is one with lists, whose cases may each have another length, or with a system, a table of two
keys, a log scale, or an input that is a text or a date.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import Doubt, Refusal
from ..sheet import Sheet
from .chunk import Mask
from .engine import Method, R
from .inputs import InputColumn
from .storage import Categorical, Storage

Fill = Callable[[Mapping[str, Any]], tuple[Mapping[str, Any], tuple[Doubt, ...]]]
"""Gives a case's values and warnings from its settings, all by key, or raises `Refusal`."""


class CaseByCase(Method[R]):
    def __init__(
        self,
        results: type[R],
        sheet: Sheet,
        calculate: Callable[..., Any] | None,
        holdable: tuple[str, ...] = (),
        fill: Fill | None = None,
    ) -> None:
        """It takes a generated module's `calculate`, or else a `fill`."""
        super().__init__(results, sheet, (), holdable=holdable)
        self._calculate: Any = calculate
        self._fill = fill or self._by_module

    def _by_module(self, settings: Mapping[str, Any]) -> tuple[dict[str, Any], tuple[Doubt, ...]]:
        rows = self._sheet.rows
        given = {rows[key].field: value for key, value in settings.items() if rows[key].is_input}
        held = {key: value for key, value in settings.items() if not rows[key].is_input}
        result = self._calculate(**given, **({"hold_rows": held} if held else {}))
        holders = (
            (row, getattr(result, row.owner) if row.owner else result) for row in rows.values()
        )
        return {row.key: getattr(holder, row.field) for row, holder in holders}, result.warnings

    def _stored(
        self,
        columns: Mapping[str, InputColumn],
        shape: tuple[int, ...],
        kept: Iterable[str],
        exact: bool,
    ) -> Storage:
        storage = _Outcomes(self._sheet, shape, kept)
        given = {key: _one_for_each(column, shape) for key, column in columns.items()}
        for at in range(storage.size):
            try:
                values, warnings = self._fill({key: own[at] for key, own in given.items()})
            except Refusal as refusal:
                storage.add({}, (), refusal.with_traceback(None))
            else:
                storage.add(values, warnings, None)
        return storage


def _one_for_each(column: InputColumn, shape: tuple[int, ...]) -> list[Any]:
    values: list[Any] = np.broadcast_to(column.entries, shape).ravel().tolist()
    if column.distinct is not None:
        values = [column.distinct[place] for place in values]
    if column.missing is not None:
        for at in np.flatnonzero(np.broadcast_to(column.missing, shape)):
            values[at] = None
    return values


class _Outcomes(Storage):
    def __init__(self, sheet: Sheet, shape: tuple[int, ...], kept: Iterable[str]) -> None:
        super().__init__(sheet, {}, shape, kept)
        self._values: dict[str, list[Any]] = {key: [] for key in self.kept}
        self._doubts: list[tuple[Doubt, ...]] = []
        self._refusals: list[Refusal | None] = []

    def add(
        self, values: Mapping[str, Any], warnings: tuple[Doubt, ...], refusal: Refusal | None
    ) -> None:
        self.refused[len(self._refusals)] = refusal is not None
        self._doubts.append(warnings)
        self._refusals.append(refusal)
        for key, own in self._values.items():
            own.append(values.get(key))

    def column(self, key: str) -> tuple[NDArray[Any], NDArray[np.intp]]:
        own = self._values[key]
        dtype = float if self.sheet.rows[key].kind == "number" else bool
        return np.array(own, dtype), np.flatnonzero([value is None for value in own])

    def texts(self, key: str) -> Categorical:
        return Categorical(np.arange(self.size), self._values[key])

    @cached_property
    def warned(self) -> Mask:
        return np.array(list(map(bool, self._doubts)), bool)

    @cached_property
    def refusals(self) -> Categorical:
        return Categorical(np.arange(self.size), self._refusals)

    @cached_property
    def warnings(self) -> Categorical:
        return Categorical(np.arange(self.size), self._doubts)


# methodic checksum 9cd97185079ba515
