"""Functions that give a range, or that say where one is."""

import re
from functools import partial
from itertools import product

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area, Place, area_of
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import numbers, spelled
from methodic.tools.workbook_import.translate.context import (
    Alternatives,
    Context,
    Grid,
    Result,
    Union,
    alternatives,
    for_each,
)
from methodic.tools.workbook_import.translate.folding import folded
from methodic.tools.workbook_import.translate.functions.conditions import position, shifted
from methodic.tools.workbook_import.translate.functions.picking import pick
from methodic.tools.workbook_import.translate.functions.table import (
    FUNCTIONS,
    Nodes,
    changed,
    function,
    special,
)
from methodic.tools.workbook_import.translate.functions.totals import count_of
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value

_MOST_SIZES = 60
_LONGEST_LINE = 5_000
_WINDOW = 8
"""A moving range of up to this many cells is read a cell at a time."""
_FAULT = v.plain(v.FAULT)


@function("_SPAN", "rr")
def _span(_: Context, one: Result, other: Result) -> Result:
    if not (isinstance(one, Area) and isinstance(other, Area) and one.sheet == other.sheet):
        return _FAULT
    starts, ends = map(min, one[1:3], other[1:3]), map(max, one[3:], other[3:])
    return Area(one.sheet, *starts, *ends)


@special(":")
def _between(context: Context, nodes: Nodes) -> Result:
    def end(node: x.Node) -> x.Node:
        is_index = isinstance(node, x.Call) and node.name == "INDEX"
        return (
            x.Call("_REFERENCE", node.arguments) if isinstance(node, x.Call) and is_index else node
        )

    if window := _window(context, *nodes):
        return window
    return _growing(context, FUNCTIONS["_SPAN"](context, tuple(map(end, nodes))))


def _window(context: Context, *ends: x.Node) -> Grid | None:
    """The cells of `INDEX(a, k):INDEX(a, k + 1)`, whose number is the same in every case."""
    one, other = (o.arguments if isinstance(o, x.Call) and o.name == "INDEX" else () for o in ends)
    if not context.is_array or not 1 < len(one) == len(other) or one[0] != other[0]:
        return None
    differing = [at for at, own in enumerate(one) if own != other[at]]
    lines = context.result(one[0])
    if len(differing) != 1 or not isinstance(lines, Area):
        return None
    (at,), is_line = differing, min(lines.height, lines.width) == 1
    (base, low), (same, high) = _plus_a_number(one[at]), _plus_a_number(other[at])
    if base != same or not 0 < high - low < _WINDOW or not (is_line or len(one) == 3):
        return None
    each = (x.Call("+", (base, x.Literal(float(own)))) for own in range(low, high + 1))
    cells = (x.Call("INDEX", (*one[:at], own, *one[at + 1 :])) for own in each)
    grids = [context.grid(context.result(own)) for own in cells]
    if any(len(own.values) > 1 for own in grids):
        return None
    is_across = at == 2 or lines.height == 1
    return Grid([own.values[0] for own in grids], len(grids) if is_across else 1)


def _plus_a_number(node: x.Node) -> tuple[x.Node, int]:
    if isinstance(node, x.Call) and node.name in "+-" and isinstance(node.arguments[1], x.Literal):
        number = node.arguments[1].value
        if isinstance(number, float) and number.is_integer():
            return node.arguments[0], int(number if node.name == "+" else -number)
    return node, 0


def _growing(context: Context, result: Result) -> Result:
    """Ranges that start alike and grow a cell at a time are one array, whose end may be absent."""
    *choices, (_, last) = result.choices if isinstance(result, Alternatives) else ((t.YES, result),)
    start = next((at for at, (_, own) in enumerate(choices) if isinstance(own, Area)), 0)
    errors, tests = choices[:start], [when for when, _ in choices[start:]]
    areas = [own for _, own in choices[start:] if isinstance(own, Area)]
    if (
        len(areas) < max(len(tests), 3)
        or last != _FAULT
        or min(areas[-1].height, areas[-1].width) > 1
    ):
        return result
    subject, shortest = tests[0].parts[:1], areas[0].height * areas[0].width
    first = tests[0].parts[1].value if tests[0].head == "=" else None
    is_growing = isinstance(first, float) and all(
        test == t.compare("=", subject[0], t.number(first + at))
        and (area.first, area.height * area.width) == (areas[0].first, shortest + at)
        for at, (test, area) in enumerate(zip(tests, areas, strict=True))
    )
    if not is_growing or first is None:
        return result
    grid, limits = context.grid(areas[-1]), (t.number(first), t.number(first + len(areas) - 1))
    is_outside = t.either(
        t.compare("<", subject[0], limits[0]), t.compare(">", subject[0], limits[1])
    )
    values = [
        v.unless(t.compare("<", subject[0], t.number(first + at + 1 - shortest)), v.ABSENT, own)
        if at >= shortest
        else own
        for at, own in enumerate(grid.values)
    ]
    guards = [(when, context.value(own)) for when, own in errors]
    values[0] = v.first_of([*guards, (is_outside, _FAULT), (t.YES, values[0])])
    # Where the length is an error, the later members must not ask for it.
    is_error = t.either(*(when for when, _ in errors))
    return Grid([values[0], *(v.unless(is_error, v.ABSENT, own) for own in values[1:])], grid.width)


