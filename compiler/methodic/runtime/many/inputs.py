"""Reads an argument of `calculate_many`: a value, a list, an array or a frame's column."""

import importlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..faults import Refusal
from ..given import DIGITS, has_unit
from ..sheet import Row, Sheet
from .piece import Piece, anywhere
from .rounding import significant

_TYPES: dict[str, Any] = {"number": np.float64, "yes or no": np.bool_}


@dataclass(frozen=True)
class Column:
    entries: NDArray[Any]
    """The values; or with `distinct`, for each case a place in that."""
    distinct: list[Any] | None = None
    missing: NDArray[np.bool_] | None = None
    """The cases whose entry stands for None."""


def library_of(value: object) -> str:
    return type(value).__module__.partition(".")[0]


def column_of(value: Any, row: Row) -> Column:
    is_converted = has_unit(value)
    column = _column_of(row.magnitude(value) if is_converted else value, row)
    entries = column.entries
    if entries.dtype.kind != "f" or not (is_converted or entries.itemsize in DIGITS):
        return column
    with np.errstate(all="ignore"):
        numbers = _as_typed(entries.ravel())
        numbers = significant(numbers) if is_converted else numbers
    return Column(numbers.reshape(entries.shape), missing=column.missing)


def _as_typed(narrow: NDArray[Any]) -> NDArray[np.float64]:
    """What `given.as_typed` makes of each number."""
    numbers, left = narrow.astype(float), np.arange(len(narrow))
    for digits in DIGITS.get(narrow.itemsize, ()):
        short = significant(numbers[left], digits)
        is_same = short.astype(narrow.dtype) == narrow[left]
        numbers[left[is_same]], left = short[is_same], left[~is_same]
    return numbers


def _column_of(value: Any, row: Row) -> Column:
    if isinstance(value, list | tuple) and _holds_units(value):
        value = _without_units(value, row)
    if library_of(value) == "polars" and hasattr(value, "dtype"):
        return _from_polars(value)
    if library_of(value) == "pandas" and hasattr(value, "factorize"):
        return _from_pandas(value)
    if isinstance(value, np.ma.MaskedArray):
        entries, missing = np.asarray(value.data), np.ma.getmaskarray(value)
        if entries.dtype.kind in "biuf":
            return Column(entries, missing=missing)
        value = np.array(value.tolist(), object)
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | list | tuple):
        value = np.asarray(value) if hasattr(value, "__array__") else value
    entries = value if isinstance(value, np.ndarray) else np.array(value, object)
    if entries.dtype.kind in "biuf" or (entries.dtype.kind == "U" and row.kind == "option"):
        return Column(entries)
    return _from_objects(list(entries.flat), entries.shape, row)


def _holds_units(values: list[Any] | tuple[Any, ...]) -> bool:
    one_of_each = dict(zip(map(type, values), values, strict=True)).values()
    return any(_holds_units(v) if isinstance(v, list | tuple) else has_unit(v) for v in one_of_each)


def _without_units(value: Any, row: Row) -> Any:
    """NumPy would drop the unit of an array that stands in a list."""
    if isinstance(value, list | tuple):
        return [_without_units(entry, row) for entry in value]
    return column_of(value, row).entries.tolist() if has_unit(value) else value


def _from_polars(series: Any) -> Column:
    missing = series.is_null().to_numpy() if series.null_count() else None
    if series.dtype.is_numeric():
        numbers = series if series.dtype.is_float() else series.cast(float)
        return Column(numbers.to_numpy(), missing=missing)
    polars = importlib.import_module("polars")
    if series.dtype == polars.Boolean:
        return Column(series.fill_null(False).to_numpy(), missing=missing)
    if series.dtype not in (polars.String, polars.Categorical, polars.Enum):
        return _by_identity(series.to_list())
    if series.dtype != polars.Enum:
        series = series.cast(str)
        series = series.cast(polars.Enum(series.unique().drop_nulls()))
    distinct = series.dtype.categories.to_list()
    places = series.to_physical().cast(int).fill_null(len(distinct))
    return Column(places.to_numpy(), [*distinct, None])


def _from_pandas(series: Any) -> Column:
    missing = np.asarray(series.isna())
    if series.dtype.kind in "iuf":
        width = getattr(series.dtype, "itemsize", 8) if series.dtype.kind == "f" else 8
        return Column(series.to_numpy(f"f{width}", na_value=np.nan), missing=missing)
    if series.dtype == object:
        return _by_identity(np.where(missing, np.array(None), series.to_numpy()).tolist())
    places, distinct = series.factorize()
    return Column(places, [*distinct.tolist(), None])


def _from_objects(values: list[Any], shape: tuple[int, ...], row: Row) -> Column:
    if row.kind == "number" and set(map(type, values)) <= {float, int, np.float64, type(None)}:
        with suppress(OverflowError):
            missing = np.array([value is None for value in values], bool).reshape(shape)
            return Column(np.array(values, float).reshape(shape), missing=missing)
    column = _by_identity(values)
    return Column(column.entries.reshape(shape), column.distinct)


