"""How units pass through each kind of function."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING, assert_never

from methodic.checks import fits, products, scales, shares
from methodic.checks.agreement import alike, in_unit, merged
from methodic.checks.mismatch import in_words
from methodic.checks.quantity import PI, Bare, Quantity, converted
from methodic.diagnostics import Fix, Meaning, Slip, unclear
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS
from methodic.formula.text import with_unit
from methodic.units.unit import PLAIN, RADIAN, Unit, conversion

if TYPE_CHECKING:
    from methodic.checks.units import Units


def checked(units: Units, node: f.Call, wanted: Unit | None) -> Quantity:
    rule, subject = FUNCTIONS[node.function].units, units.subject
    match rule:
        case "alike":
            values = [units.quantity(argument, wanted) for argument in node.arguments]
            agreed = alike(subject, values, "comparison", wanted)
            # Only a function that keeps the order of its values means the same on any scale.
            if FUNCTIONS[node.function].trend != "rises" and not agreed[0].unit.is_gauge:
                scales.refuse_point(subject, agreed[0])
            formula = replace(node, arguments=tuple(quantity.formula for quantity in agreed))
            quantity = merged(formula, agreed, wanted)
            is_bare = all(value.loose for value in values)
            loose = tuple(bare for value in values for bare in value.loose if is_bare)
            return replace(quantity, buried=quantity.buried + loose)
        case "stepped":
            return _stepped(units, node, wanted)
        case "root":
            base = units.quantity(node.arguments[0])
            base = base if base.unit.dimension else units.plain(base, "the root")
            formula = replace(node, arguments=(base.formula,))
            return products.power(subject, formula, base, Fraction(1, 2))
        case "gives angle" if len(node.arguments) > 1:
            sides = alike(subject, [units.quantity(a) for a in node.arguments], "comparison", None)
            scales.refuse_point(subject, sides[0])
            formula = replace(node, arguments=tuple(side.formula for side in sides))
            return Quantity(formula, PLAIN, node.span)
        case "plain" | "takes angle" | "gives angle":
            values = [units.quantity(argument) for argument in node.arguments]
            if rule == "takes angle":
                shares.check_angle(subject, values[0])
                fits.check_read_angle(subject, values[0])
            what, unit = f"what `{node.function}` takes", RADIAN if rule == "takes angle" else PLAIN
            arguments = tuple(units.plain(value, what, unit).formula for value in values)
            factors = (Bare(PI, node.span),) if node.function == "pi" else ()
            return Quantity(replace(node, arguments=arguments), PLAIN, node.span, factors=factors)
        case _:
            assert_never(rule)


def with_step(node: f.Formula) -> f.Formula:
    """`round(x)` as `round(x, 1)`."""
    if isinstance(node, f.Call) and FUNCTIONS[node.function].units == "stepped":
        return replace(node, arguments=(*node.arguments, f.Number(Fraction(1)))[:2])
    return node


def _stepped(units: Units, node: f.Call, wanted: Unit | None) -> Quantity:
    subject = units.subject
    value = units.quantity(node.arguments[0], wanted if len(node.arguments) > 1 else None)
    scale, buried = value.unit.difference, (*value.buried, *value.loose)
    if len(node.arguments) == 1:
        if value.unit.dimension or value.unit.is_share:
            raise (*shares.in_quotient(subject, value), _lacks_step(units, node, value))[0]
        formula = with_step(replace(node, arguments=(units.plain(value, "the value").formula,)))
        return Quantity(formula, PLAIN, node.span, buried=(*buried, *value.factors))
    size = units.quantity(node.arguments[1])
    if isinstance(size.formula, f.Number) and size.formula.value <= 0:
        raise Slip("bad-step", "the step must be above zero", size.span, hint="Write its size.")
    if value.unit.is_point and size.unit.fits(scale) and size.unit.scale != scale.scale:
        message = f"in {subject}, a value on one scale is rounded in steps of another"
        hint = f"Give the step in [{scale.text}], or round a row that is on the other scale."
        raise Slip("temperature", message, size.span, hint=hint)
    if value.is_share or size.is_share:
        shares.check_side_by_side(subject, [value, size], "comparison", None)
    demand = f"in {subject}, `{value.span.words}` is {in_words(scale)}"
    step = in_unit(subject, size, scale, demand)
    quantity = replace(merged(node, [value], None), buried=buried)
    by = conversion(scale, size.unit)
    if by.factor == 1 or value.unit.is_point or not size.unit.atoms:
        return replace(quantity, formula=replace(node, arguments=(value.formula, step)))
    # An inch is no exact part of a foot in doubles, so the rounding is done in the step's unit.
    if wanted and wanted.fits(size.unit) and wanted.scale == size.unit.scale:
        arguments = in_unit(subject, value, wanted, demand), size.formula
        return Quantity(replace(node, arguments=arguments), wanted, node.span)
    rounded = replace(node, arguments=(converted(value.formula, by), size.formula))
    return replace(quantity, formula=converted(rounded, conversion(size.unit, scale)))


def _lacks_step(units: Units, node: f.Call, value: Quantity) -> Slip:
    unit = value.unit.difference
    message = f"in {units.subject}, `{node.function}` of {value.unit.words} needs a step"
    text = value.span.text
    own = Fix(node.span, f"{node.function}({text}, {with_unit('1', unit)})")
    meanings = [Meaning(f"for a whole number of {unit.words}", own)]
    if not unit.dimension:
        plain = Fix(node.span, f"{node.function}({text}, 1 [1])")
        meanings.append(Meaning("for a whole plain number", plain))
    return unclear("bad-step", message, node.span, *meanings)
