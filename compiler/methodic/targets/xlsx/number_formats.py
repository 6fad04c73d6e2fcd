"""The number format of a computed row, which shows the digits that its page does."""

import math
from statistics import median_low
from typing import Any

from methodic.document.display import Digits, currency_sign, row_digits
from methodic.formula import nodes as f
from methodic.formula.lists import term_of
from methodic.lower.program import Program
from methodic.model.rows import AnyText, InputTable, Measure, Row, Value

DATE = "yyyy-mm-dd"
# A viewer that does not recalculate may take an empty result for 0.
TEXT_ONLY = ";;;@"
_MOST_DECIMALS = 30
_SIGNIFICANT = 4


def digits_of(program: Program) -> dict[str, Digits]:
    """A format cannot drop its decimal point, so what is always whole is given none."""
    whole: set[str] = set()
    for row in program.in_order:
        match term_of(row.formula) if row.formula and not row.is_input else None:
            case f.Aggregate(function="count") | f.Binary("-", f.DayNumber(), f.DayNumber()):
                whole.add(row.key)
            case f.Number(value) if row.side_of and value.denominator == 1:
                whole.add(row.key)
            case f.Ref(key) | f.Item(f.Ref(key)) if key in whole:
                whole.add(row.key)
            case _ if row.is_whole:
                whole.add(row.key)
    return dict.fromkeys(whole, Digits(0)) | row_digits(program)


def number_format(row: Row, digits: Digits | None, stored: Value, optional: str = "#") -> str:
    if not isinstance(row.item, Measure):
        return DATE if row.item == AnyText(is_date=True) else ""
    size = abs(float(f"{stored:.6g}")) if isinstance(stored, float) else 0
    # A plain number may be a year, which reads wrongly with a comma.
    whole = "#,##0" if row.unit.text or size >= 10_000 else "0"
    if sign := currency_sign(row.unit):
        whole = f'"{sign}"{whole}'
    if digits is None:
        return _unstated(whole, size, optional)
    digits = digits.at(size)
    decimals = "." + "0" * min(digits.decimals, _MOST_DECIMALS) if digits.decimals else ""
    return f"0{decimals}E+00" if digits.is_scientific else whole + decimals


def column_format(row: Row, digits: Digits | None, stored: list[Any]) -> str:
    """One for all of a list's members, so that their decimal points line up."""
    sizes = [abs(value) for value in stored if isinstance(value, float) and value] or [0.0]
    return number_format(row, digits, median_low(sizes), "0")


def length_format(row: Row) -> str:
    """For the cell that holds the length of a list."""
    word = "line" if isinstance(row.kind, InputTable) else "member" if row.is_set else "value"
    return "" if row.verification else f'[=1]0" {word}";#,##0" {word}s"'


def _unstated(whole: str, size: float, optional: str) -> str:
    """Four digits at the size that the row has now.

    A format with conditions could follow the size, but LibreOffice then drops minus signs.
    """
    if 0 < size < 1e-5 or size >= 1e15:
        return "0.000E+00"
    places = max(_SIGNIFICANT - 1 - math.floor(math.log10(size or 1)), 0)
    return whole + (".0" + optional * (places - 1) if places else "")
