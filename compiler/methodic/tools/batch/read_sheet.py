"""Reads a table from a sheet of a workbook, a block at a time."""

import re
from collections.abc import Iterator
from itertools import islice

import polars as pl

from methodic.diagnostics.wording import listed
from methodic.model.rows import Measure
from methodic.tables import BadTable
from methodic.tables.formats import Content
from methodic.tables.layout import Vocabulary
from methodic.tables.numbers import MERGED, SCALED, Notation
from methodic.tables.sheets import called, find_sheet, sheets_of
from methodic.tables.workbooks.cells import EMPTY, SheetCell, amount_of, shown, text_of
from methodic.tools.batch.case_table import NATIVE, CaseTable, block_of, column
from methodic.tools.batch.input_column import InputColumn, spelling
from methodic.tools.batch.other_rows import table_of
from methodic.units.unit import Conversion

_BLOCK_CELLS = 200_000


def sheet_table(content: Content, vocabulary: Vocabulary, wanted: str | None) -> CaseTable:
    sheets = sheets_of(content)
    if wanted and not called(sheets, wanted):
        names = listed(sheet.name for sheet in sheets)
        raise BadTable(f"the workbook has no sheet `{wanted}`. It has {names}.")
    sheet, layout = found = find_sheet(called(sheets, wanted) if wanted else sheets, vocabulary)
    blocks = _blocks(islice(found.rows(), layout.end, None), len(layout.headings))
    table = table_of(blocks, layout, vocabulary)
    table.rows = sheet.height
    if len(sheets) > 1:
        table.notes.insert(0, f"read the {'hidden ' * sheet.is_hidden}sheet `{sheet.name}`.")
    return table


def holds_number(block: pl.DataFrame, place: int) -> pl.Series:
    """Which of a column's cells hold a number, and not a text that may look like one."""
    return pl.Series([row.get(place, EMPTY).is_number for row in block[NATIVE]], dtype=pl.Boolean)


def as_written(block: pl.DataFrame, source: InputColumn, notation: Notation) -> pl.Series:
    """A column's cells as they would be typed, in the notation of the table's text cells."""
    is_measure = isinstance(source.row.kind, Measure)

    def written(cell: SheetCell, text: str | None) -> str | None:
        if cell.is_merged and (cell.value is None or (is_measure and spelling(text or ""))):
            return MERGED
        if not is_measure or not cell.is_number:
            return text
        amount = amount_of(cell, source.program.units) if shown(cell.format).words else text or ""
        is_converted = source.unit.conversion != Conversion()
        if shown(cell.format).thousands and amount == text and is_converted:
            return SCALED
        if notation == Notation():
            return amount
        # The zeros keep `1,234` from looking like thousands.
        return re.sub(r"\.([0-9]+)", notation.decimal + r"\g<1>000", amount, count=1)

    cells = (row.get(source.place, EMPTY) for row in block[NATIVE])
    return pl.Series(list(map(written, cells, block[column(source.place)])), dtype=pl.String)


def _blocks(rows: Iterator[list[SheetCell]], width: int) -> Iterator[pl.DataFrame]:
    records, native, cells = [], [], 0
    for row in rows:
        records.append([*map(text_of, row), *[""] * (width - len(row))])
        native.append(dict(enumerate(row[:width])))
        if (cells := cells + len(records[-1])) >= _BLOCK_CELLS:
            yield block_of(records, width, cells, native)
            records, native, cells = [], [], 0
    yield block_of(records, width, max(cells, width), native)