def _by_identity(values: list[Any]) -> Column:
    """`1` and `True` are equal in Python, and only one of them is a number here."""
    first: dict[object, int] = {}
    keys = (v if type(v) in (str, int) else id(v) for v in values) if values else ()
    tagged = zip(map(type, values), keys, strict=True)
    firsts = np.array([first.setdefault(key, at) for at, key in enumerate(tagged)], np.intp)
    kept = np.array(list(first.values()), np.intp)
    return Column(np.searchsorted(kept, firsts), [values[at] for at in kept.tolist()])


class Given:
    """An input, or a held row, for every case."""

    def __init__(
        self,
        sheet: Sheet,
        texts: tuple[str, ...],
        row: Row,
        column: Column,
        shape: tuple[int, ...],
        may_lack: bool,
    ) -> None:
        self.row, self._texts, self._may_lack = row, texts, may_lack
        self._valid = partial(sheet.valid, row.key)
        self._entries = _spread(column.entries, shape)
        self._missing = None if column.missing is None else _spread(column.missing, shape)
        self._distinct = column.distinct
        if self._distinct is not None:
            self._read = self._validated(self._distinct)

    def enter(self, piece: Piece) -> None:
        """Put the values into a piece, and stop the cases that have a wrong one."""
        entries = _cut(self._entries, piece)
        missing: Any = False if self._missing is None else _cut(self._missing, piece)
        operation: Callable[[Any], object] = self._valid
        if self._distinct is not None:
            values, is_wrong, missing = (own.take(entries) for own in self._read)
            operation = partial(_valid_among, self._valid, self._distinct)
        elif entries.dtype.kind == "U":
            values, is_wrong = self._options(np.atleast_1d(entries))
            if not np.ndim(entries):
                values, is_wrong = values[0], is_wrong[0]
        elif self.row.kind == ("yes or no" if entries.dtype.kind == "b" else "number"):
            values = entries.astype(_TYPES[self.row.kind], copy=False)
            is_wrong = ~np.isfinite(values)
        else:
            values, is_wrong = self._validated([None])[0][0], np.True_
        piece.values[self.row.key] = values
        if anywhere(missing):
            is_wrong = is_wrong & ~missing
            if self._may_lack:
                piece.absent[self.row.key] = missing
            else:
                piece.fail(missing, partial(self._valid, None))
        piece.fail(is_wrong, operation, entries)

    def _validated(self, distinct: list[Any]) -> tuple[NDArray[Any], ...]:
        """Each value as the arrays hold it, whether it is wrong, and whether it is None."""
        values = np.zeros(len(distinct), _TYPES.get(self.row.kind, np.int32))
        is_wrong = np.zeros(len(distinct), bool)
        for at, given in enumerate(distinct):
            try:
                value = self._valid(given)
            except Refusal:
                is_wrong[at] = True
            else:
                values[at] = self._texts.index(value) if isinstance(value, str) else value
        return values, is_wrong, np.array([given is None for given in distinct], bool)

    def _options(self, entries: NDArray[np.str_]) -> tuple[NDArray[Any], NDArray[np.bool_]]:
        places, is_wrong = _places_among(self.row.options, entries)
        values = np.array([self._texts.index(text) for text in self.row.options], np.int32).take(
            places
        )
        if anywhere(is_wrong):
            at = np.flatnonzero(is_wrong)
            distinct, places = np.unique(entries[at], return_inverse=True)
            values[at], is_wrong[at], _ = (o[places] for o in self._validated(distinct.tolist()))
        return values, is_wrong


def _places_among(
    options: tuple[str, ...], entries: NDArray[np.str_]
) -> tuple[NDArray[np.intp], NDArray[np.bool_]]:
    """Each entry's place among the options, and whether it is none of them.

    One letter is enough to tell most sets of options apart. The rest then only confirm it, which
    is several times quicker than comparing every entry with every option.
    """
    width = entries.dtype.itemsize // 4
    fitting = [at for at, option in enumerate(options) if len(option) <= width]
    own = np.array(options, entries.dtype)
    letters = own.view(np.uint32).reshape(-1, width)
    telling = (at for at in range(width) if len(set(letters[fitting, at] % 256)) == len(fitting))
    if not fitting or (at := next(telling, None)) is None:
        places, is_other = np.zeros(len(entries), np.intp), np.ones(len(entries), bool)
        for place in fitting:
            is_it = entries == options[place]
            places += is_it * place
            is_other ^= is_it
        return places, is_other
    by_letter = np.full(256, fitting[0], np.intp)
    by_letter[letters[fitting, at] % 256] = fitting
    given = np.ascontiguousarray(entries).view(np.uint32).reshape(-1, width)
    places = by_letter.take(given[:, at] & 255)
    is_other = np.zeros(len(entries), bool)
    is_other[np.flatnonzero(letters.take(places, axis=0) != given) // width] = True
    return places, is_other


def _valid_among(valid: Callable[[Any], object], distinct: list[Any], place: int) -> object:
    return valid(distinct[place])


def _spread(entries: NDArray[Any], shape: tuple[int, ...]) -> Any:
    """One value for all the cases, or a flat array with one for each."""
    if entries.size == 1:
        return entries.ravel()[0]
    return np.broadcast_to(entries, shape).reshape(-1)


def _cut(entries: Any, piece: Piece) -> Any:
    return entries[piece.start : piece.start + piece.size] if np.ndim(entries) else entries
