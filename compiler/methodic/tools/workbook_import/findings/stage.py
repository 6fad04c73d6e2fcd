"""Gathers the findings, and finds the inputs that nothing uses."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from methodic.diagnostics.wording import listed
from methodic.tools.workbook_import.design.describing import line_label
from methodic.tools.workbook_import.design.layout import Layout
from methodic.tools.workbook_import.design.rows import Design, Row
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Place
from methodic.tools.workbook_import.excel.references import named_areas
from methodic.tools.workbook_import.findings.found import Found, is_typed_number
from methodic.tools.workbook_import.findings.patterns import odd_cells
from methodic.tools.workbook_import.findings.ranges import incomplete_totals
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.record import Record


def find_all(record: Record, layout: Layout, design: Design) -> list[Found]:
    """One for a cell at most, which is the one that says best what to repair."""
    found = list(_unit_conflicts(record, design))
    found += (*odd_cells(record.book), *incomplete_totals(layout))
    # An input beside a formula that was typed over is unused for that reason.
    lines = {own.place[:2] for own in found if own.kind in ("pattern", "typed-number")}
    found += (own for own in _unused_inputs(record, layout, design) if own.place[:2] not in lines)
    return list({own.place: own for own in found}.values())


def _unit_conflicts(record: Record, design: Design) -> Iterator[Found]:
    """Rows that fail alike because of one row that they all read are told once."""
    alike: dict[tuple[str, frozenset[Row]], list[Row]] = defaultdict(list)
    for row, why in design.conflicts.items():
        reads = {
            design.homes[own][0]
            for own in t.places_in(record.terms.get(row.places[-1], t.ZERO))
            if own in design.homes
        }
        key = next(
            (own for own in alike if own[0] == why and own[1] & reads), (why, frozenset(reads))
        )
        alike[key].append(row)
    for (why, _), (first, *others) in alike.items():
        cells = listed((record.book.cite(own.place, first.place.sheet) for own in others), most=4)
        yield Found(first.place.cell, "units", why + f" The same goes for {cells}." * bool(others))


def _unused_inputs(record: Record, layout: Layout, design: Design) -> Iterator[Found]:
    """A labelled number that stands among inputs, and that no formula names."""
    book = record.book
    inputs = {row.place for row in design.rows if row.is_input and not row.axis}
    inputs = {own for own in inputs if line_label(layout, own).text}
    near = {own.moved(rows, 0) for own in inputs for rows in (-3, -2, -1, 1, 2, 3)}

    def is_data(place: Place) -> bool:
        return is_typed_number(book, place) and place not in inputs

    doubted = {
        own
        for own in near - record.seen_as.keys() - design.homes.keys()
        if is_typed_number(book, own)
        and (line_label(layout, own).is_next_to or own.moved(0, -1) in inputs)
        and not any(is_data(own.moved(0, n)) for n in (-1, 1))
        and sum(is_data(own.moved(n, 0)) for n in range(-4, 5)) <= 3
    }
    # A formula may name it in a branch that is never taken, or may be frozen.
    sheets = {book.sheets[own.sheet].name for own in doubted}
    for place, cell in book.cells.items() if doubted else ():
        if cell.formula and (book.sheets[place.sheet].name in sheets or _looks_out(cell.formula)):
            for area in named_areas(book, cell.formula.tree, place):
                doubted.difference_update([own for own in doubted if area.holds(own)])
    for own in sorted(doubted):
        label = line_label(layout, own).text
        yield Found(own, "unused-input", f'No formula uses "{label}", so it changes nothing.')


@lru_cache(maxsize=4096)
def _looks_out(formula: x.Formula) -> bool:
    """Whether it may read another sheet."""
    return "!" in formula.pattern or any(
        isinstance(own, x.Name | x.TableReference) for own in formula.nodes
    )
