"""Decides whether two formulas are equal in every allowed case in which both have a value.

Equal means equal for exact numbers. If both are computed, they must also take the same branches
and round to the same steps.
"""

import contextlib
import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from typing import Literal, NamedTuple

from methodic.evaluate.columns import Columns
from methodic.formula import nodes as f
from methodic.model.rows import Row
from methodic.model.tables import Table
from methodic.proofs.budget import QUESTION, Budget, Spent
from methodic.proofs.reasoning import libraries
from methodic.proofs.reasoning.bounds import ANY_TEXT, Bounds, hull, narrow
from methodic.proofs.reasoning.floating_point import with_tolerance
from methodic.proofs.reasoning.input_space import InputSpace, Scope, free_space
from methodic.proofs.reasoning.intervals import EVERY, Interval
from methodic.proofs.reasoning.paths import Path, branch_paths, counting
from methodic.proofs.reasoning.polynomials import Polynomials, ratio
from methodic.proofs.reasoning.solver import Question
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.rounding_error import ErrorEstimate
from methodic.proofs.searching.trial_case import TrialCase

Status = Literal["equal", "differs", "undecided"]
Pair = tuple[f.Formula, f.Formula]

_MOST_UNFOLDED = 40
_MOST_NODES = 600
_SPELLED_OUT = (12, 50, 250)
_STRAY = 10_000
_LAST_DIGIT = Fraction(1, 10**15)


class EquivalenceResult(NamedTuple):
    status: Status
    trial: TrialCase | None = None
    """A case in which they differ."""
    ratio: Fraction | None = None
    """The first over the second, if they differ by a constant factor."""


def compare(
    one: f.Formula,
    other: f.Formula,
    rows: Mapping[str, Row],
    tables: Mapping[str, Table],
    is_computed: bool = True,
) -> Status:
    """Compare two lowered formulas, in which each row may take any value of its kind."""
    if one == other:
        return "equal"
    space = free_space((rows[key] for key in f.rows_used(one, other)), Columns(tables))
    question = Equivalence(CaseSearch(space), one, other, is_computed=is_computed)
    return question.decide(Budget(2 * QUESTION)).status


