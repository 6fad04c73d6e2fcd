"""Checks units with an offset, such as degF and psig. A value in one is called a point."""

from dataclasses import replace
from fractions import Fraction

from methodic.checks.quantity import Quantity, Subject
from methodic.diagnostics import Fix, Meaning, Slip, unclear
from methodic.formula import nodes as f
from methodic.formula.text import number_text
from methodic.model.rows import COLDEST_LIKELY, Row
from methodic.units.compatibility import converts
from methodic.units.unit import Unit

_ATMOSPHERES = (50_000, 110_000)
"""In pascals, from a high plateau to the Dead Sea."""


def crosses(subject: Subject, quantity: Quantity, target: Unit) -> bool:
    """Whether a value may be converted between a scale and its absolute unit, as degC to K."""
    formula = quantity.formula
    if quantity.unit.is_point:
        rows = [
            _row(subject, formula),
            subject.row if subject.row and subject.row.unit is target else None,
        ]
        return not quantity.unit.is_gauge and not any(row and row.may_be_difference for row in rows)
    if not target.is_gauge:
        return is_absolute(subject, formula) is not False
    is_less = isinstance(formula, f.Binary) and formula.operator == "-"
    return is_less and _is_atmosphere(subject, f.children(formula)[1]) is not False


def is_absolute(subject: Subject, node: f.Formula, depth: int = 0) -> bool | None:
    """Whether a value in K or degR is a temperature, and no difference. None if it may be."""
    row = _row(subject, node)
    unit = row.unit if row else node.unit if isinstance(node, f.Number) else None
    if unit and (dict(unit.dimension) != {"K": 1} or unit.kind == "difference"):
        return False
    if unit and unit.is_point:
        return True
    if isinstance(node, f.Number):
        return _size(node) >= COLDEST_LIKELY
    if row and (row.may_be_difference or depth > 8):
        return False
    if row and (row.is_input or row.empirical is not None):
        return True if isinstance(row.formula, f.Number) else None
    match row.formula if row else node:
        case f.Binary("-", left, right):
            sides = [is_absolute(subject, side, depth + 1) for side in (left, right)]
            return sides[0] if sides[1] is False else False
        case f.Binary("/", left, _):
            parts: tuple[f.Formula, ...] = (left,)
        case f.Choose(_, branches):
            parts = tuple(branch.value for branch in branches)
        case f.Binary("+" | "*") | f.Call("min" | "max") as formula:
            parts = f.children(formula)
        case f.Ref() as other:
            parts = (other,)
        case f.Lookup() | f.Solve() | f.Variable():
            return None
        case _:
            return False
    found = {is_absolute(subject, part, depth + 1) for part in parts}
    return True if True in found else None if None in found else False


def units_of_sum(
    subject: Subject, node: f.Binary, left: Quantity, right: Quantity, wanted: Unit | None
) -> tuple[Unit, Unit, Unit]:
    """The units for the two sides of a sum that has a point in it, and that of the result."""
    point, other = (left, right) if left.unit.is_point else (right, left)
    scale, step = point.unit, point.unit.difference
    if node.operator == "+":
        if other.unit.is_point:
            noun = "gauge pressure" if scale.is_gauge else "temperature"
            message = f"in {subject}, the {noun} `{right.span.words}` is added to another"
            raise _off_the_scale(message, right, is_change=True)
        is_absolute_now = scale.is_gauge and _adds_atmosphere(subject, point, other, wanted)
        first, second = (scale, step) if point is left else (step, scale)
        return first, second, step if is_absolute_now else scale
    if other.unit.is_point:
        return scale, scale, step
    known = not scale.is_gauge and is_absolute(subject, other.formula)
    if point is left:
        is_apart = known and isinstance(other.formula, f.Ref) and not (wanted and wanted.is_point)
        return (scale, scale, step) if is_apart else (scale, step, scale)
    if known is False or not converts(other.unit, scale):
        message = (
            f"in {subject}, `{right.span.words}` is on a scale, and `{left.span.words}` is not"
        )
        raise _off_the_scale(message, right)
    return scale, scale, step


def _adds_atmosphere(
    subject: Subject, gauge: Quantity, other: Quantity, wanted: Unit | None
) -> bool:
    """Whether the sum of a gauge pressure and another is an absolute pressure."""
    if isinstance(gauge.formula, f.Number) and gauge.formula.value == 0:
        return False
    if other.unit.kind == "absolute pressure":
        return True
    return not (wanted and wanted.is_gauge) and _is_atmosphere(subject, other.formula) is not False


