"""Reads a table from a text file, however it was saved, a block at a time."""

import codecs
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import IO

import numpy as np
import polars as pl

from methodic import limits
from methodic.syntax.encoding import encoding_of
from methodic.tables import BadTable
from methodic.tables.layout import Layout, Vocabulary
from methodic.tables.text import DelimitedText, find_text
from methodic.tools.batch.case_table import NO_PROBLEM, CaseTable, block_of, column
from methodic.tools.batch.other_rows import table_of

BLOCK_BYTES = 4_000_000


def text_table(
    file: IO[bytes], vocabulary: Vocabulary, encoding: str | None, spare: Callable[[], IO[bytes]]
) -> CaseTable:
    notes: list[str] = []
    file = _as_utf8(file, encoding, notes, spare)
    size = file.seek(0, io.SEEK_END)
    text, layout = find_text(file, vocabulary)
    text.skip(layout.end)
    start = file.tell()
    sample = file.read(200_000)
    file.seek(start)
    table = table_of(_blocks(text, layout), layout, vocabulary)
    table.separator, table.notes[:0] = text.separator, notes
    table.rows = round((size - start) * sample.count(b"\n") / max(len(sample), 1))
    return table


def _as_utf8(
    file: IO[bytes], stated: str | None, notes: list[str], spare: Callable[[], IO[bytes]]
) -> IO[bytes]:
    """The file itself if it is UTF-8 with line feeds, and otherwise a copy that is."""
    start = file.read(65_536)
    wide = encoding_of(start[:200])
    encoding = stated or (wide if wide.startswith(("utf-16", "utf-32")) else None)
    if encoding is None and not _is_utf8(file):
        encoding = "cp1252"
        notes.append("the text is not UTF-8, so it is read as Windows-1252. See --encoding.")
    if encoding is None and not re.search(rb"\r[^\n]", start):
        return file
    copy = spare()
    file.seek(0)
    try:
        text = io.TextIOWrapper(file, encoding or "utf-8")
        while piece := text.read(BLOCK_BYTES):
            copy.write(piece.encode())
    except LookupError:
        raise BadTable(f"`{encoding}` is not a known encoding.") from None
    except UnicodeError:
        hint = "Save it as CSV in UTF-8, or name its encoding with --encoding."
        raise BadTable(f"the table cannot be read as {encoding} text. {hint}") from None
    return copy


def _is_utf8(file: IO[bytes]) -> bool:
    file.seek(0)
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        while piece := file.read(1_000_000):
            decoder.decode(piece)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _blocks(text: DelimitedText, layout: Layout) -> Iterator[pl.DataFrame]:
    """Polars reads each block that is plainly regular. Python's `csv` reads any other."""
    width, file = len(layout.headings), text.file
    while True:
        start = file.tell()
        content = file.read(BLOCK_BYTES) + file.readline(limits.TABLE_LINE_BYTES)
        if content.count(b'"') % 2:
            content += _rest_of_cell(file)
        block = None if text.is_padded else _regular(content, text.separator, width, layout.widest)
        if block is None:
            file.seek(start)
            records = []
            for record in text.records(is_strict=True):
                records.append(record)
                if file.tell() >= start + len(content):
                    break
            block = block_of(records, width, layout.widest)
        yield block
        if len(content) < BLOCK_BYTES:
            return


def _rest_of_cell(file: IO[bytes]) -> bytes:
    lines = []
    for line in islice(iter(lambda: file.readline(limits.TABLE_LINE_BYTES), b""), 100):
        lines.append(line)
        if line.count(b'"') % 2:
            break
    return b"".join(lines)


def _regular(content: bytes, separator: str, width: int, widest: int) -> pl.DataFrame | None:
    if not content or content.startswith(codecs.BOM_UTF8):
        return None
    content += b"" if content.endswith(b"\n") else b"\n"
    if not _is_regular(content, separator, widest):
        return None
    try:
        block = pl.read_csv(
            content,
            has_header=False,
            separator=separator,
            schema={column(at): pl.String for at in range(widest)},
            null_values=[""],
        )
    except pl.exceptions.PolarsError:
        return None
    padding = [column(at) for at in range(width, widest)]
    if any(block[name].count() for name in padding):
        return None
    return block.drop(padding).with_columns(NO_PROBLEM)


def _is_regular(content: bytes, separator: str, cells: int) -> bool:
    """Whether every line has this many cells, and each quotation mark encloses a whole cell."""
    data = np.frombuffer(content, np.uint8)
    marks = np.flatnonzero((data == ord(separator)) | (data == ord("\n")))
    if b"\r" in content and content.count(b"\r") != content.count(b"\r\n"):
        return False
    if b'"' in content:
        quotes = np.flatnonzero(data == ord('"'))
        if len(quotes) % 2:
            return False
        beside = np.concatenate([data[quotes[::2] - 1], data[quotes[1::2] + 1]])
        if not np.isin(beside, list(f'{separator}"\r\n'.encode())).all():
            return False
        marks = marks[np.searchsorted(quotes, marks) % 2 == 0]
    is_end = data[marks] == ord("\n")
    return len(marks) == cells * np.count_nonzero(is_end) and bool(is_end[cells - 1 :: cells].all())
