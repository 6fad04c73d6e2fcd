"""Finds a bare factor that may do a conversion which the compiler does too."""

import math
from collections.abc import Iterable
from fractions import Fraction

from methodic.checks.bare_numbers import scaled_unit
from methodic.checks.quantity import PI, BareNumber, Quantity, Subject
from methodic.diagnostics import Fix, Meaning, Slip, Span, unclear
from methodic.units.unit import Unit, conversion, product_of

_SAME = 0.005
"""A report's 2.2 or 7.48 is the conversion, rounded."""


def refuse_converting_twice(subject: Subject, quantity: Quantity, target: Unit) -> None:
    """Check a product that is about to be converted to `target`, or compared with one in it."""
    if not quantity.factors:
        return
    factor = conversion(quantity.unit, target).factor
    if factor == 1 and not quantity.unit_factors:
        return
    whole = [factor * math.prod(quantity.unit_factors), factor, *quantity.unit_factors]
    numbers = [bare for bare in quantity.factors if bare.value != PI]
    known = whole + _atom_ratios(quantity.unit, target)
    suspects = [bare for bare in numbers if _repeats(bare.value, known)]
    suspects = suspects or [bare for bare in numbers if _looks_like_conversion(bare.value)]
    if not suspects and any(_repeats(_effect(own), whole) for own in (numbers, quantity.factors)):
        suspects = numbers
    if not suspects:
        return
    bare = suspects[-1]
    # A spreadsheet's formula takes 70% as 0.7, and a report's as 70.
    shares = product_of((a, power) for a, power in quantity.unit.atoms if not a.dimension)
    whole.append(factor / shares.scale)
    groups = [[bare], *([bare, pi] for pi in quantity.factors if pi.value == PI), numbers]
    group = next((own for own in groups if _repeats(_effect(own), whole)), [])
    is_known = bool(group) or _repeats(bare.value, known)
    product, group = quantity.span, group or [bare]
    if not all(product.holds(own.span) for own in group):
        product, group = bare.span, [bare]
    meanings = [_dropping(product, group), _keeping(product, group)]
    scaled = scaled_unit(target)
    if is_known:
        # In `w * L^2 / 12` the 12 divides, where converting feet to inches would multiply.
        meanings = meanings[::-1] if (_effect(group) > 1) != (whole[0] > 1) else meanings
    elif scaled and bare.power == 1 and not quantity.unit.atoms:
        fix = product.edited(bare.in_unit(scaled.text))
        meanings[0] = Meaning(f"if the {bare.span.words} is in {scaled.words}", fix)
    else:
        rest = float(bare.value) / float(whole[0]) ** float(1 / bare.power)
        when = f"if the formula as it stands turns {quantity.unit.words} into {target.words}"
        meanings.append(Meaning(when, product.edited(Fix(bare.span, f"{rest:.12g} [1]"))))
    label = f"{quantity.unit.text or 'the product'} is already converted to {_name(target)}"
    if factor == 1:
        label = "the product already has its conversion, with its unit"
    raise _slip(subject, group[0], meanings, label)


def refuse_reading_twice(subject: Subject, quantity: Quantity) -> None:
    """Check a product in a fit, whose other constants are left alone."""
    for reading in quantity.readings:
        for bare in quantity.factors:
            if _repeats(bare.value, [reading.conversion.factor]):
                product = quantity.span if quantity.span.holds(bare.span) else bare.span
                meanings = [_dropping(product, [bare]), _keeping(product, [bare])]
                raise _slip(subject, bare, meanings, f"`{reading.span.words}` already converts it")


def _slip(subject: Subject, bare: BareNumber, meanings: list[Meaning], label: str) -> Slip:
    message = f"in {subject}, the bare {bare.span.words} may repeat a conversion"
    return unclear("converted-twice", message, bare.span, *meanings, label=label)


def _keeping(product: Span, group: list[BareNumber]) -> Meaning:
    kept = product.edited(*(bare.in_unit("1") for bare in group if bare.value != PI))
    return Meaning(f"if the {group[0].span.words} belongs to the formula", kept)


def _dropping(product: Span, group: list[BareNumber]) -> Meaning:
    edits: list[Fix] = []
    for bare in group:
        others = [other.span for other in group if other is not bare] + [e.span for e in edits]
        cut = bare.cut
        if (
            cut
            and product.holds(cut)
            and all(o.end <= cut.start or cut.end <= o.start for o in others)
        ):
            edits.append(Fix(cut, ""))
        else:
            edits.append(Fix(bare.span, "1"))
    return Meaning(f"if the {group[0].span.words} only converts units", product.edited(*edits))


def _name(unit: Unit) -> str:
    return unit.text or "a plain number"


def _effect(group: Iterable[BareNumber]) -> Fraction:
    return math.prod((bare.effect for bare in group), start=Fraction(1))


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
