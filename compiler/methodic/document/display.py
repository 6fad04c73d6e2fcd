"""Formats values for a table or a page. No computed value depends on it."""

import math
import re
from decimal import Decimal
from typing import Any, NamedTuple

from methodic.formula.text import number_text
from methodic.lower.program import Program
from methodic.model.rows import Row, Value
from methodic.runtime.arithmetic import is_decimal, round_to

_SIGNIFICANT = 4


class Digits(NamedTuple):
    decimals: int
    is_scientific: bool = False


def row_digits(program: Program) -> dict[str, Digits]:
    """The digits of each row that has a `show`, a `round to` or a value in an example."""
    digits: dict[str, Digits] = {}
    for entry in (entry for example in program.examples for entry in example.expected):
        row = program.row[entry.key]
        is_typed = row.is_input and (row.formula is None or row.default is not None)
        # A dash printed as 0, or a factor printed as 1, says nothing of the row's digits.
        is_exact = re.fullmatch(r"-?\d" if row.unit.text else r"-?\d\d?", entry.written)
        if isinstance(entry.value, float) and not (entry.unit or is_typed or is_exact):
            mantissa, _, exponent = entry.written.lower().partition("e")
            printed = Digits(len(mantissa.partition(".")[2]), bool(exponent))
            digits[entry.key] = max(printed, digits.get(entry.key, printed))
    for row in program.rows:
        if row.decimals is not None:
            digits[row.key] = Digits(row.decimals)
        elif row.step and is_decimal(float(row.step.value)):
            digits[row.key] = Digits(
                len(f"{Decimal(number_text(row.step.value)):f}".partition(".")[2])
            )
    return digits


def described(program: Program, row: Row) -> dict[str, Any]:
    """A row as JSON describes it."""
    return {
        "name": row.key,
        "designation": program.designation(row) or None,
        "label": row.label,
        "unit": row.unit.text or None,
    }


def shown(row: Row, value: Value | None, digits: Digits | None) -> str:
    """The value as a table shows it, with thousands commas and with `$` before plain dollars."""
    if not isinstance(value, float):
        return plain_text(value)
    text = _figure(abs(value), digits, row.is_input)
    if not row.unit.text and abs(value) < 10_000:
        # It may be a year.
        text = text.replace(",", "")
    sign = "-" if value < 0 and text.strip("0.,") else ""
    return sign + "$" * bool(re.fullmatch(r"\$\w*", row.unit.text)) + text


def plain_text(value: Value | None) -> str:
    """The value in full, as it may be typed back in."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "absent" if value is None else number_text(value) if isinstance(value, float) else value


def _figure(size: float, digits: Digits | None, is_input: bool) -> str:
    magnitude = math.floor(math.log10(size)) if size else 0
    if digits is None and is_input and float(f"{size:.10g}") == size and -7 < magnitude < 15:
        # A year reads wrongly with a comma.
        return f"{Decimal(number_text(size)):{',' * (size >= 10_000)}f}"
    if digits is None and -6 < magnitude < 15:
        decimals = max(_SIGNIFICANT - 1 - magnitude, 0)
        text = f"{round_to(size, 10.0**-decimals):,.{decimals}f}"
        return text.rstrip("0").rstrip(".") if decimals else text
    if digits is None or digits.is_scientific or magnitude >= 15:
        decimals = digits.decimals if digits and digits.is_scientific else _SIGNIFICANT - 1
        rounded = round_to(size, 10.0 ** (magnitude - decimals)) if abs(magnitude) < 290 else size
        return f"{rounded:.{decimals}E}"
    return f"{round_to(size, 10.0**-digits.decimals):,.{digits.decimals}f}"
