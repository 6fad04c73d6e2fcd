"""Finds the sheet of a workbook that holds the table."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from methodic.diagnostics.wording import listed
from methodic.tables import BadTable
from methodic.tables.formats import Content, refusing_damage
from methodic.tables.headings import folded
from methodic.tables.layout import SAMPLE, Layout, Vocabulary, find_layout
from methodic.tables.workbooks.cells import BookSheet, SheetCell, text_of


class FoundSheet(NamedTuple):
    sheet: BookSheet
    layout: Layout

    def rows(self) -> Iterator[list[SheetCell]]:
        with refusing_damage("workbook"):
            yield from self.sheet.rows()


def sheets_of(content: Content) -> list[BookSheet]:
    """Each format's reader is loaded when it is needed, and calamine with it."""
    with refusing_damage("workbook"):
        if content.format == "ods":
            from methodic.tables.workbooks.ods import read_ods

            return read_ods(content.file)
        if content.format == "xls":
            from methodic.tables.workbooks.xls import read_xls

            return read_xls(content.file)
        from methodic.tables.workbooks.package import Package

        if (package := Package(content.file)).book.endswith(".bin"):
            from methodic.tables.workbooks.xlsb import read_xlsb

            return read_xlsb(content.file, package)
        from methodic.tables.workbooks.xlsx import read_xlsx

        return read_xlsx(package, content.room)


def called(sheets: list[BookSheet], name: str) -> list[BookSheet]:
    exactly = [sheet for sheet in sheets if sheet.name.lower() == name.lower()]
    return exactly or [sheet for sheet in sheets if folded(sheet.name) == folded(name)]


def find_sheet(sheets: list[BookSheet], vocabulary: Vocabulary) -> FoundSheet:
    """The one whose headings are known. A hidden one is taken only if no other could be meant."""
    found = []
    for sheet in sheets:
        with refusing_damage("workbook"):
            rows = list(islice(sheet.rows(), SAMPLE))
        records = [["" if cell.is_merged else text_of(cell) for cell in row] for row in rows]
        if len(sheets) > 1 and records[:1] == [["format", "methodic-record"]]:
            # The record in an earlier output names that table's headings.
            continue
        width = max(map(len, records), default=0)
        if layout := find_layout([own + [""] * (width - len(own)) for own in records], vocabulary):
            found.append(FoundSheet(sheet, layout))
    if not found:
        raise BadTable("the table is empty.")
    visible = [own for own in found if not own.sheet.is_hidden]
    known = [own for own in visible if own.layout.known]
    if not known and (hidden := [own for own in found if own.layout.known]):
        known = [*(own for own in visible if own.layout.numeric), *hidden]
    if len(known) > 1:
        titles = listed(f"`{own.name}`" + " (hidden)" * own.is_hidden for own, _ in known)
        raise BadTable(
            f"the sheets {titles} may each be the table.",
            "Give the right one the name that the spec gives the table or the example.",
            option="Choose one with --sheet.",
        )
    return (known or visible or found)[0]
