"""Settles each row's unit, and whether its formula is checked."""

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from methodic.tools.workbook_import.design.physics import (
    Mismatch,
    Physics,
    Reading,
    converts,
    scaled,
    without_shares,
)
from methodic.tools.workbook_import.design.rows import Design, Row, rows_in
from methodic.tools.workbook_import.design.stated_units import SYSTEM
from methodic.tools.workbook_import.excel.book import Book, Place
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.terms import Term
from methodic.units.currencies import currency_of
from methodic.units.unit import PERCENT, PLAIN, Unit, over

NOT_STATED = "The workbook does not state every unit in this formula."
NOT_AGREEING = "It does not balance in the units that the workbook states."
_OF_GEOMETRY = {0.25, 0.5, 2, 3, 4, 6, 8}
_ROUND = {1, 10, 12, 24, 60, 100, 144, 365, 1000, 3600, 8760, 1e6, 0.01, 0.001}
"""Any other constant may stand for a quantity, and so make up for a missing unit."""
_DENSITY = ({"kg": 1, "m": -3}, {"kg": -1, "m": 3})
_LINE_LOAD = SYSTEM.read("N/m").dimension


def measure(book: Book, design: Design, in_order: list[Row], unchecked: set[Place]) -> None:
    """`unchecked` has a cell of each row that the compiler did not accept with its units."""
    _drop_false_percents(book, design)
    undecided = {row for row in in_order if row.kind == "number" and not row.is_unit_sure}
    physics = Physics(design, undecided)
    stated = list(dict.fromkeys(row.unit for row in design.rows if row.is_unit_sure))
    is_per_length = any(own.dimension == _LINE_LOAD for own in stated)
    waiting = in_order
    for is_last in (False, False, True):
        if is_last:
            undecided.clear()
        rows, waiting = waiting, []
        for row in rows:
            if row in undecided and _infer(design, physics, row, stated, undecided):
                undecided.remove(row)
            if row in undecided or not undecided.isdisjoint(rows_in(row.term)):
                waiting.append(row)
            else:
                _check(design, physics, row, row.place in unchecked, is_per_length)


def _check(
    design: Design, physics: Physics, row: Row, is_refused: bool, is_per_length: bool
) -> None:
    assert row.term
    units = list(_units(design, row.term))
    has_units = any(own.unit.atoms for own in (row, *rows_in(row.term)))
    if not (has_units or is_refused or any(unit and unit.atoms for unit, _ in units)):
        row.physics = row.term
        return
    try:
        if is_refused:
            raise Mismatch
        row.physics = physics.assigned(row.term, row, partial(workbook_form, row))
        is_converted = any(own.head == "printed" for own in t.walk(row.physics))
        row.checking = "converted" if is_converted else "checked"
    except Mismatch as mismatch:
        is_stated = all(unit for unit, _ in units) and (row.is_unit_known or row.kind != "number")
        row.checking, row.why_unchecked = "unchecked", NOT_AGREEING if is_stated else NOT_STATED
        if conflict := _conflict(design, row, mismatch, is_per_length):
            design.conflicts[row] = row.why_unchecked = conflict
            # The rows that use it are not blamed for it.
            row.is_unit_known = row.is_unit_sure = False


def workbook_form(row: Row, term: Term) -> Term:
    """The workbook's arithmetic on the rows' numbers, where 0.25 has become 25%."""

    def own(term: Term) -> Term:
        if term.head == "is blank":
            return term
        term = t.with_parts(term, own)
        is_scaled = term.head in ("row", "member") and term.value.factor != 1
        return t.call("/", term, t.number(term.value.factor)) if is_scaled else term

    if term.head == "if":
        return term._replace(
            parts=(own(term.parts[0]), *(workbook_form(row, p) for p in term.parts[1:]))
        )
    if row.factor == 1 or term.head in ("blank", "refuse"):
        return own(term)
    if term.head in ("row", "member") and term.value.factor == row.factor:
        return t.with_parts(term, own)
    return (
        t.number(scaled(term.value, row.factor))
        if term.is_constant
        else t.call("*", t.number(row.factor), own(term))
    )


