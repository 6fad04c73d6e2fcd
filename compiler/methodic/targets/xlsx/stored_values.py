"""What a workbook stores of the case with which it opens, as the interpreter computed it."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from methodic.document.results import checks_of, governing
from methodic.evaluate.calculator import Filled, Refusal
from methodic.evaluate.columns import Columns
from methodic.evaluate.interpreter import Failure, Interpreter
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.lower.statements import Group
from methodic.model.rows import AnyText, InputTable, Kind, Row, Value
from methodic.runtime.arithmetic import MOST_TERMS
from methodic.runtime.lists import ListValue
from methodic.targets.xlsx import literals, verdicts
from methodic.targets.xlsx.groups import GroupCells
from methodic.targets.xlsx.texts import blank_of

REFUSED, WARNING, COMPUTED = "Refused. ", "Warning. ", "Computed, with no warnings."
FAILING = " Checks that FAIL: "
LEFT_OUT = "These rows are not needed, and are left out. "


@dataclass(frozen=True)
class StoredValues:
    program: Program
    settings: Mapping[str, Value]
    outcome: Filled | Refusal
    name: str = ""
    """That of the case, if it has one."""

    @property
    def is_refused(self) -> bool:
        return isinstance(self.outcome, Refusal)

    @property
    def status(self) -> str:
        if isinstance(self.outcome, Refusal):
            return REFUSED + self.outcome.message
        checks = [row for row in self.program.rows if row.verification]
        failing = sum(governing(row, self._values).passes is False for row in checks)
        verdict = f"{FAILING}{failing} of {len(checks)}." * bool(failing)
        if not self.outcome.warnings:
            return COMPUTED + verdict
        key, message = self.outcome.warnings[0]
        count = len(self.outcome.warnings)
        return f"Warning 1 of {count}. {self.program.row[key].description}: {message}{verdict}"

    def entry(self, row: Row) -> float | str | None:
        """What is typed for a row."""
        return in_cell(self.settings.get(row.key, row.default), row.kind)

    def lines(self, table: Row) -> list[dict[str, Any]]:
        """What is typed for an input table."""
        lines = self.settings[table.key]
        assert isinstance(lines, list)
        return lines

    def value(self, row: Row) -> float | str:
        """What a row's cell holds on its part's sheet."""
        if isinstance(row.kind, InputTable):
            return float(len(self.lines(row)))
        if isinstance(value := self._values.get(row.key), ListValue):
            return verdicts.tally_of(value) if row.verification else float(len(value))
        return self._result(row, value)

    def members(self, row: Row) -> list[Any] | None:
        value = self._values.get(row.key)
        return [self._result(row, own) for own in value] if isinstance(value, list) else None

    def numbers(self, row: Row) -> list[Any] | None:
        """Those of a set's members, or of a table's lines."""
        if isinstance(row.kind, InputTable):
            return [float(at) for at in range(1, len(self.lines(row)) + 1)]
        return self.members(row)

    def ratios(self, row: Row) -> list[Any] | None:
        if self._values.get(row.key) is None:
            return None
        return ["none" if c.ratio is None else c.ratio for c in checks_of(row, self._values)]

    def quoted(self, node: f.Ref | f.Item) -> Value | None:
        value = None if self._values.get(node.key) is None else self._interpreter.outcome(node)
        return None if isinstance(value, Failure) else value

    def length(self, low: f.Formula, high: f.Formula) -> int:
        """How many values a counter takes, or 0 if the case does not say."""
        span = self._interpreter.outcome(f.Binary("-", high, low))
        return max(round(span) + 1, 0) if isinstance(span, float) and span < MOST_TERMS else 0

    def _result(self, row: Row, value: Value | None) -> float | str:
        if isinstance(value, bool):
            return verdicts.words_of(row)[not value]
        if value is None and row.may_be_blank and self._is_computed(row):
            return blank_of(row)
        return "#N/A" if (held := in_cell(value, row.item)) is None else held

    def _is_computed(self, row: Row) -> bool:
        group = self.program.group_of.get(row.key)
        return not self.is_refused and not (group and self._is_left_out(group))

    @cached_property
    def _values(self) -> dict[str, Value | None]:
        return {} if isinstance(self.outcome, Refusal) else self.outcome.values

    @cached_property
    def _interpreter(self) -> Interpreter:
        known = {key: value for key, value in self._values.items() if value is not None}
        return Interpreter(self.program.row, Columns(self.program.table), known | {**self.settings})

    def message(self, row: Row) -> str:
        if isinstance(self.outcome, Refusal):
            return REFUSED + self.outcome.message if self.outcome.row == row.key else ""
        return " ".join(WARNING + message for message in self._warnings.get(row.key, ()))

    def is_left_out(self, group: GroupCells) -> bool:
        return self._is_left_out(group.step)

    def _is_left_out(self, group: Group) -> bool:
        start = f"{group.title} is not needed in this case"
        messages = (m for one in group.statements for m in self._warnings.get(one.key, ()))
        return any(message.startswith(start) for message in messages)

    @cached_property
    def _warnings(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for key, message in () if isinstance(self.outcome, Refusal) else self.outcome.warnings:
            found.setdefault(key, []).append(message)
        return found


def in_cell(value: Value | None, kind: Kind) -> float | str | None:
    assert not isinstance(value, list)
    if isinstance(value, str) and kind == AnyText(is_date=True):
        with suppress(ValueError):
            return literals.day(value)
    return ("yes" if value else "no") if isinstance(value, bool) else value
