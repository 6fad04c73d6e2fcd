"""Reads what a caller gives: the inputs of a case, and paths."""

import os
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import Any

from methodic.api.errors import InputWarning, Refusal, public, warn
from methodic.document.display import plain_text
from methodic.document.lists import column_rows
from methodic.evaluate.settings import BadSetting, read_given, read_settings
from methodic.lower.program import Program
from methodic.model.rows import InputTable, Row, Value
from methodic.runtime import ListValue

PathLike = str | os.PathLike[str]
Given = Mapping[str, object] | None
"""A dictionary of inputs, or a case or an example's inputs to start from."""
_REPLACE = "Give a new value in its place."


def path_text(path: PathLike) -> str:
    return os.path.expanduser(os.fspath(path))


def names_in(given: str | Iterable[str]) -> list[str]:
    """An argument that takes one name or several."""
    return [given] if isinstance(given, str) else list(given)


class Inputs(Mapping[str, Any]):
    """The values that a case is given, by name and in the rows' units, with any held rows."""

    def __init__(
        self,
        program: Program,
        values: Mapping[str, Value],
        files: Iterable[str],
        name: str | None = None,
        unusable: Mapping[str, str] | None = None,
    ) -> None:
        """It was read from `files`. `unusable` says why some saved values could not be taken."""
        self._program, self._values, self._files = program, values, list(files)
        self._unusable = dict(unusable or {})
        self.name = name
        """That of the saved case that it is, as long as none of its values is changed."""

    def __getitem__(self, name: str) -> Any:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        texts = (f"{name!r}: {_brief(own)}" for name, own in self._values.items())
        return f"{{{', '.join(texts)}}}"


class NamedCases:
    """Marks a mapping whose keys name cases, and not rows."""


def _brief(value: Value) -> str:
    return f"<{len(value):,} lines>" if isinstance(value, list) and value[5:] else repr(value)


@public
def read_inputs(
    program: Program,
    example: str | None,
    inputs: Given,
    more: Iterable[str | tuple[str, object]] = (),
    is_whole: bool = True,
) -> Inputs:
    """An example's values, replaced by `inputs`, and those by `more`, which may be `ROW=VALUE`.

    A saved value that the spec no longer takes must be replaced, if the case `is_whole`.
    """
    values = read_settings(program, None if example is None else str(example), ()).values
    given: Iterable[tuple[str, object]] = ()
    files: list[str] = []
    unusable: dict[str, str] = {}
    # A case stands for its inputs.
    match inputs := getattr(inputs, "_inputs", inputs):
        case Inputs():
            same = {key: inputs[key] for key in inputs if _is_same(key, inputs._program, program)}
            values = {k: v for k, v in values.items() if k not in inputs._unusable} | same
            files += inputs._files
            unusable = inputs._unusable
            given = (pair for pair in _with_units(inputs) if pair[0] not in same)
        case None:
            pass
        case _ if isinstance(inputs, NamedCases):
            advice = 'Take one, like cases["Base"], or use model.compare(cases).'
            raise Refusal("", f"these are named cases, and one case is wanted. {advice}")
        case _ if hasattr(inputs, "items"):
            given = inputs.items()
        case _:
            advice = 'Give each input by its name, like `flow=500` or `{"flow": 500}`.'
            if isinstance(inputs, str):
                advice = f'To start from an example, write `example="{inputs}"`.'
            raise Refusal("", f"the inputs cannot be of type `{type(inputs).__name__}`. {advice}")
    for layer in (given, more):
        values, notes = read_settings(program, None, layer, values, partial(_read_table, files))
        for note in notes:
            warn(InputWarning(note))
    unusable = {key: why for key, why in unusable.items() if key not in values}
    if is_whole and unusable:
        raise Refusal(next(iter(unusable)), f"{' '.join(unusable.values())} {_REPLACE}")
    name = inputs.name if isinstance(inputs, Inputs) and values == inputs._values else None
    return Inputs(program, values, files, name, unusable)


def _read_table(files: list[str], program: Program, row: Row, given: object) -> Value:
    if given is None or isinstance(given, ListValue):
        return read_given(program, row, given)
    if isinstance(given, str | os.PathLike):
        files.append(os.path.abspath(path_text(given)))
    # Polars is slow to import.
    from methodic.api.input_tables import read_lines

    try:
        return read_lines(program, row, given)
    except BadSetting as error:
        error.row = row.key
        raise


def _is_same(key: str, old: Program, new: Program) -> bool:
    one, other = old.row[key], new.row.get(key)
    return other is not None and (one.kind, one.is_input) == (other.kind, other.is_input)


def _with_units(inputs: Inputs) -> Iterator[tuple[str, object]]:
    """Another model, or this one before an edit, may have a row in another unit."""
    for name, value in inputs.items():
        row = inputs._program.row[name]
        if isinstance(value, float):
            value = f"{plain_text(value)} [{row.unit.text or 1}]"
        elif isinstance(row.kind, InputTable):
            headings = {own.key: own.heading for own in column_rows(row)}
            value = [{headings[key]: cell for key, cell in line.items()} for line in value]
        yield name, value
