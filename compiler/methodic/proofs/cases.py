"""Checks that the conditions of `cases` leave no gap and do not overlap."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import reduce
from itertools import combinations

from methodic.diagnostics import Diagnostic, Related, Span
from methodic.formula import nodes as f
from methodic.model.rows import Row
from methodic.proofs.budget import Budget, Spent, for_check
from methodic.proofs.reasoning import libraries
from methodic.proofs.reasoning.bounds import exclude, narrow
from methodic.proofs.reasoning.input_space import is_written_in
from methodic.proofs.reasoning.paths import Path
from methodic.proofs.reasoning.solver import Question
from methodic.proofs.searching import wording
from methodic.proofs.searching.case_search import Answer, CaseSearch
from methodic.proofs.searching.rounding_error import ErrorEstimate
from methodic.proofs.searching.trial_case import TrialCase

_UNDECIDED = "Compare one row with constants in every condition, or "
_INEXACT = "They do for exact numbers, but a computed number is rounded in its last digit.\n"


def check_cases(search: CaseSearch) -> Iterator[Diagnostic]:
    budget = for_check(len(search.space.row))
    wrong: set[Span] = set()
    for row, node, path in search.space.choices:
        if node.form == "cases" and node.span not in wrong and is_written_in(row, node):
            cases = _Cases(search, row, node, path, budget)
            if search.space.is_sound(*path, *cases.conditions):
                found = [*cases.overlaps(), *cases.gap()]
                wrong.update(node.span for each in found if each.severity == "error")
                yield from found


@dataclass(frozen=True)
class _Cases:
    search: CaseSearch
    row: Row
    node: f.Choose
    path: Path
    budget: Budget

    @property
    def conditions(self) -> list[f.Formula]:
        return [branch.condition for branch in self.node.branches if branch.condition]

    def gap(self) -> Iterator[Diagnostic]:
        if self.node.branches[-1].condition is None:
            return
        space = self.search.space
        # A part that fails while it is not needed is left out, so a gap there does no harm.
        needed = [space.needed[scope] for scope in space.scopes.get(self.row.key, ())]
        answer = self._find((*needed, *self.path, *map(f.Not, self.conditions)))
        if isinstance(answer, TrialCase):
            yield Diagnostic(
                "case-gap",
                f"no case of {self.row.title} applies{self._when(answer, *self.conditions)}",
                self.node.span,
                hint="Widen a condition, add `otherwise`, or rule such inputs out with `require`.",
                related=self.row.origin,
            )
        elif answer != "none":
            message = f"the cases of {self.row.title} are not proved to cover every input"
            hint = f"A case that none covers is refused. {_UNDECIDED}add `otherwise`."
            yield self._undecided(message, self.node.span, hint, answer)

    def overlaps(self) -> Iterator[Diagnostic]:
        """At most one message, since one mistake in a condition may make it overlap many."""
        open_pair = None
        for one, other in self._pairs():
            answer = self._find((*self.path, one, other))
            if isinstance(answer, TrialCase):
                yield Diagnostic(
                    "case-overlap",
                    f"two cases of {self.row.title} apply{self._when(answer, one, other)}",
                    self._span(other),
                    label="this one",
                    hint="Narrow one of them, so that their order does not matter.",
                    related=(Related(self._span(one), "and this one"), *self.row.origin),
                )
                return
            if answer != "none":
                open_pair = open_pair or (one, other, answer)
                if self.budget.left < 0:
                    break
        if open_pair:
            message = f"the cases of {self.row.title} are not proved to exclude each other"
            first = self._span(open_pair[0]).words
            hint = f"Where `{first}` holds too, it is taken. {_UNDECIDED}add `and not ({first})`."
            yield self._undecided(message, self._span(open_pair[1]), hint, open_pair[2])

    def _pairs(self) -> Iterator[tuple[f.Formula, f.Formula]]:
        """The pairs of conditions that bounds alone do not keep apart."""
        space, conditions = self.search.space, self.conditions
        within = None
        with contextlib.suppress(Spent):
            bounds = space.bounds(space.scopes.get(self.row.key, ()))
            inside = reduce(narrow, self.path, [bounds])
            within = [narrow(inside, condition) for condition in conditions]
        for i, j in combinations(range(len(conditions)), 2):
            if not within or not all(exclude(a, b) for a in within[i] for b in within[j]):
                yield conditions[i], conditions[j]

    def _find(self, conditions: Path) -> Answer:
        def meets(trial: TrialCase) -> bool:
            # The one point that the conditions leave out may lie between two doubles.
            errors = ErrorEstimate(trial)
            is_met = trial.holds(conditions) or all(errors.truth(c, "near") for c in conditions)
            return is_met and not trial.broken(scopes)

        scopes = self.search.space.scopes.get(self.row.key, ())
        question = Question(conditions, scopes, self.row.key)
        answer = self.search.find(question, self.budget.share(), meets)
        # A gap or overlap that only rounding causes is a warning, and not an error.
        if not isinstance(answer, TrialCase):
            return answer
        if self.search.is_impossible(replace(question, is_exact=True), self.budget.share()):
            return "inexact"
        is_unsure = "z3" in libraries.missing and not answer.holds(conditions)
        return "undecided" if is_unsure else answer

    def _when(self, trial: TrialCase, *conditions: f.Formula) -> str:
        case = wording.case_text(self.search, trial, *self.path, *conditions)
        return f" when {case}" if case else ""

    def _span(self, condition: f.Formula) -> Span:
        branch = next(branch for branch in self.node.branches if branch.condition is condition)
        return condition.span if branch.span.holds(condition.span) else branch.span

    def _undecided(self, message: str, span: Span, hint: str, answer: Answer) -> Diagnostic:
        hint = _INEXACT * (answer == "inexact") + hint + libraries.note()
        return Diagnostic(
            "case-undecided", message, span, hint=hint, related=self.row.origin, severity="warning"
        )
