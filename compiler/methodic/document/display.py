"""Formats values for a table or a page. No computed value depends on it."""

import math
import re
import unicodedata
from decimal import Decimal
from typing import Any, NamedTuple

from methodic.diagnostics.wording import counted
from methodic.formula import nodes as f
from methodic.formula.lists import term_of
from methodic.formula.text import number_text
from methodic.lower.program import Program
from methodic.model.rows import InputTable, Row, Value
from methodic.runtime.arithmetic import is_decimal, round_to
from methodic.runtime.lists import ListValue
from methodic.units.unit import Unit

PASSES, FAILS = "passes", "FAILS"
_SIGNIFICANT = 4


class Digits(NamedTuple):
    decimals: int
    is_scientific: bool = False
    significant: int = 0
    """If it is not 0, this many significant figures show, and `at` gives the other two fields."""

    def at(self, value: float) -> "Digits":
        """The decimals with which a value shows."""
        if not self.significant:
            return self
        magnitude = _magnitude(to_figures(abs(value), self.significant))
        if -6 < magnitude < 15:
            return Digits(max(self.significant - 1 - magnitude, 0))
        return Digits(self.significant - 1, is_scientific=True)


def row_digits(program: Program) -> dict[str, Digits]:
    """The digits of each row that has a `show`, a `round to` or a value in an example.

    Those of a list hold for each member, and are the most that an example gives any of them.
    """
    digits: dict[str, Digits] = {}
    for entry in (entry for example in program.examples for entry in example.expected):
        row = program.row[entry.key]
        is_typed = row.is_input and (row.formula is None or row.default is not None)
        # A dash printed as 0, or a factor printed as 1, says nothing of the row's digits.
        is_exact = re.fullmatch(r"-?\d" if row.unit.text else r"-?\d\d?", entry.written)
        # Nor does a value to twelve digits, which was copied from a program.
        is_exact = is_exact or re.match(r"-?[0.]*(?=.*\.)(?:\.?\d){12}|0\.0{11}$", entry.written)
        if isinstance(entry.value, float) and not (entry.unit or is_typed or is_exact):
            mantissa, _, exponent = entry.written.lower().partition("e")
            printed = Digits(len(mantissa.partition(".")[2]), bool(exponent))
            digits[entry.key] = max(printed, digits.get(entry.key, printed))
    for row in program.rows:
        if row.decimals is not None:
            digits[row.key] = Digits(row.decimals)
        elif figures := row.show_digits or row.round_digits:
            digits[row.key] = Digits(0, significant=figures)
        elif row.step and is_decimal(float(row.step.value)):
            digits[row.key] = Digits(
                len(f"{Decimal(number_text(row.step.value)):f}".partition(".")[2])
            )
    # A side of a check that is simply another row shows as that row does.
    for row in program.rows:
        side = term_of(row.formula) if row.side_of and row.formula else None
        if isinstance(side, f.Ref | f.Item) and side.key in digits:
            digits[row.key] = digits[side.key]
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
    """The value as a table shows it, with thousands commas and with `$` or `€` before money.

    A list shows only its length, since its members stand in the table of its set. To show one
    member, give it as the value. A date shows as `2024-03-01`, and a text as it is.
    """
    if isinstance(value, ListValue):
        return _length(row, value)
    if value is None and row.may_be_blank:
        return ""
    if row.verification and isinstance(value, bool):
        return PASSES if value else FAILS
    if not isinstance(value, float):
        return plain_text(value)
    size = abs(value)
    if digits and digits.significant:
        size, digits = to_figures(size, digits.significant), digits.at(size)
    text = _figure(size, digits, row.is_input)
    if not row.unit.text and abs(value) < 10_000:
        # It may be a year.
        text = text.replace(",", "")
    sign = "-" if value < 0 and text.strip("0.,") else ""
    return sign + currency_sign(row.unit) + text


def shown_with_unit(row: Row, value: Value | None, digits: Digits | None) -> str:
    """The value as a sentence quotes it, like `90 kN m`, `5%` or `€1,200`."""
    text, unit = shown(row, value, digits), unit_text(row)
    if not isinstance(value, float) or not unit or currency_sign(row.unit):
        return text
    return f"{text}{' ' * (unit != '%')}{unit}"


def unit_text(row: Row) -> str:
    return row.unit.text if row.unit.text != "1" else ""


def currency_sign(unit: Unit) -> str:
    """The sign that stands before an amount in `$`, `$2021` or `€`. `k$` and `CHF` have none."""
    is_money = re.fullmatch(r".\w*", unit.text) and unicodedata.category(unit.text[0]) == "Sc"
    return unit.text[0] if is_money else ""


def plain_text(value: Value | None) -> str:
    """The value in full, as it may be typed back in."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        if value and isinstance(value[0], dict):
            return "; ".join(", ".join(map(plain_text, line.values())) for line in value)
        return ", ".join("blank" if own is None else plain_text(own) for own in value)
    return "absent" if value is None else number_text(value) if isinstance(value, float) else value


def _length(row: Row, members: ListValue) -> str:
    if isinstance(row.kind, InputTable):
        return counted(len(members), "line")
    if row.is_set:
        return f"{members.first} to {members.last}" if members else "no members"
    if not row.verification:
        return counted(len(members), "value")
    if failing := members.count(False):
        return f"{FAILS} for {failing:,} of {len(members):,}"
    return f"{PASSES} for {len(members):,} of {len(members):,}" if members else "nothing to check"


def _magnitude(size: float) -> int:
    return math.floor(math.log10(size)) if size else 0


def to_figures(size: float, figures: int) -> float:
    place = _magnitude(size) + 1 - figures
    return round_to(size, 10.0**place) if abs(place) < 290 else size


def _figure(size: float, digits: Digits | None, is_input: bool) -> str:
    magnitude = _magnitude(size)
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
