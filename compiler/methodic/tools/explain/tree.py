"""Follows a row down to the inputs, giving each row's working once."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from methodic.model.rows import Row, Value
from methodic.tools.explain.case import Case
from methodic.tools.explain.working import Working

Origin = Literal["given", "held", "default", "computed", "not given", "left out"]

_MOST_ROWS = 60


@dataclass(frozen=True)
class Explained:
    row: Row
    value: Value | None
    origin: Origin
    lines: tuple[tuple[str, str], ...]
    uses: tuple[str, ...]
    depth: int
    """The fewest steps from the row that was asked for."""


@dataclass(frozen=True)
class Explanation:
    root: str
    rows: dict[str, Explained]
    """The rows that are worked out, and those that they use."""
    depth: int
    """The rows at this depth have only their values shown."""

    @property
    def is_cut(self) -> bool:
        return any(each.lines and each.depth == self.depth for each in self.rows.values())

    def outline(self) -> Iterator[tuple[Explained, int, bool]]:
        """Each row under one that uses it, with its level and whether it is worked out there."""
        opened: set[str] = set()
        pending = [(self.root, 0)]
        while pending:
            key, level = pending.pop()
            each = self.rows[key]
            is_open = key not in opened and level == each.depth < self.depth
            yield each, level, is_open
            if is_open:
                opened.add(key)
                pending += [(used, level + 1) for used in reversed(each.uses)]


def subject_of(case: Case, key: str) -> str:
    """The row to explain. A refused case has no results, but for the rows that led to that."""
    if case.refusal is None or case.refusal.row not in case.program.row:
        return key
    behind = explain(case, case.refusal.row, len(case.program.rows) + 1)
    return key if key in behind.rows else case.refusal.row


def explain(case: Case, key: str, depth: int | None) -> Explanation:
    """Without a depth, go as deep as a screen or two can hold."""
    rows = {key: _explained(case, key, 0)}
    level, reached = [key], 0
    while level and reached != depth:
        used = dict.fromkeys(u for each in level for u in rows[each].uses if u not in rows)
        if depth is None and reached and len(rows) + len(used) > _MOST_ROWS:
            break
        reached += 1
        rows |= {each: _explained(case, each, reached) for each in used}
        level = list(used)
    return Explanation(key, rows, reached)


def _explained(case: Case, key: str, depth: int) -> Explained:
    row, value = case.program.row[key], case.value(key)
    working = Working(row, case)
    origin = _origin(row, case)
    if origin == "left out":
        _left_out(working)
    elif origin in ("default", "computed") and row.unrounded is not None:
        working.formula(row.unrounded)
    elif origin == "not given" and row.needed:
        working.rule(row.needed)
    doubted = {doubt.row for doubt in case.warnings}
    for rule in row.rules if value is not None or origin == "computed" else ():
        counts = case.refusal is not None or key in doubted
        is_blamed = case.refusal is not None and case.refusal.row == key
        truth = case.of(rule.condition)
        if counts and (truth is False or (truth is None and is_blamed and value is not None)):
            working.rule(rule)
    return Explained(row, value, origin, tuple(working.lines), tuple(working.uses), depth)


def _origin(row: Row, case: Case) -> Origin:
    if case.is_left_out(row.key):
        return "left out"
    if row.key in case.settings:
        return "given" if row.is_input else "held"
    if row.is_input:
        return "not given" if row.formula is None else "default"
    return "computed"


def _left_out(working: Working) -> None:
    case = working.case
    step = case.program.group_of[working.row.key]
    if needed := case.program.sections[step.section].needed:
        working.rule(needed)
    group = {statement.key for statement in step.statements}
    working.lines += [("fault", doubt.message) for doubt in case.warnings if doubt.row in group]
