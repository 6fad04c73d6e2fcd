"""Builds the formulas that many parts of the compiler need of lists."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from methodic.diagnostics import NOWHERE, Span
from methodic.formula import nodes as f

ONE = f.Number(Fraction(1), "1")


def ends(key: str, span: Span = NOWHERE) -> tuple[f.End, f.End]:
    """The first and last numbers of a set, a table or a list."""
    row = f.Ref(key, span=span)
    return f.End(row, False, span=span), f.End(row, True, span=span)


def for_all(variable: str, key: str, condition: f.Formula) -> tuple[f.Formula, f.Formula]:
    """That a condition holds for every member of a set, and the first member that breaks it."""
    span = condition.span
    breaks = f.Not(condition, span=span)
    count = f.Aggregate(variable, *ends(key, span), ONE, "count", breaks, span=span)
    holds = f.Compare("=", count, f.Number(Fraction(0), "0"), span=span)
    return holds, first_to_break(holds)


def first_to_break(holds: f.Formula) -> f.Formula:
    count = f.children(holds)[0]
    assert isinstance(count, f.Aggregate)
    return replace(count, term=f.Variable(count.variable), function="min")


def of_all(condition: f.Formula) -> f.Formula:
    """The condition on one member, given that of a rule which has a `culprit`."""
    match condition:
        case f.Compare("=", f.Aggregate(function="count", where=f.Not(own)), f.Number()):
            return own
    return condition


def term_of(formula: f.Formula) -> f.Formula:
    """A row's formula; or for a list, that of one member."""
    return formula.term if isinstance(formula, f.Each) else formula


def with_term(formula: f.Formula, change: Callable[[f.Formula], f.Formula]) -> f.Formula:
    if isinstance(formula, f.Each):
        return replace(formula, term=change(formula.term))
    return change(formula)
