"""Reads an argument of `calculate_many`: a value, a list, an array or a frame's column."""

import importlib
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import Refusal
from ..quantities import DIGITS, has_unit
from ..sheet import Row, Sheet
from .chunk import Chunk, anywhere
from .rounding import significant
from .storage import dtype_of


@dataclass(frozen=True)
class InputColumn:
    entries: NDArray[Any]
    """The values; or with `distinct`, for each case a place in that."""
    distinct: list[Any] | None = None
    missing: NDArray[np.bool_] | None = None
    """The cases whose entry stands for None."""


def library_of(value: object) -> str:
    return type(value).__module__.partition(".")[0]


def column_of(value: Any, row: Row) -> InputColumn:
    if row.kind == "table":
        # One table serves every case. Several stand in a list, an array or a frame's column.
        is_several = isinstance(value, Iterable) and not hasattr(value, "columns")
        tables = value.to_list() if hasattr(value, "to_list") else list(value) if is_several else []
        if isinstance(value, str | Mapping) or all(isinstance(own, Mapping) for own in tables):
            return InputColumn(np.array(0), [value])
        return InputColumn(np.arange(len(tables)), tables)
    if row.kind == "date" and getattr(getattr(value, "dtype", None), "kind", "") == "M":
        value = np.asarray(value).astype("datetime64[us]").astype(object)
    is_converted = has_unit(value)
    column = _column_of(row.magnitude(value) if is_converted else value, row)
    entries = column.entries
    if entries.dtype.kind != "f" or not (is_converted or entries.itemsize in DIGITS):
        return column
    with np.errstate(all="ignore"):
        numbers = _as_typed(entries.ravel())
        numbers = significant(numbers) if is_converted else numbers
    return InputColumn(numbers.reshape(entries.shape), missing=column.missing)


def _as_typed(narrow: NDArray[Any]) -> NDArray[np.float64]:
    """What `quantities.as_typed` makes of each number."""
    numbers, left = narrow.astype(float), np.arange(len(narrow))
    for digits in DIGITS.get(narrow.itemsize, ()):
        short = significant(numbers[left], digits)
        is_same = short.astype(narrow.dtype) == narrow[left]
        numbers[left[is_same]], left = short[is_same], left[~is_same]
    return numbers


def _column_of(value: Any, row: Row) -> InputColumn:
    if isinstance(value, list | tuple) and _holds_units(value):
        value = _without_units(value, row)
    if library_of(value) == "polars" and hasattr(value, "dtype"):
        return _from_polars(value)
    if library_of(value) == "pandas" and hasattr(value, "factorize"):
        return _from_pandas(value)
    if isinstance(value, np.ma.MaskedArray):
        entries, missing = np.asarray(value.data), np.ma.getmaskarray(value)
        if entries.dtype.kind in "biuf":
            return InputColumn(entries, missing=missing)
        value = np.array(value.tolist(), object)
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | list | tuple):
        value = np.asarray(value) if hasattr(value, "__array__") else value
    entries = value if isinstance(value, np.ndarray) else np.array(value, object)
    if entries.dtype.kind in "biuf" or (entries.dtype.kind == "U" and row.kind == "option"):
        return InputColumn(entries)
    return _from_objects(list(entries.flat), entries.shape, row)


def _holds_units(values: list[Any] | tuple[Any, ...]) -> bool:
    one_of_each = dict(zip(map(type, values), values, strict=True)).values()
    return any(_holds_units(v) if isinstance(v, list | tuple) else has_unit(v) for v in one_of_each)


def _without_units(value: Any, row: Row) -> Any:
    """NumPy would drop the unit of an array that stands in a list."""
    if isinstance(value, list | tuple):
        return [_without_units(entry, row) for entry in value]
    return column_of(value, row).entries.tolist() if has_unit(value) else value


def _from_polars(series: Any) -> InputColumn:
    missing = series.is_null().to_numpy() if series.null_count() else None
    if series.dtype.is_numeric():
        numbers = series if series.dtype.is_float() else series.cast(float)
        return InputColumn(numbers.to_numpy(), missing=missing)
    polars = importlib.import_module("polars")
    if series.dtype == polars.Boolean:
        return InputColumn(series.fill_null(False).to_numpy(), missing=missing)
    if series.dtype not in (polars.String, polars.Categorical, polars.Enum):
        return _by_identity(series.to_list())
    if series.dtype != polars.Enum:
        series = series.cast(str)
        series = series.cast(polars.Enum(series.unique().drop_nulls()))
    distinct = series.dtype.categories.to_list()
    places = series.to_physical().cast(int).fill_null(len(distinct))
    return InputColumn(places.to_numpy(), [*distinct, None])


def _from_pandas(series: Any) -> InputColumn:
    missing = np.asarray(series.isna())
    if series.dtype.kind in "iuf":
        width = getattr(series.dtype, "itemsize", 8) if series.dtype.kind == "f" else 8
        return InputColumn(series.to_numpy(f"f{width}", na_value=np.nan), missing=missing)
    if series.dtype == object:
        return _by_identity(np.where(missing, np.array(None), series.to_numpy()).tolist())
    places, distinct = series.factorize()
    return InputColumn(places, [*distinct.tolist(), None])


def _from_objects(values: list[Any], shape: tuple[int, ...], row: Row) -> InputColumn:
    if row.kind == "number" and set(map(type, values)) <= {float, int, np.float64, type(None)}:
        with suppress(OverflowError):
            missing = np.array([value is None for value in values], bool).reshape(shape)
            return InputColumn(np.array(values, float).reshape(shape), missing=missing)
    column = _by_identity(values)
    return InputColumn(column.entries.reshape(shape), column.distinct)


