"""Diagnostics as data: what is wrong, where, and what to write."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple


@dataclass(frozen=True, eq=False)
class Source:
    """The decoded text of one file, with `\\n` line ends."""

    path: str
    text: str = field(repr=False)

    @cached_property
    def line_starts(self) -> list[int]:
        starts = [0]
        for line in self.text.split("\n")[:-1]:
            starts.append(starts[-1] + len(line) + 1)
        return starts

    def position(self, offset: int) -> tuple[int, int]:
        """The line and column of an offset, both counted from 1."""
        line = bisect_right(self.line_starts, offset)
        return line, offset - self.line_starts[line - 1] + 1


class Span(NamedTuple):
    source: Source
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    @property
    def words(self) -> str:
        """The text on one line, for quoting in a message."""
        return " ".join(self.text.split())

    @property
    def line(self) -> int:
        return self.source.position(self.start)[0]

    @property
    def column(self) -> int:
        return self.source.position(self.start)[1]

    def to(self, other: Span) -> Span:
        return Span(self.source, self.start, other.end)

    def edited(self, *edits: Fix) -> Fix:
        """One repair of this whole span, made of smaller ones that lie in it apart."""
        text = self.text
        for span, new in sorted(set(edits), key=lambda edit: -edit.span.start):
            text = text[: span.start - self.start] + new + text[span.end - self.start :]
        return Fix(self, text)

    def holds(self, other: Span) -> bool:
        return self.source is other.source and self.start <= other.start <= other.end <= self.end


NOWHERE = Span(Source("", ""), 0, 0)


class Fix(NamedTuple):
    """A repair that an editor can apply."""

    span: Span
    text: str


class Meaning(NamedTuple):
    """One of the things that an author may have meant, and how to say it."""

    when: str
    """It follows the repair in a sentence: "if the 12 only converts units"."""
    fix: Fix


class Related(NamedTuple):
    span: Span
    label: str


@dataclass(frozen=True)
class Diagnostic:
    code: str
    message: str
    span: Span
    label: str = ""
    hint: str = ""
    fixes: tuple[Fix, ...] = ()
    related: tuple[Related, ...] = ()
    severity: Literal["error", "warning"] = "error"


class Slip(Exception):
    """Abandons one line or formula. The stage that catches it goes on with the next."""

    def __init__(
        self,
        code: str,
        message: str,
        span: Span,
        label: str = "",
        hint: str = "",
        fixes: tuple[Fix, ...] = (),
        related: tuple[Related, ...] = (),
    ) -> None:
        super().__init__(message)
        self.diagnostic = Diagnostic(code, message, span, label, hint, fixes, related)


def unclear(code: str, message: str, span: Span, *meanings: Meaning, label: str = "") -> Slip:
    """A slip that offers a repair for each thing that may be meant, and picks none."""
    lines = (f"Write `{' '.join(fix.text.split())}` {when}." for when, fix in meanings)
    return Slip(code, message, span, label, "\n".join(lines), tuple(fix for _, fix in meanings))


class AlreadyReported(Exception):
    """Abandons a formula that rests on an earlier slip, without a second message."""


def has_errors(diagnostics: Iterable[Diagnostic]) -> bool:
    return any(diagnostic.severity == "error" for diagnostic in diagnostics)


def in_reading_order(diagnostics: Iterable[Diagnostic]) -> tuple[Diagnostic, ...]:
    """Sort by place, keeping one message for a slip that a block or a set repeats."""
    first: dict[tuple[str, int, str], Diagnostic] = {}
    for diagnostic in diagnostics:
        span = diagnostic.span
        place = diagnostic.code if span.text else diagnostic.message
        first.setdefault((span.source.path, span.start, place), diagnostic)
    return tuple(first[place] for place in sorted(first, key=lambda place: place[:2]))
