"""Reads an xlsx or xlsm file. It opens no macro and no link."""

import datetime
import math
import re
from dataclasses import replace
from xml.etree.ElementTree import Element

from methodic import limits
from methodic.diagnostics.failure import Failure
from methodic.tables.workbooks.package import Package
from methodic.tables.workbooks.xlsx import number_formats, text_of
from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import (
    Area,
    Book,
    Cell,
    ExcelTable,
    Place,
    Sheet,
    Stored,
    Validation,
    WhatIf,
    area_of,
)

_TRUE = ("1", "true")
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})?\$?(\d{1,7})?")


def read_book(package: Package) -> Book:
    return _Reader(package).book


class _Reader:
    def __init__(self, package: Package) -> None:
        self.book, self._package = Book(), package
        self._formulas: dict[str, x.Formula] = {}
        self._shared: dict[str | None, x.Formula] = {}
        self._spread: list[tuple[Area, Cell]] = []
        self._computed = 0
        strings = package.elements(package.parts.get("sharedStrings", ""), "si")
        self._strings = list(map(text_of, strings))
        self._formats, self._bold = number_formats(package), self._bold_styles()
        for number, part in enumerate(self._workbook()):
            self._sheet(number, part)
        self.book.cells = dict(sorted(self.book.cells.items()))

    def _formula(self, text: str, place: Place) -> x.Formula:
        pattern = x.pattern_of(text[: limits.IMPORT_FORMULA_CHARACTERS], place.row, place.column)
        pattern += "\x03" * (len(text) > limits.IMPORT_FORMULA_CHARACTERS)
        return self._formulas.get(pattern) or self._formulas.setdefault(pattern, x.Formula(pattern))

    def _bold_styles(self) -> set[str]:
        fonts, bold = [], set()
        styles = self._package.parts.get("styles", "")
        for group in self._package.elements(styles, "fonts", "cellXfs"):
            for at, own in enumerate(group):
                if group.tag == "fonts":
                    fonts.append(any(b.get("val", "1") in _TRUE for b in own.iterfind("b")))
                elif any(fonts[int(own.get("fontId", 0)) :][:1]):
                    bold.add(str(at))
        return bold

    def _workbook(self) -> list[str]:
        book, package, parts = self.book, self._package, []
        for own in package.elements(package.book, "sheet", "workbookPr", "calcPr", "definedName"):
            name = own.get("name", "")
            book.is_1904 |= own.get("date1904") in _TRUE
            book.rounds_to_shown |= own.get("fullPrecision", "1") not in _TRUE
            book.awaits_calculation |= own.get("fullCalcOnLoad") in _TRUE
            if own.tag == "sheet":
                link = next((value for key, value in own.items() if key.endswith("}id")), "")
                book.sheets.append(Sheet(name, own.get("state", "visible") != "visible"))
                parts.append(package.parts.get(link, ""))
            elif own.tag == "definedName":
                sheet = own.get("localSheetId")
                meaning = self._formula(own.text or "", Place(0, 1, 1))
                book.names[int(sheet) if sheet else None, name.casefold()] = name, meaning
        return parts

    def _sheet(self, number: int, part: str) -> None:
        sheet, row = self.book.sheets[number], 0
        self._shared, self._spread = {}, []
        kinds = ("row", "mergeCell", "dataValidation", "filterColumn")
        for own in self._package.elements(part, *kinds):
            if own.tag == "row":
                row = int(own.get("r") or row + 1)
                self._row(own, number, row)
            elif own.tag == "mergeCell":
                sheet.merges.append(_area(number, own.get("ref", "")))
            elif own.tag == "filterColumn":
                sheet.has_filter = True
            else:
                self._validation(own, number)
        for area, first in self._spread:
            self._count(area.height * area.width - 1)
            for place in area.places():
                cell = self.book.cells.get(place, Cell(format=first.format))
                own_formula = replace(first, value=cell.value, format=cell.format)
                self._add(place, own_formula)
        for kind, target in self._package.linked(part):
            if kind == "comments":
                self._comments(number, target)
            elif kind == "table":
                self._table(number, target)

    def _row(self, element: Element, number: int, row: int) -> None:
        if element.get("hidden") in _TRUE:
            self.book.sheets[number].hidden_rows.add(row)
        column = 0
        for own in element:
            name, style = own.get("r"), own.get("s", "0")
            column = x.column_number(name.rstrip("0123456789")) if name else column + 1
            code = self._formats.get(style, "General")
            if not len(own):
                if "%" in code:
                    self.book.formats[Place(number, row, column)] = code
                continue
            place = Place(number, row, column)
            if not (0 < row <= x.LAST_ROW and 0 < column <= x.LAST_COLUMN):
                raise ValueError(place)
            cell = Cell(self._value(own), code, style in self._bold)
            if (formula := own.find("f")) is not None:
                self._with_formula(cell, formula, place)
            if cell.value is not None or cell.is_computed:
                self._add(place, cell)

    def _add(self, place: Place, cell: Cell) -> None:
        sheet = self.book.sheets[place.sheet]
        sheet.height, sheet.width = max(sheet.height, place.row), max(sheet.width, place.column)
        self.book.cells[place] = cell
        if len(self.book.cells) > limits.IMPORT_CELLS:
            raise _past(limits.IMPORT_CELLS, "filled cells")

    def _count(self, formulas: int) -> None:
        self._computed += formulas
        if self._computed > limits.IMPORT_FORMULAS:
            raise _past(limits.IMPORT_FORMULAS, "formulas")

    def _with_formula(self, cell: Cell, element: Element, place: Place) -> None:
        kind, text = element.get("t"), element.text
        if kind == "dataTable":
            varied = (element.get(key, "") for key in ("r1", "r2"))
            places = tuple(_area(place.sheet, own).first for own in varied if own[-1:].isdigit())
            cell.what_if = WhatIf(_area(place.sheet, element.get("ref", place.address)), places)
            self._spread.append((cell.what_if.area, cell))
        elif text in ("TRUE()", "FALSE()") and kind != "shared":
            # This is how LibreOffice saves a typed TRUE or FALSE.
            cell.value = text == "TRUE()"
        elif text:
            cell.formula = self._formula(text, place)
            if kind == "shared":
                self._shared[element.get("si")] = cell.formula
            elif kind == "array":
                cell.array = _area(place.sheet, element.get("ref", place.address))
                self._spread.append((cell.array, cell))
        elif kind == "shared":
            cell.formula = self._shared.get(element.get("si")) or self._formula("\x03", place)
        self._count(cell.is_computed)

    def _value(self, cell: Element) -> Stored:
        kind, saved = cell.get("t", "n"), cell.findtext("v")
        if kind == "inlineStr":
            return "".join(map(text_of, cell.iterfind("is")))
        if kind == "str":
            return saved
        if not saved:
            return None
        if kind == "n":
            return number if math.isfinite(number := float(saved)) else x.Error("#NUM!")
        if kind == "d":
            text = saved.removesuffix("Z") if "-" in saved else f"1899-12-30T{saved}"
            since = datetime.datetime.fromisoformat(text) - datetime.datetime(1899, 12, 30)
            return since / datetime.timedelta(days=1) - 1462 * self.book.is_1904
        if kind == "b":
            return saved in _TRUE
        return self._strings[int(saved)] if kind == "s" else x.Error(saved)

    def _validation(self, element: Element, number: int) -> None:
        # A list on another sheet is saved in a newer form, with its ranges in a child.
        ranges = element.get("sqref") or element.findtext("sqref") or ""
        areas = [_area(number, own) for own in ranges.split()]
        texts = ["".join(own.itertext()) for own in element if own.tag.startswith("formula")]
        formulas = tuple(self._formula(text, own.first) for own in areas[:1] for text in texts)
        kind, operator = element.get("type", ""), element.get("operator", "between")
        if kind == "list" or element.get("errorStyle", "stop") == "stop":
            found = (Validation(area, kind, operator, formulas) for area in areas if formulas)
            self.book.sheets[number].validations += found

    def _comments(self, number: int, part: str) -> None:
        for own in self._package.elements(part, "comment"):
            text = "".join(map(text_of, own.iterfind("text")))
            # Excel opens a note with its author's name, and a threaded comment with a notice.
            text = re.sub(r"(?s)^\[Threaded comment\].*?Comment:|^[^\n:]{0,40}:\s*\n", "", text)
            if text.strip():
                self.book.comments[_area(number, own.get("ref", "")).first] = text.strip()

    def _table(self, number: int, part: str) -> None:
        for own in self._package.elements(part, "table"):
            columns = (
                re.sub("_x([0-9a-f]{4})_", lambda code: chr(int(code[1], 16)), name.casefold())
                for name in (column.get("name", "") for column in own.iter("tableColumn"))
            )
            counts = int(own.get("headerRowCount", 1)), int(own.get("totalsRowCount", 0))
            table = ExcelTable(_area(number, own.get("ref", "")), *counts, tuple(columns))
            self.book.tables[own.get("displayName", own.get("name", "")).casefold()] = table
            self.book.sheets[number].has_filter |= own.find(".//filterColumn") is not None


def _area(sheet: int, text: str) -> Area:
    ends = []
    first, _, last = text.upper().partition(":")
    for own, edge in ((first, (1, 1)), (last or first, (x.LAST_ROW, x.LAST_COLUMN))):
        if not (found := _ADDRESS.fullmatch(own)) or not own:
            raise ValueError(text)
        column = x.column_number(found[1]) if found[1] else edge[1]
        ends.append(Place(sheet, int(found[2] or edge[0]), column))
    return area_of(*ends)


def _past(limit: int, what: str) -> Failure:
    repair = "Save a copy without the sheets that only hold data, and import that."
    return Failure(f"the workbook has more than {limit:,} {what}. {repair}")
