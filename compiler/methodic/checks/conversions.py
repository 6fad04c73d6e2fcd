"""Brings quantities to one unit, where they are added, compared or assigned."""

from methodic.checks import bare_numbers, empirical, offset_units, same_dimension
from methodic.checks.converted_twice import refuse_converting_twice
from methodic.checks.mismatch import in_words, mismatch
from methodic.checks.quantity import Quantity, Subject, converted
from methodic.formula import nodes as f
from methodic.units.compatibility import converts
from methodic.units.unit import PLAIN, Unit, conversion


def in_unit(subject: Subject, quantity: Quantity, target: Unit, demand: str) -> f.Formula:
    """Convert to `target`. `demand` starts any error, like "heat_input (I) is in [Btu/hr]"."""
    if quantity.is_zero and not target.is_point:
        return quantity.formula
    has_bare_numbers = quantity.bare_values or quantity.factors or quantity.bare_inside
    if quantity.unit is target and not (has_bare_numbers or target.kind.startswith("share by")):
        return quantity.formula
    quantity = same_dimension.counting_turns(quantity, target)
    if quantity.unit.is_point == target.is_point:
        is_sound = converts(quantity.unit, target)
    else:
        is_pressure = target.is_gauge and quantity.unit.fits(target.difference)
        is_sound = is_pressure or converts(quantity.unit, target)
        is_sound = is_sound and offset_units.crosses(subject, quantity, target)
    if not is_sound:
        raise mismatch(demand, quantity, target)
    refuse_converting_twice(subject, quantity, target)
    bare_numbers.check_entering(subject, quantity, target)
    same_dimension.check_kinds(subject, quantity, target)
    return converted(quantity.formula, conversion(quantity.unit, target))


def as_plain(subject: Subject, quantity: Quantity, what: str, unit: Unit = PLAIN) -> Quantity:
    formula = in_unit(subject, quantity, unit, f"in {subject}, {what} must be a plain number")
    return Quantity(formula, PLAIN, quantity.span, quantity.constant, quantity.bare_values)


def alike(
    subject: Subject, quantities: list[Quantity], role: bare_numbers.Role, wanted: Unit | None
) -> list[Quantity]:
    """The quantities in one unit: their own if they share it, or else the one `wanted` above."""
    empirical.check_beside_reading(subject, quantities, is_sum=role == "sum")
    first = quantities[0].unit
    is_percent = wanted and wanted.is_share
    if not is_percent and not [
        q for q in quantities if q.is_share or q.unit_factors or not _same(q.unit, first)
    ]:
        return quantities
    real = [quantity for quantity in quantities if not quantity.is_zero] or quantities
    varying = [q for q in real if not isinstance(q.formula, f.Number) and not q.bare_values] or real
    leader = next((q for q in varying if wanted and q.unit.fits(wanted)), varying[0])
    if role == "comparison" and not wanted and all(q.unit.fits(leader.unit) for q in varying):
        # `A < B` and `B <= A` must convert the same side, or a last digit could break both.
        leader = min(varying, key=lambda quantity: quantity.unit.scale)
    makes_share = bool(wanted and wanted.is_share) and role != "branches"
    if makes_share or any(quantity.is_share for quantity in quantities):
        bare_numbers.check_side_by_side(subject, quantities, role, wanted)
    unit = leader.unit
    is_mixed = any(
        q.unit.scale != unit.scale for q in (*varying, *(q for q in real if q.bare_values))
    )
    if is_mixed and wanted and wanted.fits(unit):
        unit = wanted
    elif is_mixed and not unit.dimension:
        unit = PLAIN
    words = leader.span.words
    side = f"`{words}`" if len(words) <= 40 else "one side"
    demand = f"in {subject}, {side} is {in_words(leader.unit)}"
    agreed = [
        # Bare terms were checked above, and must not be reported again.
        q._replace(formula=in_unit(subject, _as_checked(q, unit), unit, demand), unit=unit)
        for q in quantities
    ]
    if wanted is None:
        # Which side is converted is arbitrary, so a factor on either side may repeat it.
        for quantity in varying:
            for other in real if unit.dimension else varying:
                refuse_converting_twice(subject, quantity, other.unit)
    return agreed


def _same(one: Unit, other: Unit) -> bool:
    return one is other or one == other


def _as_checked(quantity: Quantity, unit: Unit) -> Quantity:
    return (
        quantity._replace(bare_values=())
        if quantity.bare_values and not unit.dimension
        else quantity
    )


def merged(formula: f.Formula, quantities: list[Quantity], wanted: Unit | None) -> Quantity:
    """The quantity of a formula whose value is the sum of `quantities`, or is one of them."""
    unit = quantities[0].unit
    # A factor whose term is in the wanted unit has been checked, and is not converted again.
    is_settled = wanted is not None and _same(unit, wanted)
    return Quantity(
        formula,
        unit,
        formula.span,
        factors=() if is_settled else tuple([bare for q in quantities for bare in q.factors]),
        bare_inside=()
        if is_settled
        else tuple([bare for q in quantities for bare in q.bare_inside]),
        is_zero=all(q.is_zero for q in quantities),
        is_share=any(q.is_share for q in quantities),
        readings=tuple([reading for q in quantities for reading in q.readings]),
    )
