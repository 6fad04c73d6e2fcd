"""Finds an allowed case that meets some conditions, or proves that there is none."""

import contextlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import chain, zip_longest
from typing import Literal

from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Value
from methodic.proofs.budget import QUESTION, Budget, Spent
from methodic.proofs.reasoning import solver
from methodic.proofs.reasoning.bounds import narrow
from methodic.proofs.reasoning.input_space import InputSpace, space_of
from methodic.proofs.reasoning.solver import FAR, NEAR, Question
from methodic.proofs.searching.base_case import base_case, simplified
from methodic.proofs.searching.boundary_values import extreme_values
from methodic.proofs.searching.local_search import local_search
from methodic.proofs.searching.trial_case import TrialCase

Answer = TrialCase | Literal["none", "inexact", "undecided"]
"""`inexact` means that there is none among exact numbers, but there may be among doubles."""
Test = Callable[[TrialCase], bool]

_SIMPLE = 400
_FEW_MOVES = 2_000
_NEAREST = 6
_MOST_MOVED = 20
_LONGEST_EXAMPLE = 200


@dataclass
class CaseSearch:
    space: InputSpace
    examples: Sequence[Mapping[str, Value]] = ()

    @cached_property
    def base(self) -> TrialCase:
        return base_case(self.space, self.examples)

    @cached_property
    def _examples(self) -> list[TrialCase]:
        bare = {k: v for k, v in self.base.settings.items() if not self.space.row[k].formula}
        trials = [
            TrialCase(self.space, {**bare, **each}, Budget(QUESTION)) for each in self.examples
        ]
        with contextlib.suppress(Spent):
            return [trial for trial in trials if trial.longest() <= _LONGEST_EXAMPLE]
        return []

    def base_within(self, budget: Budget) -> TrialCase:
        return self.base.changed({}, budget)

    def changes_in(self, trial: TrialCase) -> dict[str, Value]:
        """The inputs in which a case differs from the base case."""
        return {k: v for k, v in trial.settings.items() if v != self.base.settings.get(k)}

    def starts(self, budget: Budget) -> Iterator[TrialCase]:
        """The base case and the examples. Their rows are computed once for all searches."""
        for trial in (self.base, *self._examples):
            yield trial.changed({}, budget)

    def is_excluded(self, question: Question, budget: Budget) -> bool:
        """Whether bounds alone show that no case meets the question."""
        # A simple question is answered even after hard ones have spent the budget.
        for allowed in (Budget(_SIMPLE), budget.share()):
            with contextlib.suppress(Spent):
                bounds = self.space.bounds(question.scopes, allowed, question.is_exact)
                return not reduce(narrow, question.goal, [bounds])
        return False

    def is_impossible(self, question: Question, budget: Budget, most: int = FAR) -> bool:
        if self.is_excluded(question, budget):
            return True
        with contextlib.suppress(Spent):
            return any(reply.status == "none" for reply in self._replies(question, budget, most))
        return False

    def find(
        self,
        question: Question,
        budget: Budget,
        test: Test | None = None,
        most: int = FAR,
        start: TrialCase | None = None,
    ) -> Answer:
        """A case must pass `test` if there is one, and otherwise be allowed and meet the goal."""
        if self.is_excluded(question, budget):
            return "none"

        def accepts(trial: TrialCase) -> bool:
            if test:
                return test(trial)
            return trial.holds(question.goal) and not trial.broken(question.scopes)

        answer: Answer = "undecided"
        with contextlib.suppress(Spent):
            first = (start or self.base).changed({}, budget)
            for trial in self._candidates(question, first, most):
                if isinstance(trial, str):
                    answer = trial
                elif found := next(filter(accepts, trial.members(question.goal)), None):
                    return self.simplified(found, accepts, Budget(budget.left + 20_000))
        return answer

    def extremes(
        self, formulas: Sequence[f.Formula], base: TrialCase, far: bool
    ) -> Iterator[TrialCase]:
        """The known cases, and then each input in turn at values where doubles lose digits."""
        yield from self.starts(base.budget)
        inputs = self.space.inputs_of(*formulas)
        lines = [[{key: x} for x in extreme_values(base, key, far)] for key in inputs[:_MOST_MOVED]]
        for change in filter(None, chain.from_iterable(zip_longest(*lines))):
            yield base.changed(change, base.budget)

    def simplified(self, trial: TrialCase, accepts: Test, budget: Budget) -> TrialCase:
        """The case with as few changes, and as few digits, as `accepts` allows."""
        return simplified(trial, self.base.settings, accepts, budget)

    def _candidates(self, question: Question, start: TrialCase, most: int) -> Iterator[Answer]:
        """Tries the cheapest first: known cases, a few moves, the solver, then many moves."""
        budget = start.budget
        yield start
        yield from self.starts(budget)
        moves = local_search(question, start)
        for rows in dict.fromkeys(min(size, most) for size in (_NEAREST, NEAR, FAR)):
            enough = budget.left - (_FEW_MOVES if rows <= NEAR else budget.left // 2)
            for trial in moves:
                yield trial
                if budget.left < enough:
                    break
            for reply in self._replies(question, budget, rows):
                if reply.status == "none" or reply.status == "inexact":
                    yield reply.status
                    moves = iter(())
                elif reply.status == "perhaps":
                    yield start.changed(reply.inputs, budget)
            if reply.status == "none":
                return
            if reply.is_whole:
                break
        yield from moves

    def _replies(
        self, question: Question, budget: Budget, rows: int
    ) -> Iterator[solver.SolverReply]:
        """Asks first without integers, which describe rounding exactly but slow the solver."""
        yield (reply := solver.ask(self.space, question, rows, False, budget))
        if reply.has_steps and reply.status in ("perhaps", "inexact"):
            yield solver.ask(self.space, question, rows, True, budget)


def search_of(program: Program) -> CaseSearch:
    examples = [{entry.key: entry.value for entry in each.given} for each in program.examples]
    return CaseSearch(space_of(program), examples[:20])
