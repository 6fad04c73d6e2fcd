"""Collects the slips that resolving finds, and what each written name turned out to mean."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from methodic import limits
from methodic.diagnostics import AlreadyReported, Diagnostic, Related, Slip, Span
from methodic.formula.nodes import Formula, Parameter


class Mention(NamedTuple):
    span: Span
    key: str


class Argument(NamedTuple):
    """A formula that stands in for a parameter, whose unit it must fit."""

    parameter: Parameter | None
    """None if it is not a number."""
    formula: Formula
    origin: tuple[Related, ...]


class PastLimit(Exception):
    """Ends the whole stage, since going on would only take long."""


@dataclass
class Log:
    diagnostics: list[Diagnostic] = field(default_factory=list)
    mentions: list[Mention] = field(default_factory=list)
    arguments: list[Argument] = field(default_factory=list)
    tables_read: set[str] = field(default_factory=set)
    failures: int = 0
    """Counts those that go unreported too, so a caller can tell whether its attempt was sound."""
    origin: tuple[Related, ...] = ()
    _places: set[Span] = field(default_factory=set)

    def report(self, slip: Slip) -> None:
        self.failures += 1
        diagnostic = slip.diagnostic
        if diagnostic.span in self._places:
            return
        self._places.add(diagnostic.span)
        self.diagnostics.append(self._placed(slip))
        if len(self.diagnostics) >= limits.ERRORS and self._errors() >= limits.ERRORS:
            hint = "Repair these first."
            self.stop(
                Slip(
                    "limit",
                    f"checking stopped at {limits.ERRORS} errors",
                    diagnostic.span,
                    "",
                    hint,
                )
            )

    def warn(self, slips: Iterable[Slip]) -> None:
        """Report what may be meant as it is written, and so does not stop the spec."""
        self.diagnostics += (replace(self._placed(slip), severity="warning") for slip in slips)

    def _placed(self, slip: Slip) -> Diagnostic:
        diagnostic = slip.diagnostic
        origin = tuple(place for place in self.origin if not place.span.holds(diagnostic.span))
        return replace(diagnostic, related=diagnostic.related + origin)

    def stop(self, slip: Slip) -> None:
        self.diagnostics.append(slip.diagnostic)
        raise PastLimit

    def _errors(self) -> int:
        return sum(diagnostic.severity == "error" for diagnostic in self.diagnostics)

    def attempt(self, origin: tuple[Related, ...] | None = None) -> Attempt:
        """Report a slip that ends the body, as coming from `origin`, and go on after it."""
        return Attempt(self, self.origin if origin is None else origin)


@dataclass(slots=True)
class Attempt:
    log: Log
    origin: tuple[Related, ...]

    def __enter__(self) -> None:
        self.log.origin, self.origin = self.origin, self.log.origin

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if isinstance(error, Slip):
            self.log.report(error)
        elif isinstance(error, AlreadyReported):
            self.log.failures += 1
        self.log.origin = self.origin
        return isinstance(error, Slip | AlreadyReported)
