"""Finds a key in a range. Typed keys become a table's, and computed ones are tested in turn."""

from collections.abc import Sequence
from typing import Any, Literal

from methodic.tools.workbook_import.excel.book import Area, Place
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import compared, is_one_of, spelled
from methodic.tools.workbook_import.translate.context import (
    Context,
    Grid,
    Result,
)
from methodic.tools.workbook_import.translate.folding import folded
from methodic.tools.workbook_import.translate.functions.criteria import text_passes, wildcards
from methodic.tools.workbook_import.translate.terms import Column, Term
from methodic.tools.workbook_import.translate.values import Value

Lines = Area | Grid
FEW = 8
"""A search among more keys than this gets a row or a table of its own."""


def lines_of(context: Context, result: Result) -> Lines:
    return result if isinstance(result, Area) else context.grid(result)


def part(lines: Lines, row: int | None, column: int | None) -> Lines:
    """One line, one column or one cell, counted from 0."""
    if isinstance(lines, Grid):
        rows = range(lines.height) if row is None else [row]
        columns = range(lines.width) if column is None else [column]
        return Grid([lines.at(down, across) for down in rows for across in columns], len(columns))
    if row is not None:
        lines = lines._replace(top=lines.top + row, bottom=lines.top + row)
    if column is not None:
        lines = lines._replace(left=lines.left + column, right=lines.left + column)
    return lines


def nth(lines: Lines, at: int) -> Lines:
    """Of a single line or column."""
    return part(lines, 0, at) if lines.height == 1 else part(lines, at, 0)


def _place(lines: Lines, at: int) -> Place | None:
    own = nth(lines, at)
    return own.first if isinstance(own, Area) else None


def search(context: Context, wanted: Term, keys: Lines, order: int) -> Value:
    """The key's position from 1. `order` is 0 for an exact match, and 1 or -1 for sorted keys."""
    record = context.record
    memo = (keys, wanted, order, context.tests_errors) if isinstance(keys, Area) else None
    if (found := record.cache.get(memo)) is None:
        found = _search(context, wanted, keys, order)
        if memo and keys in record.cache:
            record.cache[memo] = found
    return tuple(found)


def _search(context: Context, wanted: Term, keys: Lines, order: int) -> Value:
    record = context.record
    values = context.grid(keys).values
    if wanted == t.EMPTY:
        return v.plain(v.NOT_FOUND)
    own = {
        at: each for at, each in enumerate(values) if any(o.term.kind == wanted.kind for o in each)
    }
    terms = {at: each[0].term for at, each in own.items() if len(each) == 1}
    is_fixed = len(terms) == len(own) and all(
        term.is_constant or record.is_table_cell(term) for term in terms.values()
    )
    if not is_fixed or wanted.kind == "truth":
        return _search_computed(context, context.shared(v.plain(wanted))[0].term, own, order)
    fixed: dict[int, Any] = {
        at: record.book.stored(k.value) if k.head == "cell" else k.value for at, k in terms.items()
    }
    for term in terms.values():
        if term.head == "cell":
            record.fixed.setdefault(term.value, None)
    if wanted.kind == "text":
        return _search_texts(context, wanted, fixed, keys, order)
    return _search_numbers(context, wanted, fixed, keys, order)


