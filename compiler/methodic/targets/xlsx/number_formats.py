"""The number format of a computed row, which shows the digits that its page does."""

import math
import re

from methodic.document.display import Digits
from methodic.model.rows import Measure, Row, Value

_MOST_DECIMALS = 30
_SIGNIFICANT = 4


def number_format(row: Row, digits: Digits | None, stored: Value) -> str:
    if not isinstance(row.kind, Measure):
        return ""
    size = abs(float(f"{stored:.6g}")) if isinstance(stored, float) else 0
    # A plain number may be a year, which reads wrongly with a comma.
    whole = "#,##0" if row.unit.text or size >= 10_000 else "0"
    whole = '"$"' * bool(re.fullmatch(r"\$\w*", row.unit.text)) + whole
    if digits is None:
        return _unstated(whole, size)
    decimals = "." + "0" * min(digits.decimals, _MOST_DECIMALS) if digits.decimals else ""
    return f"0{decimals}E+00" if digits.is_scientific else whole + decimals


def _unstated(whole: str, size: float) -> str:
    """Four digits at the size that the row has now.

    A format with conditions could follow the size, but LibreOffice then drops minus signs.
    """
    if 0 < size < 1e-5 or size >= 1e15:
        return "0.000E+00"
    places = max(_SIGNIFICANT - 1 - math.floor(math.log10(size or 1)), 0)
    return whole + (".0" + "#" * (places - 1) if places else "")
