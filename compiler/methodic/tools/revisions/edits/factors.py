"""Gathers a formula's constant factors in front, wherever the compiler put a conversion."""

from dataclasses import replace
from fractions import Fraction

from methodic.formula import nodes as f
from methodic.formula.lists import ONE

_ZERO = f.Number(Fraction(0))


def gathered(node: f.Formula) -> f.Formula:
    """A formula with the same value for exact numbers, and the same failures."""
    return _times(*_split(node))


def _split(node: f.Formula) -> tuple[Fraction, f.Formula]:
    """A positive factor, and the rest."""
    match node:
        case f.Number(value) if value:
            return abs(value), f.Number(value / abs(value))
        case f.Binary("*" | "/" as operator, left, right):
            (a, one), (b, other) = _split(left), _split(right)
            is_only_right = one == ONE and operator == "*"
            rest = (
                one if other == ONE else other if is_only_right else f.Binary(operator, one, other)
            )
            return a * b if operator == "*" else a / b, rest
        case f.Aggregate(function="sum" | "mean" | "min" | "max"):
            factor, term = _split(node.term)
            low, high, where = gathered(node.low), gathered(node.high), node.where
            return factor, replace(
                node, low=low, high=high, term=term, where=where and gathered(where)
            )
        case f.Negate() | f.Binary("+" | "-") | f.Compare() | f.Call("min" | "max" | "abs"):
            factor, rests = _common(f.children(node))
            rest = f.with_children(node, lambda _: rests.pop(0))
            return Fraction(1) if isinstance(node, f.Compare) else factor, rest
        case f.Choose(_, branches):
            factor, rests = _common(tuple(branch.value for branch in branches))
            tests = (b.condition and gathered(b.condition) for b in branches)
            return factor, replace(node, branches=tuple(map(f.Branch, tests, rests)))
    return Fraction(1), f.with_children(node, gathered)


def _common(parts: tuple[f.Formula, ...]) -> tuple[Fraction, list[f.Formula]]:
    """The factor of the first part that is not zero, and each part divided by that."""
    pairs = [*map(_split, parts)]
    factor = next((own for own, rest in pairs if rest != _ZERO), Fraction(1))
    return factor, [_times(own / factor, rest) for own, rest in pairs]


def _times(factor: Fraction, rest: f.Formula) -> f.Formula:
    return rest if factor == 1 or rest == _ZERO else f.Binary("*", f.Number(factor), rest)
