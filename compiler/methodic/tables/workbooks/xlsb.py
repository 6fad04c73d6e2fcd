"""Reads an Excel binary workbook: its records, by [MS-XLSB]."""

from collections.abc import Iterator
from struct import unpack_from
from typing import IO

from methodic.tables.workbooks.binary import SheetExtras, binary_sheets
from methodic.tables.workbooks.cells import BUILT_IN_FORMATS, Area, BookSheet
from methodic.tables.workbooks.package import Package

_ROW, _FORMAT, _STYLE, _SHEET, _MERGE, _CELL_STYLES = 0, 44, 47, 156, 176, 617
_CELLS, _ERRORS, _SHORT_CELLS = range(2, 12), (3, 11), range(13, 19)


def read_xlsb(file: IO[bytes], package: Package) -> list[BookSheet]:
    # calamine would unpack a member past the size that is stated for it.
    if package.archive.testzip():
        raise ValueError(package.book)
    codes, formats = dict(BUILT_IN_FORMATS), list[str]()
    for kind, data in _records(package, package.parts.get("styles", "")):
        if kind == _FORMAT:
            codes[unpack_from("<H", data)[0]] = _text(data, 2)
        elif kind == _CELL_STYLES:
            formats.clear()
        elif kind == _STYLE:
            formats.append(codes.get(unpack_from("<2xH", data)[0], "General"))
    links = (_text(data, 8) for kind, data in _records(package, package.book) if kind == _SHEET)
    extras = [_extras(package, package.parts[link], formats or ["General"]) for link in links]
    return binary_sheets(file, extras)


def _extras(package: Package, part: str, formats: list[str]) -> SheetExtras:
    extras, row = SheetExtras(), 0
    for kind, data in _records(package, part):
        if kind == _ROW:
            row = unpack_from("<I", data)[0]
        elif kind in _CELLS:
            column, style = unpack_from("<2I", data)
            extras.add(row, column, formats[style & 0xFFFFFF], data[8] if kind in _ERRORS else None)
        elif kind in _SHORT_CELLS:
            # Excel does not write these, and calamine would make blanks of them.
            raise ValueError(kind)
        elif kind == _MERGE:
            top, bottom, left, right = unpack_from("<4I", data)
            extras.merges.append(Area(top, left, bottom, right))
    return extras


def _records(package: Package, part: str) -> Iterator[tuple[int, bytes]]:
    content, at = package.open(part).read() if part else b"", 0

    def number() -> int:
        """Seven bits a byte, the lowest first."""
        nonlocal at
        at += 1
        return content[at - 1] if content[at - 1] < 128 else content[at - 1] - 128 + 128 * number()

    while at < len(content):
        kind, size = number(), number()
        yield kind, content[at : at + size]
        at += size


def _text(data: bytes, at: int) -> str:
    return data[at + 4 :][: 2 * unpack_from("<I", data, at)[0]].decode("utf-16-le")
