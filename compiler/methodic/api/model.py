"""A compiled methodology, and all that can be computed with it."""

from __future__ import annotations

import os.path
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from methodic.api.case import Case
from methodic.api.errors import as_data, public
from methodic.api.inputs import Inputs, read_inputs
from methodic.diagnostics.wording import counted, listed
from methodic.document.display import described
from methodic.evaluate.calculator import Calculator
from methodic.lower.program import Program
from methodic.model.rows import Choice


class RowInfo(NamedTuple):
    name: str
    designation: str | None
    label: str
    unit: str | None
    options: tuple[str, ...]
    default: Any
    """An input's default, if that is a constant."""


class Model:
    """A compiled methodology, from `load` or `loads`. It never changes."""

    def __init__(self, calculator: Calculator, sources: Iterable[str]) -> None:
        self._calculator, self._program = calculator, calculator.program
        self._sources = list(map(os.path.abspath, sources))
        self.name: str = self._program.name
        self.title: str = self._program.root.title
        self.warnings = as_data(self._program.warnings)

    @property
    def rows(self) -> dict[str, RowInfo]:
        """Every row by its name, in the worksheet's order."""
        return {
            row.key: RowInfo(
                **described(self._program, row),
                options=row.kind.options if isinstance(row.kind, Choice) else (),
                default=row.default,
            )
            for row in self._program.rows
        }

    @property
    def inputs(self) -> dict[str, RowInfo]:
        """The rows that can be given."""
        return {name: info for name, info in self.rows.items() if self._program.row[name].is_input}

    @property
    def examples(self) -> dict[str, Inputs]:
        """The inputs of each example, by its name."""
        names = (example.name for example in self._program.examples)
        return {name: read_inputs(self._program, name, None) for name in names}

    @public
    def run(self, inputs: Mapping[str, object] | None = None, /, **named: object) -> Case:
        """Compute one case, like `run(A=500, head="3 bar")` or `run(example="table_1", A=500)`.

        `inputs` is a dictionary, or a case to start from. `example` names an example to start
        from, unless the spec has an input of that name.
        """
        is_row = any(row.is_input for row in self._program.rows_called("example"))
        example = None if is_row else named.pop("example", None)
        name = None if example is None else str(example)
        return Case(self._calculator, read_inputs(self._program, name, inputs, named.items()))

    def __repr__(self) -> str:
        program = self._program
        inputs = listed((row.heading for row in program.inputs), most=30) or "none"
        examples = listed(example.name for example in program.examples) or "none"
        size = counted(len(program.rows), "row")
        return f"{self.name}: {self.title} ({size})\nInputs: {inputs}\nExamples: {examples}"

    def __reduce__(self) -> tuple[object, ...]:
        return _restored, (self._program, self._sources)


def _restored(program: Program, sources: list[str]) -> Model:
    return Model(Calculator(program), sources)
