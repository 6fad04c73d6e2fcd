"""Matrices, and the functions that give an array."""

from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import truths, used
from methodic.tools.workbook_import.translate.context import Context, Grid, Result
from methodic.tools.workbook_import.translate.functions.arithmetic import divide
from methodic.tools.workbook_import.translate.functions.table import changed, function
from methodic.tools.workbook_import.translate.functions.totals import count_of
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value

_LARGEST_INVERSE = 8
_MOST_FILTERED = 40
_FAULT = v.plain(v.FAULT)


@function("TRANSPOSE", "a")
def _transposed(context: Context, result: Result) -> Grid:
    grid = context.grid(result)
    places = ((row, column) for column in range(grid.width) for row in range(grid.height))
    return Grid([grid.at(*own) for own in places], grid.height)


@function("_MAP", "a")
def _as_array(_: Context, result: Result) -> Result:
    return result


@function("_PAIRED", "aaa")
def _paired(context: Context, own: Result, *pair: Result) -> Result:
    """The members of `own` at which both ranges of the pair hold numbers."""
    values, one, other = (context.grid(each).values for each in (own, *pair))
    if not len(values) == len(one) == len(other):
        return v.plain(v.NOT_FOUND)
    tests = (
        t.both(*(v.when(each, lambda term: term.kind in ("number", "error")) for each in line))
        for line in zip(one, other, strict=True)
    )
    pairs = zip(tests, values, strict=True)
    return Grid([v.first_of([pair, (t.YES, v.plain(t.text("")))]) for pair in pairs], 1)


def _number(context: Context, value: Value) -> Value:
    return v.apply(
        lambda own: v.plain(own) if own.kind == "number" else _FAULT, [used(context, value)]
    )


def _sound(value: Value) -> Term:
    return v.collapsed(v.without(value, lambda term: term.kind == "error"))


@function("MMULT", "aa")
def _product(context: Context, one: Result, other: Result) -> Result:
    left, right = context.grid(one), context.grid(other)
    if left.width != right.height:
        return _FAULT

    def member(row: int, column: int) -> Value:
        ones = [_number(context, left.at(row, k)) for k in range(left.width)]
        others = [_number(context, right.at(k, column)) for k in range(left.width)]
        products = (t.call("*", *map(_sound, pair)) for pair in zip(ones, others, strict=True))
        return v.with_errors_first([*ones, *others], lambda: v.plain(t.total("sum", products)))

    places = ((row, column) for row in range(left.height) for column in range(right.width))
    return Grid([member(*own) for own in places], right.width)


class _Minors:
    """Determinants by expansion along a line, which needs no pivot that a case could make zero."""

    def __init__(self, context: Context, result: Result) -> None:
        self._context, grid = context, context.grid(result)
        self.size, self.is_square = grid.width, grid.width == grid.height
        if self.size > _LARGEST_INVERSE:
            raise Untranslatable(f"inverts a matrix of more than {_LARGEST_INVERSE} lines")
        self.values = [_number(context, own) for own in grid.values]
        self.all = tuple(range(self.size))
        self._known: dict[tuple[tuple[int, ...], tuple[int, ...]], Term] = {}

    def of(self, rows: tuple[int, ...], columns: tuple[int, ...]) -> Term:
        if not rows:
            return t.ONE
        if (rows, columns) not in self._known:
            total = t.ZERO
            for at, column in enumerate(columns):
                own = _sound(self.values[rows[0] * self.size + column])
                rest = self.of(rows[1:], columns[:at] + columns[at + 1 :])
                part = t.total("product", (own, rest))
                total = t.call("-" if at % 2 else "+", total, part) if at else part
            is_safe = all(len(own) == 1 for own in self.values) and t.cannot_fail(total)
            if len(rows) > 2 or (len(rows) == self.size and is_safe):
                label = "determinant" if len(rows) == self.size else "minor"
                total = self._context.step(label, v.plain(total))[-1].term if is_safe else total
            self._known[rows, columns] = total
        return self._known[rows, columns]


@function("MDETERM", "a")
def _determinant(context: Context, result: Result) -> Value:
    minors = _Minors(context, result)
    if not minors.is_square:
        return _FAULT
    return v.with_errors_first(minors.values, lambda: v.plain(minors.of(minors.all, minors.all)))


@function("MINVERSE", "a")
def _inverse(context: Context, result: Result) -> Result:
    minors = _Minors(context, result)
    every = minors.all

    def member(row: int, column: int) -> Value:
        minor = minors.of(every[:column] + every[column + 1 :], every[:row] + every[row + 1 :])
        signed = t.negative(minor) if (row + column) % 2 else minor
        return divide(context, signed, minors.of(every, every))

    if not minors.is_square:
        return _FAULT
    return Grid(
        [v.with_errors_first(minors.values, lambda: member(r, c)) for r in every for c in every],  # noqa: B023
        minors.size,
    )


@function("SEQUENCE", "nnnn")
def _sequence(context: Context, rows: Term, columns: Term = t.ONE, *rest: Term) -> Result:
    height, width = (int(context.record.pin(own, context.place).value) for own in (rows, columns))
    width, (start, step) = width or 1, (*rest, t.ONE, t.ONE)[:2]
    if not 0 < height * width <= 50_000:
        return _FAULT

    def member(at: int) -> Term:
        if start.is_constant and step.is_constant:
            return t.number(start.value + at * step.value)
        return t.call("+", start, t.call("*", t.number(at), step))

    return Grid([v.plain(member(at)) for at in range(height * width)], width)


@function("FILTER", "aav")
def _filtered(context: Context, result: Result, kept: Result, if_none: Value = _FAULT) -> Result:
    """The array keeps its height, with empty cells after the last line that passes."""
    grid, mask = context.grid(result), context.grid(kept)
    if mask.height == 1 < mask.width:
        with changed(context, is_array=True):
            turned = _filtered(
                context, _transposed(context, grid), _transposed(context, mask), if_none
            )
        return _transposed(context, turned)
    values = [truths(context, own) for own in mask.values]
    if mask.height != grid.height or any(own.kind == "error" for each in values for _, own in each):
        raise Untranslatable(
            "filters by conditions that may be errors, or that do not fit its range"
        )
    lines = [(at, test) for at, own in enumerate(values) if (test := _sound(own)) != t.NO]
    if len(lines) > _MOST_FILTERED and any(test != t.YES for _, test in lines):
        raise Untranslatable(f"filters more than {_MOST_FILTERED} lines")

    def member(row: int, column: int) -> Value:
        tries = []
        for before, (at, test) in list(enumerate(lines))[row:]:
            count = count_of(own for _, own in lines[:before]) if row else t.ZERO
            tries.append((t.both(test, t.compare("=", count, t.number(row))), grid.at(at, column)))
        return v.first_of([*tries, (t.YES, if_none if row == column == 0 else v.plain(t.EMPTY))])

    places = ((row, column) for row in range(len(lines) or 1) for column in range(grid.width))
    return Grid([member(*own) for own in places], grid.width)
