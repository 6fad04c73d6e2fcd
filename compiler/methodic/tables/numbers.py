"""Reads numbers as people write them: `1,234.5`, `1.234,5`, `25%`, `$1,200`, `0.3 GW`.

The patterns are written so that Polars reads them as `re` does.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from methodic.tables.written_units import has_currency

PLAIN = dict(zip("０１２３４５６７８９．，％＄－−–‐‑’", "0123456789.,%$-----'", strict=True))
PLAIN |= dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ")
PLAIN |= dict.fromkeys("\u200b\u2060\ufeff", "")
PARTS = (
    r"^(?P<before>[^0-9.,]{0,6})(?P<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?\.?)"
    r"(?P<power>(?:[eE][-+]?[0-9]{1,3})?) *(?P<after>.*)$"
)
UNCALCULATED, MERGED, SCALED = "#UNCALCULATED", "#MERGED", "#SCALED"
"""Each stands for a workbook's cell that gives no number, for its reason below."""
# A dash is not among them: in accounts it means zero.
BLANKS = ("", ".", "na", "n/a", "#n/a", "null", "nan")

REASONS = {
    f"^{UNCALCULATED}$": "Its formula has no saved value. Open the workbook in a spreadsheet "
    "program, recalculate it, and save it as xlsx.",
    f"^{MERGED}$": "It is merged with another cell, whose number may be meant for each or for both "
    "together. Unmerge them, and fill in each.",
    f"^{SCALED}$": "Its format hides thousands, which the heading may count too. Give it the "
    "General format, and make the heading agree.",
    r"^(?:#[A-ZÄÖÜ¡¿][^ ]*[!?]|#N/A|#NV|#{2,}|Err:[0-9]{3})$": "That is a spreadsheet's error.",
    r"^[0-9]{1,4}(?:[-/.][0-9]{1,2}[-/.][0-9]{1,4}(?:[ T].*)?|:[0-9]{2}(?::[0-9.]+)?"
    r"|[-. ]+[A-Z][a-z]{2}[-. ]+[0-9]{2,4}|-[A-Z][a-z]{2})$": "That is a date or a time.",
    r"^(?:\(\$?[0-9][0-9.,]*\)|[0-9][0-9.,]*-)$": "If it is negative, put a minus sign first.",
}
"""Why a cell is not a number, by its pattern."""

_TRANSLATION = str.maketrans(PLAIN)
_BEFORE = re.compile(r"([-+]?) ?([^-+]*?) ?([-+]?)")


class Notation(NamedTuple):
    decimal: str = "."
    doubted: str = ""
    """The marks that may separate either thousands or decimals in a number like `1,234`."""

    @property
    def grammar(self) -> str:
        """The pattern of the digits that it can read."""
        marks = (" ", "'", "," if self.decimal == "." else "[.]")
        groups = "|".join(f"(?:{mark}[0-9]{{3}})+" for mark in marks)
        return f"^(?:[0-9]*|[1-9][0-9]{{0,2}}(?:{groups}))(?:[{self.decimal}][0-9]*)?$"

    @property
    def doubtful(self) -> str:
        """The pattern of the digits that may be read in two ways."""
        return f"^[1-9][0-9]{{0,2}}[{self.doubted or 'x'}][0-9]{{3}}$"


class Amount(NamedTuple):
    digits: str
    """With a decimal point, and with no marks between thousands."""
    unit: str
    """As it is written; `$` for a dollar sign alone."""
    is_doubtful: bool


def notation_of(used: Iterable[str], others: Iterable[str], separator: str) -> Notation:
    """What the cells that are used show the decimal mark to be.

    Where they show nothing, the other cells may confirm the mark that usually goes with the
    separator. They cannot overturn it, for `1,2` there may be a list and `1.2` a code.
    """
    usual = "," if separator == ";" else "."
    points, commas, either = _evidence(used)
    if points or commas:
        mark = usual if points == commas else "," if commas > points else "."
        is_sure = not (points and commas) and (mark == usual or points + commas >= either)
        return Notation(mark, "" if is_sure else ".,")
    if separator == ",":
        return Notation()
    points, commas, _ = _evidence(
        own for own in others if re.fullmatch(r"\s*[-+]?[0-9.,]+\s*", own)
    )
    confirms, denies = (commas, points) if usual == "," else (points, commas)
    if confirms and not denies:
        return Notation(usual)
    return Notation(".", ".," if denies or usual == "," else ",")


def read_amount(cell: str, notation: Notation) -> Amount | None:
    parts = _parts(cell)
    if not parts or not re.match(notation.grammar, digits := parts["digits"]):
        return None
    if not (around := sign_and_unit(parts["before"], parts["after"])):
        return None
    bare = re.sub(f"[^0-9{notation.decimal}]", "", digits).replace(",", ".")
    is_doubtful = bool(re.match(notation.doubtful, digits))
    return Amount(around[0] + bare + parts["power"], around[1], is_doubtful)


def sign_and_unit(before: str, after: str) -> tuple[str, str] | None:
    """The sign and unit in the text around some digits. None if the whole is not a number."""
    lead = _BEFORE.fullmatch(before)
    if not lead or (lead[1] and lead[3]) or after.startswith(tuple("0123456789.,+-*):")):
        return None
    currency, unit = lead[2], after.strip("[]")
    if currency and not has_currency(currency):
        return None
    if currency == "$" and re.search(r"\$|USD", unit):
        currency = ""
    joint = "" if unit.startswith("/") else " "
    return (lead[1] + lead[3]).strip("+"), f"{currency}{joint}{unit}".strip()


def why_not_number(cell: str) -> str:
    return next((why for pattern, why in REASONS.items() if re.match(pattern, cell.strip())), "")


def _parts(cell: str) -> re.Match[str] | None:
    return re.match(PARTS, cell.translate(_TRANSLATION).strip())


def _evidence(cells: Iterable[str]) -> tuple[int, int, int]:
    """How many cells need a decimal point, how many a decimal comma, and how many take either."""
    point, comma = (re.compile(Notation(mark).grammar).match for mark in ".,")
    either = re.compile(Notation(".", ".,").doubtful).match
    marked = filter(None, (_parts(cell) for cell in cells if not cell.isdigit()))
    digits = [own["digits"] for own in marked if sign_and_unit(own["before"], own["after"])]
    return (
        sum(bool(point(own) and not comma(own)) for own in digits),
        sum(bool(comma(own) and not point(own)) for own in digits),
        sum(bool(either(own)) for own in digits),
    )
