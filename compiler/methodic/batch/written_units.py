"""Reads units as tables write them: `LBS/MMBTU`, `btu_kwh`, `$ per ton`."""

import re
from contextlib import suppress
from functools import lru_cache

from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.running.settings import BadSetting, read_unit
from methodic.units.spelling import recased
from methodic.units.system import UnitError, UnitSystem
from methodic.units.unit import Conversion, conversion

_NAME = re.compile(r"[^\W\d_]+(?:2O|2o)?")
_YEAR_FIRST = re.compile(r"\b((?:19|20)\d\d) ?\$")
_SCALE = re.compile(r"(?i)(?:thousand|million|billion)s?|[x$']?1?0{3,}s?|k|mm")
_IN_WORDS = {"pct": "%", "fraction": "1", "dollars": "$"} | {
    f"{prefix}watt{plural}": unit
    for prefix, unit in (("kilo", "kW"), ("mega", "MW"), ("giga", "GW"))
    for plural in ("", "s")
}


def unit_in_words(text: str) -> str:
    """The end of a heading like `rate_lb_mmbtu`, where `_` can only stand for `/`."""
    return re.sub(r"_(?:per_)?", "/", text, flags=re.IGNORECASE)


def is_unit(program: Program, text: str) -> bool:
    return bool(text) and not _has_stray_number(text) and _is_unit(program.units, text)


def conversion_to(program: Program, row: Row, text: str) -> Conversion:
    """From a written unit to the row's, or raises `BadSetting`."""
    if _has_stray_number(text):
        raise BadSetting(f"`{text}` is not a unit.")
    is_own = text.casefold() == row.unit.text.casefold() and (text.isupper() or text.islower())
    if is_own:
        return Conversion()
    return conversion(read_unit(program, row, _spelt(program.units, text)), row.unit)


def scaling_word(program: Program, row: Row, name: str) -> str | None:
    """A word inside a name that looks as if it scaled the numbers, as in `kW capacity`."""
    for word in re.split(r"[\s_,]+", name):
        with suppress(BadSetting):
            is_other = len(word) > 1 and word != "in" and is_unit(program, word)
            if _SCALE.fullmatch(word) or (
                is_other and conversion_to(program, row, word) != Conversion()
            ):
                return word
    return None


def _has_stray_number(text: str) -> bool:
    """A spec may write `[30 lb]`, but in a heading such a number is a year or a footnote."""
    factors = re.findall(r"(?<![\w$^.-])(?<!\^\()\d+", _YEAR_FIRST.sub("$", text))
    return text.isdigit() or not all(re.fullmatch("1(?:000)*", factor) for factor in factors)


@lru_cache(maxsize=4096)
def _is_unit(system: UnitSystem, text: str) -> bool:
    try:
        system.read(_spelt(system, text))
    except UnitError as error:
        return error.code == "ambiguous-unit"
    return True


def _spelt(system: UnitSystem, text: str) -> str:
    text = re.sub(r"^in\s+(?=\w)", "", re.sub(r"\s+per\s+", "/", text, flags=re.IGNORECASE))
    text = _YEAR_FIRST.sub(r"$\1", text)
    return _NAME.sub(lambda name: _recased(system, name.group()), text)


def _recased(system: UnitSystem, name: str) -> str:
    """A unit's name in its proper case, unless the case is what tells mega from milli."""
    if system.knows(name):
        return name
    meant = recased(system, name)
    return meant[0] if len(meant) == 1 else _IN_WORDS.get(name.casefold(), name)
