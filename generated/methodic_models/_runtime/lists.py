"""Lists whose length the case decides, and what combines their members."""

import math
from collections.abc import Callable, Iterable
from datetime import date
from typing import Any

from .arithmetic import total
from .errors import Fault


class ListValue(list[Any]):
    """A list's value. `at` takes a member's own number, which need not start at 0."""

    def __init__(self, members: Iterable[Any] = (), first: int = 1) -> None:
        super().__init__(members)
        self.first = first

    @property
    def last(self) -> int:
        return self.first + len(self) - 1

    def at(self, number: float) -> Any:
        position = number - self.first
        if position % 1:
            position = float(f"{number:.15g}") - self.first
        if position % 1 or not 0 <= position < len(self):
            has = f"runs from {self.first} to {self.last}" if self else "has no members"
            raise Fault(f"it asks for member {number + 0.0:g} of a list that {has}")
        return self[int(position)]


def product(terms: Iterable[float]) -> float:
    return math.prod(terms, start=1.0)


def mean(terms: Iterable[float]) -> float:
    values = _some(terms, "mean")
    return total(values) / len(values)


def least(terms: Iterable[float]) -> float:
    return min(_some(terms, "min"))


def greatest(terms: Iterable[float]) -> float:
    return max(_some(terms, "max"))


COMBINERS: dict[str, Callable[[Iterable[float]], float]] = {
    "sum": total, "count": total, "product": product, "mean": mean, "min": least, "max": greatest,
}  # fmt: skip


def day_number(text: str) -> float:
    return float(date.fromisoformat(text).toordinal())


def _some(terms: Iterable[float], function: str) -> list[float]:
    if not (values := list(terms)):
        raise Fault(f"it takes the {function} of no values")
    # `min` and `max` would keep or drop a term that is no number, by where it stands.
    if any(map(math.isnan, values)):
        raise OverflowError
    return values


# methodic checksum 076f75b70cd744aa
