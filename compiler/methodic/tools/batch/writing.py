"""Writes a filled table as CSV, TSV, xlsx, Parquet or JSON."""

import codecs
import csv
import io
import json
import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import polars as pl

from methodic.document.display import plain_text
from methodic.model.rows import Scalar
from methodic.tables import BadTable
from methodic.tables.workbooks.cells import EMPTY
from methodic.tools.batch.case_table import NATIVE, PROBLEM, column
from methodic.tools.batch.filling import FilledBlock
from methodic.tools.batch.record import Record, as_json, as_lines

_SHEET_ROWS, _SHEET_COLUMNS, _CELL_CHARACTERS = 1_048_576, 16_384, 32_767


def write_table(
    headings: list[str],
    blocks: Iterable[FilledBlock],
    decimal: str,
    draft: Path,
    suffix: str,
    record: Record,
) -> None:
    """`decimal` is the mark in the table's own cells. Raises `OSError` if the file fails.

    A workbook has the record on a sheet, and Parquet in its metadata.
    """
    # Beside the draft, where there must be room for the table anyway.
    with tempfile.TemporaryDirectory(prefix=".methodic-", dir=draft.parent) as spare:
        try:
            if suffix == ".xlsx":
                _write_workbook(draft, spare, headings, blocks, decimal, record)
            elif suffix == ".parquet":
                _write_parquet(draft, spare, headings, blocks, record)
            elif suffix == ".json":
                _write_json(draft, headings, blocks)
            else:
                _write_text(draft, headings, blocks, "\t" if suffix == ".tsv" else ",")
                _mark_as_utf8(draft, Path(spare, "text"))
        except (OSError, pl.exceptions.PolarsError) as error:
            # Polars gives the system's error only as words.
            code = re.search(r"os error (\d+)", str(error))
            if code or not isinstance(error, OSError):
                words = os.strerror(int(code[1])) if code else str(error).splitlines()[0]
                raise OSError(int(code[1]) if code else 0, words) from None
            raise


def frame_block(frame: pl.DataFrame, own: int) -> FilledBlock:
    """A frame as a block, whose first `own` columns are a user's, and are written as they are."""
    names = frame.columns[:own]
    block = frame.select(pl.nth(at).alias(column(at)) for at in range(own))
    return FilledBlock(block, frame.drop(names))


def distinct(own: list[str], added: list[str]) -> list[str]:
    """The table's headings and then the added ones, which are renamed if they are taken."""
    taken, headings = set(own), list(own)
    for heading in added:
        while heading in taken:
            heading += " (new)"
        taken.add(heading)
        headings.append(heading)
    return headings


def _side_by_side(block: pl.DataFrame, results: pl.DataFrame) -> pl.DataFrame:
    added = [own.alias(f"result {at}") for at, own in enumerate(results)]
    return pl.DataFrame([*block.drop(PROBLEM, NATIVE, strict=False), *added])


def _in_words(results: pl.DataFrame) -> pl.DataFrame:
    """A list stands in brackets, so that no program takes it for one number."""
    words = pl.col(pl.Boolean).replace_strict({True: "yes", False: "no"}, return_dtype=pl.String)
    lists = (own for own in results if own.dtype == pl.List)
    texts = (pl.Series(own.name, list(map(_list_text, own.to_list())), pl.String) for own in lists)
    return results.with_columns(words, *texts)


def _list_text(members: list[Scalar] | None) -> str | None:
    return (
        None
        if members is None
        else f"[{'; '.join('' if m is None else plain_text(m) for m in members)}]"
    )


def _write_json(draft: Path, headings: list[str], blocks: Iterable[FilledBlock]) -> None:
    """A list with a record for each row."""
    names, separator = distinct([], headings), ""
    with draft.open("w", encoding="utf-8", newline="") as file:
        file.write("[")
        for block, results in blocks:
            _refuse_nested(block, headings)
            frame, numbers = _side_by_side(block, results), pl.col(pl.Float32, pl.Float64)
            for row in frame.with_columns(pl.when(numbers.is_finite()).then(numbers)).iter_rows():
                record = dict(zip(names, row, strict=True))
                file.write(f"{separator}\n  {json.dumps(record, ensure_ascii=False, default=str)}")
                separator = ","
        file.write("\n]\n")


def _write_text(
    draft: Path, headings: list[str], blocks: Iterable[FilledBlock], separator: str
) -> None:
    line = io.StringIO()
    csv.writer(line, delimiter=separator).writerow(headings)
    # Excel takes a file that starts with `ID` for another format.
    first = re.sub(f"^ID[^{separator}\r]*", r'"\g<0>"', line.getvalue())
    with draft.open("wb") as file, ThreadPoolExecutor(1) as disk:
        # The file must be on the disk before it replaces another, so that is begun meanwhile.
        saving = disk.submit(lambda: None)
        file.write(first.removesuffix("\r\n").encode() + b"\n")
        file.flush()
        for block, results in blocks:
            _refuse_nested(block, headings)
            texts = pl.col(pl.String).exclude("warnings", "error")
            # A spreadsheet that opens the file would take such a text of the spec's for a formula.
            results = _in_words(results.with_columns(texts.str.replace(r"^([=+@-])", "'$1")))
            _side_by_side(block, results).write_csv(file, include_header=False, separator=separator)
            if saving.done() and not saving.exception():
                saving = disk.submit(os.fsync, file.fileno())
        saving.result()


