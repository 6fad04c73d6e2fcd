"""Reads an Excel 95 or 97 workbook: its records, by [MS-XLS], in their container, by [MS-CFB]."""

from array import array
from collections.abc import Iterator, Sequence
from struct import iter_unpack, unpack_from
from typing import IO

from methodic.tables import BadTable
from methodic.tables.numbers import UNCALCULATED
from methodic.tables.workbooks.binary import SheetExtras, binary_sheets
from methodic.tables.workbooks.cells import BUILT_IN_FORMATS, Area, BookSheet, refuse_cells

_BEGIN, _END, _PASSWORD, _SHEET, _FORMAT, _STYLE = 0x809, 0x0A, 0x2F, 0x85, 0x41E, 0xE0
_FORMULA, _TRUTH_OR_ERROR, _NUMBERS, _MERGES, _SIZE = 0x06, 0x205, 0xBD, 0xE5, 0x200
_OTHER_CELLS = (0x203, 0x27E, 0xFD, 0x204, 0xD6)
_LAST_SECTOR = 0xFFFFFFFA


def read_xls(file: IO[bytes]) -> list[BookSheet]:
    stream = _workbook_stream(file.read())
    is_97 = stream[4:6] == b"\x00\x06"
    codes, styles, starts = dict(BUILT_IN_FORMATS), [], []
    for kind, data in _records(stream, 0):
        if kind == _PASSWORD:
            raise BadTable("the workbook has a password.", "Save a copy without one.")
        if kind == _SHEET:
            starts.append(unpack_from("<I", data)[0])
        elif kind == _STYLE:
            styles.append(unpack_from("<2xH", data)[0])
        elif kind == _FORMAT:
            encoding = "utf-16-le" if is_97 and data[4] & 1 else "latin-1"
            codes[unpack_from("<H", data)[0]] = data[5 if is_97 else 3 :].decode(encoding)
    formats = [codes.get(number, "General") for number in styles]
    return binary_sheets(file, [_extras(stream, start, formats) for start in starts])


def _extras(stream: bytes, start: int, formats: list[str]) -> SheetExtras:
    extras, unsaved, is_calculated = SheetExtras(), [], False
    for kind, data in _records(stream, start):
        if kind == _SIZE and len(data) == 14:
            height, width = unpack_from("<4xI2xH", data)
            refuse_cells(height * width)
        elif kind == _MERGES:
            spans = iter_unpack("<4H", data[2:])
            extras.merges += (Area(top, left, bottom, right) for top, bottom, left, right in spans)
        elif kind == _NUMBERS:
            row, first = unpack_from("<2H", data)
            for column, (style,) in enumerate(iter_unpack("<H4x", data[4:-2]), first):
                extras.add(row, column, formats[style])
        elif kind in (_FORMULA, _TRUTH_OR_ERROR, *_OTHER_CELLS):
            row, column, style = unpack_from("<3H", data)
            error = data[6] if kind == _TRUTH_OR_ERROR and data[7] else None
            if kind == _FORMULA:
                # A result that is not a number starts with its kind: 2 an error, 3 an empty text.
                result = data[6] if data[12:14] == b"\xff\xff" else None
                error = data[8] if result == 2 else None
                unsaved += [(row, column)] * (result == 3)
                is_calculated |= result != 3
            extras.add(row, column, formats[style], error)
    if not is_calculated:
        # A program that cannot calculate saves an empty text for every formula.
        extras.errors |= dict.fromkeys(unsaved, UNCALCULATED)
    return extras


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of the workbook itself or of one sheet, without those of the charts on it."""
    depth = 0
    while True:
        kind, size = unpack_from("<2H", stream, at)
        depth += (kind == _BEGIN) - (kind == _END)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _workbook_stream(content: bytes) -> bytes:
    shift, directory, small_table, more = unpack_from("<30xH16xI8xI4xI", content)
    size = {9: 512, 12: 4096}[shift]
    sectors = content[size:]
    places = list(array("I", content[76:512]))
    while more < _LAST_SECTOR and len(places) * size < len(content):
        *own, more = array("I", sectors[more * size :][:size])
        places += own
    table = array("I", b"".join(sectors[at * size : (at + 1) * size] for at in places))
    entries = list(iter_unpack("<64s52xII4x", _chain(sectors, size, table, directory)))
    streams = {name.decode("utf-16-le").partition("\0")[0].lower(): own for name, *own in entries}
    if "encryptedpackage" in streams:
        raise BadTable("the workbook has a password.", "Save a copy without one.")
    first, length = streams.get("workbook") or streams["book"]
    if length < 4096:
        # A short stream lies in small sectors, which are kept in the first entry's own stream.
        small = array("I", _chain(sectors, size, table, small_table))
        return _chain(_chain(sectors, size, table, entries[0][1]), 64, small, first)[:length]
    return _chain(sectors, size, table, first)[:length]


def _chain(sectors: bytes, size: int, following: Sequence[int], at: int) -> bytes:
    pieces: dict[int, bytes] = {}
    while at < _LAST_SECTOR:
        if at in pieces:
            raise ValueError(at)
        pieces[at], at = sectors[at * size : (at + 1) * size], following[at]
    return b"".join(pieces.values())
