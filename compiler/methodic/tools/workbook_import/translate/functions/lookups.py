"""`VLOOKUP`, `INDEX`, `MATCH` and their kin."""

from collections.abc import Sequence
from functools import partial

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area, area_of
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.context import (
    Context,
    Grid,
    Result,
    alternatives,
    is_value,
)
from methodic.tools.workbook_import.translate.functions.conditions import position
from methodic.tools.workbook_import.translate.functions.picking import (
    in_line,
    is_outside,
    pick,
    picked,
)
from methodic.tools.workbook_import.translate.functions.searching import (
    Lines,
    found_at,
    lines_of,
    part,
    search,
)
from methodic.tools.workbook_import.translate.functions.table import (
    FUNCTIONS,
    Nodes,
    function,
    known,
    special,
)
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value


def _order(context: Context, term: Term) -> int:
    fixed = context.record.pin(term, context.place).value
    return int(fixed > 0) - int(fixed < 0)


@function("MATCH", "xrn")
def _match(context: Context, wanted: Term, result: Result, order: Term = t.ONE) -> Value:
    if is_value(result):
        return v.apply(lambda _: v.plain(v.NOT_FOUND), [result])
    keys = lines_of(context, result)
    if keys.height > 1 < keys.width:
        return v.plain(v.NOT_FOUND)
    return search(context, wanted, keys, _order(context, order))


def _in_table(
    is_across: bool, context: Context, wanted: Term, result: Result, at: Term, order: Term = t.YES
) -> Result:
    if is_value(result):
        return v.apply(lambda _: v.plain(v.NOT_FOUND), [result])
    table = lines_of(context, result)

    def line(number: int) -> Lines:
        return part(table, number, None) if is_across else part(table, None, number)

    found = search(context, wanted, line(0), _order(context, order))
    count = table.height if is_across else table.width

    def picking(number: int) -> Value:
        return context.value(picked(context, found, line(number)))

    return in_line(context, position(context, at), count, picking)


function("VLOOKUP", "xrib")(partial(_in_table, False))
function("HLOOKUP", "xrib")(partial(_in_table, True))


@function("LOOKUP", "xaa")
def _lookup(context: Context, wanted: Term, result: Result, values: Result | None = None) -> Value:
    table = lines_of(context, result)
    is_across = table.width > table.height
    keys = part(table, 0, None) if is_across else part(table, None, 0)
    last = part(table, table.height - 1, None) if is_across else part(table, None, table.width - 1)
    lines = last if values is None else lines_of(context, values)
    return context.value(picked(context, search(context, wanted, keys, 1), lines))


def _new_search(context: Context, wanted: Term, keys: Result, modes: Sequence[Term]) -> Value:
    match, direction = (
        known(own, "how it searches") for own in (*modes, *(t.ZERO, t.ONE)[len(modes) :])
    )
    lines = lines_of(context, keys)
    if match == 0 and direction in (0, 1):
        return search(context, wanted, lines, 0)
    stored = (
        [context.book.stored(own) for own in context.book.filled(lines)]
        if isinstance(lines, Area)
        else []
    )
    numbers = [own for own in stored if isinstance(own, float)]
    if match == -1 and numbers and numbers == sorted(set(numbers)):
        return search(context, wanted, lines, 1)
    if match == 1 and numbers and numbers == sorted(set(numbers)):
        values = context.grid(lines).values
        tests = [
            v.when(own, lambda k: k.kind == "number" and t.compare(">=", k, wanted))
            for own in values
        ]
        return v.first_of(
            [*((own, found_at(at)) for at, own in enumerate(tests)), (t.YES, found_at(None))]
        )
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
    if is_value(result):
        return result
    lines = lines_of(context, result)
    if column is None:
        row, column = (t.ONE, row) if lines.height == 1 else (row, t.ZERO)
    row = t.ONE if row == t.ZERO and lines.height == 1 else position(context, row)
    column = t.ONE if column == t.ZERO and lines.width == 1 else position(context, column)
    if row == t.ZERO:
        whole = partial(part, lines, None)
        return lines if column == t.ZERO else in_line(context, column, lines.width, whole)
    if column == t.ZERO:
        return in_line(context, row, lines.height, partial(lambda at: part(lines, at, None)))
    if row.is_constant and not column.is_constant:
        across = partial(lambda at: pick(context, column, part(lines, at, None)))
        return in_line(context, row, lines.height, across)
    down = partial(lambda at: pick(context, row, part(lines, None, at)))
    outside = t.NO if column.is_constant else is_outside(context, row, lines.height)
    found = in_line(context, column, lines.width, down)
    return alternatives([(outside, v.plain(v.FAULT)), (t.YES, found)])


@function("_REFERENCE", "aii")
def _reference(context: Context, result: Result, row: Term, column: Term | None = None) -> Result:
    """`INDEX` as an end of a range, where the cell is needed and not its value."""
    if not isinstance(result, Area):
        return v.plain(v.FAULT)
    area = context.book.used(result)
    row, column = (t.ONE, row) if column is None and area.height == 1 else (row, column or t.ONE)

    def down_to(down: int) -> Result:
        cell = partial(lambda across: area_of(area.first.moved(down, across)))
        return in_line(context, position(context, column), area.width, cell)

    return in_line(context, position(context, row), area.height, down_to)
