"""Computes rows only as they are read, so that a row which is not needed cannot fail."""

from collections.abc import Callable, Mapping

from methodic.model.rows import Value
from methodic.runtime import FAULTS, Fault

_DEEPEST = 40


class _TooDeep(Exception):
    """Unwinds a long chain of rows, so that its far end is computed first."""

    def __init__(self, key: str) -> None:
        self.key = key


class OnDemand:
    def __init__(self, compute: Callable[[str], Value], known: Mapping[str, Value]) -> None:
        """`compute` reads the rows that it needs through `read`."""
        self._compute = compute
        self._values = dict(known)
        self._faults: dict[str, Exception] = {}
        self._depth = 0

    def value(self, key: str) -> Value | None:
        """None if the row has none."""
        waiting = [key]
        while waiting:
            try:
                self.read(waiting[-1])
            except _TooDeep as deeper:
                if deeper.key in waiting:
                    self._faults[deeper.key] = Fault("it depends on itself")
                else:
                    waiting.append(deeper.key)
                continue
            except FAULTS:
                pass
            waiting.pop()
        return self._values.get(key)

    def read(self, key: str) -> Value:
        if key in self._values:
            return self._values[key]
        if key in self._faults:
            raise self._faults[key].with_traceback(None)
        if self._depth == _DEEPEST:
            raise _TooDeep(key)
        self._depth += 1
        try:
            self._values[key] = value = self._compute(key)
        except FAULTS as fault:
            self._faults[key] = fault
            raise
        finally:
            self._depth -= 1
        return value
