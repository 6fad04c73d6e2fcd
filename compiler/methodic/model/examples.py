"""A report's worked examples, with their errata."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from methodic.diagnostics import Span
from methodic.model.rows import Value
from methodic.runtime.lists import ListValue
from methodic.units.unit import Conversion


@dataclass(frozen=True)
class Erratum:
    kind: Literal["misprinted", "misread", "unexplained"]
    """`misread` is an error of the scan from which the spec was made, and not of the report."""
    printed: str
    is_legible: bool
    reason: str


@dataclass(frozen=True)
class Tolerance:
    """What is allowed beyond rounding: an amount in the written unit, or a share of the value."""

    amount: float
    share: float
    text: str
    reason: str


@dataclass(slots=True, unsafe_hash=True)
class Entry:
    """One value of an example. It is not frozen, only because a file may hold very many."""

    key: str
    value: Value = field(hash=False)
    """In the row's unit."""
    written: str
    """The digits or the option as written, without a unit."""
    unit: str
    """The unit as written after the digits, if any."""
    to_written: Conversion
    """From the row's unit to the written one."""
    erratum: Erratum | None
    tolerance: Tolerance | None
    span: Span
    """Where the value is written."""
    line: Span
    is_assumed: bool = False
    """Whether no report prints it, as when `accept --replace` wrote it."""
    member: int | None = None
    """For one value of a list, its member's number; or with `length`, its position from 0."""
    length: int | None = None
    """If the example writes the whole list out, how many values it writes."""
    is_blank: bool = False
    """Whether it is the word `blank`. In a row of text, that may be the text too."""

    def is_in(self, values: Mapping[str, Value | None]) -> bool:
        """False for a member that its list does not have in a computed case."""
        if self.member is None:
            return True
        if not isinstance(whole := values[self.key], ListValue):
            return False
        return 0 <= self._position(whole) < len(whole) and self.length in (None, len(whole))

    def among(self, values: Mapping[str, Value | None]) -> Value | None:
        """What a computed case has for it. None if it is blank, or has no such member."""
        value = values[self.key]
        if self.member is None or not isinstance(value, ListValue):
            return value
        return value[self._position(value)] if self.is_in(values) else None

    def _position(self, whole: ListValue) -> int:
        return (self.member or 0) - (whole.first if self.length is None else 0)

    @property
    def place(self) -> str:
        """What follows the row's name in a message."""
        if self.member is None:
            return ""
        return f"({self.member})" if self.length is None else f", value {self.member + 1},"


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    like: str
    given: tuple[Entry, ...]
    """These and `held` include the values that come from `like`."""
    held: tuple[Entry, ...]
    expected: tuple[Entry, ...]
    tolerance: Tolerance | None
    notes: tuple[str, ...]
    span: Span
    is_assumed: bool = False
    """Whether its values are the author's own, and so are not counted as printed values."""

    @property
    def entries(self) -> tuple[Entry, ...]:
        return (*self.given, *self.held, *self.expected)

    @property
    def printed(self) -> tuple[Entry, ...]:
        """The expected values that come from the report."""
        return tuple(entry for entry in self.expected if not (self.is_assumed or entry.is_assumed))
