"""Joins the stages, from a spec's path to a checked program that can be run."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace

from methodic.checks.reserved_names import check_reserved
from methodic.diagnostics import Diagnostic, has_errors, in_reading_order
from methodic.driver.analysis import names_and_units
from methodic.driver.repairs import with_values
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.examples import Outcome, run_example
from methodic.lower.program import Program
from methodic.lower.stage import lower
from methodic.proofs.results import Coverage, Verdict
from methodic.proofs.stage import Proofs
from methodic.resolve.editions import find_older
from methodic.resolve.files import Files
from methodic.resolve.log import Mention


@dataclass(frozen=True)
class Compilation:
    path: str
    diagnostics: tuple[Diagnostic, ...]
    program: Program | None = None
    """After an error it may still be there, with some of its rows unsound."""
    mentions: tuple[Mention, ...] = ()
    is_library: bool = False
    calculator: Calculator | None = None
    """Only for a program without errors, other than in its examples."""
    outcomes: tuple[Outcome, ...] = ()
    verdicts: tuple[Verdict, ...] = ()
    """One for each of the program's claims, if there is a calculator and the check is thorough."""
    coverage: Coverage | None = None
    older_path: str | None = None
    """The spec that this one `revises`."""
    older: Program | None = None
    """That spec's program, if its names and units are sound."""
    contents: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    """The files that it is made of, the root first, and those of the spec that it `revises`."""

    @property
    def has_errors(self) -> bool:
        return has_errors(self.diagnostics)

    def with_diagnostics(self, found: Iterable[Diagnostic]) -> Compilation:
        return replace(self, diagnostics=in_reading_order([*self.diagnostics, *found]))


def analyse(path: str, files: Files) -> Compilation:
    """Read a spec and check its names and units. Nothing is proved or run."""
    analysed = names_and_units(path, files)
    program, cycles = lower(analysed.worksheet) if analysed.worksheet else (None, [])
    diagnostics = in_reading_order([*analysed.found, *cycles])
    compilation = Compilation(path, diagnostics, program, analysed.mentions, analysed.is_library)
    return replace(compilation, contents=analysed.contents)


Analyse = Callable[[str, Files], Compilation]


def check(
    path: str, files: Files, *, thorough: bool = True, analyse: Analyse = analyse
) -> Compilation:
    """Every check and example. Ranges, dead branches, claims and coverage only if `thorough`.

    A caller that checks several editions passes an `analyse` that keeps its results.
    """
    compilation = _with_values(analyse(path, files), files)
    if (program := compilation.program) is None:
        return compilation
    proofs = Proofs(program)
    compilation = _with_older(compilation, program, files, analyse).with_diagnostics(
        proofs.of_formulas(thorough)
    )
    compilation = compilation.with_diagnostics(check_reserved(program))
    if compilation.has_errors:
        return compilation
    calculator = Calculator(program)
    compilation = with_examples(compilation, calculator)
    outcomes = compilation.outcomes
    compilation = compilation.with_diagnostics(
        found for each in outcomes for found in each.diagnostics
    )
    if not thorough:
        return compilation
    found, verdicts, coverage = proofs.of_calculator(calculator, outcomes)
    return replace(compilation, verdicts=verdicts, coverage=coverage).with_diagnostics(found)


def with_examples(compilation: Compilation, calculator: Calculator) -> Compilation:
    """With the outcome of each example, unless it has them already."""
    if compilation.calculator is calculator:
        return compilation
    outcomes = tuple(run_example(example, calculator) for example in calculator.program.examples)
    return replace(compilation, calculator=calculator, outcomes=outcomes)


def _with_values(compilation: Compilation, files: Files) -> Compilation:
    """Add the value that each repair would give, and keep the warnings with the program."""
    program = compilation.program
    found = with_values(
        compilation.diagnostics,
        len(program.rows) if program else 0,
        files,
        lambda repaired: analyse(compilation.path, repaired).program,
    )
    program = program and replace(program, warnings=found)
    return replace(compilation, diagnostics=found, program=program)


def _with_older(
    compilation: Compilation, program: Program, files: Files, analyse: Analyse
) -> Compilation:
    path, found = find_older(program, files)
    older = analyse(path, files) if path else None
    sound = older.program if older and not older.has_errors else None
    contents = {**compilation.contents, **(older.contents if older else {})}
    compilation = replace(compilation, older_path=path, older=sound, contents=contents)
    return compilation.with_diagnostics(found)
