"""Warns of allowed inputs with which a row cannot be computed, after running them to be sure."""

import contextlib
from collections import defaultdict
from dataclasses import replace
from functools import partial
from itertools import zip_longest

from methodic.diagnostics import Diagnostic
from methodic.evaluate.calculator import Refusal
from methodic.evaluate.interpreter import Failure
from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.proofs.budget import QUESTION, Budget, Spent, for_check
from methodic.proofs.reasoning.input_space import Scope
from methodic.proofs.reasoning.paths import Counting, Path, is_counted
from methodic.proofs.reasoning.solver import NEAR, Question
from methodic.proofs.results import MOST_ALIKE
from methodic.proofs.searching import wording
from methodic.proofs.searching.boundary_values import boundary_values, is_sensible
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.failure_points import FailurePoint, failure_points_of
from methodic.proofs.searching.full_runs import FullRuns
from methodic.proofs.searching.screening import suspects
from methodic.proofs.searching.trial_case import TrialCase

_LARGE = 500
_MOST_SWEPT = 1_000
_MOST_AT_ONCE = 12
_DEEP = 2 * NEAR
"""If a failure depends on this many rows, the solver would see too few of them to help."""


def check_can_fail(search: CaseSearch, runs: FullRuns) -> list[Diagnostic]:
    """Bounds rule out most failures. The rest are sought one input at a time, then solved for."""
    failures = _FailureSearch(search, runs)
    rows = len(search.space.row)
    try:
        for look, steps in (
            (failures.try_base, for_check(rows).left),
            (failures.sweep, for_check(rows // 4).left),
            # A large spec has too many failure points to solve for, and relies on the sweep.
            (failures.solve, QUESTION if rows < _LARGE else QUESTION // 4),
        ):
            with contextlib.suppress(Spent):
                look(Budget(steps))
    except _Enough:
        *shown, last = failures.found.values()
        hint = (
            f"The search stopped after {MOST_ALIKE} warnings. Repair those, and check again.\n"
            "A case that fails is always refused, so none of these can give a wrong number."
        )
        return [*shown, replace(last, message=f"{last.message}, and more rows may fail", hint=hint)]
    return list(failures.found.values())


class _Enough(Exception):
    """More can fail than a reader would go through."""


class _FailureSearch:
    def __init__(self, search: CaseSearch, runs: FullRuns) -> None:
        self.search = search
        self.space = search.space
        self.runs = runs
        self.found: dict[object, Diagnostic] = {}
        self.failing: list[TrialCase] = []
        self.open: dict[str, list[FailurePoint]] = defaultdict(list)
        self._switches: dict[tuple[Scope, ...], dict[str, Value]] = {}
        budget = for_check(len(self.space.row))
        for point in failure_points_of(self.space):
            if not search.is_excluded(self._question(point), budget):
                self.open[point.row.key].append(point)

    def try_base(self, budget: Budget) -> None:
        """Only this reports an overflow, since absurd inputs make any formula overflow."""
        trial = self.search.base_within(budget)
        if not any(isinstance(trial.row(key), Failure) for key in self.space.row):
            return
        refusal = self.runs.run(trial)
        if not isinstance(refusal, Refusal):
            return
        row, failure = self.space.row[refusal.row], trial.row(refusal.row)
        if isinstance(failure, Failure) and failure.is_overflow and row.formula:
            node, problem = failure.node, "is too large for a number"
            if not trial.broken():
                self._report(
                    FailurePoint(row, row.formula, node, (), f.Truth(True), node, problem), trial
                )
        else:
            self._try(trial, row.key)

    def sweep(self, budget: Budget) -> None:
        """Tries each input alone at each of its boundary values."""
        points = [point for each in self.open.values() for point in each]
        base = self.search.base_within(budget)
        lines = [
            [(key, value) for value in boundary_values(base, key)]
            for key in self.space.inputs_of(*(point.danger for point in points))[:_MOST_SWEPT]
        ]
        changes = [change for rank in zip_longest(*lines) for change in rank if change]
        later, at_once = [], _MOST_AT_ONCE
        for (key, value), fails in suspects(
            base, changes[:_MOST_SWEPT], list(self.open), self.runs.has_arrays
        ):
            # Where many rows can fail, the first few cases show that, and the search ends.
            if fails and (at_once := at_once - 1) >= 0:
                self._run(base, [base.changed({key: value}, budget)])
            else:
                later.append({key: value})
        self._run(base, [base.changed(change, budget) for change in later])

    def _run(self, base: TrialCase, trials: list[TrialCase]) -> None:
        for trial, key in self.runs.failures(base, trials):
            self._try(trial, key)

    def solve(self, budget: Budget) -> None:
        asked = set()
        for point in [point for each in self.open.values() for point in each]:
            budget.spend(10)
            question = self._question(point)
            if question.goal in asked or not is_counted(*question.goal):
                continue
            asked.add(question.goal)
            if len(self.space.upstream(f.rows_used(point.danger), _DEEP)) >= _DEEP:
                continue
            # If a case that is already reported fails here too, one repair will serve for both.
            if any(_meeting(t.changed({}, budget), question.goal) for t in self.failing[-50:]):
                continue
            test = partial(self._fails, point)
            answer = self.search.find(question, budget.share(QUESTION // 4), test, NEAR)
            if isinstance(answer, TrialCase):
                self._report(point, _without_optional(point, answer))

    def _question(self, point: FailurePoint) -> Question:
        scopes = self.space.scopes.get(point.row.key, ())
        conditions = (*self._needed(scopes), *point.path, point.danger)
        return Question(conditions, scopes, point.row.key, is_exact=True)

    def _needed(self, scopes: tuple[Scope, ...]) -> tuple[f.Formula, ...]:
        return tuple(self.space.needed[scope] for scope in scopes)

    def _try(self, trial: TrialCase, key: str) -> None:
        """Finds the point at which a row failed, in a case that needs the row."""
        if key not in self.open:
            return
        if not trial.holds(self._needed(self.space.scopes.get(key, ()))):
            trial = trial.changed(self._switch(key, trial.budget), trial.budget)
        for point in self.open[key]:
            if self._fails(point, trial):
                self._report(point, _without_optional(point, trial))
                self.open[key].remove(point)
                return

    def _switch(self, key: str, budget: Budget) -> dict[str, Value]:
        """The changes to the base case with which a row's group is needed."""
        scopes = self.space.scopes.get(key, ())
        if scopes not in self._switches:
            answer = self.search.find(Question(self._needed(scopes)), budget.share())
            self._switches[scopes] = (
                self.search.changes_in(answer) if isinstance(answer, TrialCase) else {}
            )
        return self._switches[scopes]

    def _fails(self, point: FailurePoint, trial: TrialCase) -> bool:
        """Whether a full run fails at this very point, in a case that no `require` refuses."""
        trial = _without_optional(point, trial)
        goal = self._question(point).goal
        if is_counted(*goal) and not _meeting(trial, goal):
            return False
        failure = trial.outcome(point.formula)
        if not isinstance(failure, Failure) or failure.is_overflow or not point.is_at(failure.node):
            return False
        if not all(map(is_sensible, self.search.changes_in(trial).values())) or trial.broken():
            return False
        refusal = self.runs.run(trial)
        if not isinstance(refusal, Refusal):
            return False
        return refusal.row == point.row.key and self.runs.is_failure(refusal)

    def _report(self, point: FailurePoint, trial: TrialCase) -> None:
        trial = trial.changed({}, for_check(len(self.space.row)))
        self.failing.append(TrialCase(self.space, trial.settings, trial.budget))
        trial = _meeting(trial, self._question(point).goal) or trial
        changed = self.search.changes_in(trial)
        *conditions, _ = self._question(point).goal
        case = wording.case_text(self.search, trial, *conditions, point.operand, point.danger)
        rule = self._missing_rule(point, changed)
        diagnostic = Diagnostic(
            "can-fail",
            f"{point.row.title} {point.problem}{f' when {case}' if case else ''}",
            point.span,
            hint=(rule or _repair(point)) if case else "Every case is refused here.",
            related=point.row.origin,
            severity="warning",
        )
        numbers = frozenset(key for key, value in changed.items() if isinstance(value, float))
        # One missing `require` gets one message, however many rows it lets fail.
        cause = (numbers or point.span, point.problem if rule is None else rule)
        self.found.setdefault(cause, diagnostic)
        if len(self.found) > MOST_ALIKE:
            raise _Enough

    def _is_cured(self, point: FailurePoint, key: str) -> bool:
        """Whether the failure disappears once an input is a little above zero."""
        if self.space.row[key].unit.is_point:
            return False
        trials = (self.search.base.changed({key: x}, Budget(QUESTION)) for x in (1e-9, 1e-3))
        counters = [own for own in point.path if isinstance(own, Counting)]
        return not any(_meeting(trial, (*counters, point.danger)) for trial in trials)

    def _missing_rule(self, point: FailurePoint, changed: dict[str, Value]) -> str | None:
        numbers = [(key, value) for key, value in changed.items() if isinstance(value, float)]
        if len(numbers) == 1 and not isinstance(point.node, f.Lookup | f.Ref | f.Item):
            [(key, value)] = numbers
            row, base = self.space.row[key], self.search.base_within(Budget(QUESTION))
            if value <= 0 < (base.number(f.Ref(key)) or 0) and self._is_cured(point, key):
                is_root = value < 0 and "negative" in point.problem
                rule = f"require {row.designation or row.name} {'>=' if is_root else '>'} 0"
                return f"To refuse such a case, write `{rule}` under the input."
        return None


def _meeting(trial: TrialCase, conditions: Path) -> TrialCase | None:
    """The case, at the first of its members for which the conditions hold."""
    return next((member for member in trial.members(conditions) if member.holds(conditions)), None)


def _repair(point: FailurePoint) -> str:
    if isinstance(point.danger, f.IsBlank):
        return "Test it first with `is blank`, or leave it out of a sum with `where`."
    if isinstance(point.node, f.Ref):
        return "Widen that input's `needed when`, or use it only where that holds."
    return "Rule such inputs out with `require`, or give the row a branch for them."


def _without_optional(point: FailurePoint, trial: TrialCase) -> TrialCase:
    node = point.node
    return trial.changed({node.key: None}, trial.budget) if isinstance(node, f.Ref) else trial
