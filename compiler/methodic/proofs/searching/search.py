"""Answers a question: no allowed case meets it, or this one does, or it is undecided."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Literal

from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Value
from methodic.proofs.budget import Budget, Spent, for_check
from methodic.proofs.reasoning import solver
from methodic.proofs.reasoning.bounds import narrow
from methodic.proofs.reasoning.solver import FAR, NEAR, Question
from methodic.proofs.reasoning.space import Space, space_of
from methodic.proofs.searching.landmarks import moves_of, typical
from methodic.proofs.searching.trial import Trial
from methodic.proofs.searching.wandering import wander

Answer = Trial | Literal["none", "undecided"]
Test = Callable[[Trial], bool]


_SIMPLE = 400
_FEW_MOVES = 2_000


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
        for name in (name for name in self.space.inputs_of(f.Ref(key)) if name in bare):
            for value in moves_of(trial, name):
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
        with contextlib.suppress(Spent):
            return any(reply.status == "none" for reply in self._replies(question, budget, most))
        return False

    def find(
        self,
        question: Question,
        budget: Budget,
        test: Test | None = None,
        most: int = FAR,
        start: Trial | None = None,
    ) -> Answer:
        """A case must pass `test` if there is one, and otherwise meet the conditions."""
        if self.is_excluded(question, budget):
            return "none"

        def accepts(trial: Trial) -> bool:
            is_met = test(trial) if test else trial.holds(question.goal)
            return is_met and not trial.broken(question.scopes)

        with contextlib.suppress(Spent):
            first = (start or self.usual).changed({}, budget)
            for trial in self._candidates(question, first, most):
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

    def _candidates(
        self, question: Question, start: Trial, most: int
    ) -> Iterator[Trial | Literal["none"]]:
        """The cheapest first: known cases, a few moves, the solver, and then many moves."""
        budget = start.budget
        yield start
        yield from self.starts(budget)
        moves = wander(question, start)
        for rows in dict.fromkeys((min(NEAR, most), most)):
            enough = budget.left - (_FEW_MOVES if rows <= NEAR else budget.left // 2)
            for trial in moves:
                yield trial
                if budget.left < enough:
                    break
            for reply in self._replies(question, budget, rows):
                if reply.status != "unknown":
                    yield "none" if reply.status == "none" else start.changed(reply.inputs, budget)
            if reply.is_whole:
                break
        yield from moves

    def _replies(self, question: Question, budget: Budget, rows: int) -> Iterator[solver.Reply]:
        """Whole numbers of steps make rounding exact, but make products much harder."""
        yield (reply := solver.ask(self.space, question, rows, False, budget))
        if reply.has_steps and reply.status == "perhaps":
            yield solver.ask(self.space, question, rows, True, budget)


def search_of(program: Program) -> Search:
    examples = [{entry.key: entry.value for entry in each.given} for each in program.examples]
    return Search(space_of(program), examples[:20])
