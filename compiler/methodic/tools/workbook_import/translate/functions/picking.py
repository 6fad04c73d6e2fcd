"""Picks a cell from a range by its position. Typed values beside typed keys become a table."""

from collections.abc import Callable

from methodic.tools.workbook_import.excel.book import Area
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import is_one_of
from methodic.tools.workbook_import.translate.context import (
    Context,
    Result,
    alternatives,
    for_each,
)
from methodic.tools.workbook_import.translate.functions.searching import FEW, Lines, nth
from methodic.tools.workbook_import.translate.terms import Column, Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value

_MOST_LINES = 5_000


def pick(context: Context, at: Term, lines: Lines) -> Result:
    """Of a single line or column, the cell at a position from 1."""
    size = max(lines.height, lines.width)
    if at.is_constant:
        return nth(lines, int(at.value) - 1) if 1 <= at.value <= size else v.plain(v.FAULT)
    if at.head == "if":
        then, otherwise = (pick(context, own, lines) for own in at.parts[1:])
        return alternatives([(at.parts[0], then), (t.YES, otherwise)])
    if isinstance(lines, Area):
        context.record.ranges.add(lines)
    if not (searched := context.record.positions.get(at)):
        at = context.shared(v.plain(at), "position")[0].term
    possible = searched or range(1, len(context.grid(lines).values) + 1)
    values = {own: context.value(nth(lines, own - 1)) for own in possible if 0 < own <= size}
    if not values:
        return v.plain(v.FAULT)
    is_keyed = at.head == "lookup" and searched and len(values) == len(searched)
    if is_keyed and (found := _from_table(context, at, values)):
        return found
    guards = [(is_outside(context, at, max(values)), v.plain(v.FAULT))]
    for other in dict.fromkeys(o.term for own in values.values() for o in own):
        if other.kind != "number":
            each = ((number, v.when(own, other.__eq__)) for number, own in values.items())
            tests = (t.both(t.compare("=", at, t.number(n)), when) for n, when in each)
            guards.append((t.either(*tests), v.plain(other)))
    numbers = {line: number for line, own in values.items() if (number := _number_of(own))}
    if not numbers:
        return v.first_of([*guards[:-1], (t.YES, guards[-1][1])])
    parts = (numbers.get(own, t.ZERO) for own in range(min(numbers), max(numbers) + 1))
    picked = Term("pick", "number", (at, *parts), min(numbers))
    return v.first_of([*guards, (t.YES, v.plain(picked))])


def is_outside(context: Context, at: Term, size: int) -> Term:
    low, *_, high = 2 * context.record.positions.get(at, [0, size + 1])
    below = t.compare("<", at, t.ONE) if low < 1 else t.NO
    return t.either(below, t.compare(">", at, t.number(size)) if high > size else t.NO)


def _number_of(value: Value) -> Term | None:
    if not any(term.kind == "number" for _, term in value):
        return None
    return v.collapsed(v.without(value, lambda term: term.kind != "number"))


def _from_table(context: Context, at: Term, values: dict[int, Value]) -> Value | None:
    record, key = context.record, at.parts[0]
    lines: Column = at.value
    found = [values[int(own or 0)] for own in lines.values]
    terms = [own[0].term for own in found if len(own) == 1]
    typed = [own.value if record.is_table_cell(own) else None for own in terms]
    is_typed = [place or own.is_constant for place, own in zip(typed, terms, strict=True)]
    if (
        len(terms) < len(found)
        or not all(is_typed)
        or not any(own.kind == "number" for own in terms)
    ):
        return _by_key(context, at, found) if len(found) <= FEW or lines.rule == "choice" else None
    stored = [
        record.book.stored(p) if p else own.value for p, own in zip(typed, terms, strict=True)
    ]
    numbers = tuple(
        own if isinstance(own, float) else 0.0 if own is None else None for own in stored
    )
    column = lines._replace(values=numbers, places=tuple(typed))
    for own_key, place in zip(lines.keys, typed, strict=True):
        if place and not record.fixed.get(place):
            constant = v.constant(own_key)
            record.fixed[place] = Term("lookup", "number", (constant,), column)
    lookup = v.plain(Term("lookup", "number", (key,), column))
    others = [(_is_line(context, at, n), found[n]) for n, own in enumerate(numbers) if own is None]
    return v.first_of([*others, (t.YES, lookup)])


def _is_line(context: Context, at: Term, line: int) -> Term:
    (key,), keys = at.parts, at.value.keys
    if at.value.rule == "choice":
        return is_one_of(context.record, key, [keys[line]])
    if at.value.rule == "exact":
        return t.compare("=", key, t.number(keys[line]))
    below = [t.compare("<", key, t.number(own)) for own in keys[line + 1 : line + 2]]
    return t.both(t.compare(">=", key, t.number(keys[line])), *below)


def _by_key(context: Context, at: Term, found: list[Value]) -> Value:
    tries = [(_is_line(context, at, line), own) for line, own in enumerate(found)]
    last = (t.YES, tries.pop()[1] if at.value.rule == "choice" else v.plain(v.NOT_FOUND))
    return v.first_of([*tries, last])


def picked(context: Context, found: Value, lines: Lines) -> Result:
    return for_each(found, lambda at: pick(context, at, lines))


def in_line(context: Context, at: Term, count: int, of_line: Callable[[int], Result]) -> Result:
    """`of_line` takes the number of a line or a column, from 0."""
    if at.is_constant:
        return of_line(int(at.value) - 1) if 1 <= at.value <= count else v.plain(v.FAULT)
    if count > _MOST_LINES:
        raise Untranslatable(f"picks one of more than {_MOST_LINES:,} ranges")
    if at.head == "lookup" and at in context.record.positions:
        tests = [(_is_line(context, at, n), own) for n, own in enumerate(at.value.values)]
    else:
        possible = context.record.positions.get(at) or range(1, count + 1)
        tests = [(t.compare("=", at, t.number(own)), own) for own in possible]
    tries = [(when, of_line(int(own) - 1)) for when, own in tests if 0 < own <= count]
    is_certain = at.head != "lookup" or at.value.rule == "choice"
    if is_certain and at in context.record.positions and len(tries) == len(tests):
        return alternatives([*tries[:-1], (t.YES, tries[-1][1])])
    return alternatives([*tries, (t.YES, v.plain(v.FAULT))])
