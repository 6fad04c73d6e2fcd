"""Reads an OpenDocument spreadsheet."""

import datetime
import re
from collections.abc import Iterator
from functools import partial
from itertools import product
from typing import IO
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from methodic.tables import BadTable
from methodic.tables.numbers import UNCALCULATED, Notation, read_amount
from methodic.tables.workbooks.cells import (
    EMPTY,
    Area,
    BookSheet,
    SheetCell,
    refuse_cells,
    with_merges,
)

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_FIGURE = re.compile(r"([^0-9]*)([0-9](?:[0-9.,'\s]*[0-9])?)([^0-9].*)?")


def read_ods(file: IO[bytes]) -> list[BookSheet]:
    archive = ZipFile(file)
    names = archive.namelist()
    if "encrypted-package" in names or b":encryption-data" in archive.read("META-INF/manifest.xml"):
        raise BadTable("the workbook has a password.", "Save a copy without one.")
    sheets, hidden = [], set()
    rows: list[list[SheetCell]] = []
    areas: list[Area] = []
    at = cells = 0
    for _, own in iterparse(archive.open("content.xml")):
        if own.tag == f"{_STYLE}style" and own.find(f"*[@{_TABLE}display='false']") is not None:
            hidden.add(own.get(f"{_STYLE}name"))
        elif own.tag == f"{_TABLE}table-row":
            # The empty rest of a sheet is written as one row, a million times repeated.
            times = _count(own, "rows-repeated")
            if row := _row(own, at, areas):
                refuse_cells(cells := cells + times * len(row) + at - len(rows))
                rows += [[]] * (at - len(rows)) + [row] * times
            at += times
            own.clear()
        elif own.tag == f"{_TABLE}table":
            is_hidden = own.get(f"{_TABLE}style-name") in hidden
            name = own.get(f"{_TABLE}name", "")
            sheets.append(BookSheet(name, is_hidden, partial(_rows, rows, areas), len(rows)))
            rows, areas, at = [], [], 0
            own.clear()
    return sheets


def _rows(rows: list[list[SheetCell]], areas: list[Area]) -> Iterator[list[SheetCell]]:
    return with_merges(map(list, rows), areas)


def _row(element: Element, at: int, areas: list[Area]) -> list[SheetCell]:
    row: list[SheetCell] = []
    place = 0
    for own in element:
        times = _count(own, "columns-repeated")
        if (cell := _cell(own)).value is not None:
            refuse_cells(place + times)
            row += [EMPTY] * (place - len(row)) + [cell] * times
            down, across = _count(own, "rows-spanned"), _count(own, "columns-spanned")
            if down * across > 1:
                areas.append(Area(at, place, at + down - 1, place + across - 1))
        place += times
    return row


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _cell(element: Element) -> SheetCell:
    kind, lines = element.get(f"{_OFFICE}value-type"), element.findall(f"{_TEXT}p")
    text = "\n".join(map(_text, lines))
    if kind in ("float", "percentage", "currency"):
        value = float(element.attrib[f"{_OFFICE}value"])
        return SheetCell(value, "0.00%" if kind == "percentage" else _format(value, text))
    if kind == "date":
        day = datetime.datetime.fromisoformat(element.attrib[f"{_OFFICE}date-value"])
        return SheetCell(day, "yyyy-mm-dd")
    if kind == "boolean":
        return SheetCell(element.get(f"{_OFFICE}boolean-value") == "true")
    if element.get(f"{_TABLE}formula") and not kind and not lines:
        return SheetCell(UNCALCULATED)
    saved = element.get(f"{_OFFICE}string-value") or element.get(f"{_OFFICE}time-value")
    return SheetCell(text or saved or None)


def _text(element: Element) -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", 1)), 100)
    own = {f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}.get(element.tag, element.text or "")
    return own + "".join(_text(inner) + (inner.tail or "") for inner in element)


def _format(value: float, text: str) -> str:
    """A number format that would show the value as the saved text does."""
    figure = _FIGURE.fullmatch(text)
    if not figure or re.match("E[-+]", figure[3] or ""):
        return "General"
    words = (figure[1] + (figure[3] or "")).replace('"', "").strip(" \u00a0()-−+")
    amounts = filter(None, (read_amount(figure[2], Notation(mark)) for mark in ".,"))
    for thousands, amount in product(range(4), amounts):
        whole, point, decimals = amount.digits.partition(".")
        if abs(float(amount.digits) - abs(value) / 1000**thousands) <= 10.0 ** -len(decimals):
            zeros = "0" * (len(whole) if whole.startswith("0") else 1) + point + "0" * len(decimals)
            return zeros + "," * thousands + f'" {words}"' * bool(words)
    return f'General" {words}"' if words else "General"
