"""Reads how an input varies: `A=100..900`, `A=1,2,5`, `A=normal(300, 20)`, or plain `A`."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np

from methodic.evaluate.settings import (
    BadSetting,
    find_input,
    may_be_fraction,
    read_given,
    read_value,
)
from methodic.lower.program import Program
from methodic.model.rows import Choice, Measure, Row, Value, YesOrNo
from methodic.model.uncertainty import SHAPES, Distribution, form_of, shape_meant
from methodic.units.unit import PLAIN

_RANGE = re.compile(r"(.+?)(?:\.\.|\s+to\s+)(.+?)(?:\s+by\s+(.+))?", re.DOTALL)
_CALL = re.compile(
    r"([A-Za-z]+)\s*\((.*)\)(?:\s*from\s(.+?))?(?:\s*(?<![a-z])to\s(.+))?", re.DOTALL
)
_UNIT = re.compile(r"[-+−]?[$£¥\u20a0-\u20c0]?[\d_,.]+(?:[eE][-+]?\d+)?(.*)", re.DOTALL)
_LONGEST = 100_000


Vary = str | Iterable[str] | Mapping[str, object]
"""One text or several like `A=1..5`, or for each input its text, its list of values or None."""


class ValueList(NamedTuple):
    values: tuple[Value, ...]


class Range(NamedTuple):
    low: float
    high: float
    step: float | None = None


Values = ValueList | Range | Distribution | None


class Variation(NamedTuple):
    row: Row
    spread: Values
    """In the row's unit. None for a number that is named with no values."""


def read_variations(program: Program, vary: Vary) -> tuple[list[Variation], list[str]]:
    """The variations, and a note on each that looks like fractions for a row in percent."""
    variations: dict[str, Variation] = {}
    notes = []
    for name, given in _pairs(vary):
        row = _varied_row(program, name)
        if row.key in variations:
            raise BadSetting(f"{row.title} is varied twice.")
        spread = _given(program, row, given)
        spread = _in_whole_numbers(row, spread) if row.is_whole else spread
        variations[row.key] = Variation(row, spread)
        if may_be_fraction(row, _largest(spread), given):
            notes.append(f"{row.title} is in percent, so 0.5 is 0.5%.")
    return list(variations.values()), notes


def _varied_row(program: Program, name: str) -> Row:
    try:
        row = find_input(program, name)
    except BadSetting:
        # A cell, like `roofs.size(1)`, or a whole column.
        table = str(name).partition("(")[0].rpartition(".")[0]
        if not (
            rows := [own for own in program.rows_called(table) if own.is_input and own.is_list]
        ):
            raise
        row = rows[0]
    if row.is_list:
        raise BadSetting(
            f"{row.title} is a table, which is the same in every case. To vary what is in it, "
            "give the spec an input that scales it, and vary that."
        )
    return row


def _in_whole_numbers(row: Row, spread: Values) -> Values:
    """A range shrinks to the whole numbers in it. A value that is named must be whole already."""
    named: tuple[Value | None, ...] = ()
    match spread:
        case ValueList(values):
            named = values
        case Range(low, _, float() as step):
            named = low, step
        case Range(low, high) | Distribution("uniform", (low, high)):
            if math.floor(high) <= math.ceil(low):
                raise BadSetting(f"{row.title} is a whole number, so its range must hold two.")
            if isinstance(spread, Range):
                return Range(float(math.ceil(low)), float(math.floor(high)))
    for value in named:
        if isinstance(value, float) and value % 1:
            raise BadSetting(f"{row.title} is a whole number, and {value:.10g} is not.")
    return spread


def _pairs(vary: Vary) -> Iterable[tuple[str, object]]:
    if isinstance(vary, Mapping):
        return vary.items()
    parts = (str(text).partition("=") for text in ([vary] if isinstance(vary, str) else vary))
    return [(name.strip(), text if equals else None) for name, equals, text in parts]


def _given(program: Program, row: Row, given: object) -> Values:
    if given is None:
        return every_value(row)
    if isinstance(given, str):
        if len(given) > _LONGEST:
            raise BadSetting(f"the values of {row.title} take over {_LONGEST:,} characters.")
        return _spread(program, row, given.strip())
    if isinstance(given, tuple) and len(given) == 2 and isinstance(row.kind, Measure):
        low, high = given
        raise BadSetting(
            f'{row.title}: write "{low}..{high}" for a range, or [{low}, {high}] for two values.'
        )
    items = list(islice(given, _LONGEST + 1) if np.iterable(given) else [given])
    if not 0 < len(items) <= _LONGEST:
        raise BadSetting(f"give {row.title} from 1 to {_LONGEST:,} values.")
    return ValueList(tuple(read_given(program, row, item) for item in items))


def _largest(spread: Values) -> float:
    match spread:
        case ValueList(values) | Distribution("uniform" | "triangular" | "pert" | "normal", values):
            return max((abs(value) for value in values if isinstance(value, float)), default=0)
        case Range(low, high):
            return max(abs(low), abs(high))
    return 0


