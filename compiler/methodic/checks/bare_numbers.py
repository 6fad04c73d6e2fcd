"""Checks a bare number, one written without a unit, that meets `%`, `ppm` or `deg`.

It is a plain number, so 1 is 100%. Wherever the author may have meant it in that unit instead,
both readings are shown: as an error beside a value in the unit, and as a warning elsewhere.
"""

from fractions import Fraction
from typing import Literal

from methodic.checks.quantity import PI, BareNumber, Quantity, Subject
from methodic.diagnostics import Fix, Meaning, Slip, Span, unclear
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS
from methodic.formula.text import number_text
from methodic.model.tables import Axis
from methodic.units.unit import Unit, product_of

Role = Literal["sum", "comparison", "branches"]

_PARTS = (2, 3, 4, 12)
"""A rate over one of these is a half, a third, a quarter or a month of it."""


def scaled_unit(unit: Unit) -> Unit | None:
    """The `%` of `%/yr`, if the unit has such a factor."""
    scaled = [(a, power) for a, power in unit.atoms if a.kind and not a.dimension and a.scale != 1]
    return product_of(scaled) if len(scaled) == 1 and scaled[0][1] == 1 else None


def check_side_by_side(
    subject: Subject, quantities: list[Quantity], role: Role, wanted: Unit | None
) -> None:
    """Check values that are added, compared or chosen among, when one is in `%` or the like."""
    units = [*(quantity.unit for quantity in quantities), *filter(None, [wanted])]
    unit = next((unit for unit in units if unit.is_share), None) or Unit("%")
    for at, quantity in enumerate(quantities):
        for bare in (bare for bare in quantity.bare_values if bare.value):
            if abs(bare.value) != 1 or role != "sum":
                raise _two_readings(subject, bare.span, [bare], unit.text)
            if not _is_the_whole(at, quantities, unit, wanted):
                subject.warnings.append(_two_readings(subject, bare.span, [bare], unit.text))
        if not quantity.bare_values and not quantity.is_share:
            check_entering(subject, quantity, unit)


def _is_the_whole(at: int, terms: list[Quantity], unit: Unit, wanted: Unit | None) -> bool:
    """Whether a 1 in a sum plainly stands for the whole, as in `1 - K` and `(i + 1)^n`."""
    if not any(term.unit.is_share for term in terms):
        return unit.text == "%" or unit.kind != "angle"
    if unit.text == "%":
        return at == 0 or not (wanted and wanted.is_share)
    return unit.kind != "angle" and at == 0 and unit != wanted


def check_entering(subject: Subject, quantity: Quantity, target: Unit) -> None:
    """Check a value that is about to be converted to `target`."""
    if not (quantity.bare_values or quantity.factors or quantity.bare_inside):
        return
    unit = scaled_unit(target)
    if unit and (bares := _sizing(subject, quantity, unit)):
        subject.warnings.append(_two_readings(subject, quantity.span, bares, unit.text, quantity))
    elif not target.atoms:
        subject.warnings.extend(in_quotient(subject, quantity))


def in_quotient(subject: Subject, quantity: Quantity) -> list[Slip]:
    """Check a value that is about to become a plain number."""
    bare = _steps_counted(quantity)
    return (
        [_two_readings(subject, quantity.span, [bare], quantity.unit.atoms[0][0].name)]
        if bare
        else []
    )


def check_angle(subject: Subject, angle: Quantity) -> None:
    """Check what `sin`, `cos` or `tan` takes, which is in radians unless it has a unit."""
    bares = [bare for bare in angle.bare_values or angle.factors if bare.power == 1]
    large = [bare for bare in bares if abs(bare.value) > 2 * PI * Fraction(101, 100)]
    is_like_degrees = angle.bare_values or all(bare.value % 15 == 0 for bare in large)
    if large and is_like_degrees and not (angle.unit.atoms or _has_angle(subject, angle.formula)):
        subject.warnings.append(_two_readings(subject, angle.span, large, "deg", angle))


