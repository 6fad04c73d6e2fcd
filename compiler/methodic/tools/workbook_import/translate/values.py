"""A cell may hold a number in one case, and text or an error in another. A row may not.

So a value is a list of outcomes, each with its condition, and the first that holds is taken.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from methodic.tools.workbook_import.excel.book import Stored
from methodic.tools.workbook_import.excel.syntax import Error
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.terms import NO, YES, Term

MOST_OUTCOMES = 400
MOST_TERMS = 100_000
"""In one cell's formula, before a sum over a list is rolled up again."""


class Untranslatable(Exception):
    """Says why, in words that follow "it"."""


class Outcome(NamedTuple):
    condition: Term
    term: Term


Value = tuple[Outcome, ...]
"""The last outcome's condition is `YES`."""

NOT_FOUND = Term("constant", "error", (), "#N/A")
FAULT = Term("constant", "error", (), "#VALUE!")
"""Formulas tell only #N/A from the other errors."""
ABSENT = Term("constant", "error", (), "absent")
"""A member of a range whose length the case decides, in a case in which the range is shorter."""
UNSORTED = "unsorted"
"""A reason to refuse a case that is no error of Excel's."""


def refuse_length(term: Term) -> None:
    if term.parts and t.is_larger(term, MOST_TERMS):
        raise Untranslatable("is too long once its ranges are written out")


def natural(error: Term) -> Term:
    """An error whose test may be left out, since a spec refuses such a case by itself."""
    return error if error == ABSENT else Term("natural", "error", (), error.value)


def present(value: Value) -> Value:
    """For a function that skips empty cells."""
    if len(value) == 1 or all(term != ABSENT for _, term in value):
        return value
    return each(value, lambda term: plain(t.EMPTY if term == ABSENT else term))


def plain(term: Term) -> Value:
    return (Outcome(YES, term),)


def constant(stored: Stored) -> Term:
    if stored is None:
        return t.EMPTY
    if isinstance(stored, Error):
        return NOT_FOUND if stored.code == "#N/A" else FAULT
    if isinstance(stored, bool):
        return t.truth(stored)
    return t.text(stored) if isinstance(stored, str) else t.number(stored)


def first_of(choices: Iterable[tuple[Term, Value]]) -> Value:
    """The value of the first condition that holds. The last must always hold."""
    found: list[Outcome] = []
    known: set[Term] = set()
    for condition, value in choices:
        refuse_length(condition)
        if (condition := t.given(condition, known)) == NO:
            continue
        if len(value) > 1 and condition != YES:
            facts = known | set(t.facts_of(condition))
            value = first_of((t.given(own, facts), plain(term)) for own, term in value)
        for own, term in value:
            own = t.both(condition, t.given(own, known))
            if own == NO:
                continue
            found.append(Outcome(own, term))
            if own == YES:
                return _merged(found)
            if len(known) < 40:
                known.update(t.facts_of(t.negation(own)))
    return _merged([*found[:-1], Outcome(YES, found[-1].term)])


def _merged(outcomes: list[Outcome]) -> Value:
    """Neighbours of one kind become one outcome, so that arithmetic is not written twice."""
    merged = [outcomes.pop()]
    for condition, term in reversed(outcomes):
        later = merged[-1]
        if term == later.term:
            merged[-1] = Outcome(t.either(condition, later.condition), term)
        elif term.kind == later.term.kind and term.kind in ("number", "truth"):
            shared = set(t.facts_of(later.condition))
            if later.condition == YES or shared & set(t.facts_of(condition)) >= {later.condition}:
                own = t.choose(t.given(condition, shared), term, later.term)
                merged[-1] = Outcome(later.condition, own)
            else:
                merged.append(Outcome(condition, term))
        else:
            merged.append(Outcome(condition, term))
    if len(merged) > MOST_OUTCOMES:
        raise Untranslatable("has too many different outcomes")
    return tuple(reversed(merged))


def unless(condition: Term, error: Term, value: Value) -> Value:
    return value if condition == NO else first_of([(condition, plain(error)), (YES, value)])


def each(value: Value, change: Callable[[Term], Value]) -> Value:
    """Change every outcome, errors too."""
    if len(value) == 1:
        return change(value[0].term)
    return first_of((condition, change(term)) for condition, term in value)


def apply(function: Callable[..., Value], values: Sequence[Value]) -> Value:
    """Call it for each combination of outcomes. An error is passed on."""
    terms: list[Term] = []
    for at, value in enumerate(values):
        if len(value) > 1:
            rest = values[at + 1 :]
            return each(value, lambda own: apply(function, [*values[:at], plain(own), *rest]))  # noqa: B023
        if value[0].term.kind == "error":
            return value
        terms.append(value[0].term)
    return function(*terms)


def collapsed(value: Value, change: Callable[[Term], Term] = lambda term: term) -> Term:
    """One term, where `change` gives every outcome the same kind."""
    term = change(value[-1].term)
    for condition, own in value[-2::-1]:
        term = t.choose(condition, change(own), term)
    return term


def when(value: Value, test: Callable[[Term], Term | bool]) -> Term:
    """The condition under which the outcome passes a test."""
    found = NO
    for condition, term in reversed(value):
        passes = test(term)
        passes = t.truth(passes) if isinstance(passes, bool) else passes
        if passes == YES:
            found = t.either(condition, found)
        elif passes == NO:
            found = t.both(t.negation(condition), found)
        elif found == NO:
            found = t.both(condition, passes)
        else:
            found = t.choose(condition, passes, found)
    return found


def without(value: Value, test: Callable[[Term], bool]) -> Value:
    """Leave out outcomes that are known not to arise. With none left, it stays as it is."""
    if len(value) == 1:
        return value
    kept = [own for own in value if not test(own.term)]
    if len(kept) in (0, len(value)):
        return value
    return first_of((condition, plain(term)) for condition, term in kept)


def with_errors_first(values: Iterable[Value], result: Callable[[], Value]) -> Value:
    """For a function of many values, which `apply` would try in every combination."""
    errors: dict[Term, list[Term]] = {}
    for value in values:
        for error in dict.fromkeys(term for _, term in value if term.kind == "error"):
            errors.setdefault(error, []).append(when(value, error.__eq__))
    guards = [(t.either(*conditions), plain(error)) for error, conditions in errors.items()]
    if any(condition == YES for condition, _ in guards):
        return first_of(guards)
    return first_of([*guards, (YES, result())]) if guards else result()


_NUMBER = re.compile(
    r"\s*([-+]?)\$?((?:\d{1,3}(?:,\d{3})+|\d+)?\.?\d*(?:[eE][-+]?\d{1,2})?)(%?)\s*"
)


def number_in(text: str) -> float | None:
    """Text as Excel reads it in arithmetic."""
    found = _NUMBER.fullmatch(text)
    if not found or not re.match(r"\.?\d", found[2]):
        return None
    return float(found[1] + found[2].replace(",", "")) / (100 if found[3] else 1)


def general(value: float) -> str:
    """A number as `&` writes it."""
    digits = f"{value:.15g}"
    if "e" in digits and 1e-9 <= abs(value) < 1e21:
        from decimal import Decimal

        return f"{Decimal(digits):f}"
    return digits.upper()
