"""What a workbook stores of the case with which it opens, as the interpreter computed it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from methodic.evaluate.calculator import Filled, Refusal
from methodic.lower.program import Program
from methodic.model.rows import Row, Value
from methodic.targets.xlsx.groups import GroupCells

REFUSED, WARNING, COMPUTED = "Refused. ", "Warning. ", "Computed, with no warnings."
LEFT_OUT = "These rows are not needed, and are left out. "


@dataclass(frozen=True)
class StoredValues:
    program: Program
    settings: Mapping[str, Value]
    outcome: Filled | Refusal

    @property
    def is_refused(self) -> bool:
        return isinstance(self.outcome, Refusal)

    @property
    def status(self) -> str:
        if isinstance(self.outcome, Refusal):
            return REFUSED + self.outcome.message
        if not self.outcome.warnings:
            return COMPUTED
        key, message = self.outcome.warnings[0]
        count = len(self.outcome.warnings)
        return f"Warning 1 of {count}. {self.program.row[key].description}: {message}"

    def entry(self, row: Row) -> float | str | None:
        """What is typed for a row."""
        return _in_cell(self.settings.get(row.key, row.default))

    def value(self, row: Row) -> float | str:
        value = None if isinstance(self.outcome, Refusal) else self.outcome.values[row.key]
        return "#N/A" if (held := _in_cell(value)) is None else held

    def message(self, row: Row) -> str:
        if isinstance(self.outcome, Refusal):
            return REFUSED + self.outcome.message if self.outcome.row == row.key else ""
        return " ".join(WARNING + message for message in self._warnings.get(row.key, ()))

    def is_left_out(self, group: GroupCells) -> bool:
        start = f"{group.step.title} is not needed in this case"
        messages = (m for one in group.step.statements for m in self._warnings.get(one.key, ()))
        return any(message.startswith(start) for message in messages)

    @cached_property
    def _warnings(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for key, message in () if isinstance(self.outcome, Refusal) else self.outcome.warnings:
            found.setdefault(key, []).append(message)
        return found


def _in_cell(value: Value | None) -> float | str | None:
    return ("yes" if value else "no") if isinstance(value, bool) else value
