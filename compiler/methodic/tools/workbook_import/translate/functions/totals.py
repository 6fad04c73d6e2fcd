"""Sums, means and the other functions that combine a range, which skip its text and its blanks."""

import math
from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import numbers, used
from methodic.tools.workbook_import.translate.context import Context, Grid, Result, Union, is_value
from methodic.tools.workbook_import.translate.folding import folded
from methodic.tools.workbook_import.translate.functions.arithmetic import divide
from methodic.tools.workbook_import.translate.functions.table import (
    FUNCTIONS,
    Nodes,
    changed,
    function,
    known,
    special,
)
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value

_HUGE = 1e300
_MOST_RANKED = 40
_FACTORIALS = 171
_LONGEST_RUNNING = 100


class Member(NamedTuple):
    counts: Term
    """The condition under which it is a number."""
    term: Term


Combine = Callable[[Context, list[Member]], Value]


def combined(context: Context, values: Iterable[Value], combine: Combine) -> Value:
    members, failing = [], []
    for value in map(v.present, values):
        if len(value) == 1 and value[0].term.kind != "error":
            members += [Member(t.YES, value[0].term)] * (value[0].term.kind == "number")
            continue
        if any(term.kind == "error" for _, term in value):
            # One error would spoil the total, so the case may as well be refused.
            own = used(context, value)
            failing.append(own if context.tests_errors else v.without(own, _is_natural))
            value = v.without(value, lambda term: term.kind == "error")
        if (counts := v.when(value, lambda term: term.kind == "number")) != t.NO:
            own = v.without(value, lambda term: term.kind != "number")
            members.append(Member(counts, v.collapsed(own)))
    return v.with_errors_first(failing, lambda: combine(context, members))


def _is_natural(term: Term) -> bool:
    return term.head == "natural"


def arguments(context: Context, results: Iterable[Result]) -> list[Value]:
    """Text and TRUE are numbers where they are written as arguments, but not in a range."""
    return [
        value
        for own in results
        for value in ([numbers(context, own)] if is_value(own) else context.grid(own).values)
    ]


def _total(name: str, members: list[Member], neutral: float) -> Term:
    return t.total(name, (t.choose(when, term, t.number(neutral)) for when, term in members))


def count_of(conditions: Iterable[Term]) -> Term:
    return t.total("sum", (t.choose(own, t.ONE, t.ZERO) for own in conditions))


def count(members: list[Member]) -> Term:
    return count_of(own.counts for own in members)


def total(_: Context, members: list[Member]) -> Value:
    return v.plain(_total("sum", members, 0))


def extreme(name: str, _: Context, members: list[Member]) -> Value:
    """The min, the max or the product of no numbers is 0."""
    neutral = {"min": _HUGE, "max": -_HUGE, "product": 1}[name]
    is_any = t.either(*(own.counts for own in members))
    return v.plain(t.choose(is_any, _total(name, members, neutral), t.ZERO))


def mean(context: Context, members: list[Member]) -> Value:
    return divide(context, _total("sum", members, 0), count(members))


def _squares(context: Context, members: list[Member]) -> Value:
    return total(context, [Member(when, t.call("^", term, t.number(2))) for when, term in members])


def _spread(lost: int, is_root: bool, context: Context, members: list[Member]) -> Value:
    def about(middle: Term) -> Value:
        gaps = [Member(when, t.call("-", term, middle)) for when, term in members]
        number = count(members)
        less = t.number(number.value - lost) if number.is_constant else t.call("-", number, t.ONE)
        variance = divide(context, v.collapsed(_squares(context, gaps)), less if lost else number)
        return v.apply(lambda own: v.plain(t.call("sqrt", own) if is_root else own), [variance])

    with changed(context, tests_errors=True):
        middle = mean(context, members)
    is_safe = all(t.cannot_fail(own.term) for own in members)
    return v.apply(about, [context.step("mean", middle) if is_safe else middle])


def _ranked(rank: Term, sign: str, _: Context, members: list[Member]) -> Value:
    """The number that has this rank, from the largest (`>=`) or from the smallest (`<=`)."""
    if len(members) > _MOST_RANKED:
        raise Untranslatable(f"sorts more than {_MOST_RANKED} values")

    def reaches(term: Term) -> Term:
        beyond = (t.both(when, t.compare(sign, other, term)) for when, other in members)
        return t.compare(">=", count_of(beyond), rank)

    each = [Member(t.both(when, reaches(term)), term) for when, term in members]
    found = _total("max", each, -_HUGE) if sign == ">=" else _total("min", each, _HUGE)
    is_outside = t.either(t.compare("<", rank, t.ONE), t.compare(">", rank, count(members)))
    return v.unless(is_outside, v.FAULT, v.plain(found))


def _median(context: Context, members: list[Member]) -> Value:
    number = count(members)
    half = t.number(number.value / 2) if number.is_constant else t.call("/", number, t.number(2))
    rank = t.number(max(half.value, 1)) if half.is_constant else t.call("max", half, t.ONE)
    ends = [_ranked(rank, sign, context, members) for sign in (">=", "<=")]
    return v.apply(lambda *own: v.plain(t.call("/", t.call("+", *own), t.number(2))), ends)


_COMBINING: dict[str, Combine] = {
    "_SUM": total,
    "MIN": partial(extreme, "min"),
    "MAX": partial(extreme, "max"),
    "PRODUCT": partial(extreme, "product"),
    "AVERAGE": mean,
    "SUMSQ": _squares,
    "MEDIAN": _median,
    "STDEV STDEV.S": partial(_spread, 1, True),
    "STDEVP STDEV.P": partial(_spread, 0, True),
    "VAR VAR.S": partial(_spread, 1, False),
    "VARP VAR.P": partial(_spread, 0, False),
}


