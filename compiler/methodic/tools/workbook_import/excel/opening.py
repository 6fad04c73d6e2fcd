"""Opens a workbook within the limits, or says in plain words why it cannot be imported."""

import io
from zipfile import ZipFile

from methodic import limits
from methodic.diagnostics.failure import Failure
from methodic.tables import BadTable
from methodic.tables.formats import refusing_damage
from methodic.tables.workbooks.package import Package
from methodic.tools.workbook_import.excel.book import Book
from methodic.tools.workbook_import.excel.exported import strip_export
from methodic.tools.workbook_import.excel.reading import read_book

COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
"""How an xls file starts, and so does any workbook with a password."""
PASSWORD = "the workbook has a password. In Excel, save a copy without one, and import that."
DAMAGED = "the workbook is damaged. Open it in Excel, let it be repaired, and save it as xlsx."


def refuse_size(size: int) -> None:
    if size > limits.IMPORT_BYTES:
        raise Failure(
            f"the workbook has more than {limits.IMPORT_BYTES:,} bytes, which is the limit."
        )


def other_format(content: bytes) -> str | None:
    """`xls`, `xlsb` or `ods` for a workbook that LibreOffice must convert first."""
    refuse_size(len(content))
    if content.startswith(COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in content or _is_locked_xls(content):
            raise Failure(PASSWORD)
        return "xls"
    if not content.startswith(b"PK"):
        raise Failure("the file is no workbook. Import an xlsx, xlsm, xls or ods file.")
    try:
        with refusing_damage(""), ZipFile(io.BytesIO(content)) as archive:
            _refuse_expansion(archive, len(content))
            names = archive.namelist()
            if "mimetype" in names and b"encryption-data" in archive.read("META-INF/manifest.xml"):
                raise Failure(PASSWORD)
    except BadTable:
        raise Failure(DAMAGED) from None
    return "ods" if "mimetype" in names else "xlsb" if "xl/workbook.bin" in names else None


def _is_locked_xls(content: bytes) -> bool:
    """The record FILEPASS follows the one that opens the workbook's stream."""
    start = content.find(b"\x09\x08\x10\x00\x00\x06\x05\x00")
    return start >= 0 and b"\x2f\x00" in (content[start + n : start + n + 2] for n in (20, 24))


def _refuse_expansion(archive: ZipFile, size: int) -> None:
    # `zipfile` gives no more of a member than the size that is stated for it.
    room = min(limits.IMPORT_UNPACKED_BYTES, max(limits.UNPACKED_BYTES, size * limits.EXPANSION))
    if sum(own.file_size for own in archive.infolist()) > room:
        raise Failure(f"the workbook unpacks to more than {room:,} bytes, which is its limit.")
    if any(own.flag_bits & 1 for own in archive.infolist()):
        raise Failure(PASSWORD)


def open_book(content: bytes) -> Book:
    if other := other_format(content):
        raise Failure(f"the workbook is an {other} file. Save it as xlsx, and import that.")
    try:
        with refusing_damage(""):
            book = read_book(Package(io.BytesIO(content)))
    except BadTable:
        raise Failure(DAMAGED) from None
    if not book.sheets:
        raise Failure("the file holds no sheets. Import an xlsx, xlsm, xls or ods workbook.")
    values = {cell.value for cell in book.cells.values() if cell.is_computed}
    if not values:
        repair = "To use its numbers in a spec, read it as a table with `from`."
        raise Failure(f"the workbook has no formulas, so there is no method to import. {repair}")
    # A program that cannot calculate saves nothing, or else 0, for every formula.
    if values <= ({None, "", 0.0} if book.awaits_calculation else {None}):
        repair = "Open it in Excel or LibreOffice, recalculate it, save it, and import it again."
        raise Failure(
            f"the workbook was never calculated, so it has no values to compare. {repair}"
        )
    strip_export(book)
    return book
