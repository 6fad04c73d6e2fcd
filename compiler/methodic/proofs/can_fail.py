"""Warns of allowed inputs with which a row cannot be computed. Each was run, and failed."""

import contextlib
from collections import defaultdict
from functools import partial
from itertools import zip_longest

from methodic.diagnostics import Diagnostic
from methodic.evaluate.calculator import Refusal
from methodic.evaluate.interpreter import Failure
from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.proofs import wording
from methodic.proofs.budget import QUESTION, Budget, Spent, for_check
from methodic.proofs.reasoning.input_space import Scope
from methodic.proofs.reasoning.paths import is_closed
from methodic.proofs.reasoning.solver import NEAR, Question
from methodic.proofs.searching.boundary_values import boundary_values, is_sensible
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.failure_points import FailurePoint, failure_points_of
from methodic.proofs.searching.full_runs import FullRuns
from methodic.proofs.searching.screening import suspects
from methodic.proofs.searching.trial_case import TrialCase

_LARGE = 500
_MOST_SWEPT = 1_000
_DEEP = 2 * NEAR
"""A point that rests on this many rows is only swept: the solver would see too few of them."""


def check_can_fail(search: CaseSearch, runs: FullRuns) -> list[Diagnostic]:
    """Bounds clear most points. The rest are tried one input at a time, and then solved for."""
    ranges = _Ranges(search, runs)
    rows = len(search.space.row)
    for look, steps in (
        (ranges.try_usual, for_check(rows).left),
        (ranges.sweep, for_check(rows // 4).left),
        # A large spec has more points than any budget would solve, and relies on the sweep.
        (ranges.solve, QUESTION if rows < _LARGE else QUESTION // 4),
    ):
        with contextlib.suppress(Spent):
            look(Budget(steps))
    return list(ranges.found.values())


class _Ranges:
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

    def try_usual(self, budget: Budget) -> None:
        """Overflow is reported only here: absurd inputs make any formula overflow."""
        trial = self.search.usual.changed({}, budget)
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
        points = [point for each in self.open.values() for point in each]
        usual = self.search.usual.changed({}, budget)
        lines = [
            [(key, value) for value in boundary_values(usual, key)]
            for key in self.space.inputs_of(*(point.danger for point in points))[:_MOST_SWEPT]
        ]
        changes = [change for rank in zip_longest(*lines) for change in rank if change]
        changes = suspects(usual, changes[:_MOST_SWEPT], self.open)
        trials = [usual.changed({key: value}, budget) for key, value in changes]
        for trial, key in self.runs.failures(usual, trials):
            self._try(trial, key)

    def solve(self, budget: Budget) -> None:
        asked = set()
        for point in [point for each in self.open.values() for point in each]:
            budget.spend(10)
            question = self._question(point)
            if question.goal in asked or not is_closed(*question.goal):
                continue
            asked.add(question.goal)
            if len(self.space.upstream(f.rows_used(point.danger), _DEEP)) >= _DEEP:
                continue
            # Where a case that is reported already fails here too, one repair mends both.
            if any(t.changed({}, budget).holds(question.goal) for t in self.failing[-50:]):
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
        """The changes to the usual case with which a row's group is needed."""
        scopes = self.space.scopes.get(key, ())
        if scopes not in self._switches:
            answer = self.search.find(Question(self._needed(scopes)), budget.share())
            self._switches[scopes] = self._unusual(answer) if isinstance(answer, TrialCase) else {}
        return self._switches[scopes]

    def _unusual(self, trial: TrialCase) -> dict[str, Value]:
        usual = self.search.usual.settings
        return {key: value for key, value in trial.settings.items() if value != usual.get(key)}

    def _fails(self, point: FailurePoint, trial: TrialCase) -> bool:
        """Whether the module refuses the case at this very place, and no `require` would."""
        trial = _without_optional(point, trial)
        goal = self._question(point).goal
        if is_closed(*goal) and not trial.holds(goal):
            return False
        failure = trial.outcome(point.formula)
        if not isinstance(failure, Failure) or failure.is_overflow or not point.is_at(failure.node):
            return False
        if not all(map(is_sensible, self._unusual(trial).values())) or trial.broken():
            return False
        refusal = self.runs.run(trial)
        if not isinstance(refusal, Refusal):
            return False
        return refusal.row == point.row.key and self.runs.is_failure(refusal)

    def _report(self, point: FailurePoint, trial: TrialCase) -> None:
        trial = trial.changed({}, for_check(len(self.space.row)))
        self.failing.append(trial)
        unusual = self._unusual(trial)
        *conditions, _ = self._question(point).goal
        case = wording.case_text(self.search, trial, *conditions, point.operand, point.danger)
        rule = self._missing_rule(point, unusual)
        diagnostic = Diagnostic(
            "can-fail",
            f"{point.row.title} {point.problem}{f' when {case}' if case else ''}",
            point.span,
            hint=(rule or _repair(point)) if case else "Every case is refused here.",
            related=point.row.origin,
            severity="warning",
        )
        numbers = frozenset(key for key, value in unusual.items() if isinstance(value, float))
        # One missing `require` is one slip, however many rows it lets fail.
        cause = (numbers or point.span, point.problem if rule is None else rule)
        self.found.setdefault(cause, diagnostic)

    def _is_cured(self, point: FailurePoint, key: str) -> bool:
        """Whether the point is gone, or as good as gone, once an input is above zero."""
        if self.space.row[key].unit.is_point:
            return False
        trials = (self.search.usual.changed({key: x}, Budget(QUESTION)) for x in (1e-9, 1e-3))
        return not any(trial.holds([point.danger]) for trial in trials)

    def _missing_rule(self, point: FailurePoint, unusual: dict[str, Value]) -> str | None:
        numbers = [(key, value) for key, value in unusual.items() if isinstance(value, float)]
        if len(numbers) == 1 and not isinstance(point.node, f.Lookup | f.Ref):
            [(key, value)] = numbers
            row, usual = self.space.row[key], self.search.usual.changed({}, Budget(QUESTION))
            if value <= 0 < (usual.number(f.Ref(key)) or 0) and self._is_cured(point, key):
                is_root = value < 0 and "negative" in point.problem
                rule = f"require {row.designation or row.name} {'>=' if is_root else '>'} 0"
                return f"To refuse such a case, write `{rule}` under the input."
        return None


def _repair(point: FailurePoint) -> str:
    if isinstance(point.node, f.Ref):
        return "Widen that input's `needed when`, or use it only where that holds."
    return "Rule such inputs out with `require`, or give the row a branch for them."


def _without_optional(point: FailurePoint, trial: TrialCase) -> TrialCase:
    node = point.node
    return trial.changed({node.key: None}, trial.budget) if isinstance(node, f.Ref) else trial
