"""Reads a table from a text file, however it was saved, a block at a time."""

import codecs
import csv
import io
import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import islice
from typing import IO

import numpy as np
import polars as pl

from methodic.batch.layout import SAMPLE, Layout, Vocabulary, find_layout
from methodic.batch.margins import without_margins
from methodic.batch.table import PROBLEM, BadTable, Table, block_of, column
from methodic.syntax.encoding import encoding_of

BLOCK_BYTES = 4_000_000
_LINE_BYTES = 1_000_000
_SEPARATORS = ",;\t|"


def text_table(
    file: IO[bytes], vocabulary: Vocabulary, encoding: str | None, stack: ExitStack
) -> Table:
    notes: list[str] = []
    file = _as_utf8(file, encoding, notes, stack)
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    top = len(codecs.BOM_UTF8) * (file.read(3) == codecs.BOM_UTF8)
    file.seek(top)
    stated = re.fullmatch(rb'"?sep=([,;\t|])"?\s*', file.readline(20), re.IGNORECASE)
    top = file.tell() if stated else top
    separators = stated[1].decode() if stated else _SEPARATORS
    tries = [_Text(file, top, separator).surveyed(vocabulary) for separator in separators]
    _, text, layout = max(tries, key=lambda tried: tried[0])
    if layout is None:
        raise BadTable("the table is empty.")
    file.seek(top)
    for _ in islice(text.records(is_strict=False), layout.end):
        pass
    if layout.start:
        notes.append(f"the headings are in row {layout.start + 1}; what is above them is left out.")
    start = file.tell()
    sample = file.read(200_000)
    file.seek(start)
    rows = round((size - start) * sample.count(b"\n") / max(len(sample), 1))
    blocks = without_margins(text.blocks(layout), len(layout.headings), notes)
    return Table(layout.headings, blocks, text.separator, notes, rows)


def _as_utf8(file: IO[bytes], stated: str | None, notes: list[str], stack: ExitStack) -> IO[bytes]:
    """The file itself if it is UTF-8 with line feeds, and otherwise a copy that is."""
    start = file.read(65_536)
    wide = encoding_of(start[:200])
    encoding = stated or (wide if wide.startswith(("utf-16", "utf-32")) else None)
    if encoding is None and not _is_utf8(file):
        encoding = "cp1252"
        notes.append("the text is not UTF-8, so it is read as Windows-1252. See --encoding.")
    if encoding is None and not re.search(rb"\r[^\n]", start):
        return file
    copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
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


class _Text:
    """Polars reads each block that is plainly regular. Python's `csv` reads any other."""

    def __init__(self, file: IO[bytes], top: int, separator: str) -> None:
        self.file, self.top, self.separator = file, top, separator
        file.seek(top)
        start = file.read(65_536)
        first = start.partition(b"\n")[0]
        mark = separator.encode()
        is_spaced = 0 < first.count(mark) == first.count(mark + b" ") and first.count(mark) > 1
        self.is_padded = is_spaced or bool(re.search(re.escape(mark) + rb' +"\w', start))

    def surveyed(self, vocabulary: Vocabulary) -> tuple[tuple[int, ...], "_Text", Layout | None]:
        """How well this separator explains the first records, and where the headings then are."""
        self.file.seek(self.top)
        records: list[list[str]] = []
        try:
            records.extend(islice(self.records(is_strict=False), SAMPLE))
        except BadTable:
            if not records:
                raise
        if (layout := find_layout(records, vocabulary)) is None:
            return (-1,), self, None
        lengths = Counter(map(len, records[layout.start :]))
        width = len(layout.headings)
        fitting = sum(lengths[length] for length in range(width, layout.widest + 1))
        return (layout.known, width > 1, fitting, width), self, layout

    def records(self, *, is_strict: bool) -> Iterator[list[str]]:
        reader = csv.reader(
            self._lines(),
            delimiter=self.separator,
            skipinitialspace=self.is_padded,
            strict=is_strict,
        )
        start = self.file.tell()
        try:
            for record in reader:
                yield record
                start = self.file.tell()
        except csv.Error as error:
            trouble = "a quotation mark is not closed at the end of its cell"
            if "new-line" in str(error):
                trouble = "a carriage return stands alone in a cell without quotation marks"
            raise BadTable(f"line {self._line_at(start)} cannot be read: {trouble}.") from None

    def blocks(self, layout: Layout) -> Iterator[pl.DataFrame]:
        width, file = len(layout.headings), self.file
        while True:
            start = file.tell()
            content = file.read(BLOCK_BYTES) + file.readline(_LINE_BYTES)
            if content.count(b'"') % 2:
                content += self._rest_of_cell()
            block = self._regular(content, width, layout.widest)
            if block is None:
                file.seek(start)
                records = []
                for record in self.records(is_strict=True):
                    records.append(record)
                    if file.tell() >= start + len(content):
                        break
                block = block_of(records, width, layout.widest)
            yield block
            if len(content) < BLOCK_BYTES:
                return

    def _rest_of_cell(self) -> bytes:
        lines = []
        for line in islice(iter(lambda: self.file.readline(_LINE_BYTES), b""), 100):
            lines.append(line)
            if line.count(b'"') % 2:
                break
        return b"".join(lines)

    def _regular(self, content: bytes, width: int, widest: int) -> pl.DataFrame | None:
        if self.is_padded or not content or content.startswith(codecs.BOM_UTF8):
            return None
        content += b"" if content.endswith(b"\n") else b"\n"
        if not _is_regular(content, self.separator, widest):
            return None
        try:
            block = pl.read_csv(
                content,
                has_header=False,
                separator=self.separator,
                schema={column(at): pl.String for at in range(widest)},
                null_values=[""],
            )
        except pl.exceptions.PolarsError:
            return None
        padding = [column(at) for at in range(width, widest)]
        if any(block[name].count() for name in padding):
            return None
        return block.drop(padding).with_columns(pl.lit(None, pl.String).alias(PROBLEM))

    def _lines(self) -> Iterator[str]:
        while line := self.file.readline(_LINE_BYTES):
            if len(line) == _LINE_BYTES:
                raise BadTable(f"the table has a line of over {_LINE_BYTES:,} bytes.")
            yield line.decode().removesuffix("\x1a")

    def _line_at(self, place: int) -> int:
        self.file.seek(0)
        sizes = (min(BLOCK_BYTES, place - at) for at in range(0, place, BLOCK_BYTES))
        return 1 + sum(self.file.read(size).count(b"\n") for size in sizes)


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
