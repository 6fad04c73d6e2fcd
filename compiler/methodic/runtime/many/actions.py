"""What a generated module lists: its rows' formulas and rules, in steps, in `calculate`'s order."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..faults import Doubt, Refusal, Unmet, missing, untestable
from .operations import Cases
from .piece import Blame, Doubted, LeftOut, anywhere, both, throw

Compute = Callable[[Cases], Any]


@dataclass(frozen=True)
class Formula:
    """Computes a row, or an input's default for the cases that do not give it."""

    key: str
    compute: Compute

    def run(self, cases: Cases) -> None:
        key, row = self.key, cases.sheet.rows[self.key]
        if key in cases.held or (row.is_input and key not in cases.absent):
            return
        cases.blame = Blame(row.uses, partial(cases.sheet.failure, row))
        if row.is_input:
            with cases.only(lacks := cases.absent.pop(key)):
                value = self.compute(cases)
            if not np.all(lacks):
                value = np.where(lacks, value, cases.values[key])
        else:
            value = self.compute(cases)
        if row.kind == "number" and not (is_finite := np.isfinite(value)).all():
            cases.fail(~is_finite, throw(OverflowError()))
        cases.values[key] = value


@dataclass(frozen=True)
class Condition:
    key: str
    text: str
    reason: str
    uses: tuple[str, ...]
    holds: Compute

    def test(self, cases: Cases) -> Any:
        sheet = cases.sheet

        def word(fault: Exception, values: Mapping[str, Any]) -> Refusal:
            if not isinstance(fault, Unmet):
                fault = untestable(self.key, self.text, self.uses, fault)
            return sheet.unmet(fault, values)

        cases.blame = Blame(self.uses, word)
        return self.holds(cases)

    def broken(self, cases: Cases) -> Any:
        """The cases that break the rule. It does not apply to an input that is absent."""
        if self.key not in cases.absent or not cases.sheet.rows[self.key].is_input:
            return np.logical_not(self.test(cases))
        with cases.only(is_given := ~cases.absent[self.key]):
            return both(is_given, np.logical_not(self.test(cases)))


class Require(Condition):
    def run(self, cases: Cases) -> None:
        unmet = Unmet(self.key, f"requires {self.text}", self.reason, self.uses)
        cases.fail(self.broken(cases), throw(unmet))


class Warn(Condition):
    def run(self, cases: Cases) -> None:
        if anywhere(broken := self.broken(cases)):
            at = np.flatnonzero(both(cases.running, broken))
            cases.doubts.append(Doubted(at + cases.start, Doubt(self.key, self.reason)))


@dataclass(frozen=True)
class Demand(Condition):
    """Refuses the cases that need an input and lack it."""

    group: tuple[str, ...]
    """The inputs that are needed on the same condition."""

    def run(self, cases: Cases) -> None:
        if self.key not in cases.absent:
            return
        with cases.only(lacks := cases.absent[self.key]):
            is_needed = self.test(cases)
        titles = [cases.sheet.rows[key].title for key in self.group]

        def refuse(*absent: bool) -> None:
            given = {title: None if a else 0 for title, a in zip(titles, absent, strict=True)}
            raise missing(self.key, self.text, self.reason, given)

        others = (cases.absent.get(key, False) for key in self.group)
        cases.fail(both(lacks, is_needed), refuse, *others)


class Step:
    def __init__(
        self, *actions: Formula | Require | Warn | Demand, needed: Condition | None = None
    ) -> None:
        """With `needed`, rows that stand or fall together. Its `reason` is their title."""
        self.actions, self.needed = actions, needed

    def run(self, cases: Cases) -> None:
        if self.needed is None:
            return self._act(cases)
        is_needed = np.full(cases.size, self.needed.test(cases))
        running, stops, doubts = cases.running, cases.stops, cases.doubts
        cases.stops, cases.doubts = [], []
        self._act(cases)
        for doubted in cases.doubts:
            assert isinstance(doubted, Doubted)
            doubts.append(
                doubted._replace(cases=doubted.cases[is_needed[doubted.cases - cases.start]])
            )
        for stop in cases.stops:
            needs = is_needed[stop.cases - cases.start]
            stops.append(stop.among(needs))
            doubts.append(LeftOut(stop.among(~needs), self.needed.reason))
        left_out = running & ~cases.running & ~is_needed
        cases.running, cases.stops, cases.doubts = cases.running | left_out, stops, doubts
        if anywhere(left_out):
            for action in self.actions:
                if isinstance(action, Formula | Demand):
                    before = cases.absent.get(action.key)
                    cases.absent[action.key] = left_out if before is None else left_out | before

    def _act(self, cases: Cases) -> None:
        for action in self.actions:
            action.run(cases)
