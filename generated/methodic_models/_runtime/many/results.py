"""What `calculate_many` returns: an array for each row, which can also be had as a frame."""

import importlib
import inspect
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from .storage import Categorical, Storage

Numbers = NDArray[np.float64]
"""NaN where a case is refused, or the row is absent."""
Texts = NDArray[np.object_]
"""None where a case is refused, or the row is absent."""
Lists = NDArray[np.object_]
"""A list for each case, or None."""
Flags = NDArray[np.bool_]
"""A masked array, which is masked where a case is refused or the row is absent."""


class PartResults:
    """The rows of one part, each as an array."""

    def __init__(self, storage: Storage, part: str = "") -> None:
        self._storage = storage
        rows = storage.sheet.rows.values()
        own = [row for row in rows if row.owner == part]
        keys = {name: row.key for row in own for name in (row.field, *row.formerly)}
        # The generated class declares its rows in the worksheet's order, and then its parts.
        declared = inspect.get_annotations(type(self))
        self._keys = {name: keys[name] for name in declared if name in keys}
        self._parts = {
            name: made(storage, name) for name, made in declared.items() if name not in keys
        }

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._keys, *self._parts]

    # Hidden from type checkers, so that they report a misspelt row.
    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name.startswith("_"):
                raise AttributeError(name)
            if name in self._parts:
                return self._parts[name]
            if name not in self._keys:
                raise AttributeError(f"{name} is not a row.")
            if self._keys[name] not in self._storage.kept:
                raise AttributeError(f"{name} was not kept. Add it to `only`.")
            self.__dict__[name] = values = self._values(self._keys[name])
            return values

    def _values(self, key: str) -> NDArray[Any]:
        storage = self._storage
        kind = storage.sheet.rows[key].kind
        if kind not in ("number", "yes or no"):
            return storage.texts(key).objects().reshape(storage.shape)
        values, lacking = storage.column(key)
        if kind == "yes or no":
            mask = np.zeros(storage.size, bool)
            mask[lacking] = True
            values = np.ma.MaskedArray(values, mask)
        return values.reshape(storage.shape)


class Results(PartResults):
    """Many filled worksheets. Each array has the shape to which the inputs broadcast."""

    def __init__(self, storage: Storage, only: list[str] | None, index: Any) -> None:
        super().__init__(storage)
        rows = storage.sheet.rows
        self._framed = (
            [k for k in self._printed() if not rows[k].is_input] if only is None else only
        )
        self._index = index

    def __len__(self) -> int:
        return self._storage.size

    def __getitem__(self, key: str) -> NDArray[Any]:
        """A row by its name in the spec, after its part's name and a dot if it has a part."""
        if key not in self._storage.kept:
            raise KeyError(key)
        return self._values(key)

    def __repr__(self) -> str:
        refused, warned = int(self.refused.sum()), int(self.warned.sum())
        return f"<{len(self):,} cases: {refused:,} refused, {warned:,} with warnings>"

    @property
    def refused(self) -> NDArray[np.bool_]:
        return self._storage.refused.reshape(self._storage.shape)

    @property
    def warned(self) -> NDArray[np.bool_]:
        return self._storage.warned.reshape(self._storage.shape)

    @cached_property
    def refusals(self) -> NDArray[np.object_]:
        """For each case, the `Refusal` that `calculate` raises, or None."""
        return self._storage.refusals.objects().reshape(self._storage.shape)

    @cached_property
    def warnings(self) -> NDArray[np.object_]:
        """For each case, the tuple of `Doubt` that `calculate` gives."""
        return self._storage.warnings.objects().reshape(self._storage.shape)

    def to_pandas(self) -> Any:
        """A frame of the computed rows, then `warnings` and `error`, on the inputs' own index."""
        pandas = importlib.import_module("pandas")
        columns = {}
        for name, values in self._columns().items():
            if isinstance(values, Categorical):
                values = pandas.array(values.distinct, "string").take(values.places)
            elif isinstance(values, np.ma.MaskedArray):
                values = pandas.arrays.BooleanArray(values.data, values.mask)
            columns[name] = values
        fits = self._index is not None and len(self._index) == len(self)
        return pandas.DataFrame(columns, index=self._index if fits else None, copy=False)

    def to_polars(self) -> Any:
        """A frame of the computed rows, then `warnings` and `error`, with nulls for no value."""
        polars = importlib.import_module("polars")
        columns = []
        for name, values in self._columns().items():
            if isinstance(values, Categorical):
                series = polars.Series(name, values.distinct, polars.String).gather(values.places)
            elif isinstance(values, np.ma.MaskedArray):
                series = polars.Series(name, values.data).scatter(np.flatnonzero(values.mask), None)
            elif values.dtype == object:
                series = polars.Series(
                    name, [None if own is None else list(own) for own in values], strict=False
                )
            else:
                series = polars.Series(name, values, nan_to_null=True)
            columns.append(series)
        return polars.DataFrame(columns)

    def _printed(self) -> list[str]:
        parts = (self, *self._parts.values())
        return list(dict.fromkeys(key for part in parts for key in part._keys.values()))

    def _columns(self) -> dict[str, Any]:
        storage, rows = self._storage, self._storage.sheet.rows
        columns: dict[str, Any] = {}
        for key in self._framed:
            name = key
            while name in ("warnings", "error") or (name != key and name in rows):
                name += "_"
            is_text = rows[key].kind in ("option", "text", "date")
            columns[name] = storage.texts(key) if is_text else self._values(key).ravel()
        doubts = [
            " | ".join(f"{rows[row].title}: {message}" for row, message in own) or None
            for own in storage.warnings.distinct
        ]
        errors = [refusal and refusal.message for refusal in storage.refusals.distinct]
        return columns | {
            "warnings": Categorical(storage.warnings.places, doubts),
            "error": Categorical(storage.refusals.places, errors),
        }


# methodic checksum 0478a24410a7322c
