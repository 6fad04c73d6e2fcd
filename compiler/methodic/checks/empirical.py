"""Checks `%` and angles in a curve fit, whose rows are read as plain numbers."""

from collections.abc import Iterator

from methodic.checks.bare_numbers import scaled_unit
from methodic.checks.quantity import Quantity, Subject
from methodic.diagnostics import Fix, Meaning, Slip, unclear
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS
from methodic.formula.text import number_text
from methodic.units.unit import Unit, conversion


def check_beside_reading(subject: Subject, quantities: list[Quantity], is_sum: bool) -> None:
    """A row read in `%` is 25 and not 0.25, so adding `10%` to it adds a tenth."""
    if not [quantity for quantity in quantities if quantity.readings]:
        return
    alone = (q.readings[0] for q in quantities if len(q.readings) == 1 and not q.factors)
    reading = next((each for each in alone if each.unit.is_share), None)
    for at, quantity in enumerate(quantities if reading else ()):
        assert reading is not None
        number, whole = quantity.formula, number_text(1 / reading.unit.scale)
        read = f"{subject} reads `{reading.span.words}`"
        if quantity.readings or not isinstance(number, f.Number):
            continue
        if number.text.endswith("%") and reading.unit.text == "%":
            digits = number.text.removesuffix("%")
            message = f"{read}, where {digits}% is just {digits}"
            fixes = (Fix(quantity.span, digits),)
            raise Slip("bare-percent", message, quantity.span, "", f"Write `{digits}`.", fixes)
        if number.unit and number.unit.is_share and number.unit.fits(reading.unit):
            subject.warnings.append(_constant(subject, number, reading.unit))
        elif is_sum and at == 0 and quantity.bare_values and number.value == 1 and whole == "100":
            slip = unclear(
                "bare-percent",
                f"{read}, where the whole is 100 and not 1",
                quantity.span,
                Meaning("if it is the whole", Fix(quantity.span, "100")),
                Meaning("if it is one percentage point", Fix(quantity.span, "1 [1]")),
            )
            subject.warnings.append(slip)


def check_result(
    subject: Subject, formula: f.Formula, unit: Unit, fit: tuple[f.Reading, ...]
) -> None:
    """A fit's plain result is taken to be in its row's unit, so `95%` in it gives 0.95%."""
    if not (scaled := scaled_unit(unit)):
        return
    shares = [reading for reading in fit if reading.unit.is_share]
    for term in _parts(formula, "+-"):
        factors = list(_parts(term, "*/"))
        if any(reading.reads(node) for reading in shares for node in f.walk(term)):
            continue
        for node in factors:
            if isinstance(node, f.Number) and node.unit and node.unit.is_share and node.value:
                if not any(reading.reads(node) for reading in fit):
                    subject.warnings.append(_constant(subject, node, scaled))
            elif isinstance(node, f.Call) and scaled.kind == "angle" and node.arguments:
                is_alone = len(factors) == 1
                if is_alone and FUNCTIONS[node.function].units == "gives angle":
                    message = f"{subject} takes the radians of `{node.function}` for {scaled.words}"
                    fix = Fix(node.span, f"{node.span.text} * {float(1 / scaled.scale):.15g} [1]")
                    meaning = Meaning("to convert them", fix)
                    subject.warnings.append(unclear("bare-percent", message, node.span, meaning))


def check_read_angle(subject: Subject, angle: Quantity) -> None:
    """A row that is read in degrees has lost its unit by the time that `sin` takes it."""
    unit = next(
        (r.unit for r in angle.readings if r.unit.kind == "angle" and r.unit.is_share), None
    )
    if unit and not angle.unit.atoms and all(bare.value in (2, 0.5) for bare in angle.factors):
        meaning = Meaning("to keep its unit", angle.rewritten(f"{{}} * 1 {unit.words}"))
        message = f"{subject} reads an angle in {unit.words}, and then takes it for radians"
        subject.warnings.append(unclear("bare-percent", message, angle.span, meaning))


def _parts(formula: f.Formula, operators: str) -> Iterator[f.Formula]:
    """The terms or the factors of a formula, as far as they set its size."""
    match formula:
        case f.Binary(operator, left, right) if operator in operators:
            inner: tuple[f.Formula, ...] = (left,) if operator == "/" else (left, right)
        case f.Negate(operand):
            inner = (operand,)
        case f.Choose(_, branches):
            inner = tuple(branch.value for branch in branches)
        case f.Call(name, arguments) if FUNCTIONS[name].units in ("alike", "stepped"):
            inner = arguments
        case _:
            yield formula
            return
    for part in inner:
        yield from _parts(part, operators)


def _constant(subject: Subject, number: f.Number, unit: Unit) -> Slip:
    assert number.unit is not None
    scaled = f"{float(conversion(number.unit, unit).apply(number.value)):.15g}"
    plain = f"{float(number.value * number.unit.scale):.15g}"
    return unclear(
        "bare-percent",
        f"{subject} is a fit, in which `{number.span.words}` counts as {plain} {unit.words}",
        number.span,
        Meaning(f"if it is {scaled} {unit.words}", Fix(number.span, scaled)),
        Meaning("if it is a plain factor", Fix(number.span, plain)),
    )
