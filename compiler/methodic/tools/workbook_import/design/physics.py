"""Checks a workbook's formula with units, leaving out the constants that only convert them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from methodic.formula.functions import FUNCTIONS
from methodic.tools.workbook_import.design.rows import Design, Row, rows_in
from methodic.tools.workbook_import.design.stated_units import SYSTEM
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.terms import Term
from methodic.units.unit import PERCENT, PLAIN, RADIAN, Unit, over, product_of, raised, times

_MOST_READINGS = 12
_CONVERSIONS = {12, 24, 27, 60, 144, 180, 365, 1440, 1728, 2000, 3600, 8760, 20736, 86400, 3.6}
_MEASURES = {8760: ("hr/yr", "hr"), 365: ("day/yr",), 12: ("month/yr",), 9.81: ("m/s^2",)}
_MEASURES |= {9.80665: ("m/s^2",), 9.8: ("m/s^2",), 32.2: ("ft/s^2",), 52: ("week/yr",)}


class Reading(NamedTuple):
    """One way to read a part of a formula."""

    term: Term
    unit: Unit
    """In which the compiler will find it."""
    scale: float
    """The size, in base units, of 1 in the workbook's own arithmetic."""
    changes: int = 0
    """How many constants are left out, or are given a unit."""
    is_bare: bool = False
    """Whether no row enters it."""

    def fits(self, other: Reading) -> bool:
        is_alike = self.unit.dimension == other.unit.dimension
        return is_alike and math.isclose(self.scale, other.scale, rel_tol=1e-12)


class Mismatch(Exception):
    def __init__(self, term: Term | None = None, *readings: Reading) -> None:
        self.term, self.readings = term, readings


def of_row(row: Row, term: Term = t.ZERO) -> Reading:
    return Reading(term, row.unit, float(row.unit.scale * row.factor))


def is_ordinary(value: float) -> bool:
    """Whether a constant is too simple to be a conversion factor."""
    return abs(value) < 10 and (value * 4).is_integer()


def converts(value: float) -> bool:
    """Whether a constant looks like a conversion factor."""
    size = abs(value) if abs(value) >= 1 or not value else 1 / abs(value)
    return size in _CONVERSIONS or size >= 100 or size == 10


