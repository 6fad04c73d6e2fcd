"""Runs a methodology that is split into parts, or that has rows which a case may not need."""

import math
from collections.abc import Callable, Iterable, Mapping
from types import SimpleNamespace
from typing import Any, NamedTuple

from .faults import FAULTS, left_out
from .sheet import Sheet


class Case(SimpleNamespace):
    """A case being computed: the rows of each part so far, its `warnings` and its `hold_rows`."""


class Step(NamedTuple):
    compute: Callable[[Case], None]
    rows: tuple[str, ...]
    title: str = ""
    needed: Callable[[Case], bool] | None = None


def run_steps(
    sheet: Sheet,
    parts: Iterable[str],
    steps: tuple[Step, ...],
    arguments: Mapping[str, Any],
    held: Mapping[str, Any],
) -> Case:
    case = Case(warnings=[], hold_rows=held, **{part: SimpleNamespace() for part in parts})
    computed = {key for step in steps for key in step.rows}
    for row in sheet.rows.values():
        if row.is_input:
            value = arguments[row.field]
            is_left_out = value is None and row.key in computed
            value = None if is_left_out else sheet.valid(row.key, value)
            setattr(getattr(case, row.part), row.field, value)
    for step in steps:
        _run(sheet, step, case)
    return case


def _values(sheet: Sheet, case: Case, keys: Iterable[str]) -> dict[str, Any]:
    rows = (sheet.rows[key] for key in keys)
    return {row.key: getattr(getattr(case, row.part), row.field, None) for row in rows}


def _run(sheet: Sheet, step: Step, case: Case) -> None:
    before = len(case.warnings)
    is_needed = True
    try:
        is_needed = step.needed is None or step.needed(case)
        step.compute(case)
        found = _values(sheet, case, step.rows).values()
        if not all(math.isfinite(value) for value in found if isinstance(value, float)):
            raise OverflowError
    except FAULTS as fault:
        refusal = sheet.refusal_among(step.rows, fault, _values(sheet, case, sheet.rows))
        if is_needed:
            raise refusal from None
        for row in (sheet.rows[key] for key in step.rows):
            setattr(getattr(case, row.part), row.field, None)
        case.warnings[before:] = [left_out(step.title, refusal)]
    else:
        if not is_needed:
            del case.warnings[before:]
