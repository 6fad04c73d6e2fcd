"""A workbook's cell, and what its number format shows it to mean."""

import datetime
import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from methodic import limits
from methodic.tables import TooLarge
from methodic.tables.written_units import is_scale, is_unit
from methodic.units.system import UnitSystem

Value = bool | int | float | str | datetime.date | datetime.time | datetime.timedelta | None

BUILT_IN_FORMATS = {
    1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00",
    **dict.fromkeys((14, 15, 16, 17, *range(27, 32), *range(34, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 45, 47), "h:mm:ss"),
    22: "yyyy-mm-dd h:mm", 37: "#,##0", 38: "#,##0", 39: "#,##0.00", 40: "#,##0.00",
    46: "[h]:mm:ss",
}  # fmt: skip
_PIECE = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|([^\x00-\x7f])|[_*].|\[[^\]]*\]|General'
)


class SheetCell(NamedTuple):
    value: Value = None
    format: str = "General"
    is_merged: bool = False
    """Whether another cell covers it. It then has that cell's value, if it lies straight below."""

    @property
    def is_number(self) -> bool:
        return type(self.value) in (int, float)


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


class BookSheet(NamedTuple):
    name: str
    is_hidden: bool
    rows: Callable[[], Iterator[list[SheetCell]]]
    """From the first row and column, each time that it is called."""
    height: int | None = None


class NumberFormat(NamedTuple):
    """What a number format does."""

    is_percent: bool
    is_date: bool
    words: str
    """The text that it puts beside the digits."""
    thousands: int
    """How many times it divides the value by a thousand."""
    decimals: int


EMPTY = SheetCell()


@lru_cache(maxsize=1024)
def shown(code: str) -> NumberFormat:
    first = re.split(r';(?=(?:[^"]*"[^"]*")*[^"]*$)', code[:300])[0]
    words = "".join("".join(piece.groups("")) for piece in _PIECE.finditer(first))
    bare = _PIECE.sub("", first)
    commas, decimals = re.search("[0#](,+)(?![0#,])", bare), re.search(r"\.(0*)", bare)
    is_date = bool(re.search(r"(?i)[ymdhs]", bare) or re.search(r"(?i)\[(h+|m+|s+)\]", first))
    words = "$" * ("$" in bare) + words.strip(" ()-+")
    thousands, places = (len(found[1]) if found else 0 for found in (commas, decimals))
    return NumberFormat("%" in bare, is_date, words, thousands, places)


def text_of(cell: SheetCell) -> str:
    """A cell's value in full, with the percent sign or the leading zeros that the sheet shows."""
    value, code = cell.value, cell.format
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float):
        if shown(code).is_percent:
            return f"{(Decimal(repr(value)) * 100).normalize():f}%"
        digits = repr(value).removesuffix(".0")
        return digits.zfill(len(code)) if not code.strip("0") and digits.isdigit() else digits
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else str(value)


def amount_of(cell: SheetCell, units: UnitSystem) -> str:
    """A true number, with any unit or currency that its format shows: `0" kW"`, `[$€-407]0`."""
    _, _, words, thousands, _ = shown(cell.format)
    # Where a format shows 1,200,000 as `$1.2M`, the value is the whole amount already.
    rest = words.removeprefix("$").strip()
    if not rest or (thousands and is_scale(rest)) or not is_unit(units, words):
        return text_of(cell)
    return f"{Decimal(repr(cell.value)).scaleb(-3 * thousands).normalize():f} {words}"


def with_merges(
    rows: Iterator[list[SheetCell]], areas: Sequence[Area]
) -> Iterator[list[SheetCell]]:
    coming = sorted(areas, reverse=True)
    refuse_cells(sum((bottom - top + 1) * min(right + 1, 256) for top, _, bottom, right in areas))
    open_areas: list[tuple[Area, SheetCell]] = []
    for at, row in enumerate(rows):
        while coming and coming[-1].top <= at:
            area = coming.pop()
            if area.left < len(row) and row[area.left].value is not None:
                open_areas.append((area, row[area.left]))
        open_areas = [(area, first) for area, first in open_areas if area.bottom >= at]
        if not open_areas or all(cell.value is None for cell in row):
            yield row
            continue
        for area, first in open_areas:
            row += [EMPTY] * (area.right + 1 - len(row))
            row[area.left + 1 : area.right + 1] = [SheetCell(is_merged=True)] * (
                area.right - area.left
            )
            row[area.left] = first._replace(is_merged=at > area.top)
        yield row


def refuse_cells(count: int) -> None:
    if count > limits.WORKBOOK_CELLS:
        raise TooLarge(
            f"the workbook spans more than {limits.WORKBOOK_CELLS:,} cells.",
            "Save the table alone as CSV.",
        )
