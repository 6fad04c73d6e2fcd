"""A value that a report prints, to be compared with a result."""

from operator import attrgetter
from typing import Any, NamedTuple

from .arithmetic import agrees


class Printed(NamedTuple):
    row: str
    """The row as an attribute of the result."""
    text: str
    within: float = 0
    share: float = 0
    factor: float = 1
    """With `offset`, converts the row's number to the unit in which it is printed."""
    offset: float = 0
    member: int | None = None
    """For one value of a list, its member's number; or with `length`, its position from 0."""
    length: int | None = None

    def found_in(self, result: object) -> float | str | None:
        value: Any = attrgetter(self.row)(result)
        if value is not None and self.member is not None:
            position = self.member - (value.first if self.length is None else 0)
            is_there = 0 <= position < len(value) and self.length in (None, len(value))
            if not is_there:
                return "no such member"
            value = value[position]
        if isinstance(value, bool):
            return "yes" if value else "no"
        return value * self.factor + self.offset if isinstance(value, float) else value

    def agrees_with(self, result: object) -> bool:
        found = self.found_in(result)
        if isinstance(found, str):
            return self.text in (found, found.strip())
        if found is None or self.text == "blank":
            return found is None and self.text == "blank"
        return agrees(found, self.text, self.within, self.share)
