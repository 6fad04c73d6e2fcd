"""A compiled methodology, and all that can be computed with it."""

from __future__ import annotations

import copyreg
import os.path
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from methodic.api.case import Case
from methodic.api.errors import InputWarning, Refusal, as_data, public, warn
from methodic.api.explanation import Depth, Explanation
from methodic.api.inputs import Given, Inputs, PathLike, names_in, read_inputs
from methodic.api.views import Study
from methodic.api.workbooks import workbook_file, write_workbook
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import listed
from methodic.document.display import described
from methodic.document.html import as_html
from methodic.document.printouts import blank_sheet
from methodic.document.text import as_text
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.settings import find_example, may_be_fraction
from methodic.model.rows import Choice

# A method imports what is slow to load, such as NumPy, only when it is called.
if TYPE_CHECKING:
    from methodic.api.cases import CaseSet, Comparison
    from methodic.tools.studies.base import BaseCase
    from methodic.tools.studies.draws import Correlate
    from methodic.tools.studies.variation import Variation, Vary

Frame = TypeVar("Frame")

# What a calculator has prepared cannot be pickled, and is prepared again when it is needed.
copyreg.pickle(Calculator, lambda calculator: (Calculator, (calculator.program,)))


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

    def __init__(
        self,
        calculator: Calculator,
        sources: Iterable[str],
        files: Mapping[str, bytes] | None = None,
        failing: int = 0,
    ) -> None:
        self._files, self._failing = files or {}, failing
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
                options=row.item.options if isinstance(row.item, Choice) else (),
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
    def run(self, inputs: Given = None, /, **named: object) -> Case:
        """Compute one case, like `run(A=500, head="3 bar")` or `run(example="table_1", A=500)`.

        `inputs` is a dictionary, or a case to start from. `example` names an example to start
        from, unless the spec has an input of that name.
        """
        start = self._start(inputs, named)
        return Case(self._calculator, read_inputs(self._program, *start, named.items()))

    @public
    def run_many(
        self,
        frame: Frame,
        inputs: Given = None,
        /,
        *,
        only: str | Iterable[str] = (),
        columns: Mapping[str, str] | None = None,
        on_note: Callable[[str], object] | None = None,
        **named: object,
    ) -> Frame:
        """Compute a case for each row of a pandas or Polars frame, and give it with the results.

        A column replaces a value of `example` or `inputs`, and a `named` input replaces a column.
        `columns` says which input a column gives, like `{"Capacity": "flow [L/s]"}`.
        """
        from methodic.api.frames import filled_frame

        start = read_inputs(self._program, *self._start(inputs, named))
        fixed = read_inputs(self._program, None, named)
        filled: Frame = filled_frame(self._calculator, frame, start, fixed, only, columns, on_note)
        return filled

    @public
    def open_cases(
        self, path: PathLike, *more: PathLike, pick: str | Iterable[str] = ()
    ) -> CaseSet:
        """The cases of one case file or more, or those that are picked. It warns of what moved."""
        from methodic.api.cases import open_cases

        return open_cases(self._calculator, (path, *more), names_in(pick))

    @public
    def compare(self, cases: Mapping[str, Given]) -> Comparison:
        """Compute several cases side by side, like `{"Base": base, "Large": {"A": 500}}`."""
        from methodic.api.cases import Comparison

        return Comparison(self._calculator, cases, self._sources)

    @public
    def explain(
        self, row: str, inputs: Given = None, *, example: str | None = None, depth: Depth = None
    ) -> Explanation:
        """As `Case.explain`, but it also explains why a case is refused."""
        given = read_inputs(self._program, example, inputs)
        return Explanation(self._calculator, given, row, depth)

    @public
    def export(
        self, path: PathLike, inputs: Given = None, *, example: str | None = None
    ) -> Case | None:
        """Write a workbook with live formulas. Gives its case, or None if that lacks an input."""
        program, given = self._program, read_inputs(self._program, example, inputs)
        file = workbook_file(path, self._sources, [given])
        blank = [row.title for row in program.inputs if row.is_required and row.key not in given]
        case = None if blank else Case(self._calculator, given)
        start = find_example(program, example) if example else None
        write_workbook(file, self._calculator, {given.name or "": given}, start)
        if blank:
            hint = "".join(f' To fill it, add example="{e.name}".' for e in program.examples[:1])
            warn(InputWarning(f"the workbook shows no results until it has {listed(blank)}.{hint}"))
        return case

    @public
    def report(
        self,
        path: PathLike,
        inputs: Given = None,
        *,
        example: str | None = None,
        results: str | Iterable[str] = (),
        parts: str | Iterable[str] = (),
        summary: bool = False,
        paper: str = "a4",
        project: str | None = None,
        author: str | None = None,
        checker: str | None = None,
        date: object = None,
        revision: str | None = None,
        name: str | None = None,
    ) -> Case:
        """Write one case's report as a .pdf or a .docx file. A refused case writes nothing.

        It has steps behind `results`, or those of `parts`, or none if a `summary`, or else all.
        """
        from methodic.api.reports import Contents, write_report

        case = Case(self._calculator, read_inputs(self._program, example, inputs))
        fields = {"project": project, "author": author, "checker": checker, "date": date}
        fields |= {"revision": revision, "case": name}
        contents = Contents(results, parts, summary)
        spec = self._sources, self._files, bool(self._failing)
        write_report(path, case, *spec, contents, fields, paper)
        return case

    @public
    def sweep(
        self,
        vary: Vary,
        result: str | Iterable[str],
        inputs: Given = None,
        *,
        example: str | None = None,
        points: int = 11,
    ) -> Study:
        """Compute results for every combination of values, like `vary={"A": "100..900"}`."""
        from methodic.tools.studies.sweep import Sweep

        report = Sweep(*self._varied(vary, inputs, example), result, points)
        return Study(report, self._sources)

    @public
    def rank(
        self,
        result: str,
        inputs: Given = None,
        *,
        example: str | None = None,
        vary: Vary = (),
        by: float = 10,
        method: str = "swing",
        cases: int = 4096,
        seed: int = 0,
        correlate: Correlate = (),
    ) -> Study:
        """Move each input down and up `by` a percent, and rank them by how far a result moves.

        With `method="sobol"`, rank the uncertain inputs by their shares of its variance.
        """
        from methodic.tools.studies.draws import UncertainInputs
        from methodic.tools.studies.rank import Ranking
        from methodic.tools.studies.sobol import SobolIndices

        base, variations = self._varied(vary, inputs, example, is_needed=False)
        if method == "sobol":
            drawn = UncertainInputs(self._program, variations, correlate)
            return Study(SobolIndices(base, drawn, result, cases, seed), self._sources)
        if method != "swing":
            raise Failure(f"`method` is swing or sobol, not `{method}`.", 2)
        if correlate or (cases, seed) != (4096, 0):
            raise Failure('`cases`, `seed` and `correlate` are for draws: add method="sobol".', 2)
        return Study(Ranking(base, variations, result, by), self._sources)

    @public
    def sample(
        self,
        vary: Vary = (),
        result: str | Iterable[str] = (),
        inputs: Given = None,
        *,
        example: str | None = None,
        cases: int = 10_000,
        seed: int = 0,
        percentiles: float | Iterable[float] = (5, 25, 50, 75, 95),
        method: str = "random",
        correlate: Correlate = (),
    ) -> Study:
        """Draw the spec's uncertain inputs and any like `vary={"A": "normal(300, 20)"}`.

        `method` is "random", "lhs" for a Latin hypercube, or "sobol".
        """
        from methodic.tools.studies.draws import UncertainInputs
        from methodic.tools.studies.sample import Sample

        base, variations = self._varied(vary, inputs, example, is_needed=False)
        drawn = UncertainInputs(self._program, variations, correlate)
        return Study(Sample(base, drawn, result, cases, seed, percentiles, method), self._sources)

    @public
    def seek(
        self,
        vary: Vary,
        result: str,
        target: object = None,
        inputs: Given = None,
        *,
        example: str | None = None,
        within: float = 0.1,
        versus: Given = None,
    ) -> Study:
        """Find the inputs at which a result reaches a target, or is its "least" or "most".

        With `versus` and no target, find where it breaks even with that second scenario.
        """
        from methodic.tools.studies.break_even import BreakEven
        from methodic.tools.studies.extremes import Extreme
        from methodic.tools.studies.seek import GoalSeek

        if (target is None) == (versus is None):
            raise Failure("give either a target, or a second scenario with `versus=`.", 2)
        base, variations = self._varied(vary, inputs, example)
        if isinstance(target, str) and (goal := target.strip().lower()) in ("least", "most"):
            return Study(Extreme(base, variations, result, goal), self._sources)
        if len(variations) > 1:
            raise Refusal("", "`seek` varies one input at a time.")
        if versus is not None:
            second = self._scenario(base, versus)
            return Study(BreakEven(base, second, variations[0], result), self._sources)
        report = GoalSeek(base, variations[0], result, target, within)
        if may_be_fraction(report.result, report.target, target):
            warn(InputWarning(f"the target is read as {report.target:.10g}%."))
        return Study(report, self._sources)

    def _scenario(self, base: BaseCase, given: Given) -> BaseCase:
        """A case stands as it is, with its own methodology. A dictionary changes the base case."""
        from methodic.tools.studies.base import BaseCase

        if isinstance(own := getattr(given, "_inputs", given), Inputs):
            return BaseCase(Calculator(own._program), read_inputs(own._program, None, own))
        if not isinstance(given, Mapping):
            raise Refusal("", '`versus` takes a case, or changes like {"fuel": "Gas"}.')
        return BaseCase(
            self._calculator, read_inputs(self._program, None, base.settings, given.items())
        )

    def _start(self, inputs: Given, named: dict[str, Any]) -> tuple[str | None, Given]:
        """Take `example` and `inputs` out of the keywords, unless the spec has such an input."""

        def take(word: str) -> Any:
            is_input = any(row.is_input for row in self._program.rows_called(word))
            return None if is_input else named.pop(word, None)

        return take("example"), take("inputs") if inputs is None else inputs

    def _varied(
        self, vary: Vary, inputs: Given, example: str | None, is_needed: bool = True
    ) -> tuple[BaseCase, list[Variation]]:
        from methodic.tools.studies.base import BaseCase
        from methodic.tools.studies.variation import read_variations

        program = self._program
        given = read_inputs(program, example, inputs)
        if held := [program.row[key].title for key in given if not program.row[key].is_input]:
            warn(InputWarning(f"the example holds {listed(held)}, which no input will move."))
        variations, notes = read_variations(program, vary)
        if is_needed and not variations:
            raise Refusal("", 'name an input to vary, like vary={"A": "100..900"}.')
        for note in notes:
            warn(InputWarning(note))
        return BaseCase(self._calculator, given), variations

    def __repr__(self) -> str:
        return as_text(blank_sheet(self._program))

    def _repr_html_(self) -> str:
        return as_html(blank_sheet(self._program), ())
