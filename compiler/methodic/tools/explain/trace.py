"""The case that is explained, computed as far as it goes even if it is refused."""

from collections.abc import Mapping

from methodic.evaluate.calculator import Calculator, Run
from methodic.evaluate.interpreter import Failure
from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.runtime.errors import cause


class Trace:
    def __init__(self, calculator: Calculator, settings: Mapping[str, Value]) -> None:
        self.program, self.settings = calculator.program, settings
        run = Run(calculator, settings, past_refusal=True)
        self.interpreter, self.values, self.refusal = run.interpreter, run.values, run.refusal
        self.warnings = () if run.refusal else tuple(run.warnings)

    def value_of(self, formula: f.Formula) -> Value | None:
        outcome = self.interpreter.outcome(formula)
        return None if isinstance(outcome, Failure) else outcome

    def fault_of(self, formula: f.Formula) -> str:
        """Why the formula has no value, in words. It is empty if the formula has one."""
        outcome = self.interpreter.outcome(formula)
        return cause(outcome.fault) if isinstance(outcome, Failure) else ""
