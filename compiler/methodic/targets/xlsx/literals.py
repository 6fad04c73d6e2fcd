"""Writes a spec's text and numbers into a formula, and keeps it within Excel's limits."""

import re
from collections.abc import Sequence
from datetime import date
from fractions import Fraction

from methodic.formula.text import number_text
from methodic.syntax.encoding import UNPRINTABLE
from methodic.targets.xlsx.cells import Inexpressible

LONGEST_FORMULA, _DEEPEST_FORMULA = 8192, 64
FIRST_DAY, LAST_DAY = 61, 2_958_465
"""1900-03-01 and 9999-12-31. Excel and LibreOffice count the days before the first differently."""
_DAY_ZERO = date(1899, 12, 30)
_LONGEST_STRING = 120
_STRING = re.compile(r'"[^"]*"')
# XlsxWriter rewrites `SORT(` and `.:` even inside a string, and a reader decodes `_x0041_`.
_SEAM = re.compile(r"(?<=[A-Z0-9])(?=\()|(?<=\.)(?=:)|(?<=:)(?=\.)|(?<=_)(?=x)")


def legible(text: str) -> str:
    """Without the characters that would make the file unreadable. Two texts stay distinct."""
    return UNPRINTABLE.sub(lambda found: f"<U+{ord(found[0]):04X}>", text)


def string(text: str) -> str:
    """A text in quotation marks, joined from pieces where one string would not keep it."""
    pieces = [
        piece[start : start + _LONGEST_STRING]
        for piece in _SEAM.split(legible(text))
        for start in range(0, len(piece) or 1, _LONGEST_STRING)
    ]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)


def number(value: Fraction | float) -> str:
    return number_text(value).upper()


def day(text: str) -> float:
    """A date as a spreadsheet holds it."""
    return float((date.fromisoformat(text) - _DAY_ZERO).days)


def fifteen_digits(formula: str) -> str:
    """A spreadsheet writes a number as text to 15 significant digits."""
    return f'VALUE({formula}&"")'


def any_of(conditions: Sequence[str]) -> str:
    if len(conditions) > 200:
        return any_of([any_of(conditions[:200]), *conditions[200:]])
    return conditions[0] if len(conditions) == 1 else f"OR({','.join(conditions)})"


def unless(faults: Sequence[str], formula: str) -> str:
    """An error while any of the faults holds."""
    return f"IF({any_of(faults)},NA(),{formula})" if faults else formula


def nesting(formula: str) -> int:
    depth = deepest = 0
    for bracket in re.findall(r"[()]", _STRING.sub("", formula)):
        depth += 1 if bracket == "(" else -1
        deepest = max(deepest, depth)
    return deepest


def fitting(formula: str, subject: str) -> str:
    """The formula, unless it is past one of Excel's limits."""
    if len(formula) >= LONGEST_FORMULA:
        raise Inexpressible(subject, f"it needs a formula of over {LONGEST_FORMULA:,} characters")
    if formula.count("(") > _DEEPEST_FORMULA and nesting(formula) > _DEEPEST_FORMULA:
        raise Inexpressible(subject, f"it needs over {_DEEPEST_FORMULA} levels of brackets")
    return formula