def _mark_as_utf8(draft: Path, spare: Path) -> None:
    """Without a byte order mark, Excel reads the file in the system's own code page."""
    with draft.open("rb") as file:
        if all(piece.isascii() for piece in iter(lambda: file.read(1_000_000), b"")):
            return
    with draft.replace(spare).open("rb") as file, draft.open("wb") as marked:
        marked.write(codecs.BOM_UTF8)
        shutil.copyfileobj(file, marked)


def _refuse_nested(block: pl.DataFrame, headings: list[str]) -> None:
    kinds = block.drop(PROBLEM, NATIVE, strict=False).dtypes
    for heading, kind in zip(headings, kinds, strict=False):
        if kind.is_nested() or kind in (pl.Binary, pl.Duration):
            raise BadTable(f"the column `{heading}` holds {kind}, which only Parquet can keep.")


def _write_parquet(
    draft: Path, spare: str, headings: list[str], blocks: Iterable[FilledBlock], record: Record
) -> None:
    names = distinct([], headings)
    pieces = []
    for at, (block, results) in enumerate(blocks):
        frame = _side_by_side(block, results)
        frame.columns = names
        pieces.append(Path(spare, f"piece-{at}"))
        frame.write_parquet(pieces[-1], compression="lz4", statistics=False)
    pl.scan_parquet(pieces, glob=False).sink_parquet(draft, metadata={"methodic": as_json(record)})


def _write_workbook(
    draft: Path,
    spare: str,
    headings: list[str],
    blocks: Iterable[FilledBlock],
    decimal: str,
    record: Record,
) -> None:
    import xlsxwriter

    if len(headings) > _SHEET_COLUMNS:
        raise BadTable(f"a sheet holds {_SHEET_COLUMNS:,} columns. Choose fewer with --only.")
    options = {"constant_memory": True, "tmpdir": spare, "nan_inf_to_errors": True}
    options |= {"use_zip64": True, "default_date_format": "yyyy-mm-dd", "remove_timezone": True}
    with _as_os_error(), xlsxwriter.Workbook(str(draft), options) as book:
        sheet = book.add_worksheet("Results")
        sheet.freeze_panes(1, 0)
        sheet.set_column(0, len(headings) - 1, 16)
        bold = book.add_format({"bold": True, "text_wrap": True, "valign": "top"})
        for at, heading in enumerate(headings):
            sheet.write_string(0, at, heading, bold)
        formats: dict[str, Any] = {"General": None}
        for line, row in enumerate(_sheet_rows(headings, blocks, decimal), 1):
            if line == _SHEET_ROWS:
                raise BadTable(f"a sheet holds {_SHEET_ROWS:,} rows. Write CSV or Parquet.")
            for at, (value, shown) in enumerate(row):
                if shown not in formats:
                    formats[shown] = book.add_format({"num_format": shown})
                if isinstance(value, str):
                    if len(value) > _CELL_CHARACTERS:
                        raise BadTable(f"`{headings[at]}` has a text too long for a sheet's cell.")
                    sheet.write_string(line, at, value)
                elif value is not None:
                    sheet.write(line, at, value, formats[shown])
        _write_record(book.add_worksheet("Record"), record, bold)


def _write_record(sheet: Any, record: Record, bold: Any) -> None:
    sheet.set_column(0, 0, 44)
    sheet.set_column(1, 1, 100)
    # A mapping's text takes a line for each of its own.
    lines = ((key, own) for key, text in as_lines(record) for own in text.splitlines() or [""])
    for line, (key, text) in enumerate(lines):
        sheet.write_string(line, 0, key, bold)
        sheet.write_string(line, 1, text[:_CELL_CHARACTERS])


@contextmanager
def _as_os_error() -> Iterator[None]:
    from xlsxwriter.exceptions import XlsxFileError

    try:
        yield
    except XlsxFileError as error:
        cause = error.args[0]
        raise cause if isinstance(cause, OSError) else OSError(str(cause)) from None


def _sheet_rows(
    headings: list[str], blocks: Iterable[FilledBlock], decimal: str
) -> Iterator[list[tuple[Any, str]]]:
    """Each cell's value and number format."""
    # Only what would lose nothing as a number: not `01097`, nor a code of sixteen digits.
    is_figure = re.compile(rf"-?(?=.{{1,15}}$)(?:0|[1-9][0-9]*)(?:[{decimal}]([0-9]+))?").fullmatch

    def typed(value: Any) -> tuple[Any, str]:
        if isinstance(value, str) and (figure := is_figure(value)):
            shown = "0." + "0" * len(figure[1]) if figure[1] else "0"
            return float(value.replace(",", ".")), shown
        return (str(value) if isinstance(value, int) and abs(value) >= 1e15 else value), "General"

    for block, results in blocks:
        _refuse_nested(block, headings)
        own = block.drop(PROBLEM, NATIVE, strict=False)
        if NATIVE in block.columns:
            rows = ([row.get(at, EMPTY)[:2] for at in range(own.width)] for row in block[NATIVE])
        else:
            rows = (list(map(typed, row)) for row in own.iter_rows())
        rows = rows if own.width else ([] for _ in range(results.height))
        for row, added in zip(rows, _in_words(results).iter_rows(), strict=True):
            yield [*row, *((value, "General") for value in added)]
