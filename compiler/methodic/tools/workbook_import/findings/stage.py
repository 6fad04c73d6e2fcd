"""Gathers the findings, and finds the inputs that nothing uses."""

from collections.abc import Iterator
from functools import lru_cache

from methodic.tools.workbook_import.design.describing import line_label
from methodic.tools.workbook_import.design.layout import Layout
from methodic.tools.workbook_import.design.rows import Design
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.references import named_areas
from methodic.tools.workbook_import.findings.found import Found, is_typed_number
from methodic.tools.workbook_import.findings.patterns import odd_cells
from methodic.tools.workbook_import.findings.ranges import incomplete_totals
from methodic.tools.workbook_import.translate.record import Record


def find_all(record: Record, layout: Layout, design: Design) -> list[Found]:
    """One for a cell at most, which is the one that says best what to repair."""
    found = [Found(row.place.cell, "units", why) for row, why in design.conflicts.items()]
    found += (*odd_cells(record.book), *incomplete_totals(layout))
    found += _unused_inputs(record, layout, design)
    return list({own.place: own for own in found}.values())


def _unused_inputs(record: Record, layout: Layout, design: Design) -> Iterator[Found]:
    """A labelled number that stands among inputs, and that no formula names."""
    book = record.book
    inputs = (row for row in design.rows if row.is_input and not row.axis and row.is_next_to_label)
    near = {row.place.moved(rows, 0) for row in inputs for rows in (-3, -2, -1, 1, 2, 3)}
    doubted = {
        own
        for own in near - record.seen_as.keys() - design.homes.keys()
        if is_typed_number(book, own)
        and line_label(layout, own).is_next_to
        and not any(is_typed_number(book, own.moved(0, n)) for n in (-1, 1))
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