def every_value(row: Row) -> ValueList | None:
    if isinstance(row.kind, Choice):
        return ValueList(row.kind.options)
    return ValueList((False, True)) if isinstance(row.kind, YesOrNo) else None


def without_noise(value: float, scale: float) -> float:
    """The value without the rounding error that arithmetic leaves in numbers of that scale."""
    return round(value, 13 - math.floor(math.log10(scale))) + 0.0 if scale else value


def _spread(program: Program, row: Row, text: str) -> Values:
    if not isinstance(row.kind, Measure):
        return _options(program, row, text)
    if call := _CALL.fullmatch(text):
        return _distribution(program, row, call[1].lower(), _split(row, call[2]), call[3], call[4])
    if "..." in text:
        raise BadSetting(f"{row.title}: write a range with two dots, like 1..5.")
    if ends := _RANGE.fullmatch(text):
        return _range(program, row, [part.strip() for part in ends.groups() if part])
    texts = _in_one_unit(row, _split(row, text))
    return ValueList(tuple(_number(program, row, item) for item in texts))


def _options(program: Program, row: Row, text: str) -> ValueList:
    # An option that holds a comma stands in quotes.
    words = re.findall(r'\s*("[^"]*"|[^,]+)', text) or [text]
    return ValueList(tuple(read_value(program, row, word) for word in words))


def _range(program: Program, row: Row, parts: list[str]) -> Range:
    has_unit = any(map(_unit, parts[:2]))
    low_text, high_text, *_ = _in_one_unit(row, parts[:2] if has_unit else parts)
    low, high = _number(program, row, low_text), _number(program, row, high_text)
    if not 0 < high - low < math.inf:
        raise BadSetting(f"{row.title}: a range goes from a lower value to a higher one.")
    if len(parts) == 2:
        return Range(low, high)
    step = _difference(program, row, parts[2] + ("" if _unit(parts[2]) else _unit(high_text)))
    if step <= 0:
        raise BadSetting(f"{row.title}: the step after `by` must be above 0.")
    return Range(low, high, step)


def _distribution(
    program: Program, row: Row, name: str, texts: list[str], least: str | None, most: str | None
) -> Distribution:
    if name not in SHAPES:
        raise BadSetting(f"{row.title}: there is no distribution `{name}`. {shape_meant(name)}")
    roles = SHAPES[name].parameters
    if len(texts) != len(roles):
        raise BadSetting(f"{row.title}: write {form_of(name)}.")
    if "sd" in roles and not row.unit.text and "%" in texts[-1]:
        raise BadSetting(f"{row.title}: write the sd as an amount, not as a percent of the mean.")
    if "factor" not in roles:
        texts = _in_one_unit(row, texts)
    readers = {"sd": _difference, "factor": _plain}
    parameters = tuple(
        readers.get(role, _number)(program, row, text)
        for role, text in zip(roles, texts, strict=True)
    )
    cuts = {end: text.strip() for end, text in (("least", least), ("most", most)) if text}
    written = _in_one_unit(row, list(cuts.values())) if cuts else []
    if written and _unit(texts[0]) and not _unit(written[0]):
        raise BadSetting(f"{row.title}: the distribution has a unit, so give its limits one too.")
    limits = {end: _number(program, row, text) for end, text in zip(cuts, written, strict=True)}
    distribution = Distribution(name, parameters, **limits)
    if distribution.fault:
        raise BadSetting(f"{row.title}: {distribution.fault}.")
    return distribution


def _split(row: Row, text: str) -> list[str]:
    """Where some commas have a space after them, the others mark thousands."""
    if ", " in text:
        return [item.strip() for item in text.split(", ")]
    items = [item.strip() for item in text.split(",")]
    if any(re.match(r"0\d", item) for item in items[1:]):
        raise BadSetting(
            f"{row.title}: commas separate the values in `{text}`. Omit any that mark thousands."
        )
    return items


def _in_one_unit(row: Row, texts: list[str]) -> list[str]:
    """If only the last number has a unit, it applies to them all, as in `0.1..0.9 GW`."""
    *first, last = map(_unit, texts)
    if not any(first):
        return [text + last for text in texts[:-1]] + texts[-1:]
    if not all((*first, last)):
        raise BadSetting(f"{row.title}: give every value a unit, or only the last.")
    return texts


def _unit(text: str) -> str:
    match = _UNIT.fullmatch(text)
    return match[1] if match else ""


def _number(program: Program, row: Row, text: str) -> float:
    value = read_value(program, row, text)
    assert isinstance(value, float)
    return value


def _difference(program: Program, row: Row, text: str) -> float:
    """A step or a standard deviation is converted as a difference, so 5 degC is 9 degF."""
    value, zero = _number(program, row, text), _number(program, row, "0" + _unit(text))
    return without_noise(value - zero, abs(zero))


def _plain(program: Program, row: Row, text: str) -> float:
    if _unit(text):
        raise BadSetting(f"{row.title}: the factor is a plain number, not `{text}`.")
    return _number(program, replace(row, kind=Measure(PLAIN)), text)
