"""Writes a filled table as CSV, TSV, xlsx or Parquet: whole, or not at all."""

import csv
import io
import re
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import polars as pl

from methodic.batch.filling import Filled
from methodic.batch.table import NATIVE, PROBLEM, BadTable

SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")
_SHEET_ROWS, _SHEET_COLUMNS, _CELL_CHARACTERS = 1_048_576, 16_384, 32_767


def write_table(
    path: Path | None, headings: list[str], blocks: Iterable[Filled], decimal: str
) -> None:
    """With no path, CSV to standard output. `decimal` is the mark in the table's own cells."""
    suffix = path.suffix.lower() if path else ".csv"
    path = path and path.resolve()
    # Beside the target, from where renaming cannot half fail.
    with tempfile.TemporaryDirectory(prefix=".methodic-", dir=path and path.parent) as folder:
        draft = Path(folder, "table")
        if suffix == ".xlsx":
            _write_workbook(draft, headings, blocks, decimal)
        elif suffix == ".parquet":
            _write_parquet(draft, headings, blocks)
        else:
            _write_text(draft, headings, blocks, "\t" if suffix == ".tsv" else ",")
        if path is None:
            sys.stdout.flush()
            with draft.open("rb") as file:
                shutil.copyfileobj(file, sys.stdout.buffer)
        else:
            if path.exists():
                shutil.copymode(path, draft)
            draft.replace(path)


def distinct(own: list[str], added: list[str]) -> list[str]:
    """The table's headings and then the added ones, which give way where two are the same."""
    taken, headings = set(own), list(own)
    for heading in added:
        while heading in taken:
            heading += " (new)"
        taken.add(heading)
        headings.append(heading)
    return headings


def _side_by_side(block: pl.DataFrame, results: pl.DataFrame) -> pl.DataFrame:
    added = [own.alias(f"result {at}") for at, own in enumerate(results)]
    return block.drop(PROBLEM, NATIVE, strict=False).hstack(added)


def _in_words(results: pl.DataFrame) -> pl.DataFrame:
    words = pl.col(pl.Boolean).replace_strict({True: "yes", False: "no"}, return_dtype=pl.String)
    return results.with_columns(words)


def _write_text(draft: Path, headings: list[str], blocks: Iterable[Filled], separator: str) -> None:
    line = io.StringIO()
    csv.writer(line, delimiter=separator).writerow(headings)
    with draft.open("wb") as file:
        file.write(line.getvalue().removesuffix("\r\n").encode() + b"\n")
        file.flush()
        for block, results in blocks:
            _refuse_nested(block, headings)
            texts = pl.col(pl.String).exclude("warnings", "error")
            # A spreadsheet that opens the file would take such a text of the spec's for a formula.
            results = _in_words(results.with_columns(texts.str.replace(r"^([=+@-])", "'$1")))
            _side_by_side(block, results).write_csv(file, include_header=False, separator=separator)


def _refuse_nested(block: pl.DataFrame, headings: list[str]) -> None:
    for heading, kind in zip(
        headings, block.drop(PROBLEM, NATIVE, strict=False).dtypes, strict=False
    ):
        if kind.is_nested() or kind in (pl.Binary, pl.Duration):
            raise BadTable(f"the column `{heading}` holds {kind}, which only Parquet can keep.")


def _write_parquet(draft: Path, headings: list[str], blocks: Iterable[Filled]) -> None:
    names = distinct([], headings)
    pieces = []
    for at, (block, results) in enumerate(blocks):
        frame = _side_by_side(block, results)
        frame.columns = names
        pieces.append(draft.with_name(f"piece-{at}"))
        frame.write_parquet(pieces[-1], compression="lz4", statistics=False)
    pl.scan_parquet(pieces, glob=False).sink_parquet(draft)


def _write_workbook(
    draft: Path, headings: list[str], blocks: Iterable[Filled], decimal: str
) -> None:
    import xlsxwriter

    if len(headings) > _SHEET_COLUMNS:
        raise BadTable(f"a sheet holds {_SHEET_COLUMNS:,} columns. Choose fewer with --only.")
    options = {"constant_memory": True, "tmpdir": str(draft.parent), "nan_inf_to_errors": True}
    options |= {"use_zip64": True, "default_date_format": "yyyy-mm-dd", "remove_timezone": True}
    with xlsxwriter.Workbook(str(draft), options) as book:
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


def _sheet_rows(
    headings: list[str], blocks: Iterable[Filled], decimal: str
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
            blank = (None, "General")
            rows = ([row.get(at, blank) for at in range(own.width)] for row in block[NATIVE])
        else:
            rows = (list(map(typed, row)) for row in own.iter_rows())
        for row, added in zip(rows, _in_words(results).iter_rows(), strict=True):
            yield [*row, *((value, "General") for value in added)]
