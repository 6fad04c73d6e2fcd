"""Refusals and warnings, and the faults in a formula that lead to a refusal."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple, NoReturn, TypeVar

T = TypeVar("T")


class Refusal(ValueError):
    """The method cannot compute this case. `row` names the row that it stopped at."""

    def __init__(self, row: str, message: str) -> None:
        super().__init__(row, message)
        self.row = row
        self.message = message

    def __str__(self) -> str:
        return self.message


class Doubt(NamedTuple):
    """A warning on a case that was computed."""

    row: str
    message: str


class Fault(ArithmeticError):
    """Why a formula has no value. It becomes a `Refusal` once its row is known."""


class Unmet(Fault):
    """A `require` that does not hold, or an input that is needed and not given."""

    def __init__(
        self, row: str, demand: str, reason: str = "", uses: tuple[str, ...] | None = None
    ) -> None:
        """The message shows the values of `uses`, which by default is the row itself."""
        super().__init__(demand)
        self.row, self.demand, self.reason = row, demand, reason
        self.uses = (row,) if uses is None else uses


class AtMember(Fault):
    """A fault in computing one member of a list."""

    def __init__(self, row: str, member: float, fault: Exception) -> None:
        super().__init__(cause(fault))
        self.row, self.member, self.fault = row, member, fault


class Absent(Fault):
    def __init__(self, row: str) -> None:
        super().__init__(row)
        self.row = row


# `math` raises ValueError outside a function's domain.
FAULTS = (ArithmeticError, ValueError)


def present(row: str, value: T | None) -> T:
    if value is None:
        raise Absent(row)
    return value


def no_case() -> NoReturn:
    raise Fault("none of its cases applies")


def missing(row: str, condition: str, reason: str, given: Mapping[str, object]) -> Unmet:
    """`given` has the value of each input that is needed on this condition, by title."""
    others = [title for title, value in given.items() if value is None]
    others = [title for title in others if title.split()[0] != row]
    listed = " and ".join(filter(None, (", ".join(others[:-1]), *others[-1:])))
    also = f", as {'is' if len(others) == 1 else 'are'} {listed}" if others else ""
    return Unmet(row, f"is needed when {condition}{also}", reason, ())


def cause(fault: Exception) -> str:
    if isinstance(fault, Absent):
        return f"it uses {fault.row}, which has no value in this case"
    if isinstance(fault, Fault):
        return str(fault)
    if isinstance(fault, ZeroDivisionError):
        return "it divides by zero"
    if isinstance(fault, OverflowError):
        return "it is too large for a number"
    return "it takes a root, a power, a logarithm or an angle of a value that has none"


@contextmanager
def testing(row: str, condition: str, uses: tuple[str, ...]) -> Iterator[None]:
    """If the condition of a rule cannot be computed, refuse the case in the name of that rule."""
    try:
        yield
    except Unmet:
        raise
    except FAULTS as fault:
        raise untestable(row, condition, uses, fault) from None


def untestable(row: str, condition: str, uses: tuple[str, ...], fault: Exception) -> Unmet:
    return Unmet(row, f"cannot test `{condition}`: {cause(fault)}", uses=uses)


def left_out(title: str, refusal: Refusal) -> Doubt:
    return Doubt(refusal.row, f"{title} is not needed in this case, and is left out: {refusal}")