def _by_identity(values: list[Any]) -> InputColumn:
    """Finds the distinct values. Equality will not do: `True` equals `1`, but is not a number."""
    first: dict[object, int] = {}
    keys = (v if type(v) in (str, int) else id(v) for v in values) if values else ()
    tagged = zip(map(type, values), keys, strict=True)
    firsts = np.array([first.setdefault(key, at) for at, key in enumerate(tagged)], np.intp)
    kept = np.array(list(first.values()), np.intp)
    return InputColumn(np.searchsorted(kept, firsts), [values[at] for at in kept.tolist()])


class InputReader:
    """Puts an input, or a held row, into each chunk."""

    def __init__(
        self,
        sheet: Sheet,
        codes: Mapping[str, Any],
        key: str,
        column: InputColumn,
        shape: tuple[int, ...],
    ) -> None:
        self._row, self._codes = sheet.rows[key], codes
        self._dtype, self._valid = dtype_of(self._row, len(codes)), partial(sheet.valid, key)
        self._entries = _spread(column.entries, shape)
        self._missing = False if column.missing is None else _spread(column.missing, shape)
        self._distinct = column.distinct
        if column.entries.dtype.kind == "U" and not np.ndim(self._entries):
            self._entries, self._distinct = np.intp(0), [str(self._entries)]
        if self._distinct is not None:
            self._read = self._validated(self._distinct)

    def enter(self, chunk: Chunk) -> None:
        """Put the values into a chunk, and stop the cases that have a wrong one."""
        entries, missing = _cut(self._entries, chunk), _cut(self._missing, chunk)
        operation: Callable[[Any], object] = self._valid
        if self._distinct is not None:
            values, is_wrong, missing = (own.take(entries) for own in self._read)
            operation = partial(_valid_among, self._valid, self._distinct)
        elif entries.dtype.kind == "U":
            values, is_wrong = self._options(entries)
        elif self._row.kind == ("yes or no" if entries.dtype.kind == "b" else "number"):
            values = entries.astype(self._dtype, copy=False)
            is_wrong = ~np.isfinite(values)
        else:
            values, is_wrong = np.zeros(1, self._dtype)[0], np.True_
        chunk.values[self._row.key] = values
        if anywhere(missing):
            is_wrong = is_wrong & ~missing
            if self._row.is_optional or self._row.has_default_formula:
                chunk.absent[self._row.key] = missing
            else:
                chunk.fail(missing, partial(self._valid, None))
        chunk.fail(is_wrong, operation, entries)

    def _validated(self, distinct: list[Any]) -> tuple[NDArray[Any], ...]:
        """Each value as the arrays hold it, whether it is wrong, and whether it is None."""
        values, is_wrong = np.zeros(len(distinct), self._dtype), np.ones(len(distinct), bool)
        for at, given in enumerate(distinct):
            with suppress(Refusal):
                value = self._valid(given)
                values[at] = self._codes[value] if isinstance(value, str) else value
                is_wrong[at] = False
        return values, is_wrong, np.array([given is None for given in distinct], bool)

    def _options(self, entries: NDArray[np.str_]) -> tuple[NDArray[Any], Any]:
        """Each entry's code, and whether it is wrong."""
        values, is_other = _codes_of({o: self._codes[o] for o in self._row.options}, entries)
        if anywhere(is_other):
            at = np.flatnonzero(is_other)
            distinct, places = np.unique(entries[at], return_inverse=True)
            values[at], is_other[at], _ = (o[places] for o in self._validated(distinct.tolist()))
        return values, is_other


def _codes_of(codes: dict[str, Any], entries: NDArray[np.str_]) -> tuple[NDArray[Any], Any]:
    """Each entry's code, and whether it is none of the options as they are written.

    One letter is enough to tell most sets of options apart. The rest then only confirm it, which
    is several times quicker than comparing every entry with every option.
    """
    width, dtype = entries.dtype.itemsize // 4, type(next(iter(codes.values())))
    options = [option for option in codes if len(option) <= width]
    letters = np.array(options, entries.dtype).view(np.uint32).reshape(-1, width)
    telling = (at for at in range(width) if len(set(letters[:, at] % 256)) == len(options))
    values, is_other = np.zeros(len(entries), dtype), np.zeros(len(entries), bool)
    if not options or (at := next(telling, None)) is None:
        for option in options:
            values += (is_it := entries == option) * codes[option]
            is_other |= is_it
        return values, ~is_other
    places = np.zeros(256, np.intp)
    places[letters[:, at] % 256] = range(len(options))
    spellings, numbers = letters[places], np.array([codes[option] for option in options])[places]
    given = np.ascontiguousarray(entries).view(np.uint32).reshape(-1, width)
    letter = given[:, at].astype(np.uint8).astype(np.intp)
    if anywhere(differs := spellings.take(letter, axis=0) != given):
        is_other[np.flatnonzero(differs) // width] = True
    return numbers.take(letter), is_other


def _valid_among(valid: Callable[[Any], object], distinct: list[Any], place: int) -> object:
    return valid(distinct[place])


def _spread(entries: NDArray[Any], shape: tuple[int, ...]) -> Any:
    """One value for all the cases, or a flat array with one for each."""
    if entries.size == 1:
        return entries.ravel()[0]
    return np.broadcast_to(entries, shape).reshape(-1)


def _cut(entries: Any, chunk: Chunk) -> Any:
    return entries[chunk.span] if isinstance(entries, np.ndarray) else entries


# methodic checksum 8ca72a768b8b7290
