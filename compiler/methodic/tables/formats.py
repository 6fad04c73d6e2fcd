"""Tells what a file holds by its content, and unpacks it within the limits."""

import gzip
import io
import struct
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import IO, Literal, NamedTuple
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from methodic import limits
from methodic.diagnostics.wording import listed
from methodic.tables import BadTable, TooLarge

Format = Literal["text", "parquet", "ooxml", "ods", "xls", "gzip", "zip"]

SAVE_AGAIN = "Save it again as xlsx or CSV."
_STARTS: dict[bytes, Format] = {
    b"PAR1": "parquet",
    b"\xd0\xcf\x11\xe0": "xls",
    b"\x1f\x8b": "gzip",
    b"PK\x03\x04": "zip",
    b"PK\x05\x06": "zip",
}
_ARCHIVES = (b"BZh91AY", b"\xfd7zXZ", b"7z\xbc\xaf", b"Rar!\x1a", b"(\xb5/\xfd")
_FOREIGN = {
    (b"%PDF",): "a PDF",
    _ARCHIVES: "packed in an unknown way",
    (b"<?xml", b"<html", b"<HTML", b"<!DOCTYPE", b"<table"): "a web page or XML",
}
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".parquet")
# What the standard library's readers raise for a file that is cut short or makes no sense.
_DAMAGE = (BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, SyntaxError, NotImplementedError)
_NONSENSE = (LookupError, ValueError, TypeError, ArithmeticError, RecursionError, struct.error)


class Content(NamedTuple):
    file: IO[bytes]
    format: Format
    room: int
    """How many bytes it may unpack to."""
    is_unpacked: bool


def unpacked(
    file: IO[bytes],
    spare: Callable[[], IO[bytes]] = io.BytesIO,
    most: int = limits.MOST_UNPACKED_BYTES,
) -> Content:
    """The table itself, out of any gzip or zip file. `spare` gives an empty file to hold it."""
    size = file.seek(0, io.SEEK_END)
    room = min(most, max(limits.UNPACKED_BYTES, size * limits.EXPANSION))
    with refusing_damage("compressed file"):
        outer = _format(file, room)
        if outer not in ("gzip", "zip"):
            return Content(file, outer, room, False)
        copy = spare()
        with gzip.GzipFile(fileobj=file, mode="rb") if outer == "gzip" else _member(file) as packed:
            while piece := packed.read(1_000_000):
                copy.write(piece)
                refuse_past(room, copy.tell())
        if (inner := _format(copy, room)) in ("gzip", "zip"):
            raise BadTable("the table is compressed twice.", "Unpack it first.")
    return Content(copy, inner, room, True)


def refuse_past(room: int, size: int) -> None:
    if size > room:
        raise TooLarge(f"the table unpacks to more than {room:,} bytes.", "Save it as plain CSV.")


@contextmanager
def refusing_damage(what: str) -> Iterator[None]:
    try:
        yield
    except (*_DAMAGE, *_NONSENSE):
        raise BadTable(f"the {what} is damaged, or holds no table.", SAVE_AGAIN) from None


def _format(file: IO[bytes], room: int) -> Format:
    file.seek(0)
    start = file.read(512)
    for marks, kind in _FOREIGN.items():
        if start.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(marks):
            raise BadTable(f"the table is {kind}.", "Save it as xlsx or CSV.")
    if start[257:262] == b"ustar" and b"\0" in start:
        raise BadTable("the table is in a tar archive.", "Unpack it first.")
    found: Format = next((own for mark, own in _STARTS.items() if start.startswith(mark)), "text")
    if found == "zip":
        found = _zip_format(ZipFile(file).infolist(), room)
    file.seek(0)
    return found


def _zip_format(members: list[ZipInfo], room: int) -> Format:
    # `zipfile` gives no more of a deflated member than the size that is stated for it.
    refuse_past(room, sum(member.file_size for member in members))
    if any(member.flag_bits & 1 for member in members):
        raise BadTable("the zip file has a password.", "Unpack it first.")
    if any(member.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for member in members):
        raise BadTable("the zip file is packed in an unusual way.", "Unpack it first.")
    names = {member.filename.lower() for member in members}
    return "ooxml" if "[content_types].xml" in names else "ods" if "mimetype" in names else "zip"


def _member(file: IO[bytes]) -> IO[bytes]:
    archive = ZipFile(file)
    # A Mac adds a hidden twin of each file, and Excel a lock file.
    names = [name for name in archive.namelist() if name.rpartition("/")[2][:1] not in ".~"]
    tables = [name for name in names if name.lower().endswith(_TABLES)] or names
    if len(tables) != 1:
        held = listed(f"`{name}`" for name in tables) or "nothing"
        raise BadTable(f"the zip file holds {held}, not one table.", "Unpack the one to read.")
    return archive.open(tables[0])
