"""What a stage notes as it runs: its diagnostics, and what each name turned out to mean."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Hashable, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from methodic import limits
from methodic.diagnostics import AlreadyReported, Diagnostic, Related, Slip, Source, Span
from methodic.formula.nodes import Formula, Parameter
from methodic.resolve.memo import Facts, Kept, Memo

T = TypeVar("T")

Memos = dict[str, Memo]
"""By the part of a stage that each one serves."""


class Mention(NamedTuple):
    span: Span
    key: str


class Substitution(NamedTuple):
    """A formula that stands in for a parameter, whose unit it must fit."""

    parameter: Parameter | None
    """None if it is not a number."""
    formula: Formula
    origin: tuple[Related, ...]
    reads: tuple[Collection[Hashable], ...] = ()
    """What it depends on, and so does each formula in which it is put."""


class PastLimit(Exception):
    """Ends the whole stage, since going on would only take long."""


class Log:
    def __init__(self, memos: Memos | None = None) -> None:
        self.diagnostics: list[Diagnostic] = []
        self.mentions: list[Mention] = []
        self.arguments: list[Substitution] = []
        self.tables_read: list[str] = []
        self.reads: list[Collection[Hashable]] = []
        self.terms = 0
        """The size of all the formulas so far."""
        self.failures = 0
        """Counts the errors, reported or not, so that a caller can tell if its attempt failed."""
        self.origin: tuple[Related, ...] = ()
        self.memo: Memo | None = None
        self._memos = memos
        self._places: set[Span] = set()
        self._lists: list[list[Any]] = [
            self.diagnostics, self.mentions, self.arguments, self.tables_read,
        ]  # fmt: skip

    def report(self, slip: Slip) -> None:
        self.failures += 1
        span = slip.diagnostic.span
        if span in self._places:
            return
        self._places.add(span)
        self.diagnostics.append(self._with_origin(slip))
        errors = (each for each in self.diagnostics if each.severity == "error")
        if len(self.diagnostics) >= limits.ERRORS and len(list(errors)) >= limits.ERRORS:
            message = f"checking stopped at {limits.ERRORS} errors"
            self.stop(Slip("limit", message, span, hint="Repair these first."))

    def warn(self, slips: Iterable[Slip]) -> None:
        """Report what may be meant as it is written, and so does not stop the spec."""
        for slip in slips:
            self.diagnostics.append(replace(self._with_origin(slip), severity="warning"))

    def stop(self, slip: Slip) -> None:
        self.diagnostics.append(slip.diagnostic)
        raise PastLimit

    def attempt(self, origin: tuple[Related, ...] | None = None) -> _Attempt:
        """Report an error that ends the body, as coming from `origin`, and go on after it."""
        return _Attempt(self, self.origin if origin is None else origin)

    def begin(self, part: str, facts: Callable[[], Facts] = dict, context: object = None) -> None:
        """Turn to the memo for a part of the stage, if there are memos."""
        if self._memos is not None:
            self.memo = self._memos.setdefault(part, Memo())
            self.memo.start(facts(), context)

    def read_words(self, source: Source) -> None:
        """Note that what is being computed depends on the meaning of each word in a text."""
        if self.memo:
            self.reads.append(_words(source))

    def memoised(self, key: Hashable, compute: Callable[..., T], *arguments: object) -> T:
        """Call `compute`, or repeat what it gave and logged in the last run under the same key.

        A result with an error is never kept, since the error's advice may depend on any name.
        """
        if (memo := self.memo) is None:
            return compute(*arguments)
        result = memo.earlier.get(key)
        if result and self.terms + result.terms <= limits.TOTAL_TERMS:
            for at, added in result.logged:
                self._lists[at] += added
            self.terms += result.terms
        else:
            sizes, first = list(map(len, self._lists)), len(self.reads)
            failures, terms = self.failures, self.terms
            value = compute(*arguments)
            if self.failures > failures:
                return value
            tails = (own[size:] for own, size in zip(self._lists, sizes, strict=True))
            logged = [(at, added) for at, added in enumerate(tails) if added]
            result = Kept(value, list(set(self.reads[first:])), logged, self.terms - terms)
        memo.current[key] = result
        kept: T = result.value
        return kept

    def _with_origin(self, slip: Slip) -> Diagnostic:
        diagnostic = slip.diagnostic
        origin = tuple(place for place in self.origin if not place.span.holds(diagnostic.span))
        return replace(diagnostic, related=diagnostic.related + origin)


@dataclass(slots=True)
class _Attempt:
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
        return error is not None and isinstance(error, Slip | AlreadyReported)


@lru_cache(maxsize=64)
def _words(source: Source) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W⁰¹²³⁴-⁹]+", source.text))
