"""The plain-number program: conversions folded in, rounding explicit, order fixed."""

from dataclasses import dataclass
from functools import cached_property

from methodic.diagnostics import Diagnostic
from methodic.model.rows import Row
from methodic.model.steps import Step
from methodic.model.worksheet import Worksheet


@dataclass(frozen=True)
class Program(Worksheet):
    """A case is computed by taking its inputs and their constant defaults, and then each step.

    An action on an input takes its computed default, or demands it if it is `needed`.
    A rule on an input that is absent is skipped.
    """

    steps: tuple[Step, ...]
    warnings: tuple[Diagnostic, ...] = ()
    """On formulas that are computed as they are written, though they may be meant otherwise."""

    @cached_property
    def held(self) -> tuple[str, ...]:
        """The computed rows that some example fixes at a value."""
        return tuple(dict.fromkeys(entry.key for e in self.examples for entry in e.held))

    @cached_property
    def optional_step(self) -> dict[str, Step]:
        """The step of each row that stands or falls with a `needed when` group."""
        steps = (step for step in self.steps if step.is_optional)
        return {key: step for step in steps for key, rule in step.actions if rule is None}

    @cached_property
    def in_order(self) -> tuple[Row, ...]:
        """Every row, each after those that it uses."""
        later = [key for step in self.steps for key, rule in step.actions if rule is None]
        computed = set(later)
        first = [row.key for row in self.inputs if row.key not in computed]
        return tuple(self.row[key] for key in (*first, *later))

    def may_be_absent(self, key: str) -> bool:
        return key in self.optional_step or self.row[key].needed is not None