@dataclass(frozen=True)
class Equivalence:
    search: CaseSearch
    one: f.Formula
    other: f.Formula
    path: Path = ()
    scopes: tuple[Scope, ...] = ()
    is_computed: bool = False
    """Whether doubles compute both, which they do not for a printed form."""

    def decide(self, budget: Budget) -> EquivalenceResult:
        match self.one, self.other:
            case f.Each() as one, f.Each() as other if counting(one) == counting(other):
                path = (*self.path, counting(one))
                return replace(self, one=one.term, other=other.term, path=path).decide(budget)
        factor = None
        with contextlib.suppress(Spent):
            forms = Polynomials(Budget(QUESTION // 10), self.is_computed)
            for pair in self._unfolded():
                factor = ratio(*map(forms.of, pair))
                if factor is not None:
                    break
        # A conversion through pi or a root is not exact, so it may miss in the last digit.
        if factor is not None and abs(factor - 1) < _LAST_DIGIT:
            return EquivalenceResult("equal")
        with contextlib.suppress(Spent):
            if self.search.space.is_sound(self.one, self.other, *self.path):
                found = self._thoroughly(budget)
                if found.status != "undecided":
                    return found._replace(ratio=factor)
        return EquivalenceResult("undecided" if factor is None else "differs", None, factor)

    def is_alike(self, space: InputSpace, budget: Budget) -> bool:
        """Whether the normal forms agree once the rows that they use are spelled out."""
        for most in _SPELLED_OUT:
            forms = Polynomials(budget.share(budget.left // 2), self.is_computed)
            keys = space.upstream(f.rows_used(self.one, self.other), most)
            with contextlib.suppress(Spent):
                for row in (row for row in space.in_order(keys) if not row.is_list):
                    known = space.bounds().rows[row.key]
                    low, high = known if isinstance(known, Interval) else EVERY
                    if self.is_computed and low == high and low % 1 == 0:
                        forms.rows[row.key] = forms.of(f.Number(Fraction(low)))
                    elif row.formula and not row.is_input:
                        forms.rows[row.key] = forms.of(row.formula)
                if forms.are_equal(self.one, self.other):
                    return True
            if len(keys) < most:
                break
        return False

    def stray(self, trials: Iterable[TrialCase]) -> TrialCase | None:
        """A case in which two equal formulas give doubles that differ by more than rounding."""
        with contextlib.suppress(Spent):
            for trial in self._on_path(trials):
                a, b = trial.outcome(self.one), trial.outcome(self.other)
                if isinstance(a, Exception | None) or isinstance(b, Exception | None):
                    is_apart = self.is_computed and type(a) is not type(b)
                elif isinstance(a, float) and isinstance(b, float):
                    # The more accurate of the two sets the error that is allowed.
                    errors = (ErrorEstimate(trial).of(side) for side in (self.one, self.other))
                    is_apart = not math.isclose(a, b) and abs(a - b) > _STRAY * min(errors)
                else:
                    is_apart = a != b
                if is_apart and not trial.broken(self.scopes):
                    return trial
        return None

    def _thoroughly(self, budget: Budget) -> EquivalenceResult:
        space = self.search.space
        for trial in self._on_path(self._scattered(budget)):
            if self._shows(trial):
                return self._differs(trial)
        if failing := self._never_computed(budget):
            return EquivalenceResult("differs", failing)
        if self.is_alike(space, budget.share(QUESTION // 10)):
            return EquivalenceResult("equal")
        *_, unfolded = self._unfolded()
        inside = reduce(
            narrow, self.path, [space.bounds(self.scopes, budget, not self.is_computed)]
        )
        status: Status = "equal"
        for pair, path, bounds in _leaves(unfolded, self.path, inside):
            if f.Blank() in pair or self._is_identity(pair, bounds):
                continue
            question = Question(
                (*path, self._unequal(*pair)), self.scopes, is_exact=not self.is_computed
            )
            answer = self.search.find(question, budget, self._shows)
            if isinstance(answer, TrialCase):
                return EquivalenceResult("differs", answer)
            near = with_tolerance(f.Compare("=", *pair)) if self._is_numeric(pair[0]) else None
            if answer == "inexact" and near:
                answer = self.search.find(Question(path, self.scopes, claimed=f.Not(near)), budget)
            status = status if answer == "none" else "undecided"
        return EquivalenceResult(status)

    def _is_identity(self, pair: Pair, bounds: Bounds) -> bool:
        with contextlib.suppress(Spent):
            if Polynomials(bounds.budget.share(QUESTION // 10), self.is_computed).are_equal(*pair):
                return True
        with contextlib.suppress(Spent):
            if self._is_numeric(pair[0]) and libraries.load("sympy"):
                from methodic.proofs.reasoning import algebra

                share = bounds.budget.share(QUESTION // 2)
                return algebra.are_equal(*pair, bounds._replace(budget=share), self.is_computed)
        return False

    def _on_path(self, trials: Iterable[TrialCase]) -> Iterator[TrialCase]:
        members = (member for trial in trials for member in trial.members(self.path))
        return (member for member in members if member.holds(self.path))

    def _is_list(self, node: f.Formula) -> bool:
        is_named = isinstance(node, f.Ref) and self.search.space.row[node.key].is_list
        return is_named or isinstance(node, f.Each | f.Lines)

    def _is_numeric(self, node: f.Formula) -> bool:
        match node:
            case f.Ref() | f.Item() | f.Each() | f.Lines():
                known = self.search.space.bounds().of(node)
                return isinstance(known, Interval) and not self._is_list(node)
            case f.Choose():
                return all(self._is_numeric(branch.value) for branch in node.branches)
            case f.IsBlank() | f.TextCall():
                return False
        return not isinstance(node, f.Option | f.Truth | f.Compare | f.Is | f.Not | f.Logic)

    def _unequal(self, one: f.Formula, other: f.Formula) -> f.Formula:
        """A condition that holds wherever they differ. For lists and free text it always does."""
        if self._is_list(one) or self._is_list(other):
            return f.Truth(True)
        if self._is_numeric(one):
            return f.Compare("!=", one, other)
        bounds = self.search.space.bounds()
        if ANY_TEXT in bounds.of(one):
            return f.Truth(True)
        tests: list[Pair] = [(one, other)]
        if options := sorted(o for o in bounds.of(one) if isinstance(o, str)):
            tests = [(f.Is(one, (option,)), f.Is(other, (option,))) for option in options]
        else:
            tests.append((other, one))
        return f.Logic("or", tuple(f.Logic("and", (a, f.Not(b))) for a, b in tests))

    def _shows(self, trial: TrialCase) -> bool:
        if not trial.holds(self.path):
            return False
        a, b = trial.outcome(self.one), trial.outcome(self.other)
        if a == b or isinstance(a, Exception | None) or isinstance(b, Exception | None):
            return False
        is_apart = not isinstance(a, float) or ErrorEstimate(trial).are_apart(self.one, self.other)
        return is_apart and not trial.broken(self.scopes)

    def _differs(self, trial: TrialCase) -> EquivalenceResult:
        return EquivalenceResult(
            "differs", self.search.simplified(trial, self._shows, Budget(QUESTION // 3))
        )

    def _scattered(self, budget: Budget) -> Iterator[TrialCase]:
        """The known cases, and then the base case changed so that no two inputs are equal."""
        yield from self.search.starts(budget)
        base = self.search.base_within(budget)
        changes = {
            key: round((value or 1) * (0.97 - index / 37), 9)
            for index, key in enumerate(self.search.space.inputs_of(self.one, self.other)[:20])
            if isinstance(value := base.row(key), float) and not self.search.space.row[key].is_whole
        }
        yield base.changed(changes, budget)

    def _never_computed(self, budget: Budget) -> TrialCase | None:
        """A case in which only the second has a value, if no tried case gives the first one."""
        trials = list(self._on_path(self._scattered(budget)))
        if any(not isinstance(trial.outcome(self.one), Exception) for trial in trials):
            return None
        computed = (t for t in trials if not isinstance(t.outcome(self.other), Exception | None))
        return next((trial for trial in computed if not trial.broken(self.scopes)), None)

    def _unfolded(self) -> Iterator[Pair]:
        """The pair, and then with each row that only one of them names spelled out in turn."""
        space = self.search.space
        pair = self.one, self.other
        for _ in range(_MOST_UNFOLDED):
            yield pair
            lone = {*f.rows_used(pair[0])} ^ {*f.rows_used(pair[1])}
            rows = [r for r in space.in_order(lone) if r.formula and not (r.is_input or r.is_list)]
            if not rows or rows[-1].formula is None or rows[-1].may_be_blank:
                return
            name, formula = f.Ref(rows[-1].key), rows[-1].formula
            nodes = [node for side in pair for node in f.walk(side)]
            if len(nodes) + nodes.count(name) * sum(1 for _ in f.walk(formula)) > _MOST_NODES:
                return
            pair = _substituted(pair[0], name, formula), _substituted(pair[1], name, formula)


def _substituted(node: f.Formula, old: f.Formula, new: f.Formula) -> f.Formula:
    return new if node == old else f.with_children(node, lambda part: _substituted(part, old, new))


def _leaves(pair: Pair, path: Path, inside: list[Bounds]) -> Iterator[tuple[Pair, Path, Bounds]]:
    """The pair under each combination of branches that may be taken."""
    if not inside:
        return
    choice = _first_choice(pair[0]) or _first_choice(pair[1])
    if choice is None:
        yield pair, path, hull(inside)
        return
    inside[0].budget.spend(5 * sum(1 for side in pair for _ in f.walk(side)) * len(choice.branches))
    for branch, _, taken in branch_paths(choice, ()):
        one, other = (_substituted(side, choice, branch.value) for side in pair)
        yield from _leaves((one, other), path + taken, reduce(narrow, taken, inside))


def _first_choice(node: f.Formula) -> f.Choose | None:
    """The first choice that is computed whenever the formula is."""
    if isinstance(node, f.Choose):
        return node
    is_guarded = isinstance(node, f.Each | f.Aggregate | f.Solve | f.System | f.Logic)
    parts = () if is_guarded else f.children(node)
    return next(filter(None, map(_first_choice, parts)), None)
