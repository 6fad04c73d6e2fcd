"""Splits a heading into a name and what it says of the unit, wherever that stands."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from methodic.tables.written_units import has_scale, is_scale, is_unit
from methodic.units.system import UnitSystem

BRACKET = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)|\[([^\[\]]*)\]|\{([^{}]*)\}")
LAST_BRACKET = re.compile(rf"(.*?)\s*(?:{BRACKET.pattern})[\s*†‡:]*")
_SIGNS = "$%°‰¢£¥\u20a0-\u20c0"
_START = re.compile(
    rf"(?<![^\s_,:;/–-])(?=[^\s_,:;/–-])|(?<=[^\W\d_]{{3}})(?=[{_SIGNS}])"
    r"|(?P<glued>(?<=[A-Za-z][a-z]{2})(?=k[A-Z]|[A-Z][A-Za-z]))"
)
_END = re.compile(r"(?<=[^\s_,:;*†‡.-])(?=\.?(?:[\s_,:;*†‡-]|$))")
_ORDINARY = re.compile(
    "(?i)in|min|minute|sec|second|hour|day|week|month|year|bar|barrel|mill|mil|cent|ton|pound|foot"
    "|meter|yard|mole|degree|cal|rev|rad|amp|var|toe|dam|slug|quad|knot|ratio|fraction|decimal|epa"
    "|newton|pascal|tesla|henry|siemens|sterling|franc|ron|php|sar|ars|cad|rub|fr|tl|am|as|pm"
)
_LETTER = re.compile("[A-Za-z]")
_LONGEST, _MOST_NAME_WORDS, _MOST_UNIT_WORDS = 300, 16, 5


class UnitWords(NamedTuple):
    """Words outside brackets that can be read as a unit."""

    text: str
    start: int
    end: int
    standing: Literal["sure", "likely", "possible"]
    """`kWh` is sure, the `m` of `length_m` is likely, and the `bar` of `bar size` possible."""
    is_last: bool
    is_divisor: bool
    """Whether it follows `/` or `per`."""


class SplitHeading(NamedTuple):
    """One way to split a heading."""

    name: str
    remarks: tuple[str, ...] = ()
    """What each bracket holds."""
    bare: UnitWords | None = None


def one_line(heading: str) -> str:
    powers = re.sub("(?<=10)[³⁶⁹]", r"^\g<0>", heading)
    return " ".join(unicodedata.normalize("NFKC", powers).replace("’", "'").split())


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """A name without what people vary: letter case, spacing and punctuation, but no unit's sign."""
    plain = re.sub(r'(?<=[(\[])"(?=[)\]])', "′", one_line(text).casefold())
    return re.sub(rf"°(?= ?[^\W\d])|[^\w'′{_SIGNS}]|_", "", plain)


@lru_cache(maxsize=4096)
def readings(units: UnitSystem, heading: str) -> tuple[SplitHeading, ...]:
    """Each way to split a heading: first the whole as a name, then ever shorter names."""
    name = one_line(heading)[:_LONGEST]
    remarks: tuple[str, ...] = ()
    found = [SplitHeading(name)]
    while (match := LAST_BRACKET.fullmatch(name)) and match[1]:
        name, remarks = match[1], (*_held(match.groups("")[1:]), *remarks)
        found.append(SplitHeading(name, remarks))
    if (inner := BRACKET.findall(name)) and (rest := " ".join(BRACKET.sub(" ", name).split())):
        name, remarks = rest, (*(text for own in inner for text in _held(own)), *remarks)
        found.append(SplitHeading(name, remarks))
    # A whole line, split at the wrong separator, is not worth the search.
    is_name = len(_END.findall(name)) <= _MOST_NAME_WORDS
    for bare in sorted(bare_units(units, name) if is_name else (), key=lambda own: not own.is_last):
        rest = re.sub(r"(?i)[\s_]+(?:in|per)[\s_]*$", "", name[: bare.start]) + name[bare.end :]
        found += [SplitHeading(rest.strip(" _,:;/-–"), remarks, bare)] * bool(folded(rest))
    return tuple(found)


def bare_units(units: UnitSystem, text: str) -> Iterator[UnitWords]:
    """The units outside brackets, from left to right. Of two at one place, the longer is first."""
    text = text[:_LONGEST]
    ends = [match.start() for match in _END.finditer(text)]
    for opening in _START.finditer(text):
        start, before = opening.start(), text[: opening.start()]
        for end in reversed([own for own in ends if own > start][:_MOST_UNIT_WORDS]):
            words = _in_words(text[start:end])
            is_last = end == ends[-1]
            if _is_prose(words, is_last) or not (is_unit(units, words) or _LETTER.fullmatch(words)):
                continue
            is_glued = opening["glued"] is not None
            standing = "possible" if is_glued else _standing(units, words, before, is_last)
            is_divisor = bool(re.search(r"(?i)(?:/|[\s_]per)[\s_]*$", before))
            yield UnitWords(words, start, end, standing, is_last, is_divisor)


def longest_units(units: UnitSystem, text: str) -> Iterator[UnitWords]:
    end = 0
    for own in bare_units(units, text):
        if own.start >= end:
            end = own.end
            yield own


def units_in_prose(units: UnitSystem, text: str) -> list[UnitWords]:
    """The units that a title or a footnote surely states."""
    found = longest_units(units, re.sub(r"[()\[\]]", ";", one_line(text)))
    return [own for own in found if own.standing == "sure" and not own.is_divisor]


def is_surely_unit(units: UnitSystem, text: str) -> bool:
    """Whether it could hardly be a word or a code, as `min`, `W` and `PM` could."""
    if not is_unit(units, text) or _ORDINARY.fullmatch(text):
        return False
    return not text.isalpha() or len(text) > 2 or (len(text) == 2 and text in units.names)


def _is_prose(words: str, is_last: bool) -> bool:
    """`Min kW` and `Hours in` would pass for products of units."""
    first, *rest = words.lower().split()
    return bool(rest) and (
        (bool(_ORDINARY.fullmatch(first)) and rest[0] != "per")
        or (rest[-1] == "in" and not is_last)
    )


def _standing(
    units: UnitSystem, words: str, before: str, is_last: bool
) -> Literal["sure", "likely", "possible"]:
    # In `Flow at 60 degF`, the unit is not the column's.
    is_amount = re.search(r"(?<![\w.])(?!(?:19|20)\d\d\b)\d[\d.,]* ?$", before)
    if is_scale(words) and has_scale(words):
        is_stated = is_last or re.search(r"(?i)\bin $", before)
        return "sure" if is_stated and not is_amount else "possible"
    if is_surely_unit(units, words) and not is_amount:
        return "sure"
    if len(words) == 1:
        # A lone letter, as in `Unit A`, is seldom a unit unless something sets it off.
        is_set_off = re.search(r"(?:[_,:/]| in| -) ?$", before) and words not in "bB"
        return "likely" if is_last and is_set_off else "possible"
    return "likely" if is_last or not (is_amount or _ORDINARY.fullmatch(words)) else "possible"


def _in_words(text: str) -> str:
    """In `lb_mmbtu`, `_` stands for `/`; in `thousand_usd` and `deg_c`, for a space."""
    scales = r"thousands?|millions?|billions?|1?000s?"
    spaced = rf"(?i)(?:^|(?<=_))(?:{scales}|\d{{4}}|deg|(?:k|mm?)(?=_usd))_|_(?:{scales}|k)$"
    text = re.sub(spaced, lambda own: own[0].replace("_", " "), text)
    return re.sub(r"(?i)_(?:per_)?", "/", text)


def _held(groups: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(text.strip() for text in groups if text.strip())
