"""What an Excel function may ask for while it is translated."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeGuard

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area, Book, Place
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Value

_LONGEST_REPEATED = 24


@dataclass(frozen=True)
class Grid:
    """The values of an array or of a range, line by line."""

    values: Sequence[Value]
    width: int
    area: Area | None = None

    @property
    def height(self) -> int:
        return len(self.values) // self.width

    def at(self, row: int, column: int) -> Value:
        """Counted from 0. A single line or column repeats, as in an array formula."""
        height = self.height
        row, column = row * (height > 1), column * (self.width > 1)
        is_inside = row < height and column < self.width
        return self.values[row * self.width + column] if is_inside else v.plain(v.NOT_FOUND)


@dataclass(frozen=True)
class Alternatives:
    """Ranges or arrays, of which the case picks the first whose condition holds."""

    choices: tuple[tuple[Term, Result], ...]


@dataclass(frozen=True)
class Union:
    areas: tuple[Area, ...]


Result = Value | Area | Grid | Alternatives | Union


def is_value(result: Result) -> TypeGuard[Value]:
    return type(result) is tuple


def alternatives(choices: Iterable[tuple[Term, Result]]) -> Result:
    kept: list[tuple[Term, Result]] = []
    for condition, result in choices:
        if condition == t.YES and isinstance(result, Alternatives):
            kept += result.choices
        elif condition != t.NO:
            kept.append((condition, result))
        if condition == t.YES:
            break
    values = [(own, result) for own, result in kept if is_value(result)]
    if len(kept) == 1:
        return kept[0][1]
    return v.first_of(values) if len(values) == len(kept) else Alternatives(tuple(kept))


def for_each(value: Value, result_of: Callable[[Term], Result]) -> Result:
    """As `values.each`, where an outcome may give a range. An error is passed on."""
    return alternatives(
        (condition, v.plain(term) if term.kind == "error" else result_of(term))
        for condition, term in value
    )


class Context(ABC):
    """The translation of one formula."""

    book: Book
    record: Record
    place: Place
    tests_errors: bool
    """Whether an error must be an outcome, since a formula catches it or the workbook has one."""
    is_array: bool
    is_exact: bool
    """Whether the last digits matter here, so that Excel's handling of them is spelt out."""
    names: dict[str, Result]
    """Those of `LET`, and the parameters of a function that is defined by a formula."""

    @abstractmethod
    def result(self, node: x.Node) -> Result: ...

    @abstractmethod
    def value(self, result: Result) -> Value:
        """One value: of a range, the cell in line with the formula."""

    @abstractmethod
    def grid(self, result: Result) -> Grid: ...

    @abstractmethod
    def spread(self, function: Callable[..., Result], results: Sequence[Result]) -> Result:
        """Call it with one value of each; in an array formula, for each member of the arrays."""

    @abstractmethod
    def step(self, label: str, value: Value) -> Value:
        """Give a value a row of its own. It must be one that cannot refuse a case."""

    @abstractmethod
    def spilled(self, place: Place) -> Result: ...

    def shared(self, value: Value, label: str = "value for all lines") -> Value:
        """A long formula that each member of a range is tested with gets a row of its own."""
        term = value[0].term
        is_long = len(value) == 1 and term.kind == "number" and t.is_larger(term, _LONGEST_REPEATED)
        if not (is_long and t.cannot_fail(term)):
            return value
        return v.plain(self.step(label, value)[-1].term)

    def guarded(self, fails: Callable[[], Term], term: Term, error: Term = v.FAULT) -> Value:
        """A term that refuses a case by itself where Excel gives an error."""
        value = v.plain(term)
        return v.unless(fails(), v.natural(error), value) if self.tests_errors else value
