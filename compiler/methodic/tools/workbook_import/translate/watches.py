"""Makes, for frozen cells, the condition that nothing behind them has changed."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import groupby, starmap

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Book, Place
from methodic.tools.workbook_import.excel.references import named_areas
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import is_one_of
from methodic.tools.workbook_import.translate.record import Record, Watch
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Value

_PART = 1_000_000
_MOST_TESTS = 30
_MOST_APART = 200


def add_watches(record: Record, read: Callable[[Place], Value]) -> None:
    book = record.book
    # The cells that one formula was filled into share a watch, which so stays one short row.
    groups: dict[object, list[Place]] = defaultdict(list)
    for place in sorted(record.frozen):
        cell = book.cells[place]
        groups[place.sheet, cell.what_if or (cell.formula, record.frozen[place])].append(place)
    watches: dict[Term, list[Place]] = defaultdict(list)
    for frozen in groups.values():
        behind = {own for place in frozen for own in _behind(record, place)} - record.frozen.keys()
        watches[_unchanged(record, {own: read(own) for own in _in_strips(behind)})] += frozen
    for condition, frozen in watches.items():
        tests = condition.parts if condition.head == "and" else (condition,)
        for at, piece in enumerate(_pieces(tests) if not condition.is_constant else ()):
            place = frozen[0]._replace(part=_PART + at)
            record.terms[place] = t.both(*piece)
            record.watches.append(Watch(place, frozen))


def _pieces(tests: tuple[Term, ...]) -> list[tuple[Term, ...]]:
    """Few enough in each for one line, even if none of them roll up."""
    return [tests[at : at + _MOST_TESTS] for at in range(0, len(tests), _MOST_TESTS)]


def _in_strips(places: set[Place]) -> list[Place]:
    """In the order that keeps neighbours together, so that their tests roll up into one."""
    across, down = (sum(own.moved(*by) in places for own in places) for by in ((0, 1), (1, 0)))
    return sorted(
        places, key=lambda own: (own.sheet, own.row if across > down else own.column, own)
    )


def _behind(record: Record, place: Place) -> Iterator[Place]:
    book = record.book
    cell = book.cells[place]
    if cell.what_if and place == cell.what_if.area.first:
        area = cell.what_if.area
        yield from book.filled(area._replace(top=area.top - 1, left=area.left - 1))
    elif cell.formula and _may_read_anything(cell.formula):
        yield from _typed(book, record)
    elif cell.formula:
        for area in named_areas(book, cell.formula.tree, cell.array.first if cell.array else place):
            yield from book.filled(area)


def _may_read_anything(formula: x.Formula) -> bool:
    if isinstance(formula.tree, str):
        return "\x01" in formula.pattern and not formula.pattern.lstrip("'+").startswith("[")
    names = {own.name for own in formula.calls}
    return bool(names & {"INDIRECT", "OFFSET"})


def _typed(book: Book, record: Record) -> list[Place]:
    if "typed" not in record.cache:
        used = {own for term in record.terms.values() for own in t.places_in(term)}
        record.cache["typed"] = [
            own for own in used if own in book.cells and own not in record.terms
        ]
    return list(record.cache["typed"])


def _unchanged(record: Record, values: dict[Place, Value]) -> Term:
    tests, numbers = [], dict[Place, tuple[Term, float]]()
    for place, value in values.items():
        stored = v.constant(record.book.stored(place))
        if stored.kind == "number" == value[-1].term.kind and place not in record.fixed:
            own = v.collapsed(value, lambda term: term if term.kind == "number" else t.ZERO)
            numbers[place] = own, stored.value
        elif stored.kind != "number":
            tests.append(v.when(value, lambda term: _holds(record, term, stored)))  # noqa: B023
    for _, line in groupby(numbers, lambda own: (own.sheet, own.column)):
        pairs = [numbers[own] for own in line]
        tests += starmap(_is_near, [_checksum(pairs)] if len(pairs) > _MOST_APART else pairs)
    return t.both(*tests)


def _checksum(pairs: list[tuple[Term, float]]) -> tuple[Term, float]:
    """One value that watches a long column. Its weights differ, so that it sees a swap too."""
    weighted = list(enumerate(pairs, len(pairs)))
    terms = (t.call("*", t.number(weight), own) for weight, (own, _) in weighted)
    return t.total("sum", terms), sum(weight * saved for weight, (_, saved) in weighted)


def _is_near(term: Term, saved: float) -> Term:
    gap = t.call("abs", t.call("-", term, t.number(saved)))
    allowed = t.call("+", t.call("*", t.number(1e-9), t.call("abs", term)), t.number(1e-14))
    return t.compare("<=", gap, allowed)


def _holds(record: Record, term: Term, stored: Term) -> Term | bool:
    if term.kind != stored.kind or term.is_constant:
        return term == stored
    if term.kind == "truth":
        return term if stored.value else t.negation(term)
    if options := record.options(term):
        return is_one_of(record, term, [own for own in options if own == stored.value])
    return t.compare("=", term, stored)
