"""Searches a range, and picks from one. Typed keys with typed values become a table."""

from collections.abc import Sequence
from functools import partial

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area, Place, area_of
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import compared, is_one_of, spelled
from methodic.tools.workbook_import.translate.context import (
    Context,
    Grid,
    Result,
    alternatives,
    for_each,
)
from methodic.tools.workbook_import.translate.folding import folded
from methodic.tools.workbook_import.translate.functions.conditions import position
from methodic.tools.workbook_import.translate.functions.criteria import text_passes, wildcards
from methodic.tools.workbook_import.translate.functions.table import (
    FUNCTIONS,
    Nodes,
    function,
    known,
    special,
)
from methodic.tools.workbook_import.translate.terms import Column, Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value

Lines = Area | Grid
_MOST_LINES = 5_000
_FEW = 8
"""A search among more keys than this gets a row or a table of its own."""


def _lines(context: Context, result: Result) -> Lines:
    return result if isinstance(result, Area) else context.grid(result)


def _part(lines: Lines, row: int | None, column: int | None) -> Lines:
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


def _nth(lines: Lines, at: int) -> Lines:
    """Of a single line or column."""
    return _part(lines, 0, at) if lines.height == 1 else _part(lines, at, 0)


def _place(lines: Lines, at: int) -> Place | None:
    own = _nth(lines, at)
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
    own = {at: each for at, each in enumerate(values) if any(o.term.kind == wanted.kind for o in each)}
    terms = {at: each[0].term for at, each in own.items() if len(each) == 1}
    is_fixed = len(terms) == len(own) and all(
        term.is_constant or record.is_table_cell(term)
        for term in terms.values()
    )
    if not is_fixed or wanted.kind == "truth":
        return _search_computed(context, wanted, own, order)
    fixed = {at: record.book.stored(k.value) if k.head == "cell" else k.value for at, k in terms.items()}
    for term in terms.values():
        if term.head == "cell":
            record.fixed.setdefault(term.value, None)
    if wanted.kind == "text":
        return _search_texts(context, wanted, fixed, keys, order)  # type: ignore[arg-type]
    return _search_numbers(context, wanted, fixed, keys, order)  # type: ignore[arg-type]


