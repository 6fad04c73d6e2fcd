"""How a name or a unit is set in type: its subscript, its Greek letters and its powers."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from methodic.model.rows import Row

_GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθικλμνξρστυφχψω"
}
# Only these, since `Nu`, `Mu` and `Pi` are as often a Nusselt number, a moment and a pressure.
_GREEK |= {name.capitalize(): own.upper() for name, own in _GREEK.items() if own in "γδθλσφψω"}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Symbol(NamedTuple):
    base: str
    subscript: str = ""


def symbol_of(row: Row, namesakes: Sequence[Row]) -> Symbol:
    """Where rows share a designation, each gains the words of its name that the others lack."""
    base, below = symbol_called(row.designation or row.name, bool(row.designation))
    words = row.name.split("_")
    own = [word for word in words if any(word not in each.name.split("_") for each in namesakes)]
    return Symbol(base, ",".join(filter(None, (below, " ".join(own)))))


def symbol_called(name: str, is_designation: bool = False) -> Symbol:
    """`M_Ed`, `gamma_M0` and `loss_1` have subscripts, but `first_output` is two words."""
    base, _, rest = name.partition("_")
    base = _GREEK.get(base, base)
    if base and (is_designation or not rest or rest.isdigit() or len(base.rstrip("'")) == 1):
        return Symbol(base, ",".join(_GREEK.get(each, each) for each in rest.split("_")))
    return Symbol(name.replace("_", " ").strip() or name)


def typeset_unit(text: str) -> str:
    text = re.sub(r"\^(-?[0-9]+)(?![.0-9])", lambda power: power[1].translate(_RAISED), text)
    # A spec writes `$cost_year` for the dollars of the year that an input gives.
    text = re.sub(r"(?<=[$€£¥₹₩])[^\W\d]\w*", lambda own: f" ({own[0].replace('_', ' ')})", text)
    return re.sub(r"\bdeg([CFR]?)\b", r"°\1", text) if text != "1" else ""