def _is_atmosphere(subject: Subject, node: f.Formula) -> bool | None:
    while isinstance(node, f.Binary) and isinstance(node.right, f.Number) and not node.right.text:
        node = node.left  # A conversion that was put in.
    row = _row(subject, node)
    number = row.formula if row else node
    if not isinstance(number, f.Number):
        return None if row and row.unit.kind != "difference" else False
    size = _size(number) * (row.unit.scale if row and not number.unit else 1)
    return _ATMOSPHERES[0] <= size <= _ATMOSPHERES[1]


def _size(number: f.Number) -> Fraction:
    """In SI, from the digits as written, since `value` may be converted already."""
    digits = Fraction(number.text.rstrip("%").replace("_", "") or 0)
    return digits * number.unit.scale if number.unit else digits


def _row(subject: Subject, node: f.Formula) -> Row | None:
    return subject.worksheet.row(node.key) if isinstance(node, f.Ref) else None


def as_factor(subject: Subject, side: Quantity, other: Quantity) -> Quantity:
    """A side of a product. A gauge pressure times a length or an area is allowed, as a load."""
    if side.unit.is_gauge and dict(other.unit.dimension) in ({"m": 1}, {"m": 2}):
        return side._replace(unit=side.unit.difference)
    refuse_point(subject, side)
    return side


def refuse_point(subject: Subject, quantity: Quantity) -> None:
    if quantity.unit.is_point:
        words, scale = quantity.span.words, quantity.unit.words
        message = (
            f"in {subject}, `{words}` is counted from the zero of {scale}, so it cannot be scaled"
        )
        raise _off_the_scale(message, quantity)


def scale_mismatch(message: str, quantity: Quantity, target: Unit) -> Slip:
    """The error of a point where a plain amount is wanted, or the other way round."""
    if quantity.unit.is_point:
        return _off_the_scale(message, quantity)
    code, zero = _code(target), f"0 {target.words}"
    if quantity.is_zero:
        return unclear(code, message, quantity.span, Meaning("instead", Fix(quantity.span, zero)))
    above = "the atmosphere" if target.is_gauge else f"the zero of {target.words}"
    counted = quantity.rewritten(f"({zero} + {{}})")
    if isinstance(number := quantity.formula, f.Number) and not number.stands_for:
        size = number.value * quantity.unit.scale / target.scale
        counted = Fix(quantity.span, f"{float(size):.12g} {target.words}")
    meanings = [Meaning(f"if it is counted from {above}", counted)]
    if quantity.unit.kind != "difference":
        kind = "pressure at sea level" if target.is_gauge else "temperature"
        absolute = quantity.rewritten(f"({zero} + {{}} - {_origin(target)})")
        meanings.insert(0, Meaning(f"if it is an absolute {kind}", absolute))
    slip = unclear(code, message, quantity.span, *meanings)
    first = f"If a difference is meant, its unit is {target.difference.words}, not {target.words}."
    slip.diagnostic = replace(slip.diagnostic, hint=f"{first}\n{slip.diagnostic.hint}")
    return slip


def _off_the_scale(message: str, point: Quantity, is_change: bool = False) -> Slip:
    unit = point.unit
    counted = point.rewritten(f"({{}} - 0 {unit.words})")
    if isinstance(point.formula, f.Number) and not point.formula.stands_for:
        counted = Fix(point.span, f"{point.formula.text} {unit.difference.words}")
    if is_change:
        meaning = Meaning("if it is a change of that size", counted)
        return unclear(_code(unit), message, point.span, meaning)
    absolute = point.rewritten(f"({{}} - 0 {unit.words} + {_origin(unit)})")
    if unit.is_gauge:
        absolute = point.rewritten("({} + 1 [atm])")
        meanings = "for the absolute pressure at sea level", "for the pressure above the atmosphere"
    else:
        meanings = "for the absolute temperature", "for a difference of that many degrees"
    return unclear(_code(unit), message, point.span, *map(Meaning, meanings, (absolute, counted)))


def _origin(unit: Unit) -> str:
    if unit.is_gauge:
        return "1 [atm]"
    return f"{number_text((unit.zero or 0) / unit.scale)} [{'K' if unit.scale == 1 else 'degR'}]"


def _code(unit: Unit) -> str:
    return "gauge-pressure" if unit.is_gauge else "temperature"