def _units(design: Design, term: Term) -> Iterator[tuple[Unit | None, bool]]:
    """The unit of each number that it reads, or None, and whether the workbook says it in words."""
    for own in _walk_values(term):
        if own.head in ("row", "member") and own.kind == "number":
            yield own.value.unit if own.value.is_unit_known else None, own.value.is_unit_sure
        elif own.head == "lookup":
            column = design.columns[own.value]
            yield column.unit, column.unit is not None
            yield from [(column.table.key_unit, True)] * bool(column.table.key_unit.atoms)


def _walk_values(term: Term) -> Iterator[Term]:
    yield term
    for part in (
        term.parts[2:] if term.head == "for" else () if term.head == "is blank" else term.parts
    ):
        if not (term.head == "member" and part.is_constant):
            yield from _walk_values(part)


def _branches(term: Term) -> Iterator[Term]:
    if term.head == "if":
        yield from (own for part in term.parts[:0:-1] for own in _branches(part))
    elif term.head not in ("blank", "refuse", "constant"):
        yield term


def _infer(
    design: Design, physics: Physics, row: Row, stated: list[Unit], undecided: set[Row]
) -> bool:
    """Give a row the unit that its formula gives, if there is no doubt. False if it must wait."""
    assert row.term
    waits = False
    for branch in _branches(row.term):
        if not undecided.isdisjoint(rows_in(branch)):
            waits = True
            continue
        units = list(_units(design, _without_conditions(branch)))
        if not units or not all(unit for unit, _ in units):
            continue
        with suppress(Mismatch):
            found = _named(physics.readings(branch, is_whole=True), branch, stated)
            if (
                found
                and row.factor == 1
                and (not row.is_unit_known or set(row.unit.dimension) <= set(found.dimension))
            ):
                row.unit, row.is_unit_known = found, True
                row.is_unit_sure = all(is_sure for _, is_sure in units)
                return True
    return not waits


def _without_conditions(term: Term) -> Term:
    """Without what cannot change its unit: conditions, exponents and keys."""
    if term.head in ("member", "lookup"):
        return term._replace(parts=())
    kept = (
        term._replace(parts=term.parts[1:] if term.head == "if" else term.parts[:1])
        if term.head in ("if", "^")
        else term
    )
    return t.with_parts(kept, _without_conditions)


def _factors(term: Term) -> list[float]:
    products = (own for own in _walk_values(term) if own.head in ("*", "/", "product"))
    others = (own for own in products if not _is_mean(own))
    return [own.value for each in others for own in each.parts if own.is_constant]


def _is_mean(term: Term) -> bool:
    """The 12 of a mean of twelve months converts nothing."""
    total, count = term.parts[:2]
    if term.head != "/" or total.head != "for" or not all(p.is_constant for p in total.parts[:2]):
        return False
    return count == t.number(total.parts[1].value - total.parts[0].value + 1)


def _named(readings: list[Reading], term: Term, stated: list[Unit]) -> Unit | None:
    if term.head in ("row", "member"):
        return readings[0].unit if term.value.factor == 1 else PLAIN
    for reading in readings:
        if any(map(converts, _factors(reading.term))):
            continue
        own = without_shares(reading.unit)
        is_simple = all(power.denominator == 1 for _, power in own.atoms) and len(own.atoms) <= 3
        units = [PLAIN, PERCENT, *stated, *[own] * (is_simple and bool(own.dimension))]
        dropped = Counter(_factors(term)) - Counter(_factors(reading.term))
        # The 12 of `area / (12 * depth)` is as likely a width as a conversion.
        is_doubtful = not readings[0].changes and len(list(rows_in(term))) > 1
        is_guess = any(not converts(own) or (is_doubtful and own in (12, 24)) for own in dropped)
        for unit in units if not is_guess else ():
            if not unit.is_point and reading.fits(Reading(term, unit, float(unit.scale))):
                return unit
    return None


