"""One computed case."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from methodic.api.errors import Refusal, public
from methodic.api.explanation import Depth, Explanation
from methodic.api.inputs import Inputs, PathLike
from methodic.api.views import Table, View
from methodic.diagnostics.wording import listed
from methodic.document.data import row_json, table_lines
from methodic.document.lists import set_tables
from methodic.document.printouts import Sheet
from methodic.document.worksheet import warning_text
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.places import find_place
from methodic.evaluate.settings import BadSetting, find_row, find_sections
from methodic.model.rows import ListOf
from methodic.runtime import Doubt


class UnknownRow(Refusal, KeyError):
    """A mapping must raise `KeyError`, and `Refusal` must catch all that the API refuses."""


class Case(Mapping[str, Any]):
    """The value of each row, by its name, its designation or a former name, in the row's unit.

    A list's value is a list, and an input table's a list with a dictionary for each line.
    `case["income(2)"]` is the member whose number is 2.
    """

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
            place = find_place(self._program, name)
            place.refuse_if_outside(self._values)
            return place.among(self._values)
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
        sheet = Sheet(program, self._values, self.warnings)
        if cut := sheet.shortened(rows):
            notes.append(f'note: for every line of {listed(cut)}, call .table("{cut[0]}").')
        # A failing check is never hidden by the part that it stands in.
        leading = rows if sections else program.rows
        return View(partial(sheet.whole, rows, leading), notes)

    @public
    def table(self, name: str | None = None) -> Table:
        """The lists over a set or an input table, as one table. Name that, or any list over it."""
        program = self._program
        tables = {own.set.key: own for own in set_tables(program, program.rows)}
        has = f"{program.name} has {listed(tables) or 'no lists'}."
        if name is None and len(tables) != 1:
            raise Refusal("", f"name a set or an input table. {has}")
        row = program.row[next(iter(tables))] if name is None else find_row(program, name)
        table = tables.get(row.kind.set if isinstance(row.kind, ListOf) else row.key)
        if table is None:
            raise Refusal("", f"{row.title} has no table of lists. {has}")
        notes = [f"warning: {warning_text(program, each)}" for each in self.warnings]
        lay_out = partial(Sheet(program, self._values, self.warnings).lists, table, in_full=True)
        return Table(lay_out, notes, partial(table_lines, table, self._values))

    @public
    def to_dict(self, *sections: str) -> dict[str, Any]:
        """What `methodic run --format json` prints: these parts or sections, or else every row."""
        program = self._program
        rows = find_sections(program, map(str, sections)) or program.rows
        return {
            "methodology": program.name,
            "rows": [row_json(program, row, self._values) for row in rows],
            "warnings": [warning._asdict() for warning in self.warnings],
        }

    @public
    def save(self, path: PathLike, name: str | None = None) -> None:
        """Add it to a case file, in place of any case of that name. A new file's is "Base"."""
        from methodic.api.case_files import save_case

        save_case(self._inputs, self._values, path, name)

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
