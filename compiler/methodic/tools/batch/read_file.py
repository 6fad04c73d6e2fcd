"""Opens a table of cases, and chooses its reader by what the file holds."""

import hashlib
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO

import polars as pl

from methodic.tables import BadTable
from methodic.tables.formats import unpacked
from methodic.tables.layout import Vocabulary
from methodic.tools.batch.case_table import NO_PROBLEM, CaseTable, column
from methodic.tools.batch.read_sheet import sheet_table
from methodic.tools.batch.read_text import text_table

_BLOCK_CELLS = 1_000_000


@contextmanager
def open_table(
    source: str | IO[bytes],
    vocabulary: Vocabulary,
    sheet: str | None = None,
    encoding: str | None = None,
    is_recorded: bool = False,
) -> Iterator[CaseTable]:
    """`source` is a path or an open file. If it `is_recorded`, the table has its `identity`."""
    with ExitStack() as stack:

        def spare() -> IO[bytes]:
            return stack.enter_context(tempfile.TemporaryFile())

        try:
            file = stack.enter_context(open(source, "rb")) if isinstance(source, str) else source
        except PermissionError:
            raise BadTable(
                f"{source} cannot be read, as it is open in another program, or is protected. "
                "Close it, and try again."
            ) from None
        if not file.seekable() or file.tell():
            shutil.copyfileobj(file, copy := spare())
            file = copy
        name = Path(source).name if isinstance(source, str) else None
        identity = {"file": name, "sha256": _digest(file)} if is_recorded else {}
        content = unpacked(file, spare)
        if content.format == "parquet":
            table = _parquet_table(content.file)
        elif content.format == "text":
            table = text_table(content.file, vocabulary, encoding, spare)
        else:
            table = sheet_table(content, vocabulary, sheet)
        table.identity = identity
        yield table


def file_record(path: Path) -> dict[str, str]:
    with path.open("rb") as file:
        return {"file": path.name, "sha256": _digest(file)}


def _digest(file: IO[bytes]) -> str:
    digest = hashlib.sha256()
    file.seek(0)
    while piece := file.read(1_000_000):
        digest.update(piece)
    file.seek(0)
    return digest.hexdigest()


def _parquet_table(file: IO[bytes]) -> CaseTable:
    with _parquet_errors():
        scan = pl.scan_parquet(file)
        headings, rows = scan.collect_schema().names(), scan.select(pl.len()).collect().item()
    size = _BLOCK_CELLS // max(len(headings), 1) + 1
    own = (pl.nth(at).alias(column(at)) for at in range(len(headings)))
    scan = scan.select(own).with_columns(NO_PROBLEM)

    def blocks() -> Iterator[pl.DataFrame]:
        for start in range(0, rows or 1, size):
            with _parquet_errors():
                block = scan.slice(start, size).collect()
            yield block

    return CaseTable(headings, blocks(), rows=rows)


@contextmanager
def _parquet_errors() -> Iterator[None]:
    try:
        yield
    except pl.exceptions.PolarsError as error:
        raise BadTable(f"the Parquet file cannot be read: {error}".splitlines()[0]) from None
