"""The case that is explained, computed as far as it goes even if it is refused."""

from __future__ import annotations

from collections.abc import Mapping
from copy import copy

from methodic.evaluate.calculator import Calculator, Run
from methodic.evaluate.interpreter import Failure, Outcome, absent
from methodic.evaluate.places import Place
from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.runtime.errors import cause


class Trace:
    def __init__(self, calculator: Calculator, settings: Mapping[str, Value]) -> None:
        self.program, self.settings = calculator.program, settings
        run = Run(calculator, settings, past_refusal=True)
        self.interpreter, self.values, self.refusal = run.interpreter, run.values, run.refusal
        self.warnings = () if run.refusal else tuple(run.warnings)
        self.variables: dict[str, float] = {}
        """The counters and unknowns that have a value here, such as a member's number."""
        self._outcomes: dict[f.Formula, Outcome] = {}
        """Of formulas with no variable. A sum over a long list is asked for several times."""

    def at(self, name: str, value: float | None) -> Trace:
        """The same case, in which a variable has this value, or has none."""
        inner = copy(self)
        inner.variables = {key: own for key, own in self.variables.items() if key != name}
        inner.variables |= {} if value is None else {name: float(value)}
        return inner

    def is_blank(self, place: Place) -> bool:
        """Whether it was computed, and its formula gave it no value."""
        whole = self.interpreter.known.get(place.row.key, absent(""))
        is_computed = not isinstance(whole, Failure) and not place.is_outside(self.values)
        return place.row.may_be_blank and is_computed and place.among(self.values) is None

    def is_open(self, formula: f.Formula) -> bool:
        """Whether it differs from one member or term to the next."""
        return bool(f.free_variables(formula) - self.variables.keys())

    def outcome(self, formula: f.Formula) -> Outcome:
        if formula in self._outcomes:
            return self._outcomes[formula]
        self.interpreter.variables = dict(self.variables)
        outcome = self.interpreter.outcome(formula)
        if not f.free_variables(formula):
            self._outcomes[formula] = outcome
        return outcome

    def value_of(self, formula: f.Formula) -> Value | None:
        outcome = None if self.is_open(formula) else self.outcome(formula)
        return None if isinstance(outcome, Failure) else outcome

    def number_of(self, formula: f.Formula) -> float:
        value = self.value_of(formula)
        assert isinstance(value, float)
        return value

    def fault_of(self, formula: f.Formula) -> str:
        """Why the formula has no value, in words. It is empty if the formula has one."""
        outcome = self.outcome(formula)
        return cause(outcome.fault) if isinstance(outcome, Failure) else ""
