"""Runs a methodology that is split into parts, or that has rows which a case may not need."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from types import SimpleNamespace
from typing import Any

from .errors import FAULTS, Doubt, left_out
from .sheet import Sheet


class Case(SimpleNamespace):
    """A case being computed: the rows of each part so far, its `warnings` and its `hold_rows`."""

    def add_warning(self, row: str, message: str) -> None:
        self.warnings.append(Doubt(row, message))


class Step:
    def __init__(
        self,
        *computes: Callable[[Case], None],
        rows: int,
        title: str = "",
        needed: Callable[[Case], bool] | None = None,
    ) -> None:
        """The steps' rows end the sheet, in order, and `rows` is how many are this one's."""
        self.computes, self.rows, self.title, self.needed = computes, rows, title, needed


class Pass:
    """One pass of a `repeat`, whose `estimate` is the part's row `newton_2_estimate`."""

    def __init__(self, rows: object, name: str, number: int, previous: "Pass | None") -> None:
        own = {"NUMBER": number, "PREVIOUS": previous, "_rows": rows, "_start": f"{name}_{number}_"}
        self.__dict__.update(own)

    def __setattr__(self, name: str, value: object) -> None:
        self.__dict__[name] = value
        setattr(self._rows, self._start + name, value)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._rows, self._start + name)


def passes(rows: object, name: str, first: int, last: int) -> Iterator[Pass]:
    this = None
    for number in range(first, last + 1):
        yield (this := Pass(rows, name, number, this))


def run_steps(
    sheet: Sheet,
    parts: Iterable[str],
    steps: tuple[Step, ...],
    arguments: Mapping[str, Any],
    held: Mapping[str, Any],
) -> Case:
    case = Case(warnings=[], hold_rows=held, **{part: SimpleNamespace() for part in parts})
    keys = list(sheet.rows)
    start = len(keys) - sum(step.rows for step in steps)
    computed = set(keys[start:])
    for row in sheet.rows.values():
        if row.is_input:
            value = arguments[row.field]
            is_left_out = value is None and row.key in computed
            value = None if is_left_out else sheet.valid(row.key, value)
            setattr(getattr(case, row.part), row.field, value)
    for step in steps:
        _run(sheet, step, keys[start : (start := start + step.rows)], case)
    return case


def _values(sheet: Sheet, case: Case, keys: Iterable[str]) -> dict[str, Any]:
    rows = (sheet.rows[key] for key in keys)
    return {row.key: getattr(getattr(case, row.part), row.field, None) for row in rows}


def _run(sheet: Sheet, step: Step, keys: list[str], case: Case) -> None:
    before = len(case.warnings)
    is_needed = True
    try:
        is_needed = step.needed is None or step.needed(case)
        for compute in step.computes:
            compute(case)
        found = _values(sheet, case, keys).values()
        if not all(math.isfinite(value) for value in found if isinstance(value, float)):
            raise OverflowError
    except FAULTS as fault:
        refusal = sheet.refusal_among(keys, fault, _values(sheet, case, sheet.rows))
        if is_needed:
            raise refusal from None
        for row in (sheet.rows[key] for key in keys):
            setattr(getattr(case, row.part), row.field, None)
        case.warnings[before:] = [left_out(step.title, refusal)]
    else:
        if not is_needed:
            del case.warnings[before:]
