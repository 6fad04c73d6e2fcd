"""Reads written numbers exactly."""

import math
import re
from fractions import Fraction

from methodic import limits
from methodic.diagnostics import Slip, Span
from methodic.syntax import tree
from methodic.syntax.characters import plain_cell

_AMOUNT = re.compile(
    r"(?P<sign>[-+]?)(?P<currency>[$€£¥₹₩]?)"
    r"(?P<digits>(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+(?:_\d+)*)(?:\.\d*)?|\.\d+)"
    r"(?:[eE][-+]?\d+)?)\s*(?P<percent>%?)",
    re.ASCII,
)


def exact(digits: str, span: Span) -> Fraction:
    plain = digits.replace(",", "").replace("_", "")
    if len(plain) > limits.NUMBER_DIGITS:
        message = f"the number has more than {limits.NUMBER_DIGITS} digits"
        raise Slip("limit", message, span, hint="Write it with an exponent, like `2.5e20`.")
    if plain.isdigit():
        return Fraction(int(plain))
    whole, _, decimals = plain.partition(".")
    if whole.isdigit() and decimals.isdigit():
        return Fraction(int(whole + decimals), 10 ** len(decimals))
    exponent = plain.lower().partition("e")[2]
    size = abs(float(plain))
    if math.isinf(size) or abs(int(exponent or 0)) > 400 or (size == 0 and Fraction(plain)):
        hint = "Numbers lie between 1e-308 and 1e308."
        raise Slip("limit", f"{digits} is out of the range of numbers", span, hint=hint)
    return Fraction(plain)


def with_decimal_point(text: str) -> str:
    """`2.5` for `2,5` and `1234.5` for `1.234,5`. Empty if the comma may mean something else."""
    number = re.fullmatch(
        r"(-?[$€£¥₹₩]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)),(\d+(?: ?%)?)", text, re.ASCII
    )
    is_sure = number and not _AMOUNT.fullmatch(text)
    return f"{number[1].replace('.', '')}.{number[2]}" if number and is_sure else ""


def cell_value(cell: tree.Word) -> tree.Number | tree.Text:
    """A cell of a table or a CSV file, which may have thousands commas, `$`, `€` or `%`."""
    text = plain_cell(cell.text).strip()
    match = _AMOUNT.fullmatch(text)
    if not match:
        is_quoted = len(text) > 1 and text[0] == text[-1] == '"'
        return tree.Text(text[1:-1] if is_quoted else cell.text.strip(), cell.span)
    digits = match["sign"].strip("+") + match["digits"]
    value, is_percent = exact(digits, cell.span), bool(match["percent"])
    return tree.Number(value, digits, None, is_percent, cell.span, match["currency"])
