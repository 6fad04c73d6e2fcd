"""Looks for cases that refute a claim, and confirms each with a full run."""

import contextlib
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice, pairwise
from math import isclose

from methodic.formula import nodes as f
from methodic.formula.text import with_unit
from methodic.model.rows import Claim, Value
from methodic.proofs.budget import QUESTION, Budget, Spent, for_check
from methodic.proofs.reasoning.solver import Question
from methodic.proofs.results import Verdict, Witness
from methodic.proofs.searching import wording
from methodic.proofs.searching.boundary_values import boundary_values, extreme_values, is_sensible
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.full_runs import FullRuns
from methodic.proofs.searching.local_search import local_search
from methodic.proofs.searching.rounding_error import ErrorEstimate
from methodic.proofs.searching.trial_case import TrialCase

_MOST_IN_BULK = 700
_STRIDES = (1e-2, 1e-3, 1e-4, 1e-5, 1e-6)


@dataclass(frozen=True)
class CounterexampleSearch:
    search: CaseSearch
    runs: FullRuns
    claim: Claim

    @property
    def when(self) -> tuple[f.Formula, ...]:
        return (self.claim.when,) if self.claim.when else ()

    @property
    def along(self) -> str:
        """The input that a trend varies. It is empty if the claim is a condition."""
        return self.claim.along or ""

    def breaks(self, trial: TrialCase) -> bool:
        """Whether a full run of the case breaks the condition, by more than rounding error."""

        def is_false(case: TrialCase | None) -> bool:
            if not case or not case.holds((*self.when, f.Not(self.claim.subject))):
                return False
            return ErrorEstimate(case).truth(self.claim.subject, "exact") is False

        return is_false(trial) and is_false(self.runs.computed(trial))

    def by_rounding(self, claimed: f.Formula, start: TrialCase) -> TrialCase | None:
        """A case in which the doubles break a condition that is true of exact numbers."""
        is_false, shut_out = f.Not(claimed), []
        broken = (*self.when, is_false)

        def shows(trial: TrialCase) -> bool:
            run = trial.holds(broken) and self.runs.computed(trial)
            return bool(run and run.holds(broken))

        with contextlib.suppress(Spent):
            for trial in self.search.extremes((self.claim.subject, *self.when), start, far=True):
                if shows(trial):
                    return trial
                shut_out += [trial] * trial.holds([is_false])
            if found := next(filter(shows, local_search(Question(broken), start)), None):
                return found
        # A `when` or a `require` may let an extreme value in only if another input is extreme too.
        with contextlib.suppress(Spent):
            again = Budget(QUESTION // 5)
            for trial in (each.changed({}, again) for each in shut_out):
                ties = (*self.when, *(constraint.condition for constraint in trial.broken()))
                if found := next(filter(shows, self.search.extremes(ties, trial, far=True)), None):
                    return found
        return None

    def turns(self, trial: TrialCase, higher: Value) -> bool:
        """Whether a trend goes the wrong way between a case and one with a higher input."""
        lower = trial.row(self.along)
        if not (isinstance(lower, float) and isinstance(higher, float) and lower < higher):
            return False
        later = trial.changed({self.along: higher}, trial.budget)
        return self._turned(trial, later) and self._turned(
            self.runs.computed(trial), self.runs.computed(later)
        )

    def at_boundaries(self, starts: Iterable[TrialCase]) -> Verdict | None:
        """Moves a trend's input through its boundary values, from each of some cases."""
        for start in starts:
            now = start.row(self.along)
            values = [v for v in (now, *boundary_values(start, self.along)) if isinstance(v, float)]
            line = dict(self._line(start, sorted(values)))
            usable = (x for x, trial in line.items() if self._value(trial) is not None)
            # Pairs that hold the case's own value come first, being the easiest to recognise.
            pairs = [(min(x, now), max(x, now)) for x in values if isinstance(now, float)]
            for low, high in chain(pairs, pairwise(usable)):
                if self._turned(line[low], line[high]) and self.turns(line[low], high):
                    return self.of_trend(line[low], high)
        return None

    def at_extremes(self, start: TrialCase) -> Verdict | None:
        """Moves the input to where a product may underflow, and so stop following a power law."""
        values = {start.number(f.Ref(self.along)) or 0.0, *extreme_values(start, self.along, True)}
        line = self._line(start, sorted(values))
        usable = [(x, trial, y) for x, trial in line if (y := self._value(trial)) is not None]
        for (_, lower, before), (high, higher, after) in pairwise(usable):
            is_turned = self._loss(before, after) > 0 and not isclose(after, before, abs_tol=1e-30)
            if is_turned and self.runs.computed(lower) and self.runs.computed(higher):
                return self.of_trend(lower, high)
        return None

    def in_small_steps(self, start: TrialCase) -> Verdict | None:
        """Moves the input in small steps, since rounding turns a trend back only at a jump."""
        now = start.number(f.Ref(self.along))
        for stride in _STRIDES if now is not None else ():
            values = (float(f"{(now or 0) + abs(now or 1) * stride * n:.12g}") for n in range(25))
            for (_, lower), (high, higher) in pairwise(self._line(start, values)):
                if self._turned(lower, higher) and self.turns(lower, high):
                    return self.of_trend(lower, high)
        return None

    def elsewhere(self, start: TrialCase) -> Iterator[TrialCase]:
        """The cases that differ from `start` in one other input, the claim's own inputs first."""
        space = self.search.space
        # Any other input may be the one that lets a case through a `require`.
        others = (key for key, row in space.row.items() if row.is_input)
        for key in dict.fromkeys((*space.inputs_of(self.claim.subject, *self.when), *others)):
            values = boundary_values(start, key) if key != self.along else []
            yield from (start.changed({key: value}, start.budget) for value in values[:8])

    def in_bulk(self, start: TrialCase) -> Verdict | None:
        """Tries every single change to a case at once, where there are too many to try in turn."""
        along, subject = self.along, self.claim.subject
        others = [start, *islice(self.elsewhere(start), _MOST_IN_BULK)]
        if not self.runs.are_many(others):
            return None
        keys = f.rows_used(subject, *self.when)
        if not along:
            for trial, seen in self.runs.values_of(start, others, keys):
                if seen.holds((*self.when, f.Not(subject))) and self.breaks(trial):
                    return self.of_condition(trial)
            return None
        values = sorted(
            v
            for v in (start.row(along), *boundary_values(start, along)[:7])
            if isinstance(v, float)
        )
        lines = [other.changed({along: x}, start.budget) for other in others for x in values]
        last: dict[Hashable, tuple[TrialCase, float]] = {}
        for trial, seen in self.runs.values_of(start, lines, keys):
            if (value := self._value(seen)) is not None:
                line = frozenset(item for item in trial.settings.items() if item[0] != along)
                lower, before = last.get(line, (trial, value))
                if self._loss(before, value) > 0 and self.turns(lower, trial.settings[along]):
                    return self.of_trend(lower, trial.settings[along])
                last[line] = trial, value
        return None

    def of_condition(self, trial: TrialCase) -> Verdict:
        trial = trial.changed({}, for_check(len(trial.space.row)))
        subject = self.claim.subject
        case = wording.case_text(self.search, trial, subject, *self.when)
        detail = f"It is false when {case}." if case else "It is false in every case."
        return Verdict(self.claim, "refuted", detail, (self._witness(trial),))

    def of_trend(self, trial: TrialCase, higher: Value) -> Verdict:
        along, subject = self.along, self.claim.subject
        trial = self.search.simplified(
            trial, lambda t: self.turns(t, higher), Budget(QUESTION // 2)
        )
        later = trial.changed({along: higher}, trial.budget)
        space = self.search.space
        before, after = wording.figures(trial.number(subject) or 0.0, later.number(subject) or 0.0)
        if isinstance(subject, f.Ref):
            row = space.row[subject.key]
            name, after = row.title, with_unit(after, row.unit)
        else:
            name = f"`{subject.span.words}`"
        inputs = self.search.space.inputs_of(subject, *self.when)
        others = wording.settings(
            trial, [k for k in wording.inputs_to_show(self.search, trial, inputs) if k != along]
        )
        low, high = (wording.exactly(case.number(f.Ref(along)) or 0.0) for case in (trial, later))
        detail = (
            f"As {space.row[along].title} goes from {low} to "
            f"{with_unit(high, space.row[along].unit)}, {name} goes from {before} to {after}"
            f"{f', with {others}' if others else ''}."
        )
        return Verdict(self.claim, "refuted", detail, (self._witness(trial), self._witness(later)))

    def _line(self, start: TrialCase, values: Iterable[float]) -> Iterator[tuple[float, TrialCase]]:
        return ((x, start.changed({self.along: x}, start.budget)) for x in values)

    def _loss(self, before: float, after: float) -> float:
        """How far a value has gone against the claimed trend."""
        return before - after if self.claim.trend == "rises" else after - before

    def _value(self, trial: TrialCase | None) -> float | None:
        return trial.number(self.claim.subject) if trial and trial.holds(self.when) else None

    def _turned(self, first: TrialCase | None, second: TrialCase | None) -> bool:
        a, b = self._value(first), self._value(second)
        if not first or not second or a is None or b is None:
            return False
        inputs = (*first.settings.values(), *second.settings.values())
        if (loss := self._loss(a, b)) <= 0 or not all(map(is_sensible, inputs)):
            return False
        return loss > sum(ErrorEstimate(case).of(self.claim.subject) for case in (first, second))

    def _witness(self, trial: TrialCase) -> Witness:
        named = ((key, trial.row(key)) for key in f.rows_used(self.claim.subject))
        results = tuple(
            (key, value) for key, value in named if not isinstance(value, Exception | None)
        )
        return Witness(tuple(trial.settings.items()), results)
