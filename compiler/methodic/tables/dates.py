"""Reads dates as people write them. `01/02/2024` is read only where its column shows the order."""

import re
from collections.abc import Iterable
from datetime import date
from typing import Literal

Order = Literal["day first", "month first"] | None

_MONTHS = (
    "january", "february", "march", "april", "may", "june", "july", "august", "september",
    "october", "november", "december",
)  # fmt: skip
_MIDNIGHT = re.compile(r"[ T]+(?:0?0:00(?::00(?:\.0+)?)?Z?|12:00(?::00)? ?AM)$")
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})", re.ASCII)
_NAMED = re.compile(r"(?:(\d\d?)[-. ]+([a-z]{3,9})|([a-z]{3,9})\.? (\d\d?))[-., ]+(\d{4})")


def order_of(cells: Iterable[str]) -> Order:
    """What a column's dates show, as `31/01/2024` does."""
    found = [match for cell in cells if (match := _YEAR_LAST.fullmatch(_day(cell)))]
    is_day, is_month = (any(int(match[at]) > 12 for match in found) for at in (1, 3))
    return None if is_day == is_month else "day first" if is_day else "month first"


def read_date(cell: str, order: Order = None) -> str:
    """The date as `2024-03-01`. Raises `ValueError`, whose text is a sentence or is empty."""
    text = _day(cell)
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, match.groups())
    elif match := _YEAR_LAST.fullmatch(text):
        day, month, year = int(match[1]), int(match[3]), int(match[4])
        # Those who write a date with points put the day first.
        order = order or ("day first" if match[2] == "." or day == month else order_of([text]))
        if not order:
            raise ValueError("Either of its first two numbers may be the month.")
        day, month = (day, month) if order == "day first" else (month, day)
    elif match := _NAMED.fullmatch(text.lower()):
        name, day, year = match[2] or match[3], int(match[1] or match[4]), int(match[5])
        month = next((at for at, own in enumerate(_MONTHS, 1) if own.startswith(name)), 0)
    else:
        raise ValueError("")
    try:
        return date(year, month, day).isoformat()
    except ValueError:
        raise ValueError("There is no such day.") from None


def _day(cell: str) -> str:
    return _MIDNIGHT.sub("", cell.strip())