def _of_all(combine: Combine, context: Context, *results: Result) -> Value:
    return combined(context, arguments(context, results), combine)


for _names, _combine in _COMBINING.items():
    function(_names, "*r")(partial(_of_all, _combine))


@special("SUM")
def _sum(context: Context, nodes: Nodes) -> Result:
    """A long running total, like `SUM(B$2:B9)`, adds each line to the total before it."""
    formula, node = context.book.cells[context.place].formula, nodes[0] if len(nodes) == 1 else None
    is_long = formula and context.record.uses[formula] > _LONGEST_RUNNING and not context.is_array
    if not (
        is_long and isinstance(node, x.Reference) and isinstance(area := context.result(node), Area)
    ):
        return FUNCTIONS["_SUM"](context, nodes)
    if node.top.is_absolute and not node.bottom.is_absolute:
        before, last = area._replace(bottom=area.bottom - 1), area._replace(top=area.bottom)
    elif node.left.is_absolute and not node.right.is_absolute:
        before, last = area._replace(right=area.right - 1), area._replace(left=area.right)
    else:
        return FUNCTIONS["_SUM"](context, nodes)
    so_far = context.record.cache.get((node, before))
    with changed(context, tests_errors=True):
        value = _of_all(total, context, *((so_far, last) if so_far else (area,)))
    value = context.record.cache[node, area] = context.step("running total", value)
    return value


def _kth(sign: str, context: Context, result: Result, rank: Term) -> Value:
    return combined(context, context.grid(result).values, partial(_ranked, rank, sign))


function("LARGE", "rn")(partial(_kth, ">="))
function("SMALL", "rn")(partial(_kth, "<="))


@function("RANK RANK.EQ", "nrb")
def _rank(context: Context, own: Term, result: Result, is_rising: Term = t.NO) -> Value:
    def combine(_: Context, members: list[Member]) -> Value:
        ahead = (
            t.both(when, t.choose(is_rising, t.compare("<", term, own), t.compare(">", term, own)))
            for when, term in members
        )
        is_among = t.either(*(t.both(when, t.compare("=", term, own)) for when, term in members))
        rank = v.plain(t.call("+", count_of(ahead), t.ONE))
        return v.unless(t.negation(is_among), v.NOT_FOUND, rank)

    return combined(context, context.grid(result).values, combine)


def _counting(test: Callable[[Term], bool], context: Context, *results: Result) -> Value:
    values = [own for result in results for own in context.grid(result).values]
    return v.plain(count_of(v.when(v.present(own), test) for own in values))


function("_COUNT", "*r")(partial(_counting, lambda term: term.kind == "number"))
function("COUNTA", "*r")(partial(_counting, lambda term: term.kind != "empty"))


@special("COUNT")
def _count_numbers(context: Context, nodes: Nodes) -> Result:
    with changed(context, tests_errors=True):
        return FUNCTIONS["_COUNT"](context, nodes)


@function("SUMPRODUCT", "*a")
def _sum_of_products(context: Context, *results: Result) -> Value:
    grids = [context.grid(own) for own in results]
    if len({(own.height, own.width) for own in grids}) != 1:
        return v.plain(v.FAULT)

    def product(*terms: Term) -> Value:
        is_sound = all(own.kind == "number" for own in terms) and t.ZERO not in terms
        return v.plain(t.total("product", terms) if is_sound else t.EMPTY)

    lines = zip(*(own.values for own in grids), strict=True)
    products = (v.apply(product, [used(context, own) for own in line]) for line in lines)
    return combined(context, products, total)


@function("FACT", "n")
def _factorial(_: Context, term: Term) -> Value:
    """From a table, since a spec has no such function."""
    if fixed := folded(term):
        is_small = 0 <= fixed.value < _FACTORIALS
        return v.plain(t.number(math.factorial(int(fixed.value))) if is_small else v.FAULT)
    each = (t.number(math.factorial(own)) for own in range(_FACTORIALS))
    is_outside = t.either(
        t.compare("<", term, t.ZERO), t.compare(">=", term, t.number(_FACTORIALS))
    )
    return v.unless(
        is_outside, v.FAULT, v.plain(Term("pick", "number", (t.call("floor", term), *each), 0))
    )


_SUBTOTALS = "AVERAGE COUNT COUNTA MAX MIN PRODUCT STDEV STDEVP SUM VAR VARP"


@function("SUBTOTAL", "n*r")
def _subtotal(context: Context, code: Term, *results: Result) -> Result:
    """It skips other subtotals and the lines that a filter hides; from 101 on, all hidden lines."""
    skips_hidden, which = divmod(int(known(code, "the kind of its SUBTOTAL")), 100)
    areas = [area for own in results for area in (own.areas if isinstance(own, Union) else [own])]
    if not 1 <= which <= 11 or not all(isinstance(own, Area) for own in areas):
        return v.plain(v.FAULT)
    book, values = context.book, []
    for area in areas:
        assert isinstance(area, Area)
        sheet = book.sheets[area.sheet]
        hidden = sheet.hidden_rows if skips_hidden or sheet.has_filter else set()
        context.record.ranges.add(area)
        for place in book.used(area).places():
            formula = book.cells[place].formula if place in book.cells else None
            if place.row not in hidden and not (formula and "SUBTOTAL(" in formula.pattern.upper()):
                values.append(context.value(Area(place.sheet, *place[1:3], *place[1:3])))
    with changed(context, names={"values": Grid(values or [v.plain(t.EMPTY)], 1)}):
        return context.result(x.Call(_SUBTOTALS.split()[which - 1], (x.Name(None, "values"),)))
