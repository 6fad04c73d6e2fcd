"""Lists whose length the case decides, and what combines their members."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import Any, Protocol, TypeAlias

from .arithmetic import counting, total
from .errors import Absent, Fault


class ListValue(list[Any]):
    """A list's value. `at` takes a member's own number, which need not start at 0."""

    def __init__(self, members: Iterable[Any] = (), first: int = 1) -> None:
        super().__init__(members)
        self.first, self.wanted = first, 0

    def empty_copy(self) -> "ListValue":
        """A list over the same set, which `add` is to fill."""
        made = ListValue(first=self.first)
        made.wanted = len(self)
        return made

    def add(self, value: object) -> None:
        if type(value) is float and value - value != 0:
            raise OverflowError
        self.append(value)

    def numbers(self) -> Iterator[float]:
        return map(float, range(self.first, self.last + 1))

    @property
    def last(self) -> int:
        return self.first + len(self) - 1

    def at(self, number: float) -> Any:
        position = number - self.first
        if position % 1:
            position = float(f"{number:.15g}") - self.first
        if position % 1 or not 0 <= position < len(self):
            if len(self) <= position < self.wanted and not position % 1:
                raise Fault(
                    f"it asks for member {number + 0.0:g} of a list before that is computed"
                )
            has = f"runs from {self.first} to {self.last}" if self else "has no members"
            raise Fault(f"it asks for member {number + 0.0:g} of a list that {has}")
        return self[int(position)]

    def present(self, row: str, number: float) -> Any:
        """As `at`, for a formula that cannot use a blank. `row` is the list's name."""
        if (member := self.at(number)) is None:
            raise Absent(f"{row}({number + 0.0:.0f})")
        return member


class HasColumns(Protocol):
    @property
    def columns(self) -> Any: ...


Lines: TypeAlias = Sequence[Mapping[str, Any]] | HasColumns
"""An input table: a dictionary for each line, or a pandas or Polars DataFrame."""
Date: TypeAlias = date | str


def numbers(low: float, high: float) -> ListValue:
    """The value of a set."""
    return ListValue(counting(low, high), round(low))


def member(number: float) -> str:
    return f"{number:.0f}"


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
