"""Runs the proofs on a program: first those of its formulas, then those that run its cases."""

from collections.abc import Sequence
from typing import NamedTuple

from methodic.diagnostics import Diagnostic
from methodic.evaluate.calculator import Calculator, settings_of
from methodic.evaluate.examples import Outcome
from methodic.lower.program import Program
from methodic.proofs.can_fail import check_can_fail
from methodic.proofs.cases import check_cases
from methodic.proofs.claims import judge_claims
from methodic.proofs.coverage import coverage_of
from methodic.proofs.printed import check_printed
from methodic.proofs.reachability import check_reachability
from methodic.proofs.requirements import check_contradictions, check_defaults
from methodic.proofs.results import Coverage, Verdict
from methodic.proofs.searching.case_search import search_of
from methodic.proofs.searching.full_runs import FullRuns


class Examined(NamedTuple):
    diagnostics: list[Diagnostic]
    verdicts: tuple[Verdict, ...]
    coverage: Coverage


class Proofs:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.search = search_of(program)

    def of_formulas(self, thorough: bool) -> list[Diagnostic]:
        """Checks printed forms, cases and defaults, in every row that has no error."""
        if len(self.search.space.row) < len(self.program.rows):
            return []  # The rows could not be put in order, which is reported already.
        checks = (check_printed, check_cases, *[check_reachability] * thorough)
        found = [diagnostic for check in checks for diagnostic in check(self.search)]
        return [*found, *check_defaults(self.search.space)]

    def of_calculator(self, calculator: Calculator, outcomes: Sequence[Outcome]) -> Examined:
        """Searches for failures, judges the claims and counts what the examples exercise."""
        self.search.space.code |= calculator.code
        self._start_from(outcomes)
        coverage = coverage_of(self.search.space, calculator, outcomes)
        if contradiction := check_contradictions(self.search):
            empty = (Verdict(c, "undecided", "No case is allowed.") for c in self.program.claims)
            return Examined([contradiction], tuple(empty), coverage)
        runs = FullRuns(calculator)
        # A refused example has its own message, which a can-fail warning would repeat.
        is_refused = any(outcome.filled is None for outcome in outcomes)
        failures = [] if is_refused else check_can_fail(self.search, runs)
        verdicts, found = judge_claims(self.program.claims, self.search, runs)
        return Examined([*failures, *found], verdicts, coverage)

    def _start_from(self, outcomes: Sequence[Outcome]) -> None:
        """An example that is the base case has computed it already."""
        base = self.search.base
        for outcome in () if self.program.groups else outcomes:
            if outcome.filled and settings_of(outcome.example) == base.settings:
                values = outcome.filled.values.items()
                base.known |= {key: value for key, value in values if value is not None}
