"""Reads what a caller gives: the inputs of a case, and paths."""

import os
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import Any

from methodic.api.errors import InputWarning, Refusal, public, warn
from methodic.document.display import plain_text
from methodic.evaluate.settings import read_settings
from methodic.lower.program import Program
from methodic.model.rows import Value

PathLike = str | os.PathLike[str]
Given = Mapping[str, object] | None
"""A dictionary of inputs, or a case or an example's inputs to start from."""


def path_text(path: PathLike) -> str:
    return os.path.expanduser(os.fspath(path))


class Inputs(Mapping[str, Any]):
    """The values that a case is given, by name and in the rows' units, with any held rows."""

    def __init__(self, program: Program, values: Mapping[str, Value]) -> None:
        self._program, self._values = program, values

    def __getitem__(self, name: str) -> Any:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return repr(self._values)


@public
def read_inputs(
    program: Program,
    example: str | None,
    inputs: Given,
    more: Iterable[str | tuple[str, object]] = (),
) -> Inputs:
    """An example's values, replaced by `inputs`, and those by `more`, which may be `ROW=VALUE`."""
    values = read_settings(program, None if example is None else str(example), ()).values
    given: Iterable[tuple[str, object]] = ()
    # A case stands for its inputs.
    match inputs := getattr(inputs, "_inputs", inputs):
        case Inputs():
            same = {key: inputs[key] for key in inputs if _is_same(key, inputs._program, program)}
            values |= same
            given = (pair for pair in _with_units(inputs) if pair[0] not in same)
        case None:
            pass
        case _ if hasattr(inputs, "items"):
            given = inputs.items()
        case _:
            advice = 'Give each input by its name, like `flow=500` or `{"flow": 500}`.'
            if isinstance(inputs, str):
                advice = f'To start from an example, write `example="{inputs}"`.'
            raise Refusal("", f"the inputs cannot be of type `{type(inputs).__name__}`. {advice}")
    for layer in (given, more):
        pairs = (each if isinstance(each, str) else (each[0], _plain(each[1])) for each in layer)
        values, notes = read_settings(program, None, pairs, values)
        for note in notes:
            warn(InputWarning(note))
    return Inputs(program, values)


def _plain(value: object) -> object:
    """A text of NumPy's as Python's own, and a vast whole number in a form that can be printed."""
    if isinstance(value, int) and value.bit_length() > 2000:
        return Decimal(value).normalize()
    return str(value) if isinstance(value, str) else value


def _is_same(key: str, old: Program, new: Program) -> bool:
    one, other = old.row[key], new.row.get(key)
    return other is not None and (one.kind, one.is_input) == (other.kind, other.is_input)


def _with_units(inputs: Inputs) -> Iterator[tuple[str, object]]:
    """Another model, or this one before an edit, may have a row in another unit."""
    for name, value in inputs.items():
        unit = inputs._program.row[name].unit.text
        yield name, f"{plain_text(value)} [{unit or 1}]" if isinstance(value, float) else value