def check_key(subject: Subject, key: Quantity, table: str, axis: Axis) -> None:
    """Warn if 20% would be looked up as 0.2, in a table whose keys have no unit."""
    if (
        key.unit.is_share
        and not axis.unit.text
        and axis.points[-1] > (7 if key.unit.kind == "angle" else 2)
    ):
        message = f"in {subject}, the keys of {table} could be in {key.unit.words} or plain numbers"
        hint = f"Put {key.unit.words} in the heading of its keys, or [1] if they are plain numbers."
        subject.warnings.append(Slip("bare-percent", message, key.span, hint=hint))


def _sizing(subject: Subject, quantity: Quantity, unit: Unit) -> list[BareNumber]:
    """The bare numbers that may have been meant to give a value its size in `unit`."""
    if quantity.bare_values:
        return [bare for bare in quantity.bare_values if bare.value]
    bares = [
        bare
        for bare in (*quantity.factors, *quantity.bare_inside)
        if bare.power > 0 and abs(bare.value) not in (0, 1)
    ]
    nodes = list(f.walk(quantity.formula))
    if scaled_unit(quantity.unit) or any(_is_scaled_number(node) for node in nodes):
        # In `95 * load` the 95 is likely a percent itself, but not so in `12 * monthly_rate`.
        is_percent = unit.text == "%" and quantity.unit == unit and not quantity.bare_inside
        return [bare for bare in bares if is_percent and 52 < bare.value <= 100]
    if unit.kind == "angle" and (quantity.unit.kind or _has_angle(subject, quantity.formula)):
        return []
    bares = [bare for bare in bares if bare.value != PI]
    if unit.text == "%" and not all(_is_plain_factor(subject, node) for node in nodes):
        return [bare for bare in bares if abs(bare.value) > 1]
    return bares


def _is_scaled_number(node: f.Formula) -> bool:
    return isinstance(node, f.Number) and bool(node.unit and scaled_unit(node.unit))


def _is_plain_factor(subject: Subject, node: f.Formula) -> bool:
    if isinstance(node, f.Ref):
        return not subject.worksheet.row(node.key).unit.atoms
    return isinstance(node, f.Number) or (isinstance(node, f.Binary) and node.operator == "*")


def _has_angle(subject: Subject, formula: f.Formula) -> bool:
    calls = (node for node in subject.parts(formula) if isinstance(node, f.Call))
    return any(FUNCTIONS[call.function].units == "gives angle" for call in calls)


def _steps_counted(quantity: Quantity) -> BareNumber | None:
    """The bare number of `theta / 15` or `360 / theta`, which may be in the same unit."""
    formula, atoms = quantity.formula, quantity.unit.atoms
    if not (isinstance(formula, f.Binary) and formula.operator == "/" and quantity.unit.is_share):
        return None
    if len(atoms) != 1 or len(quantity.factors) != 1:
        return None
    (bare,), ((atom, power),) = quantity.factors, atoms
    is_usual = abs(bare.value) in (1, PI) or (
        power == 1 and bare.value in _PARTS[: 4 if atom.name == "%" else 1]
    )
    is_whole_side = bare.span in (formula.left.span, formula.right.span)
    return bare if is_whole_side and bare.power == -power and not is_usual else None


def _two_readings(
    subject: Subject,
    whole: Span,
    bares: list[BareNumber],
    unit: str,
    quantity: Quantity | None = None,
) -> Slip:
    bare = bares[0]
    if not all(whole.holds(own.span) for own in bares):
        whole, bares, quantity = bare.span, [bare], None
    scaled = whole.edited(*(own.in_unit(unit) for own in bares))
    if (
        quantity
        and not quantity.bare_values
        and (len(bares) > 1 or quantity.bare_inside or bare.power != 1)
    ):
        scaled = quantity.rewritten("{} * 1%" if unit == "%" else f"{{}} * 1 [{unit}]")
    plain = whole.edited(*(own.in_unit("1") for own in bares))
    if whole == bare.span and unit == "%" and abs(bare.value) < 10**6:
        plain = Fix(whole, f"{number_text(bare.value * 100)}%")
    return unclear(
        "bare-percent",
        f"in {subject}, the bare {bare.digits} could be in [{unit}] or a plain number",
        bare.span,
        Meaning(f"if it is in [{unit}]", scaled),
        Meaning("if it is a plain number", plain),
    )
