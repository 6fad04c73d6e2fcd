"""Splits UTF-8 text into records, by whichever separator explains it best."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import IO

from methodic import limits
from methodic.tables import BadTable, TooLarge
from methodic.tables.layout import SAMPLE, Layout, Vocabulary, find_layout

_SEPARATORS = ",;\t|"


class DelimitedText:
    """Reads from wherever its file stands, so a faster reader may take turns with it."""

    def __init__(self, file: IO[bytes], top: int, separator: str) -> None:
        self.file, self.top, self.separator = file, top, separator
        file.seek(top)
        start = file.read(65_536)
        first = start.partition(b"\n")[0]
        mark = separator.encode()
        is_spaced = 0 < first.count(mark) == first.count(mark + b" ") and first.count(mark) > 1
        self.is_padded = is_spaced or bool(re.search(re.escape(mark) + rb' +"\w', start))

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
            line = self._line_at(start)
            raise BadTable(f"line {line} cannot be read: {trouble}.", line=line) from None

    def skip(self, count: int) -> None:
        """Go to the end of the first so many records."""
        self.file.seek(self.top)
        for _ in islice(self.records(is_strict=False), count):
            pass

    def _lines(self) -> Iterator[str]:
        while line := self.file.readline(limits.TABLE_LINE_BYTES):
            if len(line) == limits.TABLE_LINE_BYTES:
                raise TooLarge(f"the table has a line of over {len(line):,} bytes.")
            yield line.decode().removesuffix("\x1a")

    def _line_at(self, place: int) -> int:
        self.file.seek(0)
        sizes = (min(2**22, place - at) for at in range(0, place, 2**22))
        return 1 + sum(self.file.read(size).count(b"\n") for size in sizes)


def find_text(file: IO[bytes], vocabulary: Vocabulary) -> tuple[DelimitedText, Layout]:
    file.seek(0)
    start = file.read(limits.TABLE_LINE_BYTES)
    stated = re.match(rb'(?i)(?:\xef\xbb\xbf)?\s*"?sep=([\t -!#-~])"?[ \t]*\r?\n', start)
    top = stated.end() if stated else len(codecs.BOM_UTF8) * start.startswith(codecs.BOM_UTF8)
    present = [own for own in _SEPARATORS if own == "," or own.encode() in start]
    texts = [DelimitedText(file, top, own) for own in ([stated[1].decode()] if stated else present)]
    _, text, layout = max((_survey(own, vocabulary) for own in texts), key=lambda tried: tried[0])
    if layout is None:
        raise BadTable("the table is empty.")
    return text, layout


def _survey(
    text: DelimitedText, vocabulary: Vocabulary
) -> tuple[tuple[int, ...], DelimitedText, Layout | None]:
    """How well a separator explains the first records, and where the headings then are."""
    text.skip(0)
    records: list[list[str]] = []
    try:
        records.extend(islice(text.records(is_strict=False), SAMPLE))
    except BadTable:
        if not records:
            raise
    if (layout := find_layout(records, vocabulary)) is None:
        return (-1,), text, None
    lengths = Counter(map(len, records[layout.start :]))
    width = len(layout.headings)
    fitting = sum(lengths[length] for length in range(width, layout.widest + 1))
    return (layout.known, width > 1, fitting, width), text, layout
