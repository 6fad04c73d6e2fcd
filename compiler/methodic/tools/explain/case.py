"""The case that is explained: its rows' values, as far as they go, and any formula's on them."""

from collections.abc import Mapping

from methodic.evaluate.calculator import Calculator, Run
from methodic.evaluate.interpreter import Failure
from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.runtime.faults import cause


class Case:
    def __init__(self, calculator: Calculator, settings: Mapping[str, Value]) -> None:
        self.program, self.settings = calculator.program, settings
        run = Run(calculator, settings, past_refusal=True)
        self.refusal = run.refusal
        self.warnings = () if run.refusal else tuple(run.warnings)
        self._interpreter, self._values = run.interpreter, run.values

    def value(self, key: str) -> Value | None:
        return self._values.get(key)

    def is_left_out(self, key: str) -> bool:
        """Whether the row is absent with a group that the case does not need."""
        group = self.program.group_of.get(key)
        return (
            key not in self._values and group is not None and self.of(group.test.condition) is False
        )

    def of(self, formula: f.Formula) -> Value | None:
        outcome = self._interpreter.outcome(formula)
        return None if isinstance(outcome, Failure) else outcome

    def fault_of(self, formula: f.Formula) -> str:
        """Why the formula has no value, in words; empty if it has one."""
        outcome = self._interpreter.outcome(formula)
        return cause(outcome.fault) if isinstance(outcome, Failure) else ""
