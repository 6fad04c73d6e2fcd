"""The units of numbers, products and powers, with the bare factors that they carry."""

import operator
from dataclasses import replace
from fractions import Fraction

from methodic.checks.converted_twice import refuse_reading_twice
from methodic.checks.offset_units import as_factor, refuse_point
from methodic.checks.quantity import BareNumber, Quantity, Subject
from methodic.diagnostics import Fix, Slip, Span
from methodic.formula import nodes as f
from methodic.units.system import within_limits
from methodic.units.unit import PLAIN, Unit, over, raised, times

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_CONSTANT_BITS = 1000


def number(node: f.Number) -> Quantity:
    unit, span = node.unit, node.span
    if unit is None:
        bare_values = (BareNumber(node.value, span),)
        return Quantity(node, PLAIN, span, node.value, bare_values, is_zero=node.value == 0)
    if unit.text == "%":
        value = node.value / 100
        is_share = node.is_argument or not node.text.endswith("%")
        return Quantity(replace(node, value=value), PLAIN, span, value, is_share=is_share)
    if not unit.atoms:
        return Quantity(node, PLAIN, span, node.value)
    is_ratio = not unit.dimension and not unit.is_share and unit.scale != 1
    if is_ratio and node.value == unit.scale:
        turned = f"{node.text} [{over(PLAIN, unit).text}]"
        raise Slip(
            "converted-twice",
            f"`{span.words}` is a conversion upside down",
            span,
            hint=f"Write `{turned}`, or drop it: the compiler converts by itself.",
            fixes=(Fix(span, turned),),
        )
    unit_factors = (node.value,) if is_ratio and abs(node.value * unit.scale - 1) < 0.005 else ()
    return Quantity(node, unit, span, is_share=unit.is_share, unit_factors=unit_factors)


def constant_of(node: f.Binary, left: Quantity, right: Quantity) -> Fraction | None:
    """The exact value of arithmetic on constants, unless that is undefined or would take long."""
    a, b = left.constant, right.constant
    if a is None or b is None:
        return None
    bits = max(a.numerator.bit_length(), a.denominator.bit_length())
    if node.operator == "^":
        is_small = b.denominator == 1 and bits * abs(b) <= _CONSTANT_BITS
        return a ** int(b) if is_small and (a or b >= 0) else None
    bits += max(b.numerator.bit_length(), b.denominator.bit_length())
    if bits > _CONSTANT_BITS or (node.operator == "/" and b == 0):
        return None
    value: Fraction = _ARITHMETIC[node.operator](a, b)
    return value


def as_constant(node: f.Binary, left: Quantity, right: Quantity) -> Quantity | None:
    """Arithmetic on bare numbers alone is a bare number, like the `10^6` of a report."""
    value = constant_of(node, left, right) if left.bare_values and right.bare_values else None
    if value is None:
        return None
    formula = replace(node, left=left.formula, right=right.formula)
    factors = _factors(node, left, right) if node.operator in "*/" else ()
    bare_values = (BareNumber(value, node.span),)
    return Quantity(formula, PLAIN, node.span, value, bare_values, factors, is_zero=value == 0)


def product(subject: Subject, node: f.Binary, left: Quantity, right: Quantity) -> Quantity:
    if left.unit.is_gauge and right.unit.is_plain:
        unit = left.unit
    elif right.unit.is_gauge and left.unit.is_plain and node.operator == "*":
        unit = right.unit
    else:
        one, other = as_factor(subject, left, right).unit, as_factor(subject, right, left).unit
        unit = _bounded((times if node.operator == "*" else over)(one, other), node.span)
    quantity = Quantity(
        f.Binary(node.operator, left.formula, right.formula, span=node.span),
        unit,
        node.span,
        constant_of(node, left, right),
        factors=_factors(node, left, right),
        is_share=unit.is_share,
        unit_factors=left.unit_factors + right.unit_factors,
        readings=left.readings + right.readings,
        bare_inside=left.bare_inside + right.bare_inside * (node.operator == "*"),
    )
    refuse_reading_twice(subject, quantity)
    return quantity


def power(
    subject: Subject, formula: f.Formula, base: Quantity, exponent: Fraction | None
) -> Quantity:
    """`formula` raises `base`, which has a dimension."""
    refuse_point(subject, base)
    if exponent is None:
        message = f"in {subject}, `{base.span.words}` has a unit, so its power must be a constant"
        hint = f"Divide it by a reference value in {base.unit.words}, or mark a fit `empirical`."
        raise Slip("unit-mismatch", message, formula.span, hint=hint)
    unit = _bounded(raised(base.unit, exponent), formula.span)
    factors = tuple(bare._replace(power=bare.power * exponent) for bare in base.factors if exponent)
    return Quantity(formula, unit, formula.span, factors=factors, unit_factors=base.unit_factors)


def _bounded(unit: Unit, span: Span) -> Unit:
    if not within_limits(unit):
        raise Slip(
            "limit", "the unit of this has too high a power", span, hint="Check the exponent."
        )
    return unit


def _factors(node: f.Binary, left: Quantity, right: Quantity) -> tuple[BareNumber, ...]:
    if not (left.factors or left.bare_values or right.factors or right.bare_values):
        return ()
    source, divides = node.span.source, node.operator == "/"
    is_written = node.span.holds(left.span) and node.span.holds(right.span)
    before = Span(source, left.span.start, right.span.start) if is_written and not divides else None
    after = Span(source, left.span.end, right.span.end) if is_written else None
    first, second = (
        [
            b._replace(cut=cut) if b.span == side.span else b
            for b in side.factors or side.bare_values
        ]
        for side, cut in ((left, before), (right, after))
    )
    return (*first, *(b._replace(power=-b.power) if divides else b for b in second))