@function("_OVERLAP", "rr")
def _overlap(_: Context, one: Result, other: Result) -> Result:
    if not (isinstance(one, Area) and isinstance(other, Area) and one.sheet == other.sheet):
        return _FAULT
    area = Area(one.sheet, *map(max, one[1:3], other[1:3]), *map(min, one[3:], other[3:]))
    return area if area.height > 0 < area.width else _FAULT


FUNCTIONS[" "] = FUNCTIONS["_OVERLAP"]


@function(",", "*r")
def _union(_: Context, *results: Result) -> Result:
    areas = tuple(own for own in results if isinstance(own, Area))
    return Union(areas) if len(areas) == len(results) else _FAULT


@special("SINGLE")
def _single(context: Context, nodes: Nodes) -> Result:
    with changed(context, is_array=False):
        return context.value(context.result(nodes[0])) if nodes else _FAULT


@function("ANCHORARRAY", "r")
def _spilled(context: Context, result: Result) -> Result:
    return context.spilled(result.first) if isinstance(result, Area) else _FAULT


def _where(is_row: bool, context: Context, result: Result | None = None) -> Result:
    own = context.book.cells[context.place].array or area_of(context.place)
    if not isinstance(area := result or own, Area):
        return _FAULT
    first, last = (area.top, area.bottom) if is_row else (area.left, area.right)
    if not context.is_array or first == last:
        return v.plain(t.number(first))
    if last - first > 50_000:
        raise Untranslatable("numbers the lines of a whole column")
    values = [v.plain(t.number(number)) for number in range(first, last + 1)]
    return Grid(values, 1 if is_row else len(values))


function("_ROW", "r")(partial(_where, True))
function("COLUMN", "r")(partial(_where, False))


@special("ROW")
def _row(context: Context, nodes: Nodes) -> Result:
    """Two forms only count to n: `ROW(INDIRECT("1:" & n))`, `ROW(INDEX(A:A, 1):INDEX(A:A, n))`."""
    match nodes if context.is_array else ():
        case (x.Call("INDIRECT", (x.Call("&", (x.Literal("1:"), last)),)),):
            pass
        case (
            x.Call(":", (x.Call("INDEX", (one, x.Literal(1.0))), x.Call("INDEX", (other, last)))),
        ) if one == other and isinstance(one, x.Reference) and one.top == (1, True):
            pass
        case _:
            return FUNCTIONS["_ROW"](context, nodes)
    return for_each(numbers(context, context.value(context.result(last))), partial(_count, context))


def _count(context: Context, term: Term) -> Result:
    """It may go on to twice its saved length, or to 200."""
    last, saved = position(context, term), folded(term, context.record.stored)
    most = int(last.value if last.is_constant else max(200, 2 * saved.value if saved else 0))
    if most > _LONGEST_LINE:
        raise Untranslatable(f"counts to more than {_LONGEST_LINE // 2:,}")
    each = map(t.number, range(2, most + 1))
    is_outside = t.either(t.compare("<", last, t.ONE), t.compare(">", last, t.number(most)))
    later = (v.unless(t.compare("<", last, own), v.ABSENT, v.plain(own)) for own in each)
    return Grid([v.unless(is_outside, v.FAULT, v.plain(t.ONE)), *later], 1)


def _size(is_height: bool, context: Context, result: Result) -> Value:
    lines = result if isinstance(result, Area) else context.grid(result)
    size = lines.height if is_height else lines.width
    if isinstance(lines, Grid) and size == len(lines.values):
        return v.plain(count_of(v.when(own, v.ABSENT.__ne__) for own in lines.values))
    return v.plain(t.number(size))


function("ROWS", "a")(partial(_size, True))
function("COLUMNS", "a")(partial(_size, False))


