"""Runs the whole program on a case that a search found, to confirm what the case shows."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

from methodic.evaluate.calculator import Calculator, Doubt, Filled, Refusal
from methodic.evaluate.packing import is_packable
from methodic.model.rows import Value
from methodic.proofs.budget import Spent
from methodic.proofs.searching.trial_case import TrialCase

if TYPE_CHECKING:
    from methodic.runtime.many import Results

_ONE_BY_ONE = 100_000
"""Cases with this many rows between them take less time one by one than NumPy takes to load."""
_FEW = 100
"""This many cases take less time one by one than a program takes to be prepared for arrays."""
_BATCH = 10
"""The steps that a batch costs for each row."""
_LONGEST_SUMS, _LONGEST_LISTS = 3_000, 30_000
"""The steps that one case of a sweep may take for its sums; or if it has lists, for those too."""


class FullRuns:
    def __init__(self, calculator: Calculator) -> None:
        self.calculator = calculator
        self.program = calculator.program
        has_lists = any(row.is_list or row.together for row in self.program.rows)
        self._longest = _LONGEST_LISTS if has_lists else _LONGEST_SUMS
        self._fill = lru_cache(maxsize=16)(self._fill_afresh)

    def run(self, trial: TrialCase) -> Filled | Refusal:
        trial.budget.spend(20 + 2 * len(self.program.rows))
        self._afford(trial)
        if any(isinstance(value, list) for value in trial.settings.values()):
            return self._fill_afresh(trial.settings.items())
        return self._fill(frozenset(trial.settings.items()))

    def _fill_afresh(self, settings: Iterable[tuple[str, Value]]) -> Filled | Refusal:
        try:
            return self.calculator.fill(dict(settings))
        except Refusal as refusal:
            return refusal

    def computed(self, trial: TrialCase) -> TrialCase | None:
        """The case with the values of a full run, or None if it is refused."""
        filled = self.run(trial)
        if isinstance(filled, Refusal):
            return None
        return TrialCase.of_run(trial.space, trial.settings, filled.values, trial.budget)

    def is_failure(self, stop: Refusal | Doubt) -> bool:
        """True if a formula has no value, and false if the case only breaks a rule."""
        return f"{self.program.row[stop.row].title} cannot " in stop.message

    def are_many(self, trials: Sequence[TrialCase]) -> bool:
        """Whether it pays to run them as arrays."""
        is_many = len(trials) > _FEW and len(trials) * len(self.program.rows) > _ONE_BY_ONE
        return is_many and self.has_arrays

    @cached_property
    def has_arrays(self) -> bool:
        return is_packable(self.program)

    def failures(
        self, base: TrialCase, trials: Sequence[TrialCase]
    ) -> Iterator[tuple[TrialCase, str]]:
        """Runs variations of the base case, and gives each row that fails in one."""
        for trial, stops in self._stops(base, trials):
            yield from ((trial, stop.row) for stop in stops if self.is_failure(stop))

    def _stops(
        self, base: TrialCase, trials: Sequence[TrialCase]
    ) -> Iterator[tuple[TrialCase, Any]]:
        """Each case with its refusal, or else with its warnings."""
        if self.are_many(trials):
            for batch, found in self._batches(base, trials, ()):
                ends = zip(batch, found.refusals.flat, found.warnings.flat, strict=False)
                yield from ((case, [stop] if stop else doubts) for case, stop, doubts in ends)
        else:
            for trial in filter(self._is_quick, trials):
                result = self.run(trial)
                yield trial, [result] if isinstance(result, Refusal) else result.warnings

    def values_of(
        self, base: TrialCase, trials: Sequence[TrialCase], keys: Sequence[str]
    ) -> Iterator[tuple[TrialCase, TrialCase]]:
        """Runs many cases as arrays. Each that is not refused comes with its values of `keys`."""
        for batch, results in self._batches(base, trials, keys):
            columns = [results[key].reshape(-1).tolist() for key in keys]
            for trial, refused, *found in zip(batch, results.refused.flat, *columns, strict=False):
                values = {k: v if v == v else None for k, v in zip(keys, found, strict=True)}
                if not refused:
                    yield trial, TrialCase.of_run(trial.space, {}, values, trial.budget)

    def _batches(
        self, base: TrialCase, trials: Sequence[TrialCase], keys: Sequence[str]
    ) -> Iterator[tuple[list[TrialCase], Results]]:
        # A column would fix a computed default in every case, so cases that set one run apart.
        following = {row.key for row in self.program.inputs if row.formula and row.default is None}
        batches: dict[bool, list[TrialCase]] = {}
        self._afford(base.changed({}, base.budget.share(_LONGEST_SUMS * 10)))
        for trial in filter(self._is_quick, trials):
            batches.setdefault(following.isdisjoint(trial.settings), []).append(trial)
        for batch in batches.values():
            base.budget.spend(_BATCH * len(self.program.rows))
            given = {key: base.row(key) for key in {k: 0 for t in batch for k in t.settings}}
            columns = {
                key: [trial.settings.get(key, value) for trial in batch]
                for key, value in given.items()
                if not isinstance(value, Exception)
            }
            yield batch, self.calculator.fill_many(columns, only=keys)

    def _afford(self, trial: TrialCase) -> None:
        """A full run has no budget, so its sums are first computed within the trial's."""
        for key in trial.space.summing:
            trial.row(key)

    def _is_quick(self, trial: TrialCase) -> bool:
        with contextlib.suppress(Spent):
            if any(map(trial.varies, trial.space.summing)):
                self._afford(trial.changed({}, trial.budget.share(self._longest)))
            return True
        return False
