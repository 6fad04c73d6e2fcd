"""Answers a question: no allowed case meets it, or this one does, or it is undecided."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import pairwise
from typing import Literal

from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Value
from methodic.proofs import solver
from methodic.proofs.bounds import narrow
from methodic.proofs.budget import Budget, Spent, for_check
from methodic.proofs.landmarks import is_sensible, landmarks, plainest, typical
from methodic.proofs.solver import Question
from methodic.proofs.space import Space, space_of
from methodic.proofs.trial import Trial

Answer = Trial | Literal["none", "undecided"]
Test = Callable[[Trial], bool]

NEAR, FAR = 25, 250
"""How many rows the solver is told of at first, and at most."""
_SIMPLE = 400


@dataclass
class Search:
    space: Space
    examples: Sequence[Mapping[str, Value]] = ()

    @cached_property
    def usual(self) -> Trial:
        """The defaults, with the other inputs as an example gives them, or as the rules allow."""
        given = {key: value for each in reversed(self.examples) for key, value in each.items()}
        bare = [key for key, row in self.space.row.items() if row.is_input and not row.formula]
        settings = {
            key: given[key] if key in given else typical(self.space, key, index)
            for index, key in enumerate(bare)
        }
        budget = for_check(len(self.space.row))
        trial = Trial(self.space, settings, budget)
        with contextlib.suppress(Spent):
            for _ in range(5):
                if not (broken := trial.broken()):
                    break
                question = Question(tuple(d.condition for d in broken), broken[0].scopes)
                inputs = solver.ask(self.space, question, FAR, True, budget).inputs
                trial = Trial(self.space, {**trial.settings, **inputs}, budget)
            for key in self.space.row if not self.examples else ():
                if isinstance(trial.row(key), Exception):
                    trial = self._mended(trial, key, bare)
        return trial

    def _mended(self, trial: Trial, key: str, bare: list[str]) -> Trial:
        """A made-up case that fails would hide every row after the failure."""
        if any(isinstance(trial.row(used), Exception) for used in self.space.row[key].uses):
            return trial
        for name in (name for name in self.inputs_of(f.Ref(key)) if name in bare):
            for value in self.landmarks(trial, name):
                other = trial.changed({name: value}, trial.budget)
                if value and not isinstance(other.row(key), Exception) and not other.broken():
                    return Trial(self.space, other.settings, trial.budget)
        return trial

    @cached_property
    def _examples(self) -> list[Trial]:
        settings = ({**self.usual.settings, **each} for each in self.examples)
        return [Trial(self.space, each, self.usual.budget) for each in settings]

    def starts(self, budget: Budget) -> Iterator[Trial]:
        """The usual case and the examples, each of which keeps the rows that it has computed."""
        for trial in (self.usual, *self._examples):
            yield trial.changed({}, budget)

    def is_excluded(self, question: Question, budget: Budget) -> bool:
        """Whether bounds alone show that no case meets the question."""
        # A simple question is answered even after hard ones have spent the budget.
        for allowed in (Budget(_SIMPLE), budget.share()):
            with contextlib.suppress(Spent):
                bounds = self.space.bounds(question.scopes, allowed)
                return not reduce(narrow, question.goal, [bounds])
        return False

    def is_impossible(self, question: Question, budget: Budget, most: int = FAR) -> bool:
        if self.is_excluded(question, budget):
            return True
        try:
            return "none" in self._solved(question, budget, most)
        except Spent:
            return False

    def find(
        self, question: Question, budget: Budget, test: Test | None = None, most: int = FAR
    ) -> Answer:
        """A case must pass `test` if there is one, and otherwise meet the conditions."""
        if self.is_excluded(question, budget):
            return "none"

        def accepts(trial: Trial) -> bool:
            is_met = test(trial) if test else trial.holds(question.goal)
            return is_met and not trial.broken(question.scopes)

        with contextlib.suppress(Spent):
            for trial in self._candidates(question, budget, most):
                if trial == "none":
                    return trial
                if accepts(trial):
                    return self.plainer(trial, accepts, Budget(budget.left + 20_000))
        return "undecided"

    def plainer(self, trial: Trial, accepts: Test, budget: Budget) -> Trial:
        """The case with as few unusual inputs, and as few digits, as will do."""
        usual = self.usual.settings
        with contextlib.suppress(Spent):
            for key, value in list(trial.settings.items()):
                if value == usual.get(key):
                    continue
                tried: list[Value | None] = [usual.get(key)]
                if isinstance(value, float):
                    tried += dict.fromkeys(float(f"{value:.{n}g}") for n in (1, 2, 3, 4, 6, 9, 15))
                for other in tried:
                    if other == value:
                        break
                    if accepts(simpler := trial.changed({key: other}, budget)):
                        trial = simpler
                        break
        return trial.changed({}, for_check(len(self.space.row)))

    def inputs_of(self, *formulas: f.Formula) -> list[str]:
        """The inputs that the formulas rest on, nearest first."""
        keys = self.space.upstream(f.rows_used(*formulas))
        return [key for key in keys if self.space.row[key].is_input]

    def landmarks(self, trial: Trial, key: str) -> list[Value]:
        now = trial.row(key)
        trial.budget.spend(60)
        return landmarks(self.space, key, None if isinstance(now, Exception) else now)

    def _candidates(
        self, question: Question, budget: Budget, most: int
    ) -> Iterator[Trial | Literal["none"]]:
        yield from self.starts(budget)
        start = self.usual.changed({}, budget)
        for found in self._solved(question, budget, most):
            yield found if found == "none" else start.changed(found, budget)
        yield from self.wander(question, start, budget)

    def _solved(
        self, question: Question, budget: Budget, most: int
    ) -> Iterator[dict[str, Value] | Literal["none"]]:
        for rows in dict.fromkeys((min(NEAR, most), most)):
            for whole_steps in (False, True):
                reply = solver.ask(self.space, question, rows, whole_steps, budget)
                if reply.status != "unknown":
                    yield "none" if reply.status == "none" else reply.inputs
                if not reply.has_steps:
                    break
            if reply.is_whole:
                return

    def wander(self, question: Question, start: Trial, budget: Budget) -> Iterator[Trial]:
        """Moves one input at a time, keeping a move that brings the conditions nearer."""
        goal = question.goal
        tests = [n for condition in goal for n in f.walk(condition) if isinstance(n, f.Compare)]
        gaps = list(dict.fromkeys(f.Binary("-", test.left, test.right) for test in tests))
        inputs = self.inputs_of(*goal)
        best = _distance(start, goal)
        for _ in range(3):
            first = start
            for key in inputs:
                for trial in self._line(start, key, gaps, budget):
                    yield trial
                    distance = _distance(trial, goal)
                    if distance < best and not trial.broken(question.scopes):
                        start, best = trial, distance
            if start is first:
                return

    def _line(
        self, start: Trial, key: str, gaps: Sequence[f.Formula], budget: Budget
    ) -> Iterator[Trial]:
        """The cases along one input: at its landmarks, and where a comparison changes."""
        line = {start.row(key): start}
        for value in self.landmarks(start, key):
            line[value] = start.changed({key: value}, budget)
            yield line[value]
        for gap in gaps:
            found = [(x, t.number(gap)) for x, t in line.items() if isinstance(x, float)]
            points = sorted((x, y) for x, y in found if y)
            for (low, at_low), (high, at_high) in pairwise(points):
                if (at_low > 0) == (at_high > 0):
                    continue
                while low < (middle := plainest(low, high)) < high and is_sensible(middle):
                    yield (trial := start.changed({key: middle}, budget))
                    if not (at_middle := trial.number(gap)):
                        break
                    low, high = (middle, high) if (at_middle > 0) == (at_low > 0) else (low, middle)


def search_of(program: Program) -> Search:
    examples = [{entry.key: entry.value for entry in each.given} for each in program.examples]
    return Search(space_of(program), examples[:20])


def _distance(trial: Trial, conditions: Sequence[f.Formula], truth: bool = True) -> float:
    """0 if the conditions are all `truth`, and otherwise the more the further they are from it."""
    total = 0.0
    for condition in conditions:
        if trial.outcome(condition) is truth:
            continue
        match condition:
            case f.Not(operand):
                total += _distance(trial, [operand], not truth)
            case f.Logic(word, operands):
                each = [_distance(trial, [operand], truth) for operand in operands]
                total += sum(each) if (word == "and") == truth else min(each)
            case f.Compare(_, left, right):
                a, b = trial.number(left), trial.number(right)
                total += 3 if a is None or b is None else 1 + abs(a - b) / (abs(a - b) + abs(b) + 1)
            case _:
                total += 2
    return total
