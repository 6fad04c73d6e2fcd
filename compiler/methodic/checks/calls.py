"""How units pass through each kind of function."""

from dataclasses import replace
from fractions import Fraction
from typing import assert_never

from methodic.checks import bare_numbers, empirical, offset_units, products
from methodic.checks.conversions import alike, as_plain, in_unit, merged
from methodic.checks.mismatch import in_words
from methodic.checks.quantity import PI, BareNumber, Quantity, Subject, converted
from methodic.diagnostics import Fix, Meaning, Slip, unclear
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS
from methodic.formula.text import with_unit
from methodic.units.unit import PLAIN, RADIAN, Unit, conversion


def wanted_of(node: f.Call, at: int, wanted: Unit | None) -> Unit | None:
    """The unit that is wanted of an argument, where `wanted` is that of the whole call."""
    rule = FUNCTIONS[node.function].units
    is_rounded = rule == "stepped" and at == 0 and len(node.arguments) > 1
    return wanted if rule == "alike" or is_rounded else None


def call(subject: Subject, node: f.Call, values: list[Quantity], wanted: Unit | None) -> Quantity:
    """The quantity of a call whose arguments have the quantities `values`."""
    rule = FUNCTIONS[node.function].units
    match rule:
        case "alike":
            agreed = alike(subject, values, "comparison", wanted)
            # Only a function that keeps the order of its values means the same on any scale.
            if FUNCTIONS[node.function].trend != "rises" and not agreed[0].unit.is_gauge:
                offset_units.refuse_point(subject, agreed[0])
            formula = replace(node, arguments=tuple(quantity.formula for quantity in agreed))
            quantity = merged(formula, agreed, wanted)
            is_bare = all(value.bare_values for value in values)
            bare_values = tuple(bare for value in values for bare in value.bare_values if is_bare)
            return quantity._replace(bare_inside=quantity.bare_inside + bare_values)
        case "stepped":
            return _stepped(subject, node, values, wanted)
        case "root":
            base = (
                values[0] if values[0].unit.dimension else as_plain(subject, values[0], "the root")
            )
            formula = replace(node, arguments=(base.formula,))
            return products.power(subject, formula, base, Fraction(1, 2))
        case "gives angle" if len(node.arguments) > 1:
            sides = alike(subject, values, "comparison", None)
            offset_units.refuse_point(subject, sides[0])
            formula = replace(node, arguments=tuple(side.formula for side in sides))
            return Quantity(formula, PLAIN, node.span)
        case "plain" | "takes angle" | "gives angle":
            if rule == "takes angle":
                bare_numbers.check_angle(subject, values[0])
                empirical.check_read_angle(subject, values[0])
            what, unit = f"what `{node.function}` takes", RADIAN if rule == "takes angle" else PLAIN
            arguments = tuple(as_plain(subject, value, what, unit).formula for value in values)
            factors = (BareNumber(PI, node.span),) if node.function == "pi" else ()
            return Quantity(replace(node, arguments=arguments), PLAIN, node.span, factors=factors)
        case _:
            assert_never(rule)


def with_step(node: f.Formula) -> f.Formula:
    """`round(x)` as `round(x, 1)`."""
    if isinstance(node, f.Call) and FUNCTIONS[node.function].units == "stepped":
        return replace(node, arguments=(*node.arguments, f.Number(Fraction(1)))[:2])
    return node


def _stepped(
    subject: Subject, node: f.Call, values: list[Quantity], wanted: Unit | None
) -> Quantity:
    value, size = values[0], values[-1]
    scale, bare_inside = value.unit.difference, (*value.bare_inside, *value.bare_values)
    if len(node.arguments) == 1:
        if value.unit.dimension or value.unit.is_share:
            raise (*bare_numbers.in_quotient(subject, value), _lacks_step(subject, node, value))[0]
        formula = with_step(
            replace(node, arguments=(as_plain(subject, value, "the value").formula,))
        )
        return Quantity(formula, PLAIN, node.span, bare_inside=(*bare_inside, *value.factors))
    if isinstance(size.formula, f.Number) and size.formula.value <= 0:
        raise Slip("bad-step", "the step must be above zero", size.span, hint="Write its size.")
    if value.unit.is_point and size.unit.fits(scale) and size.unit.scale != scale.scale:
        message = f"in {subject}, a value on one scale is rounded in steps of another"
        hint = f"Give the step in [{scale.text}], or round a row that is on the other scale."
        raise Slip("temperature", message, size.span, hint=hint)
    if value.is_share or size.is_share:
        bare_numbers.check_side_by_side(subject, [value, size], "comparison", None)
    demand = f"in {subject}, `{value.span.words}` is {in_words(scale)}"
    step = in_unit(subject, size, scale, demand)
    quantity = merged(node, [value], None)._replace(bare_inside=bare_inside)
    by = conversion(scale, size.unit)
    if by.factor == 1 or value.unit.is_point or not size.unit.atoms:
        return quantity._replace(formula=replace(node, arguments=(value.formula, step)))
    # An inch is no exact part of a foot in doubles, so the rounding is done in the step's unit.
    if wanted and wanted.fits(size.unit) and wanted.scale == size.unit.scale:
        arguments = in_unit(subject, value, wanted, demand), size.formula
        return Quantity(replace(node, arguments=arguments), wanted, node.span)
    rounded = replace(node, arguments=(converted(value.formula, by), size.formula))
    return quantity._replace(formula=converted(rounded, conversion(size.unit, scale)))


def _lacks_step(subject: Subject, node: f.Call, value: Quantity) -> Slip:
    unit = value.unit.difference
    message = f"in {subject}, `{node.function}` of {value.unit.words} needs a step"
    text = value.span.text
    own = Fix(node.span, f"{node.function}({text}, {with_unit('1', unit)})")
    meanings = [Meaning(f"for a whole number of {unit.words}", own)]
    if not unit.dimension:
        plain = Fix(node.span, f"{node.function}({text}, 1 [1])")
        meanings.append(Meaning("for a whole plain number", plain))
    return unclear("bad-step", message, node.span, *meanings)
