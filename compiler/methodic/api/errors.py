"""What the API raises and warns of."""

import functools
import sys
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, ParamSpec, TypeVar

from methodic import diagnostics, limits
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.render import as_json, render
from methodic.evaluate.settings import BadSetting
from methodic.runtime import Refusal as Refusal
from methodic.tables import BadTable

P = ParamSpec("P")
T = TypeVar("T")


@dataclass(frozen=True)
class Diagnostic:
    """An error or a warning in a spec. `str` gives it as `methodic check` prints it."""

    severity: str
    code: str
    message: str
    file: str
    line: int
    column: int
    label: str = field(repr=False)
    hint: str = field(repr=False)
    _text: str = field(repr=False)

    def __str__(self) -> str:
        return self._text


def as_data(found: Iterable[diagnostics.Diagnostic]) -> list[Diagnostic]:
    """The compiler's diagnostics, in their public form."""
    return [Diagnostic(**dict[str, Any](as_json(each)), _text=render(each)) for each in found]


class SpecError(Exception):
    """A spec is missing, or has errors. `diagnostics` holds them, with its warnings."""

    def __init__(self, message: str, diagnostics: Iterable[Diagnostic] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.diagnostics = list(diagnostics)

    def __str__(self) -> str:
        errors = (str(each) for each in self.diagnostics if each.severity == "error")
        return "\n\n".join((self.message, *errors))


class SpecWarning(UserWarning):
    """A spec is computed as it is written, but may be wrong."""

    def __init__(self, message: str, diagnostic: Diagnostic | None = None) -> None:
        super().__init__(message)
        self.diagnostic = diagnostic


class InputWarning(UserWarning):
    """A value is used as it is given, but is probably a mistake."""


def warn(warning: Warning) -> None:
    """Report the warning at the caller's own line, and not at one of methodic's."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("methodic."):
        frame, level = frame.f_back, level + 1
    warnings.warn(warning, stacklevel=level)


def public(function: Callable[P, T]) -> Callable[P, T]:
    """Turn each of the compiler's own ways of refusing into a `Refusal`."""

    @functools.wraps(function)
    def call(*arguments: P.args, **named: P.kwargs) -> T:
        limits.make_room()
        try:
            return function(*arguments, **named)
        except (BadSetting, BadTable, Failure) as error:
            refusal = Refusal(getattr(error, "row", ""), str(error))
            # The command line takes its exit status from here.
            vars(refusal)["_status"] = getattr(error, "status", 1)
        except Refusal as error:
            refusal = error
        except TypeError as error:
            if "unexpected keyword" in str(error) and "inputs" in function.__annotations__:
                error.add_note('Give inputs in a dictionary or as a case, like inputs={"A": 500}.')
            raise
        # The compiler's own frames would bury the message.
        raise refusal.with_traceback(None) from None

    return call
