"""Saves small tables in each of the formats that people use."""

import gzip
import io
import shutil
import subprocess
import zipfile
from struct import pack

import openpyxl
import pytest

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"


def xlsx(*merges, hidden=(), **sheets):
    """A cell is a value, or a value and its number format. `merges` are on the last sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for line, row in enumerate(rows, 1):
            for place, cell in enumerate(row, 1):
                value, shown = cell if isinstance(cell, tuple) else (cell, None)
                made = sheet.cell(line, place, value)
                made.number_format = shown or made.number_format
    for area in merges:
        sheet.merge_cells(area)
    book.active = len(sheets) - 1
    book.save(file := io.BytesIO())
    return file.getvalue()


def zipped(members):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


def gzipped(text):
    return gzip.compress(text.encode() if isinstance(text, str) else text, 1)


def rewritten(content, *changes):
    """A zip file with some text of its members replaced."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    members = {name: archive.read(name) for name in archive.namelist()}
    for old, new in changes:
        assert any(old.encode() in own for own in members.values()), old
        members = {name: own.replace(old.encode(), new.encode()) for name, own in members.items()}
    return zipped(members)


def strict(content):
    purl = "http://purl.oclc.org/ooxml"
    return rewritten(
        content,
        (_MAIN, f"{purl}/spreadsheetml/main"),
        (_OFFICE, f"{purl}/officeDocument/relationships"),
    )


def converted(folder, suffix, content):
    """A workbook as LibreOffice calculates it and saves it."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    (folder / "book").write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "book"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=120)
    return (folder / f"book.{suffix}").read_bytes()


def xlsb(*merges, hidden=(), **sheets):
    """As `xlsx`, for numbers, texts and `#DIV/0!`. No free program writes this format."""
    rows = (row for own in sheets.values() for row in own)
    codes = ["General", *{cell[1]: 0 for row in rows for cell in row if isinstance(cell, tuple)}]
    formats = (_record(44, pack("<H", 163 + at) + _text(codes[at])) for at in range(1, len(codes)))
    styles = (_record(47, pack("<2H12x", 0, at and 163 + at)) for at in range(len(codes)))
    listed = (
        _record(156, pack("<2I", name in hidden, at) + _text(f"r{at}") + _text(name))
        for at, name in enumerate(sheets, 1)
    )
    parts = {f"r{at}": f"worksheets/sheet{at}.bin" for at in range(1, len(sheets) + 1)}
    links = [(link, "worksheet", part) for link, part in parts.items()]
    members = {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types"><Default Extension="bin" '
        'ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/></Types>',
        "_rels/.rels": _links([("r", "officeDocument", "xl/workbook.bin")]),
        "xl/_rels/workbook.bin.rels": _links([*links, ("s", "styles", "styles.bin")]),
        "xl/workbook.bin": _between(131, _between(143, *listed), _record(157, bytes(26))),
        "xl/styles.bin": _between(
            278,
            _between(615, *formats, head=pack("<I", len(codes) - 1)),
            _between(626, _record(47, pack("<2H12x", 0xFFFF, 0)), head=pack("<I", 1)),
            _between(617, *styles, head=pack("<I", len(codes))),
        ),
    }
    for part, name in zip(parts.values(), sheets, strict=True):
        members[f"xl/{part}"] = _sheet(sheets[name], codes, merges * (name == [*sheets][-1]))
    return zipped(members)


def _sheet(rows, codes, merges):
    records = []
    for line, row in enumerate(rows):
        records.append(_record(0, pack("<I13x", line)))
        for place, cell in enumerate(row):
            value, code = cell if isinstance(cell, tuple) else (cell, "General")
            start = pack("<2I", place, codes.index(code))
            if value == "#DIV/0!":
                records.append(_record(3, start + b"\x07"))
            elif isinstance(value, str):
                records.append(_record(6, start + _text(value)))
            elif value is not None:
                records.append(_record(5, start + pack("<d", value)))
    areas = (openpyxl.utils.range_boundaries(area) for area in merges)
    merged = [_record(176, pack("<4I", t - 1, b - 1, a - 1, z - 1)) for a, t, z, b in areas]
    size = _record(148, pack("<4I", 0, len(rows) - 1, 0, max(map(len, rows)) - 1))
    return _between(
        129, size, _between(145, *records), _between(177, *merged, head=pack("<I", len(merged)))
    )


def _between(kind, *records, head=b""):
    return _record(kind, head) + b"".join(records) + _record(kind + 1, b"")


def _record(kind, data):
    return _number(kind) + _number(len(data)) + data


def _number(value):
    return bytes([value]) if value < 128 else bytes([value % 128 + 128]) + _number(value // 128)


def _text(text):
    return pack("<I", len(text)) + text.encode("utf-16-le")


def _links(links):
    each = (
        f'<Relationship Id="{link}" Type="{_OFFICE}/{kind}" Target="{part}"/>'
        for link, kind, part in links
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(each)}</Relationships>'
