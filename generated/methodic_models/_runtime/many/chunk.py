"""Some thousands of cases that are computed together, and which of them have failed and why.

A value is an array with an entry for each case, or one number that they all share. An option is
its code, which is its place in `texts`. A case that has failed is still carried along, and its
values mean nothing.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..errors import FAULTS, Doubt, Refusal, present
from ..sheet import Sheet

Mask = NDArray[np.bool_]
Wording = Callable[[Exception, Mapping[str, Any]], Refusal]
"""Makes the refusal for a fault, given the values of the rows that the statement uses."""

_errors: list[object] = []
with np.errstate(all="call", call=lambda *error: _errors.append(error)):
    np.divide(1.0, 0.0)
REPORTS_ERRORS = bool(_errors)
"""Whether NumPy learns of an overflow or a division by zero. In WebAssembly it does not."""


class FailedCases(NamedTuple):
    """Cases that failed in one operation. Their messages are made only when someone asks."""

    cases: NDArray[np.intp]
    operation: Callable[..., object]
    """What `calculate` does at this point. It raises the fault, given a case's operands."""
    wording: Wording
    uses: tuple[str, ...]
    columns: list[NDArray[Any]]
    """The values of `uses`, and then the operands."""

    def among(self, kept: Mask) -> "FailedCases":
        return self._replace(cases=self.cases[kept], columns=[own[kept] for own in self.columns])

    def refusals(self) -> tuple[NDArray[np.intp], list[Refusal]]:
        """Which of the distinct refusals each case has, and those refusals."""
        columns = [column.tolist() for column in self.columns]
        facts = zip(*columns, strict=True) if columns else [()] * len(self.cases)
        seen: dict[tuple[Any, ...], int] = {}
        which = np.array([seen.setdefault(fact, len(seen)) for fact in facts], np.intp)
        return which, [self._refusal(fact) for fact in seen]

    def _refusal(self, facts: tuple[Any, ...]) -> Refusal:
        try:
            self.operation(*facts[len(self.uses) :])
        except FAULTS as fault:
            return self.wording(fault, dict(zip(self.uses, facts, strict=False)))
        raise AssertionError(f"{self.operation} has a value for {facts}")


class WarnedCases(NamedTuple):
    start: int
    mask: Mask
    cause: Doubt | tuple[str, FailedCases]
    """A broken `warn`; or the title of a section that is not needed, and how it failed."""


class Chunk:
    def __init__(self, sheet: Sheet, codes: Mapping[str, Any], span: slice) -> None:
        self.sheet, self.codes, self.span = sheet, codes, span
        self.size: int = span.stop - span.start
        self.values: dict[str, Any] = {}
        self.absent: dict[str, Any] = {}
        """For a row that some cases have no value for, which cases those are."""
        self.failures: list[FailedCases] = []
        self.warnings: list[WarnedCases] = []
        self.running: Mask = np.ones(self.size, bool)
        self.uses: tuple[str, ...] = ()
        self.wording: Wording = lambda refusal, values: Refusal(*refusal.args)
        self.all_finite = REPORTS_ERRORS
        """False once the processor reports an infinity or a NaN. Until then, none is looked for."""
        self._taken: Any = np.True_

    def read(self, key: str) -> Any:
        if key in self.absent:
            self.fail(self.absent[key], lambda: present(key, None))
        return self.values[key]

    def result(self, key: str) -> Any:
        return self.values[key]

    @property
    def live(self) -> Any:
        """The cases for which `calculate` would have come this far."""
        return both(self.running, self._taken)

    def only(self, cases: Any, compute: Callable[..., Any], *arguments: Any) -> Any:
        """Compute a branch that just these cases take. The others cannot fail in it."""
        outer, self._taken = self._taken, both(self._taken, cases)
        value = compute(*arguments)
        self._taken = outer
        return value

    def fail(self, cases: Any, operation: Callable[..., object], *operands: Any) -> None:
        """Stop the cases for which `operation` raises a fault."""
        if not anywhere(cases) or not len(at := np.flatnonzero(both(self.live, cases))):
            return
        columns = [self.shown(key, at) for key in self.uses] + [take(o, at) for o in operands]
        failed = FailedCases(at + self.span.start, operation, self.wording, self.uses, columns)
        self.failures.append(failed)
        self.running = both(self.running, np.logical_not(both(self._taken, cases)))

    def require_finite(self, value: Any) -> None:
        if not self.all_finite:
            self.fail(~np.isfinite(value), throw(OverflowError()))

    def one_by_one(self, operation: Callable[..., float], *operands: Any) -> Any:
        """Compute an operation as `calculate` does, where NumPy has no way to."""
        at = np.flatnonzero(self.live)
        facts = list(zip(*(take(operand, at).tolist() for operand in operands), strict=True))
        answers = {fact: _attempt(operation, fact) for fact in set(facts)}
        found, failed = np.zeros(self.size), np.zeros(self.size, bool)
        found[at] = [answers[fact] for fact in facts]
        failed[at] = [answers[fact] is None for fact in facts]
        self.fail(failed, operation, *operands)
        self.all_finite = False
        return found

    def shown(self, key: str, cases: NDArray[np.intp]) -> Any:
        """A row's values as a message needs them."""
        values = take(self.values[key], cases)
        if self.sheet.rows[key].kind in ("option", "text"):
            values = np.array(list(self.codes), object)[values]
        if key in self.absent:
            values = values.astype(object)
            values[take(self.absent[key], cases)] = None
        return values


def take(value: Any, cases: NDArray[np.intp]) -> Any:
    return value.take(cases) if isinstance(value, np.ndarray) else np.full(len(cases), value)


def both(one: Any, other: Any) -> Any:
    """`one & other`. NumPy is many times slower at that when one side is a single value."""
    if isinstance(one, np.ndarray) and isinstance(other, np.ndarray):
        return one & other
    single, rest = (other, one) if isinstance(one, np.ndarray) else (one, other)
    if single:
        return rest
    return np.zeros_like(rest) if isinstance(rest, np.ndarray) else np.False_


def anywhere(cases: Any) -> bool:
    return bool(np.count_nonzero(cases) if isinstance(cases, np.ndarray) else cases)


def throw(fault: Exception) -> Callable[[], None]:
    """An operation that always fails."""

    def operation() -> None:
        raise fault.with_traceback(None)

    return operation


def _attempt(operation: Callable[..., float], operands: tuple[Any, ...]) -> float | None:
    try:
        return operation(*operands)
    except FAULTS:
        return None


# methodic checksum 4c9f5c943443d9b4