class Physics:
    def __init__(self, design: Design, undecided: set[Row]) -> None:
        self._design, self._undecided = design, undecided

    def assigned(self, term: Term, row: Row, workbook_form: Callable[[Term], Term]) -> Term:
        """The formula or a branch of it in the row's unit, or raise `Mismatch`."""
        if term.head == "if":
            then, otherwise = (self.assigned(own, row, workbook_form) for own in term.parts[1:])
            return term._replace(parts=(self.condition(term.parts[0]), then, otherwise))
        if term.kind != "number" or term.head in ("blank", "refuse"):
            return self.condition(term)
        if term.is_constant:
            return t.number(scaled(term.value, row.factor))
        if row.unit.is_point and term.head not in ("row", "member"):
            raise Mismatch
        wanted, readings = of_row(row), self.readings(term, is_whole=True)
        if readings[0].is_bare and row.factor == 1 and row.unit.atoms:
            raise Mismatch
        fitting = [own for own in readings if own.fits(wanted) and own.unit.zero == row.unit.zero]
        if not fitting:
            raise Mismatch(term, readings[0], wanted)
        best = fitting[0]
        found = (
            _marked(best.term) if best.changes or best.unit.scale != row.unit.scale else best.term
        )
        return Term("printed", "number", (found, workbook_form(term))) if best.changes else found

    def condition(self, term: Term) -> Term:
        if term.head in t.RELATIONS and term.parts[0].kind == "number":
            return _marked(self._alike(term, term.parts)[0].term)
        if term.head in ("join", "fixed", "grouped"):
            if any(own.kind == "number" and self._has_units(own) for own in term.parts):
                raise Mismatch
            return term
        return term if term.head in ("is blank", "member") else t.with_parts(term, self.condition)

    def _has_units(self, term: Term) -> bool:
        return any(own.unit.atoms for own in rows_in(term))

    def readings(self, term: Term, is_whole: bool = False) -> list[Reading]:
        """Those with the fewest changes come first. There is at least one."""
        head, _, parts, value = term
        if head in ("constant", "pi", "variable", "unknown"):
            return [Reading(term, PLAIN, 1.0, is_bare=True)]
        if head in ("row", "member"):
            if value in self._undecided or (value.unit.is_point and not is_whole):
                raise Mismatch
            return [of_row(value, term._replace(parts=tuple(map(self._plain, parts))))]
        if head == "-" and all(
            p.head in ("row", "member") and p.value.unit.is_point for p in parts
        ):
            one, other = (self.readings(own, is_whole=True)[0] for own in parts)
            if one.unit != other.unit:
                raise Mismatch
            unit = SYSTEM.read("K" if one.scale == 1 else "degR")
            return [Reading(t.call("-", one.term, other.term), unit, one.scale)]
        if head == "lookup":
            return self._lookup(term)
        if head in ("*", "/", "product"):
            return self._product(term)
        if head == "if":
            condition = self.condition(parts[0])
            return [
                own._replace(term=term._replace(parts=(condition, *own.term.parts)))
                for own in self._alike(term, parts[1:])
            ]
        if head == "for" and value[0] != "product":
            return [
                own._replace(term=term._replace(parts=(*parts[:2], own.term)))
                for own in self.readings(parts[2])
            ]
        if head in ("^", "sqrt"):
            return self._power(term)
        if head == "significant":
            return [Reading(term._replace(parts=(self._plain(parts[0]), parts[1])), PLAIN, 1.0)]
        function = FUNCTIONS.get(head)
        if head in ("+", "-", "sum", "neg") or (
            function and function.units in ("alike", "stepped")
        ):
            is_stepless = function and function.units == "stepped" and len(parts) == 1
            if is_stepless and self.readings(parts[0])[0].unit.atoms:
                return self._alike(term, (parts[0], t.ONE))
            return self._alike(term, parts)
        if head == "atan2":
            return [Reading(self._alike(term, parts)[0].term, RADIAN, 1.0)]
        found = [self._as_plain(own) for own in parts]
        unit = RADIAN if function and function.units == "gives angle" else PLAIN
        own = term._replace(parts=tuple(each.term for each in found))
        return [Reading(own, unit, 1.0, sum(each.changes for each in found))]

    def _as_plain(self, term: Term) -> Reading:
        fitting = (own for own in self.readings(term) if own.fits(Reading(term, PLAIN, 1.0)))
        if (found := next(fitting, None)) is None:
            raise Mismatch
        return found

    def _as_count(self, term: Term) -> Reading:
        """An exponent may be a number of years, or of other periods."""
        own = self.readings(term)[0]
        is_time = [name for name, _ in own.unit.dimension] in (["yr"], ["s"])
        if is_time and math.isclose(own.scale, own.unit.scale):
            return Reading(t.call("/", own.term, _quantity(1.0, own.unit)), PLAIN, 1.0, own.changes)
        return self._as_plain(term)

    def _plain(self, term: Term) -> Term:
        return self._as_plain(term).term

    def _lookup(self, term: Term) -> list[Reading]:
        column, key = self._design.columns[term.value], term.parts[0]
        if key.kind == "number":
            unit = column.table.key_unit
            found = self._alike(key, [key, Term("quantity", "number", (), (0.0, unit))])
            key = found[0].term.parts[0]
        unit = column.unit or PLAIN
        return [Reading(term._replace(parts=(key,)), unit, float(unit.scale))]

    def _alike(self, term: Term, parts: Iterable[Term]) -> list[Reading]:
        """Parts that must share a unit. A constant among them takes that of the others."""
        options = [
            [Reading(own, own.value[1], float(own.value[1].scale))]
            if own.head == "quantity"
            else self.readings(own)
            for own in parts
        ]
        measured = [own for own in options if not own[0].is_bare]
        found = []
        for first in (measured or options)[0]:
            fitting = [_beside(own, first, term.head in ("+", "-")) for own in options]
            if all(fitting):
                each = [own for own in fitting if own]
                own = term._replace(parts=tuple(reading.term for reading in each))
                found.append(first._replace(term=own, changes=sum(r.changes for r in each)))
        if not found:
            odd = (own[0] for own in measured if not own[0].fits(measured[0][0]))
            raise Mismatch(term, measured[0][0], next(odd, measured[0][0]))
        return _best(found)

    def _product(self, term: Term) -> list[Reading]:
        head, found = "/" if term.head == "/" else "*", self.readings(term.parts[0])
        for part in term.parts[1:]:
            pairs = ((one, other) for one in found for other in self.readings(part))
            found = _best(own for pair in pairs for own in _products(head, *pair))
        return found

    def _power(self, term: Term) -> list[Reading]:
        base, *rest = term.parts
        readings = self.readings(base)
        power = Fraction(rest[0].value if rest and rest[0].is_constant else 0 if rest else 0.5)
        if (
            rest
            and rest[0].head == "/"
            and all(own.is_constant and own.value.is_integer() for own in rest[0].parts)
        ):
            power = Fraction(*(int(own.value) for own in rest[0].parts))
        if not power or power.denominator > 4 or abs(power) > 6 or not readings[0].unit.dimension:
            found = [self._as_plain(base), *map(self._as_count, rest)]
            own = term._replace(parts=tuple(each.term for each in found))
            is_bare = all(each.is_bare for each in found)
            return [Reading(own, PLAIN, 1.0, sum(each.changes for each in found), is_bare)]
        return [
            Reading(
                term._replace(parts=(own.term, *rest)),
                raised(own.unit, power),
                own.scale ** float(power),
                own.changes,
            )
            for own in readings
        ]


