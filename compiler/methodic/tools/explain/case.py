"""The case that is explained: its rows' values, as far as they go, and any formula's on them."""

from collections.abc import Mapping

from methodic.evaluate.calculator import Calculator, Doubt, Refusal
from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.model.steps import Step
from methodic.runtime.faults import FAULTS, cause, present
from methodic.tools.explain.probes import Probes


class Case:
    def __init__(self, calculator: Calculator, settings: Mapping[str, Value]) -> None:
        self.program = calculator.program
        self.settings = settings
        self.refusal: Refusal | None = None
        self.warnings: tuple[Doubt, ...] = ()
        self._probes = Probes(self.program)
        self._values: dict[str, Value | None] = {}
        try:
            filled = calculator.fill(settings)
            self._values, self.warnings = filled.values, filled.warnings
        except Refusal as refusal:
            self.refusal = refusal
            self._fill_what_can_be()

    def value(self, key: str) -> Value | None:
        return self._values.get(key)

    def is_left_out(self, key: str) -> bool:
        """Whether the row is absent with a group that the case does not need."""
        step = self.program.optional_step.get(key)
        return self.value(key) is None and step is not None and not self._is_needed(step)

    def of(self, formula: f.Formula) -> Value | None:
        try:
            return self._run(formula)
        except FAULTS:
            return None

    def fault_of(self, formula: f.Formula) -> str:
        """Why the formula has no value, in words; empty if it has one."""
        try:
            self._run(formula)
        except FAULTS as fault:
            return cause(fault)
        return ""

    def _run(self, formula: f.Formula) -> Value:
        return self._probes.of(formula)(self._read, self._probes.column)

    def _read(self, key: str) -> Value:
        return present(key, self._values.get(key))

    def _is_needed(self, step: Step) -> bool:
        needed = self.program.sections[step.section].needed
        return needed is None or self.of(needed.condition) is not False

    def _fill_what_can_be(self) -> None:
        """The module gives no values with a refusal, so run each row's Python by itself."""
        self._values = dict(self.settings)
        for row in self.program.inputs:
            self._values.setdefault(row.key, row.default)
        for step in self.program.steps:
            outcomes = [self._act(key, rule) for key, rule in step.actions]
            if not all(outcomes) and step.is_optional and not self._is_needed(step):
                self._values |= {key: None for key, rule in step.actions if rule is None}

    def _act(self, key: str, index: int | None) -> bool:
        """Compute a row or apply its rule, and say whether the case may go on."""
        row = self.program.row[key]
        if index is not None:
            rule = row.rules[index]
            is_skipped = row.is_input and self.value(key) is None
            met = self.of(rule.condition)
            return is_skipped or (met is not None if rule.kind == "warn" else met is True)
        if key not in self.settings and row.formula is not None:
            self._values[key] = self.of(row.formula)
        is_spared = row.needed is not None and self.of(row.needed.condition) is False
        return is_spared or self.value(key) is not None
