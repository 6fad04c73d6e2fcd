"""Text that is made from values, as a spreadsheet makes it."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

from .errors import Fault

MOST_DECIMALS = 30
LONGEST_TEXT = 32_767
_WIDEST = 20
"""The characters of a number past which Excel gives it an exponent."""


def join(*parts: str | bool) -> str:
    text = "".join(part if isinstance(part, str) else str(part).upper() for part in parts)
    if len(text) > LONGEST_TEXT:
        raise Fault(f"it makes a text of more than {LONGEST_TEXT:,} characters")
    return text


def digits(number: float) -> str:
    """Up to 15 significant digits, as Excel's `&` writes them."""
    exact = _fifteen_digits(number).normalize(Context(15))
    if len(plain := f"{exact:f}") - (number < 0) <= _WIDEST:
        return plain
    mantissa, _, exponent = f"{exact:E}".partition("E")
    return f"{mantissa}E{int(exponent):+03}"


def fixed(number: float, decimals: float) -> str:
    """Rounded as `round_to` does, with no separators, and with no sign if it rounds to zero."""
    if decimals not in range(MOST_DECIMALS + 1):
        wanted = f"a whole number from 0 to {MOST_DECIMALS}"
        raise Fault(f"it asks for {decimals + 0.0:g} decimals, which must be {wanted}")
    step = Decimal(f"1e-{int(decimals)}")
    rounded = _fifteen_digits(number).quantize(step, ROUND_HALF_UP, Context(400))
    return f"{rounded or rounded.copy_abs():f}"


def grouped(number: float, decimals: float) -> str:
    return f"{Decimal(fixed(number, decimals)):,f}"


def same(one: str, other: str) -> bool:
    return one.lower() == other.lower()


def _fifteen_digits(number: float) -> Decimal:
    if not math.isfinite(number):
        raise OverflowError
    return Context(15, ROUND_HALF_UP).create_decimal_from_float(number + 0.0)


# methodic checksum 673d77559acc26dc
