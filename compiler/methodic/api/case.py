"""One computed case."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from methodic.api.errors import Refusal, public
from methodic.api.explanation import Depth, Explanation
from methodic.api.inputs import Inputs
from methodic.api.views import View
from methodic.diagnostics.wording import listed
from methodic.document.display import described
from methodic.document.worksheet import filled_sheet, warning_text
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.settings import BadSetting, find_row, find_sections
from methodic.runtime import Doubt


class UnknownRow(Refusal, KeyError):
    """A mapping must raise `KeyError`, and `Refusal` must catch all that the API refuses."""


class Case(Mapping[str, Any]):
    """The value of each row, by its name, its designation or a former name, in the row's unit."""

    def __init__(self, calculator: Calculator, inputs: Inputs) -> None:
        filled = calculator.fill(inputs)
        self._calculator, self._program = calculator, calculator.program
        self._inputs, self._values = inputs, filled.values
        self.warnings: list[Doubt] = list(filled.warnings)

    @property
    def inputs(self) -> Inputs:
        """The values that were given. Defaults are not among them."""
        return self._inputs

    def __getitem__(self, name: str) -> Any:
        try:
            return self._values[find_row(self._program, name).key]
        except BadSetting as error:
            raise UnknownRow("", str(error)) from None

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    @public
    def explain(self, row: str, depth: Depth = None) -> Explanation:
        """How a row's value arose. `depth` is a number of levels, or "all"."""
        return Explanation(self._calculator, self._inputs, row, depth)

    @public
    def worksheet(self, *sections: str, all: bool = False) -> View:
        """These parts or sections, or `all` of them, or else the first part."""
        program = self._program
        first = [] if all else [row for row in program.rows if row.part == program.root.name]
        rows = find_sections(program, map(str, sections)) or first or program.rows
        notes = [f"warning: {warning_text(program, each)}" for each in self.warnings]
        if not sections and len(rows) < len(program.rows):
            parts = listed((part.name for part in program.parts[1:]), "or")
            how = 'call .worksheet(all=True), or .worksheet("NAME")'
            notes.insert(0, f"note: for more, {how} with {parts}.")
        return View(partial(filled_sheet, program, rows, self._values, self.warnings), notes)

    @public
    def to_dict(self, *sections: str) -> dict[str, Any]:
        """What `methodic run --format json` prints: these parts or sections, or else every row."""
        program = self._program
        rows = find_sections(program, map(str, sections)) or program.rows
        return {
            "methodology": program.name,
            "rows": [described(program, row) | {"value": self._values[row.key]} for row in rows],
            "warnings": [warning._asdict() for warning in self.warnings],
        }

    def __repr__(self) -> str:
        return repr(self.worksheet())

    def _repr_html_(self) -> str:
        return self.worksheet()._repr_html_()

    def _ipython_key_completions_(self) -> list[str]:
        return list(self)

    # Hidden from type checkers, so that they still report a misspelt attribute.
    if not TYPE_CHECKING:

        def __getattr__(self, name):
            is_row = not name.startswith("_") and name in self
            advice = f' For the row, write case["{name}"].' if is_row else ""
            raise AttributeError(f"a case has no attribute `{name}`.{advice}")