@function("INDIRECT", "tb")
def _indirect(context: Context, address: Term, is_usual: Term = t.YES) -> Result:
    """A choice in the address stays a choice. A number in it is fixed."""

    def fixing(term: Term) -> Term:
        if term.kind == "text" and (term.is_constant or context.record.options(term)):
            return term
        if term.head == "join":
            return t.with_parts(term, fixing)
        fixed = context.record.pin(term, context.place)
        return t.text(v.general(fixed.value)) if fixed.kind == "number" else fixed

    def named(text: Term) -> Result:
        key = ("address", text.value)
        if key not in context.record.cache:
            absolute = re.sub("(?<=[\x01;])(?=[0-9])", "$", x.pattern_of(text.value, 0, 0))
            context.record.cache[key] = x.Formula(absolute).tree
        if (tree := context.record.cache[key]) == "reads another workbook":
            raise Untranslatable(tree)
        is_address = isinstance(tree, x.Reference | x.Name | x.TableReference)
        return context.result(tree) if is_address else _FAULT

    if is_usual != t.YES:
        raise Untranslatable("calls INDIRECT with an address in the R1C1 style")
    return for_each(spelled(context.record, v.plain(fixing(address))), named)


@special("OFFSET")
def _offset(context: Context, nodes: Nodes) -> Result:
    same = x.Literal(False)
    sizes = tuple(same if own == x.Literal(None) else own for own in nodes[3:])
    return FUNCTIONS["_OFFSET"](context, (*nodes[:3], *sizes))


@function("_OFFSET", "riiii")
def _moved(context: Context, start: Result, down: Term, across: Term, *sizes: Term) -> Result:
    if not isinstance(start, Area):
        return _FAULT
    height, width = (*sizes, t.ZERO, t.ZERO)[:2]
    height = t.number(start.height) if height == t.ZERO else height
    width = t.number(start.width) if width == t.ZERO else width
    terms = [position(context, own) for own in (down, across, height, width)]
    is_moving = not (terms[0].is_constant and terms[1].is_constant)
    size = [int(own.value) if own.is_constant else 0 for own in terms[2:]]
    if context.is_array and is_moving and min(size) > 0 and 1 < size[0] * size[1] <= _WINDOW:
        cells = (area_of(start.first.moved(*by)) for by in product(*map(range, size)))
        each = (_following(context, own, [*terms[:2], t.ONE, t.ONE]) for own in cells)
        return Grid([context.value(own) for own in each], size[1])
    return _following(context, start, terms)


def _shifted(start: Area, given: list[float]) -> Area | None:
    down, across, height, width = map(int, given)
    first = start.first.moved(down, across)
    last = first.moved(
        height - 1 if height > 0 else height + 1, width - 1 if width > 0 else width + 1
    )
    area = area_of(first, last)
    is_inside = area.top > 0 and area.bottom <= x.LAST_ROW and 0 < area.left <= x.LAST_COLUMN
    return area if is_inside and height and width else None


def _following(context: Context, start: Area, terms: list[Term]) -> Result:
    """Every range that the arguments can reach within the block of cells that they point at."""
    book, record = context.book, context.record
    if all(own.is_constant for own in terms):
        return _shifted(start, [own.value for own in terms]) or _FAULT
    *others, free = (at for at, own in enumerate(terms) if not own.is_constant)
    subject, saved = terms[free], [folded(own, record.stored) for own in terms]
    given = [int(own.value) for own in saved if own and own.kind == "number"]
    if len(given) < len(terms):
        raise Untranslatable("calls OFFSET with a number that cannot be followed")

    def at(number: int) -> Area | None:
        return _shifted(start, [*given[:free], number, *given[free + 1 :]])

    def with_number(number: float) -> Result:
        return _following(context, start, [*terms[:free], t.number(number), *terms[free + 1 :]])

    def is_in_block(number: int) -> bool:
        if not (area := at(number)) or area.holds(context.place):
            return False
        end = Place(area.sheet, area.bottom, area.right) if free > 1 else area.first
        return end in book.cells or abs(number - given[free]) < 2

    low = high = given[free]
    searched = record.positions.get(subject, [])
    if searched := searched * all(
        own and not own.holds(context.place) for own in map(at, searched)
    ):
        low, high = searched[0], searched[-1]
    while not searched and is_in_block(low - 1):
        low -= 1
    while not searched and is_in_block(high + 1):
        high += 1
    first, last = at(low), at(high)
    if first and last and not others and free < 2 and first.height == first.width == 1:
        return pick(context, shifted(context, subject, 1 - low), area_of(first.first, last.first))
    is_line = free > 1 and last and min(last.height, last.width) == 1 and low > 0 and not others
    if high - low > (_LONGEST_LINE if is_line else _MOST_SIZES) or len(others) > 1:
        return with_number(record.pin(subject, context.place).value)
    tries = ((t.compare("=", subject, t.number(n)), with_number(n)) for n in range(low, high + 1))
    return _growing(context, alternatives([*tries, (t.YES, _FAULT)]))