def _halving(keys: Sequence[tuple[int, float | str]], wanted: float | str, order: int) -> int | None:
    """Excel's search, which gives the same line as Excel even if the keys are not in order."""
    low, high, found = 0, len(keys) - 1, None
    while low <= high:
        at, key = keys[middle := (low + high) // 2]
        if t.RELATIONS["<=" if order > 0 else ">="](key, wanted):
            found, low = at, middle + 1
        else:
            high = middle - 1
    return found


def _found(at: int | None) -> Value:
    return v.plain(v.NOT_FOUND if at is None else t.number(at + 1))


def _search_texts(context: Context, wanted: Term, texts: dict[int, str], keys: Lines, order: int) -> Value:
    def line(text: str) -> int | None:
        if order:
            return _halving([(at, own.casefold()) for at, own in texts.items()], text.casefold(), order)
        return next((at for at, own in texts.items() if wildcards(text).fullmatch(own)), None)

    record = context.record
    if wanted.head != "cell" or wanted.value not in record.choices:
        return v.each(spelled(record, v.plain(wanted)), lambda own: _found(line(own.value)))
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
        return _found(line(fixed.value) if fixed else None)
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


def _table(context: Context, key: Term, rule: str, lines: dict[float, int] | dict[str, int], keys: Lines) -> Term:
    places = tuple(own for at in lines.values() if (own := _place(keys, at)))
    numbers = tuple(float(at + 1) for at in lines.values())
    column = Column(tuple(lines), rule, places, numbers, ())  # type: ignore[arg-type]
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
    if len(keys) <= _FEW and order and is_whole:
        return tuple(_halved([(at, tests.get(at, t.NO)) for at in keys], t.YES, None))
    if not tests or (len(tests) <= _FEW and not order):
        return tuple(_apart([*((tests[at], _found(at)) for at in tests), (t.YES, _found(None))]))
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
        return [v.Outcome(so_far, _found(found)[0].term)] * (so_far != t.NO)
    middle = (len(tests) - 1) // 2
    at, test = tests[middle]
    after = _halved(tests[middle + 1 :], t.both(so_far, test), at)
    return after if test == t.YES else after + _halved(tests[:middle], so_far, found)


def _apart(tries: list[tuple[Term, Value]]) -> list[v.Outcome]:
    """Outcomes that stay apart, so that each can pick its own cell."""
    last = next(at for at, (when, _) in enumerate(tries) if when == t.YES)
    return [v.Outcome(when, value[0].term) for when, value in tries[: last + 1]]


def pick(context: Context, at: Term, lines: Lines) -> Result:
    """Of a single line or column, the cell at a position from 1."""
    size = max(lines.height, lines.width)
    if at.is_constant:
        return _nth(lines, int(at.value) - 1) if 1 <= at.value <= size else v.plain(v.FAULT)
    if at.head == "if":
        then, otherwise = (pick(context, own, lines) for own in at.parts[1:])
        return alternatives([(at.parts[0], then), (t.YES, otherwise)])
    if isinstance(lines, Area):
        context.record.ranges.add(lines)
    searched = context.record.positions.get(at)
    possible = searched or range(1, len(context.grid(lines).values) + 1)
    values = {own: context.value(_nth(lines, own - 1)) for own in possible if own <= size}
    if not values:
        return v.plain(v.FAULT)
    if at.head == "lookup" and searched and len(values) == len(searched):
        if (found := _from_table(context, at, values)) is not None:
            return found
    low, high = min(values), max(values)
    is_outside = t.either(t.compare("<", at, t.ONE), t.compare(">", at, t.number(high)))
    guards = [(t.NO if searched and searched[-1] == high else is_outside, v.plain(v.FAULT))]
    for other in dict.fromkeys(o.term for own in values.values() for o in own):
        if other.kind != "number":
            each = ((number, v.when(own, other.__eq__)) for number, own in values.items())
            tests = (t.both(t.compare("=", at, t.number(n)), when) for n, when in each)
            guards.append((t.either(*tests), v.plain(other)))
    numbers = [_number_of(values.get(own, ())) for own in range(low, high + 1)]
    if not any(numbers):
        return v.first_of([*guards[:-1], (t.YES, guards[-1][1])])
    picked = Term("pick", "number", (at, *(own or t.ZERO for own in numbers)), low)
    return v.first_of([*guards, (t.YES, v.plain(picked))])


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
    if len(terms) < len(found) or not all(is_typed) or not any(own.kind == "number" for own in terms):
        return _by_key(context, at, found) if len(found) <= _FEW or lines.rule == "choice" else None
    stored = [record.book.stored(p) if p else own.value for p, own in zip(typed, terms, strict=True)]
    numbers = tuple(own if isinstance(own, float) else 0.0 if own is None else None for own in stored)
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


def _picked(context: Context, found: Value, lines: Lines) -> Result:
    return for_each(found, lambda at: pick(context, at, lines))


def _in_line(context: Context, at: Term, count: int, part: "partial[Result]") -> Result:
    """`part` takes the number of a line or a column, from 0."""
    if at.is_constant:
        return part(int(at.value) - 1) if 1 <= at.value <= count else v.plain(v.FAULT)
    if count > _MOST_LINES:
        raise Untranslatable(f"picks one of more than {_MOST_LINES:,} ranges")
    if at.head == "lookup" and at in context.record.positions:
        tests = [(_is_line(context, at, n), own) for n, own in enumerate(at.value.values)]
    else:
        possible = context.record.positions.get(at) or range(1, count + 1)
        tests = [(t.compare("=", at, t.number(own)), own) for own in possible]
    tries = [(when, part(int(own) - 1)) for when, own in tests if own <= count]
    if at.head == "lookup" and at.value.rule == "choice" and len(tries) == len(tests):
        return alternatives([*tries[:-1], (t.YES, tries[-1][1])])
    return alternatives([*tries, (t.YES, v.plain(v.FAULT))])


def _order(context: Context, term: Term) -> int:
    fixed = context.record.pin(term, context.place).value
    return int(fixed > 0) - int(fixed < 0)


@function("MATCH", "xrn")
def _match(context: Context, wanted: Term, result: Result, order: Term = t.ONE) -> Value:
    if type(result) is tuple:
        return v.apply(lambda _: v.plain(v.NOT_FOUND), [result])
    keys = _lines(context, result)
    if keys.height > 1 < keys.width:
        return v.plain(v.NOT_FOUND)
    return search(context, wanted, keys, _order(context, order))


def _in_table(
    is_across: bool, context: Context, wanted: Term, result: Result, at: Term, order: Term = t.YES
) -> Result:
    if type(result) is tuple:
        return v.apply(lambda _: v.plain(v.NOT_FOUND), [result])
    table = _lines(context, result)

    def line(number: int) -> Lines:
        return _part(table, number, None) if is_across else _part(table, None, number)

    found = search(context, wanted, line(0), _order(context, order))
    count = table.height if is_across else table.width
    picking = partial(lambda number: context.value(_picked(context, found, line(number))))
    return _in_line(context, position(context, at), count, picking)


function("VLOOKUP", "xrib")(partial(_in_table, False))
function("HLOOKUP", "xrib")(partial(_in_table, True))


@function("LOOKUP", "xaa")
def _lookup(context: Context, wanted: Term, result: Result, values: Result | None = None) -> Value:
    table = _lines(context, result)
    is_across = table.width > table.height
    keys = _part(table, 0, None) if is_across else _part(table, None, 0)
    last = _part(table, table.height - 1, None) if is_across else _part(table, None, table.width - 1)
    lines = last if values is None else _lines(context, values)
    return context.value(_picked(context, search(context, wanted, keys, 1), lines))


def _new_search(context: Context, wanted: Term, keys: Result, modes: Sequence[Term]) -> Value:
    match, direction = (known(own, "how it searches") for own in (*modes, *(t.ZERO, t.ONE)[len(modes) :]))
    lines = _lines(context, keys)
    if match == 0 and direction in (0, 1):
        return search(context, wanted, lines, 0)
    stored = [context.book.stored(own) for own in context.book.filled(lines)] if isinstance(lines, Area) else []
    numbers = [own for own in stored if isinstance(own, float)]
    if match == -1 and numbers and numbers == sorted(set(numbers)):
        return search(context, wanted, lines, 1)
    if match == 1 and numbers and numbers == sorted(set(numbers)):
        values = context.grid(lines).values
        tests = [v.when(own, lambda k: k.kind == "number" and t.compare(">=", k, wanted)) for own in values]
        return v.first_of([*((own, _found(at)) for at, own in enumerate(tests)), (t.YES, _found(None))])
    raise Untranslatable("searches backwards, by a pattern, or for the nearest of unsorted keys")


@function("XMATCH", "xa*n")
def _new_match(context: Context, wanted: Term, keys: Result, *modes: Term) -> Value:
    return _new_search(context, wanted, keys, modes)


@special("XLOOKUP")
def _new_lookup(context: Context, nodes: Nodes) -> Result:
    if len(nodes) < 3:
        raise Untranslatable(f"calls XLOOKUP with {len(nodes)} arguments")
    match = x.Call("XMATCH", (*nodes[:2], *nodes[4:]))
    keys = context.result(nodes[1])
    is_across = isinstance(keys, Area | Grid) and keys.width > 1
    whole = x.Literal(0.0)
    found = x.Call("INDEX", (nodes[2], *((whole, match) if is_across else (match, whole))))
    if len(nodes) == 3 or nodes[3] == x.Literal(None):
        return context.result(found)
    return FUNCTIONS["IF"](context, (x.Call("ISNA", (match,)), nodes[3], found))


@function("INDEX", "aii")
def _index(context: Context, result: Result, row: Term, column: Term | None = None) -> Result:
    if type(result) is tuple:
        return result
    lines = _lines(context, result)
    if column is None:
        row, column = (t.ONE, row) if lines.height == 1 else (row, t.ZERO)
    row = t.ONE if row == t.ZERO and lines.height == 1 else position(context, row)
    column = t.ONE if column == t.ZERO and lines.width == 1 else position(context, column)
    if row == t.ZERO:
        whole = partial(_part, lines, None)
        return lines if column == t.ZERO else _in_line(context, column, lines.width, whole)
    if column == t.ZERO:
        return _in_line(context, row, lines.height, partial(lambda at: _part(lines, at, None)))
    if row.is_constant and not column.is_constant:
        across = partial(lambda at: pick(context, column, _part(lines, at, None)))
        return _in_line(context, row, lines.height, across)
    down = partial(lambda at: pick(context, row, _part(lines, None, at)))
    return _in_line(context, column, lines.width, down)


@function("_REFERENCE", "aii")
def _reference(context: Context, result: Result, row: Term, column: Term | None = None) -> Result:
    """`INDEX` as an end of a range, where the cell is needed and not its value."""
    if not isinstance(result, Area):
        return v.plain(v.FAULT)
    area = context.book.used(result)
    row, column = (t.ONE, row) if column is None and area.height == 1 else (row, column or t.ONE)

    def in_line(down: int) -> Result:
        cell = partial(lambda across: area_of(area.first.moved(down, across)))
        return _in_line(context, position(context, column), area.width, cell)

    return _in_line(context, position(context, row), area.height, partial(in_line))
