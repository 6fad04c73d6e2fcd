"""Some thousands of cases that are computed together, and which of them have stopped and why.

A value is an array with an entry for each case, or one number that they all share. An option is
its place in `texts`. A case that has stopped is still carried along, and its values mean nothing.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..faults import FAULTS, Doubt, Refusal, present
from ..sheet import Sheet


class Blame(NamedTuple):
    """How to word a fault of what is being computed, given the values of the rows that it uses."""

    uses: tuple[str, ...]
    word: Callable[[Exception, Mapping[str, Any]], Refusal]


class Stop(NamedTuple):
    """Cases that stopped at one operation. They are worded only when someone asks."""

    cases: NDArray[np.intp]
    operation: Callable[..., object]
    """What `calculate` does at this point. It raises the fault, given a case's operands."""
    operands: list[NDArray[Any]]
    blame: Blame
    values: list[NDArray[Any]]

    def among(self, kept: NDArray[np.bool_]) -> "Stop":
        operands, values = ([own[kept] for own in side] for side in (self.operands, self.values))
        return Stop(self.cases[kept], self.operation, operands, self.blame, values)

    def refusals(self) -> tuple[NDArray[np.intp], list[Refusal]]:
        """The distinct refusals, and which of them each case has."""
        columns = [column.tolist() for column in (*self.operands, *self.values)]
        facts = zip(*columns, strict=True) if columns else [()] * len(self.cases)
        seen: dict[tuple[Any, ...], int] = {}
        which = np.array([seen.setdefault(fact, len(seen)) for fact in facts], np.intp)
        return which, [self._refusal(fact) for fact in seen]

    def _refusal(self, facts: tuple[Any, ...]) -> Refusal:
        count = len(self.operands)
        try:
            self.operation(*facts[:count])
        except FAULTS as fault:
            return self.blame.word(fault, dict(zip(self.blame.uses, facts[count:], strict=True)))
        raise AssertionError(f"{self.operation} has a value for {facts[:count]}")


class Doubted(NamedTuple):
    cases: NDArray[np.intp]
    doubt: Doubt


class LeftOut(NamedTuple):
    """Cases that stopped in rows which they do not need."""

    stop: Stop
    title: str

    @property
    def cases(self) -> NDArray[np.intp]:
        return self.stop.cases


def throw(fault: Exception) -> Callable[[], None]:
    """An operation that always fails."""

    def operation() -> None:
        raise fault.with_traceback(None)

    return operation


class Piece:
    def __init__(self, sheet: Sheet, texts: tuple[str, ...], start: int, size: int) -> None:
        self.sheet, self.texts, self.start, self.size = sheet, texts, start, size
        self.values: dict[str, Any] = {}
        self.absent: dict[str, Any] = {}
        """For a row that some cases have no value for, which cases those are."""
        self.held: set[str] = set()
        self.stops: list[Stop] = []
        self.doubts: list[Doubted | LeftOut] = []
        self.running: NDArray[np.bool_] = np.ones(size, bool)
        self.blame = Blame((), _as_raised)
        self._taken: Any = np.True_

    def __getitem__(self, key: str) -> Any:
        if key in self.absent:
            self.fail(self.absent[key], lambda: present(key, None))
        return self.values[key]

    @property
    def live(self) -> NDArray[np.bool_]:
        """The cases for which `calculate` would have come this far."""
        live: NDArray[np.bool_] = both(self.running, self._taken)
        return live

    @contextmanager
    def only(self, cases: Any) -> Iterator[None]:
        """Compute a branch that just these cases take. The others cannot fail in it."""
        outer = self._taken
        self._taken = both(outer, cases)
        try:
            yield
        finally:
            self._taken = outer

    def fail(self, cases: Any, operation: Callable[..., object], *operands: Any) -> None:
        """Stop the cases for which `operation` raises a fault."""
        if not anywhere(cases) or not len(at := np.flatnonzero(both(self.live, cases))):
            return
        own = [self.at(operand, at) for operand in operands]
        values = [self._shown(key, at) for key in self.blame.uses]
        self.stops.append(Stop(at + self.start, operation, own, self.blame, values))
        self.running = self.running.copy()
        self.running[at] = False

    def mend(self, found: Any, cases: Any, operation: Callable[..., float], *operands: Any) -> Any:
        """`found`, with these cases computed one by one, as `calculate` does."""
        if not anywhere(cases):
            return found
        at = np.flatnonzero(both(self.live, cases))
        facts = list(zip(*(self.at(operand, at).tolist() for operand in operands), strict=True))
        answers = {fact: _attempt(operation, fact) for fact in set(facts)}
        mended, failed = np.full(self.size, found, float), np.zeros(self.size, bool)
        mended[at] = [answers[fact] for fact in facts]
        failed[at] = [answers[fact] is None for fact in facts]
        self.fail(failed, operation, *operands)
        return mended

    def at(self, value: Any, cases: NDArray[np.intp]) -> NDArray[Any]:
        found: NDArray[Any] = value[cases] if np.ndim(value) else np.full(len(cases), value)
        return found

    def _shown(self, key: str, cases: NDArray[np.intp]) -> NDArray[Any]:
        values = self.at(self.values[key], cases)
        if self.sheet.rows[key].kind in ("option", "text"):
            values = np.array(self.texts, object)[values]
        if key in self.absent:
            values = values.astype(object)
            values[self.at(self.absent[key], cases)] = None
        return values


def both(one: Any, other: Any) -> Any:
    """`one & other`. NumPy is many times slower at that when one side is a single value."""
    if isinstance(one, np.ndarray) and isinstance(other, np.ndarray):
        return one & other
    single, rest = (other, one) if isinstance(one, np.ndarray) else (one, other)
    if single:
        return rest
    return np.zeros_like(rest) if np.ndim(rest) else np.False_


def anywhere(cases: Any) -> bool:
    return bool(np.count_nonzero(cases) if isinstance(cases, np.ndarray) else cases)


def _attempt(operation: Callable[..., float], operands: tuple[Any, ...]) -> float | None:
    try:
        return operation(*operands)
    except FAULTS:
        return None


def _as_raised(fault: Exception, values: Mapping[str, Any]) -> Refusal:
    assert isinstance(fault, Refusal)
    return Refusal(fault.row, fault.message)
