"""A checked formula with its unit, and how it is converted to another."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from methodic.diagnostics import Slip, Span
from methodic.formula import nodes as f
from methodic.units.unit import Conversion, Unit

_LARGEST = Fraction(10) ** 308


class Bare(NamedTuple):
    """A number that was written without a unit."""

    value: Fraction
    span: Span
    divides: bool = False
    cut: Span | None = None
    """What to delete to drop it from its product."""


@dataclass(frozen=True, slots=True)
class Quantity:
    formula: f.Formula
    unit: Unit
    span: Span
    constant: Fraction | None = None
    """Its value, if it is a plain number that no row enters."""
    loose: tuple[Bare, ...] = ()
    """The bare numbers that are its whole value, in any branch."""
    factors: tuple[Bare, ...] = ()
    """The bare numbers that multiply or divide it."""
    is_zero: bool = False
    is_share: bool = False
    """Whether a row in `%` or the like is one of its terms."""
    labels: tuple[Fraction, ...] = ()
    """The factor-label constants in it, such as `1000 [kW/MW]`."""
    readings: tuple[f.Reading, ...] = ()
    """The rows that a fit converted before they entered this product."""


def converted(formula: f.Formula, by: Conversion) -> f.Formula:
    """A constant is converted exactly, here and now; anything else gains a factor."""
    if by.factor == 1 and by.offset == 0:
        return formula
    span = formula.span
    if isinstance(formula, f.Number):
        return replace(formula, value=_in_range(by.apply(formula.value), span))
    if isinstance(formula, f.Choose) and all(
        isinstance(b.value, f.Number) for b in formula.branches
    ):
        branches = (replace(b, value=converted(b.value, by)) for b in formula.branches)
        return replace(formula, branches=tuple(branches))
    if by.offset < 0:
        # (F - 32) * 5 / 9 is exact at the round temperatures, where F * 5 / 9 - 17.78 is not.
        formula = f.Binary("-", formula, f.Number(-by.offset / by.factor), span=span)
    steps: list[tuple[f.Operator, Fraction]]
    above, below = by.factor.as_integer_ratio()
    # Dividing by 1000 is exact where multiplying by 0.001 is not.
    if above == 1 or (max(above, below) < 10**6 and 10**6 % below):
        steps = [("*", Fraction(above)), ("/", Fraction(below))]
    else:
        steps = [("*", by.factor)]
    for operator, amount in steps:
        if amount != 1:
            formula = f.Binary(operator, formula, f.Number(_in_range(amount, span)), span=span)
    if by.offset > 0:
        formula = f.Binary("+", formula, f.Number(by.offset), span=span)
    return formula


def _in_range(value: Fraction, span: Span) -> Fraction:
    if abs(value) > _LARGEST:
        raise Slip("limit", "once converted, this is out of the range of numbers", span)
    return value