def _halving(
    keys: Sequence[tuple[int, float | str]], wanted: float | str, order: int
) -> int | None:
    """Excel's search, which gives the same line as Excel even if the keys are not in order."""
    low, high, found = 0, len(keys) - 1, None
    while low <= high:
        at, key = keys[middle := (low + high) // 2]
        if t.RELATIONS["<=" if order > 0 else ">="](key, wanted):
            found, low = at, middle + 1
        else:
            high = middle - 1
    return found


def found_at(at: int | None) -> Value:
    return v.plain(v.NOT_FOUND if at is None else t.number(at + 1))


def _search_texts(
    context: Context, wanted: Term, texts: dict[int, str], keys: Lines, order: int
) -> Value:
    def line(text: str) -> int | None:
        if order:
            return _halving(
                [(at, own.casefold()) for at, own in texts.items()], text.casefold(), order
            )
        return next((at for at, own in texts.items() if wildcards(text).fullmatch(own)), None)

    record = context.record
    if wanted.head != "cell" or wanted.value not in record.choices:
        return v.each(spelled(record, v.plain(wanted)), lambda own: found_at(line(own.value)))
    lines = {option: line(option) for option in record.choices[wanted.value]}
    missing = is_one_of(record, wanted, [own for own, at in lines.items() if at is None])
    found = {own: at for own, at in lines.items() if at is not None}
    return v.unless(missing, v.NOT_FOUND, v.plain(_table(context, wanted, "choice", found, keys)))


def _search_numbers(
    context: Context, wanted: Term, numbers: dict[int, float], keys: Lines, order: int
) -> Value:
    def line(number: float) -> int | None:
        if order:
            return _halving(list(numbers.items()), number, order)
        return first.get(number)

    first = {own: at for at, own in reversed(numbers.items())}
    if (fixed := folded(wanted)) or not numbers:
        return found_at(line(fixed.value) if fixed else None)
    if order < 0:
        each = {at: v.plain(t.number(own)) for at, own in numbers.items()}
        return _search_computed(context, wanted, each, order)
    lines = {own: at for own in sorted(first) if (at := line(own)) is not None}
    # In Excel, 0.1 + 0.2 finds the key 0.3.
    key = compared(context, "=", wanted, t.ONE).parts[0] if context.is_exact else wanted

    def fails() -> Term:
        if order:
            return t.compare("<", key, t.number(min(lines)))
        return t.both(*(t.compare("!=", key, t.number(own)) for own in lines))

    table = _table(context, key, "step" if order else "exact", lines, keys)
    return context.guarded(fails, table, v.NOT_FOUND)


def _table(
    context: Context,
    key: Term,
    rule: Literal["step", "exact", "choice"],
    lines: dict[float, int] | dict[str, int],
    keys: Lines,
) -> Term:
    places = tuple(own for at in lines.values() if (own := _place(keys, at)))
    numbers = tuple(float(at + 1) for at in lines.values())
    column = Column(tuple(lines), rule, places, numbers, ())
    term = Term("lookup", "number", (key,), column)
    context.record.positions[term] = sorted({at + 1 for at in lines.values()})
    return term


def _search_computed(context: Context, wanted: Term, keys: dict[int, Value], order: int) -> Value:
    def is_beyond(key: Term) -> Term | bool:
        return key.kind == wanted.kind and t.negation(matches(key))

    def matches(key: Term) -> Term:
        if key.kind == wanted.kind == "text" and wanted.is_constant and not order:
            return text_passes(context, key, wildcards(wanted.value).fullmatch)
        relation = {0: "=", 1: "<=", -1: ">="}[order]
        return compared(context, relation, key, wanted) if key.kind == wanted.kind else t.NO

    tests = {at: test for at, key in keys.items() if (test := v.when(key, matches)) != t.NO}
    is_whole = all(len(own) == 1 for own in keys.values())
    if len(keys) <= FEW and order and is_whole:
        return tuple(_halved([(at, tests.get(at, t.NO)) for at in keys], t.YES, None))
    if not tests or (len(tests) <= FEW and not order):
        return tuple(
            _apart([*((tests[at], found_at(at)) for at in tests), (t.YES, found_at(None))])
        )
    none = t.ZERO if order else t.number(max(tests) + 2)
    each = (t.choose(test, t.number(at + 1), none) for at, test in tests.items())
    found = t.total("max" if order else "min", each)
    # Where a key that is too large stands before the one found, Excel's answer is a matter of luck.
    beyond = ((at, v.when(key, is_beyond)) for at, key in keys.items())
    is_unsorted = t.NO
    if order:
        last = t.number(max(keys) + 2)
        first = t.total("min", (t.choose(test, t.number(at + 1), last) for at, test in beyond))
        is_unsorted = t.compare("<", first, found)
    if t.cannot_fail(wanted) and all(t.cannot_fail(own[-1].term) for own in keys.values()):
        own = t.choose(is_unsorted, Term("refuse", "number", (), v.UNSORTED), found)
        found, is_unsorted = context.step("line that is found", v.plain(own))[-1].term, t.NO
    context.record.positions[found] = [at + 1 for at in tests]
    value = v.unless(t.compare("=", found, none), v.NOT_FOUND, v.plain(found))
    return v.unless(is_unsorted, v.FAULT, value)


def _halved(tests: list[tuple[int, Term]], so_far: Term, found: int | None) -> list[v.Outcome]:
    """Excel's search, step by step."""
    if not tests or so_far == t.NO:
        return [v.Outcome(so_far, found_at(found)[0].term)] * (so_far != t.NO)
    middle = (len(tests) - 1) // 2
    at, test = tests[middle]
    after = _halved(tests[middle + 1 :], t.both(so_far, test), at)
    return after if test == t.YES else after + _halved(tests[:middle], so_far, found)


def _apart(tries: list[tuple[Term, Value]]) -> list[v.Outcome]:
    """Outcomes that stay apart, so that each can pick its own cell."""
    last = next(at for at, (when, _) in enumerate(tries) if when == t.YES)
    return [v.Outcome(when, value[0].term) for when, value in tries[: last + 1]]
