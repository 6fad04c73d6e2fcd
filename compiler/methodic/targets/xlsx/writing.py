"""Turns sheets into the bytes of an xlsx file, the same on every machine."""

import io
import math
import zipfile
from datetime import datetime
from typing import Any

import xlsxwriter

from methodic.diagnostics.render import printable
from methodic.targets.xlsx.cells import (
    Cell,
    CellFormula,
    CellRange,
    Inexpressible,
    Sheet,
    Validation,
)
from methodic.targets.xlsx.literals import legible
from methodic.targets.xlsx.styles import FONT, FONT_SIZES, FORMATS, Style

_MOST_LINES, _LONGEST_TEXT, _LONGEST_PROMPT = 1_048_576, 32_767, 255
_LINE_HEIGHT, _PADDING, _TALLEST = 13.0, 4, 409
_CHARACTERS_PER_WIDTH = 1.12
_NO_DATE = (1980, 1, 1, 0, 0, 0)
# Two machines' powers and logarithms may differ in the last digit, which must not reach the file.
_STORED_DIGITS = 12


def workbook_bytes(title: str, sheets: list[Sheet]) -> bytes:
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "default_format_properties": FONT}) as book:
        title = legible(printable(title))[:255]
        book.set_properties({"title": title, "created": datetime(*_NO_DATE)})
        writer = _Writer(book)
        pages = [book.add_worksheet(sheet.name) for sheet in sheets]
        for sheet, page in zip(sheets, pages, strict=True):
            writer.write(sheet, page)
    return _repacked(file)


def _repacked(file: io.BytesIO) -> bytes:
    """Without compression, since builds of zlib differ, and without the writer's system."""
    packed = io.BytesIO()
    with zipfile.ZipFile(file) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _NO_DATE)
            entry.create_system = 0
            target.writestr(entry, source.read(name))
    return packed.getvalue()


class _Writer:
    def __init__(self, book: Any) -> None:
        self._book = book
        self._formats: dict[tuple[Style, str], Any] = {}

    def write(self, sheet: Sheet, page: Any) -> None:
        if len(sheet.lines) > _MOST_LINES:
            raise Inexpressible(f"the sheet {sheet.name}", f"it has over {_MOST_LINES:,} lines")
        _set_up(sheet, page)
        for line, cells in enumerate(sheet.lines):
            for column, cell in enumerate(cells):
                self._cell(page, line, column, cell)
                if cell.name:
                    self._name(cell.name, sheet, CellRange(column, line, line))
            page.set_row(line, _height(cells, sheet.widths))
        for name, area in sheet.ranges.items():
            self._name(name, sheet, area)
        for name, formula in sheet.formulas.items():
            self._book.define_name(name, f"={formula}")
        for (column, first, last, width), condition, style in sheet.highlights:
            rule = {"type": "formula", "criteria": f"={condition}", "format": self._format(style)}
            page.conditional_format(first, column, last, column + width - 1, rule)
        for (column, first, last, _), allowed in sheet.validations:
            page.data_validation(first, column, last, column, _validation(allowed))

    def _name(self, name: str, sheet: Sheet, area: CellRange) -> None:
        self._book.define_name(name, f"='{sheet.name}'!{area.address}")

    def _format(self, style: Style, number_format: str = "") -> Any:
        if (style, number_format) not in self._formats:
            own = {"num_format": number_format} if number_format else {}
            self._formats[style, number_format] = self._book.add_format(FORMATS[style] | own)
        return self._formats[style, number_format]

    def _cell(self, page: Any, line: int, column: int, cell: Cell) -> None:
        look = self._format(cell.style, cell.number_format)
        if cell.span > 1:
            page.merge_range(line, column, line, column + cell.span - 1, "", look)
        if cell.link:
            page.write_url(line, column, f"internal:{cell.link}", look)
        match cell.content:
            case None | "":
                page.write_blank(line, column, None, look)
            case CellFormula(text, stored):
                value = _stored_digits(stored) if isinstance(stored, float) else stored
                value = legible(value) if isinstance(value, str) else value
                page.write_formula(line, column, f"={text}", look, value)
            case str(text):
                _write_text(page, line, column, legible(text), look)
            case number:
                page.write_number(line, column, number, look)
        if cell.allowed:
            page.data_validation(line, column, line, column, _validation(cell.allowed))


def _stored_digits(value: float) -> float:
    return float(f"{value:.{_STORED_DIGITS}g}") + 0.0


def _set_up(sheet: Sheet, page: Any) -> None:
    for column, width in enumerate(sheet.widths):
        page.set_column(column, column, width)
    if sheet.is_hidden:
        page.hide()
    page.hide_gridlines(2)
    page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    if sheet.frozen:
        page.freeze_panes(sheet.frozen, 0)
        page.repeat_rows(sheet.frozen - 1)
    # LibreOffice prints even a hidden sheet if it has a print area.
    if sheet.printed and not sheet.is_hidden:
        page.print_area(0, 0, len(sheet.lines) - 1, sheet.printed - 1)
    page.set_landscape()
    page.set_margins(0.5, 0.5, 0.5, 0.7)
    page.fit_to_pages(1, 0)
    page.set_footer("&L&A&RPage &P of &N")


def _write_text(page: Any, line: int, column: int, text: str, look: Any) -> None:
    text = text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 1] + "…"
    if text.startswith("<r>"):
        # XlsxWriter would copy it into the file as markup.
        page.write_rich_string(line, column, text[:1], look, text[1:], look)
    else:
        page.write_string(line, column, text, look)


def _height(cells: list[Cell], widths: list[int]) -> float:
    """No spreadsheet can be relied on to fit a line to its text, so it is estimated here."""
    tallest = _LINE_HEIGHT
    for column, cell in enumerate(cells):
        if not cell.room and not isinstance(cell.content, str):
            continue
        scale = FONT_SIZES[cell.style] / FONT_SIZES[Style.TEXT]
        width = (sum(widths[column : column + cell.span]) - 2) / scale * _CHARACTERS_PER_WIDTH
        texts = cell.content.split("\n") if isinstance(cell.content, str) else []
        lines = sum(math.ceil(size / width) for size in map(len, texts))
        tallest = max(tallest, max(lines, math.ceil(cell.room / width)) * _LINE_HEIGHT * scale)
    return min(round(tallest + _PADDING), _TALLEST)


def _validation(allowed: Validation) -> dict[str, object]:
    if allowed.options:
        return {"validate": "list", "source": f"={allowed.options}"}
    prompt = legible(printable(allowed.prompt))[:_LONGEST_PROMPT]
    rule: dict[str, object] = {
        "validate": allowed.kind,
        "input_message": prompt,
        "error_message": prompt,
    }
    if allowed.low and allowed.high:
        return rule | {"criteria": "between", "minimum": allowed.low[1], "maximum": allowed.high[1]}
    least = -1e307 if allowed.kind == "decimal" else -1e15
    relation, value = allowed.low or allowed.high or (">", least)
    return rule | {"criteria": relation, "value": value}
