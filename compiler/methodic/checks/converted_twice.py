"""Finds a bare factor that does a conversion which the compiler does too."""

import math
from fractions import Fraction

from methodic.checks.quantity import Bare, Quantity
from methodic.diagnostics import Fix, Slip, Span
from methodic.units.unit import Unit, conversion

_SAME = 0.005
"""A report's 2.2 or 7.48 is the conversion, rounded."""


def refuse_converting_twice(subject: str, quantity: Quantity, target: Unit) -> None:
    """Check a product that is about to be converted to `target`, or compared with one in it."""
    if not quantity.factors:
        return
    factor = conversion(quantity.unit, target).factor
    if factor == 1 and not quantity.labels:
        return
    whole = [factor * math.prod(quantity.labels), factor, *quantity.labels]
    known = whole + _atom_ratios(quantity.unit, target)
    suspects = [bare for bare in quantity.factors if _repeats(bare.value, known)]
    suspects = suspects or [bare for bare in quantity.factors if _looks_like_conversion(bare.value)]
    together = math.prod((_effect(bare) for bare in quantity.factors), start=Fraction(1))
    if not suspects and _repeats(together, whole):
        suspects = [quantity.factors[-1]]
    if not suspects:
        return
    bare = suspects[-1]
    label = f"{quantity.unit.text or 'the product'} is already converted to {_name(target)}"
    if factor == 1:
        label = "the product already has its conversion, with its unit"
    if _repeats(bare.value, whole):
        hint = "To show the report's form, add `printed` and that form below the row."
        raise _dropping(f"{subject} would be {_too_much(bare)}", quantity.span, bare, label, hint)
    digits = bare.span.words
    raise Slip(
        "converted-twice",
        f"{subject} needs a conversion, and the bare {digits} may hold one too",
        bare.span,
        label,
        f"Drop {digits} if it only converts, give it its unit if it has one, "
        f"or write `{digits} [1]` if it is a true plain number.",
    )


def refuse_reading_twice(subject: str, quantity: Quantity) -> None:
    """Check a product in a fit, whose other constants are left alone."""
    for reading in quantity.readings:
        for bare in quantity.factors:
            if _repeats(bare.value, [reading.conversion.factor]):
                label = f"`{reading.span.words}` already converts it"
                message = f"{subject} converts to {reading.unit.words} twice"
                raise _dropping(message, quantity.span, bare, label, "")


def _dropping(message: str, product: Span, bare: Bare, label: str, more: str) -> Slip:
    if bare.cut is None or not product.holds(bare.cut):
        hint = f"Drop the {bare.span.words}. {more}".strip()
        return Slip("converted-twice", message, bare.span, label, hint)
    text = product.source.text
    rest = " ".join(
        (text[product.start : bare.cut.start] + text[bare.cut.end : product.end]).split()
    )
    if more:
        printed = product.words.replace(" * ", "*").replace(" / ", "/")
        more = f" To show the report's form, add `printed {printed}` below it."
    return Slip(
        "converted-twice", message, bare.span, label, f"Write `{rest}`.{more}", (Fix(bare.cut, ""),)
    )


def _name(unit: Unit) -> str:
    return unit.text or "a plain number"


def _effect(bare: Bare) -> Fraction:
    return abs(1 / bare.value if bare.divides and bare.value else bare.value)


def _too_much(bare: Bare) -> str:
    effect = _effect(bare)
    return f"{float(max(effect, 1 / effect)):.10g} times too {'large' if effect > 1 else 'small'}"


def _repeats(value: Fraction, factors: list[Fraction]) -> bool:
    size = abs(value)
    return size != 1 and any(
        abs(size / factor - 1) < _SAME or abs(size * factor - 1) < _SAME
        for factor in factors
        if factor != 1
    )


def _looks_like_conversion(value: Fraction) -> bool:
    size = abs(value)
    if size in (0, 1):
        return False
    return size == 60 or size in (10, Fraction(1, 10)) or not Fraction(1, 100) < size < 100


def _atom_ratios(source: Unit, target: Unit) -> list[Fraction]:
    """The single conversions of which the whole is made, such as the 12 in 144."""
    atoms = {atom for atom, _ in source.atoms + target.atoms if atom.dimension}
    return [a.scale / b.scale for a in atoms for b in atoms if a.dimension == b.dimension]
