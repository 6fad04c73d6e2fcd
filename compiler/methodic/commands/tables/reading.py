"""Opens a table by what its file holds, whatever the file is called."""

import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import IO

import polars as pl

from methodic.batch.layout import Vocabulary
from methodic.batch.table import PROBLEM, BadTable, Table, column
from methodic.commands.tables.text import text_table

_BLOCK_CELLS = 1_000_000
_FOREIGN = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook, or one with a password",
    b"%PDF": "a PDF",
    b"\x1f\x8b": "compressed",
}


@contextmanager
def open_table(
    path: str, vocabulary: Vocabulary, *, sheet: str | None = None, encoding: str | None = None
) -> Iterator[Table]:
    """`-` is standard input."""
    with ExitStack() as stack:
        file: IO[bytes] = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
        if path == "-" or not file.seekable():
            copy = stack.enter_context(tempfile.TemporaryFile())
            shutil.copyfileobj(file, copy)
            file = copy
        file.seek(0)
        start = file.read(4)
        file.seek(0)
        for mark, kind in _FOREIGN.items():
            if start.startswith(mark):
                raise BadTable(f"the table is {kind}. Save it as CSV, xlsx or Parquet.")
        if start == b"PAR1":
            yield _parquet_table(file)
        elif start == b"PK\x03\x04":
            from methodic.commands.tables.workbook import workbook_table

            yield workbook_table(file, vocabulary, sheet, stack)
        else:
            yield text_table(file, vocabulary, encoding, stack)


def _parquet_table(file: IO[bytes]) -> Table:
    with _parquet_errors():
        scan = pl.scan_parquet(file)
        headings, rows = scan.collect_schema().names(), scan.select(pl.len()).collect().item()
    size = _BLOCK_CELLS // max(len(headings), 1) + 1
    own = (pl.nth(at).alias(column(at)) for at in range(len(headings)))
    scan = scan.select(own).with_columns(pl.lit(None, pl.String).alias(PROBLEM))

    def blocks() -> Iterator[pl.DataFrame]:
        for start in range(0, rows or 1, size):
            with _parquet_errors():
                block = scan.slice(start, size).collect()
            yield block

    return Table(headings, blocks(), rows=rows)


@contextmanager
def _parquet_errors() -> Iterator[None]:
    try:
        yield
    except pl.exceptions.PolarsError as error:
        raise BadTable(f"the Parquet file cannot be read: {error}".splitlines()[0]) from None