def scaled(value: float, factor: float) -> float:
    return value if factor == 1 else float(f"{value * factor:.15g}")


def _best(readings: Iterable[Reading]) -> list[Reading]:
    found: dict[object, Reading] = {}
    for own in sorted(readings, key=lambda own: own.changes):
        if 1e-60 < own.scale < 1e60:
            found.setdefault((own.unit.dimension, f"{own.scale:.11e}"), own)
    if not found:
        raise Mismatch
    return list(found.values())[:_MOST_READINGS]


def _beside(readings: list[Reading], other: Reading, is_sum: bool) -> Reading | None:
    own = readings[0]
    if not own.is_bare or other.is_bare:
        return next((each for each in readings if each.fits(other)), None)
    is_plain = not other.unit.dimension and math.isclose(other.scale, 1)
    if own.term == t.ZERO or (is_plain and (not other.unit.is_share or not own.term.is_constant)):
        return own
    if not own.term.is_constant:
        return None
    if is_plain and is_sum and own.term == t.ONE:
        return own
    if not other.unit.dimension:
        # The 1 of `1 + rate` is no 1%.
        is_percent = math.isclose(other.scale, 0.01) and not (is_sum and abs(own.term.value) <= 1)
        value = scaled(own.term.value, other.scale * 100)
        return own._replace(term=_quantity(value, PERCENT)) if is_plain or is_percent else None
    is_own_unit = math.isclose(other.scale, other.unit.scale) and abs(own.term.value) < 1e100
    return own._replace(term=_quantity(own.term.value, other.unit)) if is_own_unit else None


def _quantity(value: float, unit: Unit) -> Term:
    return Term("quantity", "number", (), (value, unit))


def _constant(reading: Reading) -> float | None:
    term = reading.term
    if (
        term.head == "^"
        and all(own.is_constant for own in term.parts)
        and 0 < term.parts[0].value < 1e6
    ):
        return (
            float(term.parts[0].value ** term.parts[1].value)
            if abs(term.parts[1].value) < 20
            else None
        )
    return math.pi if term == t.PI else term.value if term.is_constant else None


def _products(head: str, one: Reading, other: Reading) -> Iterator[Reading]:
    def joined(one: Reading, other: Reading) -> Reading:
        unit = (times if head == "*" else over)(one.unit, other.unit)
        scale = one.scale * other.scale if head == "*" else one.scale / other.scale
        term, is_bare = t.call(head, one.term, other.term), one.is_bare and other.is_bare
        return Reading(term, unit, scale, one.changes + other.changes, is_bare)

    yield joined(one, other)
    for is_first, own, rest in ((False, other, one), (True, one, other)):
        value = _constant(own)
        if not value or value < 0 or is_ordinary(value) or rest.is_bare:
            continue
        if is_first and head == "/":
            yield joined(Reading(t.ONE, PLAIN, 1 / value, 1, True), rest)
        else:
            scale = rest.scale / value if head == "*" else rest.scale * value
            yield rest._replace(scale=scale, changes=rest.changes + 1)
        for text in _MEASURES.get(value, ()):
            unit = SYSTEM.read(text)
            measure = Reading(_quantity(value, unit), unit, float(unit.scale), 1)
            yield joined(*((measure, rest) if is_first else (rest, measure)))


def _marked(term: Term) -> Term:
    """Say of the factors that stay that they are plain numbers, where the compiler would ask."""

    def factor(own: Term) -> Term:
        is_odd = own.is_constant and own.value and (converts(own.value) or abs(own.value) < 0.01)
        return _quantity(own.value, Unit("1")) if is_odd else _marked(own)

    if term.head in ("member", "for"):
        return term._replace(parts=(*term.parts[:2], *map(_marked, term.parts[2:])))
    return t.with_parts(term, factor if term.head in ("*", "/") else _marked)


def without_shares(unit: Unit) -> Unit:
    return product_of(pair for pair in unit.atoms if pair[0].dimension)
