"""A value that a report prints, to be compared with a result."""

from operator import attrgetter
from typing import NamedTuple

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

    def found_in(self, result: object) -> float | str | None:
        value: float | str | bool | None = attrgetter(self.row)(result)
        if isinstance(value, bool):
            return "yes" if value else "no"
        return value * self.factor + self.offset if isinstance(value, float) else value

    def agrees_with(self, result: object) -> bool:
        found = self.found_in(result)
        if isinstance(found, str):
            return found == self.text
        return agrees(found, self.text, self.within, self.share)
