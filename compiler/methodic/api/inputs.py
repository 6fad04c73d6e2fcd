"""Reads the inputs that a caller gives for a case."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from methodic.api.errors import InputWarning, Refusal, public, warn
from methodic.document.display import plain_text
from methodic.evaluate.settings import read_settings
from methodic.lower.program import Program
from methodic.model.rows import Value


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
    inputs: Mapping[str, object] | None,
    more: Iterable[str | tuple[str, object]] = (),
) -> Inputs:
    """An example's values, replaced by `inputs`, and those by `more`, which may be `ROW=VALUE`."""
    values = read_settings(program, example, ()).values
    given: Iterable[tuple[str, object]] = ()
    # A case stands for its inputs.
    match inputs := getattr(inputs, "_inputs", inputs):
        case Inputs() if inputs._program is program:
            values |= inputs
        case Inputs():
            given = _with_units(inputs)
        case None:
            pass
        case _ if hasattr(inputs, "items"):
            given = inputs.items()
        case _:
            advice = 'Give each input by its name, like `flow=500` or `{"flow": 500}`.'
            if isinstance(inputs, str):
                advice = f'To start from an example, write `example="{inputs}"`.'
            raise Refusal("", f"the inputs cannot be a `{type(inputs).__name__}`. {advice}")
    for layer in (given, more):
        values, notes = read_settings(program, None, layer, values)
        for note in notes:
            warn(InputWarning(note))
    return Inputs(program, values)


def _with_units(inputs: Inputs) -> Iterator[tuple[str, object]]:
    """Another model, or this one before an edit, may have a row in another unit."""
    for name, value in inputs.items():
        unit = inputs._program.row[name].unit.text
        yield name, f"{plain_text(value)} [{unit or 1}]" if isinstance(value, float) else value
