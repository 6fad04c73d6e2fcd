"""`SUMIF`, `COUNTIF` and their kin, with Excel's criteria such as ">5" and "a*"."""

import re
from collections.abc import Callable
from functools import lru_cache, partial

from methodic.tools.workbook_import.excel.book import Area
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import compared, is_one_of, spelled
from methodic.tools.workbook_import.translate.context import Context, Grid, Result
from methodic.tools.workbook_import.translate.functions import totals
from methodic.tools.workbook_import.translate.functions.table import function
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Value

_RELATION = re.compile(r"(?s)(<=|>=|<>|<|>|=|)(.*)")


@lru_cache(maxsize=4096)
def wildcards(text: str) -> re.Pattern[str]:
    pieces = re.findall(r"(?s)~[*?~]|\*+|.", text)
    parts = (".*" if own[0] == "*" else "." if own == "?" else re.escape(own[-1]) for own in pieces)
    if sum(own[0] == "*" for own in pieces) > 6:
        raise v.Untranslatable("has a pattern with more than 6 wildcards")
    return re.compile("".join(parts), re.IGNORECASE | re.DOTALL)


def text_passes(context: Context, term: Term, test: Callable[[str], object]) -> Term:
    if term.is_constant:
        return t.truth(bool(test(term.value)))
    if options := context.record.options(term):
        return is_one_of(context.record, term, [own for own in options if test(own)])
    return v.when(spelled(context.record, v.plain(term)), lambda own: bool(test(own.value)))


def _meets(context: Context, criterion: Term, term: Term) -> Term:
    relation, wanted = "", criterion
    if term == v.ABSENT:
        return t.NO
    if criterion.head == "join" and criterion.parts[-1].kind == "number":
        *sign, wanted = criterion.parts
        relation = "".join(own.value if own.is_constant else "?" for own in sign)
        if relation not in (*t.RELATIONS, "<>", ""):
            raise v.Untranslatable("has a criterion that joins text and a number")
    elif criterion.kind == "text" and not criterion.is_constant:
        each = spelled(context.record, v.plain(criterion))
        return v.when(each, lambda own: _meets(context, own, term))
    elif criterion.kind == "text":
        relation, words = _RELATION.findall(criterion.value)[0]
        wanted = _meant(words)
    if relation == "<>":
        return t.negation(_equals(context, wanted, term, is_bare=False))
    if relation in ("", "="):
        return _equals(context, t.ZERO if wanted == t.EMPTY else wanted, term, not relation)
    return compared(context, relation, term, wanted) if term.kind == wanted.kind else t.NO


def _meant(words: str) -> Term:
    if (number := v.number_in(words)) is not None:
        return t.number(number)
    return t.truth(words.upper() == "TRUE") if words.upper() in ("TRUE", "FALSE") else t.text(words)


def _equals(context: Context, wanted: Term, term: Term, is_bare: bool) -> Term:
    if wanted == t.text(""):
        is_text = is_bare and term.kind == "text"
        return compared(context, "=", term, wanted) if is_text else t.truth(term == t.EMPTY)
    if term.kind == "text" and wanted.kind == "text":
        return text_passes(context, term, wildcards(wanted.value).fullmatch)
    if term.kind == "text" and term.is_constant and wanted.kind == "number":
        term = _meant(term.value)
    return compared(context, "=", term, wanted) if term.kind == wanted.kind != "error" else t.NO


def _conditions(context: Context, pairs: tuple[Result | Term, ...]) -> dict[int, Term] | None:
    """For each line that may meet all the criteria, whether it does. None for unequal ranges."""
    found: dict[int, Term] | None = None
    if len(pairs) % 2 or len({_shape(own) for own in pairs[::2]}) != 1 or not _shape(pairs[0]):
        return None
    for result, criterion in zip(pairs[::2], pairs[1::2], strict=True):
        assert isinstance(criterion, Term) and isinstance(result, Area | Grid)
        criterion = _shared(context, criterion)
        key = (result, criterion) if isinstance(result, Area) else None
        if (own := context.record.cache.get(key)) is None:
            values = context.grid(result).values
            tests = (v.when(value, partial(_meets, context, criterion)) for value in values)
            own = {at: test for at, test in enumerate(tests) if test != t.NO}
            if key:
                context.record.cache[key] = own
        found = (
            own if found is None else {at: t.both(found[at], own[at]) for at in found if at in own}
        )
    return found


def _shared(context: Context, criterion: Term) -> Term:
    if criterion.head == "join":
        return t.with_parts(criterion, partial(_shared, context))
    return context.shared(v.plain(criterion))[0].term


def _shape(result: Result | Term) -> tuple[int, int] | None:
    return (result.height, result.width) if isinstance(result, Area | Grid) else None


def _where(
    combine: totals.Combine, context: Context, summed: Result, *pairs: Result | Term
) -> Value:
    if (conditions := _conditions(context, pairs)) is None or not _shape(summed):
        return v.plain(v.FAULT)
    if _shape(summed) != _shape(pairs[0]) or not isinstance(tested := pairs[0], Area | Grid):
        return v.plain(v.FAULT)

    width = context.grid(tested).width

    def member(at: int) -> Value:
        row, column = divmod(at, width)
        if not isinstance(summed, Area):
            return context.grid(summed).at(row, column)
        top, left = summed.top + row, summed.left + column
        return context.value(Area(summed.sheet, top, left, top, left))

    if isinstance(summed, Area):
        context.record.ranges.add(summed)
    values = (
        v.first_of([(when, member(at)), (t.YES, v.plain(t.EMPTY))])
        for at, when in conditions.items()
    )
    return totals.combined(context, values, combine)


def _where_one(
    combine: totals.Combine, context: Context, tested: Result, criterion: Term, *summed: Result
) -> Value:
    own = summed[0] if summed else tested
    if isinstance(own, Area) and isinstance(tested, Area):
        own = own._replace(bottom=own.top + tested.height - 1, right=own.left + tested.width - 1)
    return _where(combine, context, own, tested, criterion)


function("SUMIF", "rxr")(partial(_where_one, totals.total))
function("AVERAGEIF", "rxr")(partial(_where_one, totals.mean))
function("SUMIFS", "r*rx")(partial(_where, totals.total))
function("AVERAGEIFS", "r*rx")(partial(_where, totals.mean))
function("MINIFS", "r*rx")(partial(_where, partial(totals.extreme, "min")))
function("MAXIFS", "r*rx")(partial(_where, partial(totals.extreme, "max")))


@function("COUNTIF COUNTIFS", "*rx")
def _count_where(context: Context, *pairs: Result | Term) -> Value:
    if (conditions := _conditions(context, pairs)) is None:
        return v.plain(v.FAULT)
    count = totals.count_of(conditions.values())
    tested = pairs[0]
    assert isinstance(tested, Area | Grid)
    # The empty cells after a sheet's last were not read.
    unread = tested.height * tested.width - len(context.grid(tested).values)
    tests = (_meets(context, own, t.EMPTY) for own in pairs[1::2] if isinstance(own, Term))
    more = t.choose(t.both(*tests), t.number(unread), t.ZERO) if unread else t.ZERO
    return v.plain(t.total("sum", (count, more)))


@function("COUNTBLANK", "r")
def _count_blank(context: Context, tested: Result) -> Value:
    return _count_where(context, tested, t.text(""))