def _drop_false_percents(book: Book, design: Design) -> None:
    """A label may say % of a value like 0.05 that no formula divides by 100."""
    doubted = {
        row
        for row in design.rows
        if row.unit == PERCENT
        and row.factor == 1
        and row.is_input
        and all(abs(own) <= 1 for own in map(book.stored, row.places) if isinstance(own, float))
    }
    for row in design.rows if doubted else ():
        terms = t.walk(row.term or t.ZERO)
        if any(own.is_constant and own.value in (100, 0.01) for own in terms):
            doubted -= set(rows_in(row.term))
    for row in doubted:
        row.unit, row.is_unit_known, row.is_unit_sure = PLAIN, False, False


def _conflict(design: Design, row: Row, mismatch: Mismatch, is_per_length: bool) -> str:
    """Why the units cannot agree, if every one is stated and no constant can be the reason."""
    if not mismatch.term or len(mismatch.readings) < 2:
        return ""
    term, (one, other) = mismatch.term, mismatch.readings
    is_result, core = other.term is t.ZERO, _without_conditions(term)
    is_sure = all(unit and unit.atoms and is_sure for unit, is_sure in _units(design, core))
    if not is_sure or (is_result and not row.is_unit_sure) or one.fits(other) or one.is_bare:
        return ""
    gap = dict(over(one.unit, other.unit).dimension)
    constants = {abs(own) for own in _factors(_without_conditions(one.term) if is_result else core)}
    # A round number may be a width, a time, a density or a price.
    may_measure = bool(gap) and (set(gap) <= {"m"} or set(gap) <= {"s", "yr"} or gap in _DENSITY)
    may_measure |= any(currency_of(base) for base in gap)
    if constants - _OF_GEOMETRY - (set() if may_measure else _ROUND):
        return ""
    is_fit = any(power.denominator > 1 for power in gap.values())
    is_conversion = not gap and bool(constants & _ROUND) and len(list(rows_in(core))) == 1
    # A sum over hours or days counts each as one.
    is_over_time = (
        set(gap) <= {"s", "yr"} and gap and any(own.head == "for" for own in t.walk(term))
    )
    is_conversion |= not gap and one.unit.scale == other.unit.scale
    if is_fit or is_conversion or is_over_time or _is_habit(one, other, is_per_length):
        return ""
    first, second = (
        (without_shares(own.unit) if own.unit.dimension else own.unit).words for own in (one, other)
    )
    if is_result:
        how = " before its constants" * bool(constants & _ROUND - {1})
        return f"Its formula gives {first}{how}, but it is labelled {second}."
    verb = {"+": "adds", "-": "subtracts", "sum": "adds"}.get(term.head, "compares")
    return f"It {verb} {first} and {second}{'' if gap else ' without converting'}."


def _is_habit(one: Reading, other: Reading, is_per_length: bool) -> bool:
    """Whether the two differ as the labels of sound workbooks often do."""
    gap = dict(over(one.unit, other.unit).dimension)
    if one.unit.is_point or other.unit.is_point:
        return True
    if not gap:
        is_hundredfold = round(abs(math.log10(one.scale / other.scale)), 9) == 2
        return is_hundredfold and PERCENT in (one.unit, other.unit)
    # A wall or a slab is worked out for a strip of unit width, which the labels may leave out.
    is_force = all(dict(own.unit.dimension).get("s") == -2 for own in (one, other))
    is_strip = is_per_length and is_force and gap in ({"m": 1}, {"m": -1})
    # A yearly amount is often labelled as a plain one, and a weight as a mass.
    return is_strip or set(gap) == {"yr"} or gap in ({"m": 1, "s": -2}, {"m": -1, "s": 2})
