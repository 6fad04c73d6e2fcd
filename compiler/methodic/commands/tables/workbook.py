"""Reads a table from a sheet of an xlsx workbook."""

import datetime
import re
import warnings
from collections.abc import Iterator
from contextlib import ExitStack
from decimal import Decimal
from itertools import islice
from typing import IO, Any
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile
from zlib import error as ZlibError

import openpyxl
import polars as pl

from methodic.batch.layout import SAMPLE, Layout, Vocabulary, find_layout
from methodic.batch.margins import without_margins
from methodic.batch.table import BadTable, Table, block_of
from methodic.diagnostics.wording import listed

_BLOCK_CELLS = 200_000
_DAMAGE = (BadZipFile, ZlibError, KeyError, ValueError, TypeError, IndexError, ParseError, OSError)
_UNREADABLE = "the table is not an xlsx workbook, or is damaged. Save it again as xlsx or CSV."


def workbook_table(
    file: IO[bytes], vocabulary: Vocabulary, wanted: str | None, stack: ExitStack
) -> Table:
    # openpyxl warns of every feature that it does not keep, and none of them is a cell's value.
    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        book = openpyxl.load_workbook(file, read_only=True, data_only=True)
    except _DAMAGE:
        raise BadTable(_UNREADABLE) from None
    stack.callback(book.close)
    sheets = [own for own in book.worksheets if not wanted or own.title.lower() == wanted.lower()]
    if not sheets:
        raise BadTable(f"the workbook has no sheet `{wanted}`. It has {listed(book.sheetnames)}.")
    heights = {sheet.title: sheet.max_row for sheet in sheets}
    sheet, layout = _chosen(sheets, vocabulary)
    notes = [f"read the sheet `{sheet.title}`."] if len(book.worksheets) > 1 else []
    if layout.start:
        notes.append(f"the headings are in row {layout.start + 1}; what is above them is left out.")
    blocks = without_margins(_blocks(sheet, layout), len(layout.headings), notes)
    return Table(layout.headings, blocks, notes=notes, rows=heights[sheet.title])


def _chosen(sheets: list[Any], vocabulary: Vocabulary) -> tuple[Any, Layout]:
    found = []
    for sheet in sheets:
        records = [list(map(_text, row)) for row in islice(_rows(sheet), SAMPLE)]
        width = max(map(len, records), default=0)
        if layout := find_layout([own + [""] * (width - len(own)) for own in records], vocabulary):
            found.append((sheet, layout))
    if not found:
        raise BadTable("the table is empty.")
    known = [(sheet, layout) for sheet, layout in found if layout.known]
    if len(known) > 1:
        titles = listed(f"`{sheet.title}`" for sheet, _ in known)
        raise BadTable(f"the sheets {titles} each hold inputs. Choose one with --sheet.")
    return (known or found)[0]


def _rows(sheet: Any) -> Iterator[list[tuple[Any, str]]]:
    """Each cell's value and number format."""
    # Some programs state a sheet's size wrongly, and rows past it would be lost.
    sheet.reset_dimensions()
    try:
        for row in sheet.iter_rows():
            yield [(cell.value, cell.number_format or "General") for cell in row]
    except _DAMAGE:
        raise BadTable(_UNREADABLE) from None


def _blocks(sheet: Any, layout: Layout) -> Iterator[pl.DataFrame]:
    width = len(layout.headings)
    size = _BLOCK_CELLS // width + 1
    rows = islice(_rows(sheet), layout.end, None)
    while True:
        some = list(islice(rows, size))
        native = [dict(enumerate(row[:width])) for row in some]
        records = [list(map(_text, row)) + [""] * (width - len(row)) for row in some]
        yield block_of(records, width, max(map(len, records), default=width), native)
        if len(some) < size:
            return


def _text(cell: tuple[Any, str]) -> str:
    """A cell's value in full, with the percent sign or the leading zeros that the sheet shows."""
    value, shown = cell
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float):
        if "%" in re.sub(r'"[^"]*"|[\\_*].', "", shown):
            return f"{(Decimal(repr(value)) * 100).normalize():f}%"
        digits = repr(value).removesuffix(".0")
        return digits.zfill(len(shown)) if set(shown) == {"0"} and digits.isdigit() else digits
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else str(value)
