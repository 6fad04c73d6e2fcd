"""Brings quantities to one unit, where they are added, compared or assigned."""

from dataclasses import replace
from typing import Literal

from methodic.checks.converted_twice import refuse_converting_twice
from methodic.checks.mismatch import in_words, mismatch
from methodic.checks.quantity import Quantity, converted
from methodic.diagnostics import Fix, Slip
from methodic.formula import nodes as f
from methodic.formula.text import number_text
from methodic.units.unit import PLAIN, Unit, conversion

Role = Literal["sum", "comparison", "branches"]


def in_unit(subject: str, quantity: Quantity, target: Unit, demand: str) -> f.Formula:
    if quantity.is_zero and not target.is_point:
        return quantity.formula
    if not quantity.unit.fits(target):
        raise mismatch(demand, quantity, target)
    refuse_converting_twice(subject, quantity, target)
    return converted(quantity.formula, conversion(quantity.unit, target))


def alike(
    subject: str, quantities: list[Quantity], role: Role, wanted: Unit | None
) -> list[Quantity]:
    """The quantities in one unit: their own if they share it, or else the one `wanted` above."""
    _refuse_percent_beside_reading(subject, quantities)
    first = quantities[0].unit
    is_percent = (wanted and wanted.is_share) or any(quantity.is_share for quantity in quantities)
    if not is_percent and all(q.unit == first and not q.labels for q in quantities):
        return quantities
    real = [quantity for quantity in quantities if not quantity.is_zero] or quantities
    varying = [q for q in real if not isinstance(q.formula, f.Number) and not q.loose] or real
    leader = next((q for q in varying if wanted and q.unit.fits(wanted)), varying[0])
    makes_share = bool(wanted and wanted.is_share) and role != "branches"
    if makes_share or any(quantity.is_share for quantity in quantities):
        refuse_bare_beside_share(subject, quantities, role)
    unit = leader.unit
    is_mixed = any(q.unit.scale != unit.scale for q in (*varying, *(q for q in real if q.loose)))
    if is_mixed and wanted and wanted.fits(unit):
        unit = wanted
    elif is_mixed and not unit.dimension:
        unit = PLAIN
    words = leader.span.words
    side = f"`{words}`" if len(words) <= 40 else "one side"
    demand = f"in {subject}, {side} is {in_words(leader.unit)}"
    agreed = [
        replace(quantity, formula=in_unit(subject, quantity, unit, demand), unit=unit)
        for quantity in quantities
    ]
    if wanted is None:
        # Which side is converted is arbitrary, so a factor on either side may repeat it.
        for quantity in varying:
            for other in real if unit.dimension else varying:
                refuse_converting_twice(subject, quantity, other.unit)
    return agreed


def merged(formula: f.Formula, quantities: list[Quantity], wanted: Unit | None) -> Quantity:
    """The quantity of a formula whose value is the sum of `quantities`, or is one of them."""
    unit = quantities[0].unit
    # A factor whose term is in the wanted unit has been judged, and is not converted again.
    is_settled = wanted is not None and unit == wanted
    return Quantity(
        formula,
        unit,
        formula.span,
        factors=() if is_settled else tuple(bare for q in quantities for bare in q.factors),
        is_zero=all(quantity.is_zero for quantity in quantities),
        is_share=any(quantity.is_share for quantity in quantities),
        readings=tuple(reading for quantity in quantities for reading in quantity.readings),
    )


def refuse_bare_beside_share(subject: str, quantities: list[Quantity], role: Role) -> None:
    unit = next((q.unit.text for q in quantities if q.unit.is_share), "%")
    for bare in (bare for quantity in quantities for bare in quantity.loose):
        if bare.value == 0 or (abs(bare.value) == 1 and role == "sum"):
            continue
        digits = bare.span.words
        digits = digits if " " not in digits else number_text(bare.value)
        as_is = f"{digits}%" if unit == "%" else f"{digits} [{unit}]"
        is_ordinary = unit == "%" and abs(bare.value) < 10**6
        whole = f"{number_text(bare.value * 100)}%" if is_ordinary else f"{digits} [1]"
        raise Slip(
            "bare-percent",
            f"in {subject}, the bare {digits} beside a value in {unit} could be {as_is} or {whole}",
            bare.span,
            hint=f"Write `{as_is}` or `{whole}`.",
            fixes=(Fix(bare.span, as_is), Fix(bare.span, whole)),
        )


def _refuse_percent_beside_reading(subject: str, quantities: list[Quantity]) -> None:
    """In a fit, a row read in `%` is 25 and not 0.25, so adding `10%` to it adds a tenth."""
    alone = (q.readings[0] for q in quantities if len(q.readings) == 1 and not q.factors)
    if reading := next((each for each in alone if each.unit.text == "%"), None):
        for quantity in (q for q in quantities if not q.readings):
            if isinstance(quantity.formula, f.Number) and quantity.formula.text.endswith("%"):
                digits = quantity.formula.text.removesuffix("%")
                raise Slip(
                    "bare-percent",
                    f"{subject} reads `{reading.span.words}`, where {digits}% is just {digits}",
                    quantity.span,
                    hint=f"Write `{digits}`, or read the row `in [1]`.",
                    fixes=(Fix(quantity.span, digits),),
                )
