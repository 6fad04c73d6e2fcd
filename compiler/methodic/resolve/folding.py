"""Constant folding: builds conditions and choices, and simplifies those that are known."""

import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Literal

from methodic.diagnostics import Span
from methodic.formula import nodes as f

_RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "!=": operator.ne,
}


def is_one_of(subject: f.Formula, options: tuple[str, ...], span: Span) -> f.Formula:
    if isinstance(subject, f.Option):
        return f.Truth(subject.value in options, span=span)
    return f.Is(subject, options, span=span)


def negated(condition: f.Formula, span: Span) -> f.Formula:
    if isinstance(condition, f.Truth):
        return f.Truth(not condition.value, span=span)
    return f.Not(condition, span=span)


def joined(word: Literal["and", "or"], operands: list[f.Formula], span: Span) -> f.Formula:
    neutral = f.Truth(word == "and", span=span)
    kept = [operand for operand in operands if operand != neutral]
    if any(isinstance(operand, f.Truth) for operand in kept):
        return f.Truth(not neutral.value, span=span)
    if len(kept) < 2:
        return kept[0] if kept else neutral
    return f.Logic(word, tuple(kept), span=span)


def compared(relation: f.Relation, left: f.Formula, right: f.Formula, span: Span) -> f.Formula:
    if isinstance(left, f.Number) and isinstance(right, f.Number):
        is_plain = not any(number.unit and number.unit.atoms for number in (left, right))
        if is_plain and (left.is_argument or right.is_argument):
            return f.Truth(_RELATIONS[relation](left.value, right.value), span=span)
    return f.Compare(relation, left, right, span=span)


def by_option(
    subject: f.Formula, options: tuple[str, ...], value: Callable[[str], f.Formula], span: Span
) -> f.Formula:
    if isinstance(subject, f.Option):
        return value(subject.value)
    branches = (f.Branch(f.Is(subject, (o,), span=span), value(o), span=span) for o in options)
    return f.Choose("by", tuple(branches), span=span)


def total(terms: list[f.Formula], span: Span) -> f.Formula:
    result = terms[0] if terms else zero(span)
    for term in terms[1:]:
        result = f.Binary("+", result, term, span=span)
    return result


def zero(span: Span) -> f.Number:
    return f.Number(Fraction(0), "0", span=span)
