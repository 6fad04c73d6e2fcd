"""Imports a workbook: translates, designs and writes it, until the spec gives its stored values."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

from methodic.diagnostics.failure import Failure
from methodic.tools.workbook_import.design.layout import Layout
from methodic.tools.workbook_import.design.naming import Known, as_name, ascii_slug, known
from methodic.tools.workbook_import.design.rows import Design
from methodic.tools.workbook_import.design.stage import design
from methodic.tools.workbook_import.excel.book import Book
from methodic.tools.workbook_import.excel.opening import open_book
from methodic.tools.workbook_import.findings.stage import find_all
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.stage import translate
from methodic.tools.workbook_import.verifying import Verifier
from methodic.tools.workbook_import.write.example import (
    EXAMPLE,
    VALUES,
    expected_values,
    values_file,
)
from methodic.tools.workbook_import.write.spec import write_spec

_MOST_TRIES = 20
Progress = Callable[[str, int, int | None], None]


class ImportedCell(NamedTuple):
    sheet: str
    cell: str
    status: Literal["input", "formula", "frozen", "skipped"]
    row: str | None
    index: int | None  # type: ignore[assignment]
    factor: int
    column: str | None = None
    """If `row` is an input table."""
    why: str | None = None


class Finding(NamedTuple):
    kind: str
    sheet: str
    cell: str
    message: str


class Imported(NamedTuple):
    files: dict[str, str]
    """The methodology's file comes first."""
    cells: list[ImportedCell]
    findings: list[Finding]
    rows: list[Known]
    size: int
    """How many rows the spec has, with its sets and input tables."""
    units: dict[str, int]
    """How many rows with a formula are of each kind of `Checking`."""


def import_book(
    content: bytes,
    file_name: str,
    earlier: list[Known] | None = None,
    on_progress: Progress = lambda *_: None,
    name: str = "",
) -> Imported:
    """`content` is an xlsx or xlsm file. It reads and writes no other."""
    on_progress("Reading", 0, None)
    book = open_book(content)
    name = name or as_name(ascii_slug(file_name.rpartition(".")[0] or file_name), "workbook")
    verifier = Verifier()
    for _ in range(_MOST_TRIES):
        record = translate(book, verifier.repairs, lambda *done: on_progress("Translating", *done))
        on_progress("Naming rows", 0, None)
        layout = Layout(record)
        rows = design(record, layout, verifier.cautions, name, earlier or [])
        written = write_spec(record, layout, rows, name, file_name)
        expected = list(expected_values(record, rows))
        on_progress("Checking", 0, None)
        if verifier.accepts(record, rows, written, expected):
            break
    else:
        raise Failure("the workbook's formulas keep missing its stored values. Recalculate it.")
    files = written.files
    if expected:
        files[f"{name}.method"] += "".join(f"\n{line}" for line in EXAMPLE) + "\n"
        files[VALUES] = values_file(expected, verifier.stale)
    found = sorted([*find_all(record, layout, rows), *verifier.findings.values()])
    return Imported(
        files,
        list(_cells(book, record, rows, verifier.keys)),
        [Finding(kind, book.sheets[at.sheet].name, at.address, text) for at, kind, text in found],
        [known(book, row) for row in rows.rows if not row.is_column],
        len(verifier.keys),
        dict(Counter(row.checking for row in rows.rows if not row.is_input)),
    )


def _cells(
    book: Book, record: Record, rows: Design, keys: dict[str, str]
) -> Iterator[ImportedCell]:
    for place, (row, member) in sorted(rows.homes.items()):
        cell = book.cells.get(place)
        if not (row.is_input or (cell and cell.is_computed)):
            continue
        why = record.frozen.get(place)
        yield ImportedCell(
            book.sheets[place.sheet].name,
            place.address,
            "input" if row.is_input else "frozen" if why else "formula",
            keys[row.axis.name if row.axis and row.is_column else row.name],
            member - row.axis.first if row.axis and member is not None else None,
            row.factor,
            row.name if row.is_column else None,
            why and f"{why[0].upper()}{why[1:]}.",
        )
    for place in book.skipped:
        why = "It serves an exported workbook's refusals or prose."
        yield ImportedCell(
            book.sheets[place.sheet].name, place.address, "skipped", None, None, 1, None, why
        )
