"""Reads an xlsx workbook, a row at a time."""

import datetime
import re
from collections.abc import Iterator
from functools import cache, partial
from xml.etree.ElementTree import Element

from methodic.tables.formats import refuse_past
from methodic.tables.numbers import UNCALCULATED
from methodic.tables.workbooks.cells import (
    BUILT_IN_FORMATS,
    EMPTY,
    Area,
    BookSheet,
    SheetCell,
    Value,
    shown,
    with_merges,
)
from methodic.tables.workbooks.package import Package

_LAST_ROW = 1_048_576
_LAST_MOMENT = datetime.datetime(9999, 12, 31, 23, 59, 59, 999_000)
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)["']""")
_CALCULATED = re.compile(rb"(?:[</:]f>|<f [^>]*/>)\s*<(?:\w+:)?v>(?!0?<)")
_ESCAPE = re.compile("_x(?!D[89A-F])([0-9A-F]{4})_")


def read_xlsx(package: Package, room: int) -> list[BookSheet]:
    return _Book(package, room).sheets


class _Book:
    def __init__(self, package: Package, room: int) -> None:
        self._package, self._room = package, room
        self._day_zero, self._awaits_calculation = datetime.datetime(1899, 12, 30), False
        self.sheets = []
        for own in package.elements(package.book, "sheet", "workbookPr", "calcPr"):
            if own.get("date1904") in ("1", "true"):
                self._day_zero = datetime.datetime(1904, 1, 1)
            self._awaits_calculation |= own.get("fullCalcOnLoad") in ("1", "true")
            link = next((value for key, value in own.items() if key.endswith("}id")), None)
            if link and "chartsheets/" not in (part := package.parts[link]):
                is_hidden = own.get("state", "visible") != "visible"
                rows = partial(self._rows, part)
                self.sheets.append(
                    BookSheet(own.get("name", ""), is_hidden, rows, self._height(part))
                )
        strings = package.elements(package.parts.get("sharedStrings", ""), "si")
        self._strings = list(map(text_of, strings))
        self._formats = number_formats(package)

    def _height(self, part: str) -> int | None:
        """Only for show: some programs state a sheet's size wrongly."""
        with self._package.open(part) as file:
            stated = re.search(rb'dimension ref="\w+:[A-Z]+(\d{1,7})"', file.read(2000))
        return int(stated[1]) if stated else None

    def _rows(self, part: str) -> Iterator[list[SheetCell]]:
        # A sheet lists its merged cells after its rows, so they are looked for first.
        areas, is_calculated, text = set(), not self._awaits_calculation, b""
        with self._package.open(part) as file:
            while piece := file.read(1_000_000):
                text = text[-300:] + piece
                is_calculated = is_calculated or bool(_CALCULATED.search(text))
                for left, top, right, bottom in _MERGE.findall(text):
                    columns = _column(left.decode()), _column(right.decode())
                    areas.add(Area(int(top) - 1, columns[0], int(bottom) - 1, columns[1]))
        return with_merges(self._plain_rows(part, is_calculated), list(areas))

    def _plain_rows(self, part: str, is_calculated: bool) -> Iterator[list[SheetCell]]:
        count = gaps = 0
        for element in self._package.elements(part, "row"):
            number = int(element.get("r") or count + 1)
            if not count < number <= _LAST_ROW:
                raise ValueError(number)
            yield from ([] for _ in range(count + 1, number))
            count, place = number, -1
            row: list[SheetCell] = []
            for own in element.iterfind("c"):
                name = own.get("r")
                place = _column(name.rstrip("0123456789")) if name else place + 1
                code = self._formats.get(own.get("s", "0"), "General")
                if len(own) and (value := self._value(own, code, is_calculated)) is not None:
                    gaps += max(place - len(row), 0)
                    row += [EMPTY] * (place + 1 - len(row))
                    row[place] = SheetCell(value, code)
            refuse_past(self._room, gaps)
            yield row

    def _value(self, cell: Element, code: str, is_calculated: bool) -> Value:
        kind, saved = cell.get("t", "n"), cell.findtext("v")
        if kind == "inlineStr":
            return "".join(map(text_of, cell.iterfind("is"))) or None
        if cell.find("f") is not None:
            # A program that cannot calculate saves nothing, or else 0, for every formula.
            is_empty_text = saved == "" and kind == "str"
            if not is_calculated or not (saved or is_empty_text):
                return UNCALCULATED if not is_empty_text else None
        if not saved:
            return None
        if kind == "n":
            number = int(saved) if saved.isdigit() else float(saved)
            return self._moment(number) if shown(code).is_date else number
        if kind == "d":
            clock = datetime.datetime if "-" in saved else datetime.time
            return clock.fromisoformat(saved.removesuffix("Z"))
        if kind == "b":
            return saved in ("1", "true")
        return self._strings[int(saved)] or None if kind == "s" else saved

    def _moment(self, days: float) -> Value:
        if not 0 <= days <= (_LAST_MOMENT - self._day_zero) / datetime.timedelta(days=1):
            return "####"
        moment = self._day_zero + datetime.timedelta(milliseconds=round(days * 86_400_000))
        # Excel counts a 29 February 1900, which never was.
        is_early = days < 60 and self._day_zero.year == 1899
        return moment.time() if days < 1 else moment + datetime.timedelta(is_early)


def number_formats(package: Package) -> dict[str, str]:
    """The number format of each style, by the style's number as a cell writes it."""
    codes, formats = dict(BUILT_IN_FORMATS), {}
    for group in package.elements(package.parts.get("styles", ""), "numFmts", "cellXfs"):
        for at, own in enumerate(group):
            number = int(own.get("numFmtId", 0))
            if group.tag == "numFmts":
                codes[number] = own.get("formatCode", "General")
            else:
                formats[str(at)] = codes.get(number, "General")
    return formats


def text_of(string: Element) -> str:
    """Without the guides to pronunciation that Japanese text carries."""
    text = "".join(own.text or "" for own in (*string.iterfind("t"), *string.iterfind("r/t")))
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(own) - 64) * 26**at for at, own in enumerate(reversed(letters))) - 1
