"""Runs the cases that a search finds on the generated module, which has the last word."""

from functools import cached_property

from methodic.formula import nodes as f
from methodic.proofs.trial import Trial
from methodic.running.calculator import Calculator, Filled, Refusal


class Runs:
    def __init__(self, calculator: Calculator) -> None:
        self.calculator = calculator

    def run(self, trial: Trial) -> Filled | Refusal:
        trial.budget.spend(20 + len(self.calculator.program.rows) // 2)
        for key in self._summing:
            # The module has no budget, so a sum that would take long must spend this one first.
            trial.row(key)
        try:
            return self.calculator.fill(trial.settings)
        except Refusal as refusal:
            return refusal

    def computed(self, trial: Trial) -> Trial | None:
        """The case with the module's own values, unless it is refused."""
        filled = self.run(trial)
        if isinstance(filled, Refusal):
            return None
        return Trial.of_run(trial.space, trial.settings, filled.values, trial.budget)

    @cached_property
    def _summing(self) -> list[str]:
        return [
            row.key
            for row in self.calculator.program.rows
            if row.formula and any(isinstance(node, f.Series) for node in f.walk(row.formula))
        ]
