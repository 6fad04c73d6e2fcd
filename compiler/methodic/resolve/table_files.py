"""Reads the CSV file or workbook that a `from` line names into lines of cells."""

import io
import os.path
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from methodic import limits
from methodic.diagnostics import Diagnostic, Slip, Source, Span
from methodic.resolve.files import Files, read_beside
from methodic.syntax import tree
from methodic.syntax.encoding import decode
from methodic.tables import BadTable, TooLarge
from methodic.tables.formats import Content, unpacked
from methodic.tables.layout import Layout, Vocabulary, filled
from methodic.tables.margins import MOST_FOOTNOTES, foot_of
from methodic.tables.numbers import Amount, Notation, notation_of, read_amount
from methodic.tables.sheets import called, find_sheet, sheets_of
from methodic.tables.text import find_text
from methodic.tables.workbooks import cells as workbook
from methodic.tables.written_units import spelt
from methodic.units.system import UnitError, UnitSystem
from methodic.units.unit import PLAIN, Unit


class FileCell(NamedTuple):
    text: str
    span: Span
    """Its whole line."""
    number: str = ""
    """A workbook's true number, written with a decimal point."""

    @property
    def word(self) -> tree.Word:
        return tree.Word(self.text, self.span)


FileLine = tuple[FileCell, ...]


@dataclass(frozen=True)
class TableFile:
    layout: Layout
    heading: Span
    lines: list[FileLine]
    """Without blank lines and footnotes."""
    footnotes: list[str]
    separator: str = ","

    def notation(self, used: Iterable[FileCell]) -> Notation:
        others = (cell.text for line in self.lines for cell in line if not cell.number)
        return notation_of((own.text for own in used if not own.number), others, self.separator)


def read_table_file(
    files: Files,
    mention: tree.Remark,
    name: str,
    vocabulary: Vocabulary,
    most: int = limits.TABLE_LINES,
) -> TableFile:
    """Of a workbook's sheets, one that is called `name` is taken before any other."""
    path, saved = read_beside(files, mention)
    if len(saved) > limits.FILE_BYTES:
        raise Slip("limit", f"{path} is larger than {limits.FILE_BYTES:,} bytes", mention.span)
    with _pointing(mention.span):
        content = unpacked(io.BytesIO(saved), most=limits.UNPACKED_BYTES)
        if content.format == "parquet":
            raise BadTable("a spec cannot read a Parquet file.", "Save the table as CSV.")
        if content.format != "text":
            return _from_sheet(content, path, name, vocabulary, most)
    # No file has the path of an unpacked text or of a sheet, so no edit can be made in either.
    inner = f"[{os.path.basename(path).rpartition('.')[0]}]" * content.is_unpacked
    return from_text(decode(path + inner, content.file.read()), vocabulary, mention.span, most)


def from_text(source: Source, vocabulary: Vocabulary, mention: Span, most: int) -> TableFile:
    saved = source.text.encode()
    with _pointing(mention, source):
        text, layout = find_text(io.BytesIO(saved), vocabulary)
        text.skip(0)
        lines: list[FileLine] = []
        at, start = saved.count(b"\n", 0, text.top), text.top
        for record in text.records(is_strict=True):
            span = _line(source, at)
            lines.append(tuple([FileCell(cell.strip(), span) for cell in record or [""]]))
            at, start = at + saved.count(b"\n", start, text.file.tell()), text.file.tell()
            _refuse_length(len(lines))
    return replace(_without_margins(lines, layout, most), separator=text.separator)


def unit_as_saved(text: str, span: Span, units: UnitSystem, wanted: Unit = PLAIN) -> Unit:
    """A unit as a table's author wrote it, in any of the spellings that tables allow."""
    try:
        return units.read(spelt(units, text, wanted))
    except UnitError as error:
        raise Slip(error.code, error.message, span, hint=error.hint) from None


def amount_in(cell: FileCell, notation: Notation) -> Amount | None:
    return read_amount(cell.number, Notation()) if cell.number else read_amount(cell.text, notation)


def ambiguous_mark(cell: FileCell, amount: Amount) -> Diagnostic:
    """What to say of a number like `8.400`, where nothing shows what its mark means.

    A point, or a comma after `$` or `£`, is read as in a spec, with a warning. Others raise `Slip`.
    """
    whole = "".join(own for own in cell.text if own.isdigit())
    decimal = f"{whole[:-3]}.{whole[-3:]}0"
    mark, name = (",", "comma") if "," in cell.text else (".", "point")
    slip = Slip(
        "bad-table",
        f"the {name} in {cell.text} may be a decimal {name} or a thousands {name}",
        cell.span,
        hint=f"Write {whole} if it separates thousands, or else {decimal.replace('.', mark)}.",
    )
    if amount.digits.strip("-") != (whole if mark == "," else decimal[:-1]):
        raise slip
    if mark == "," and not {"$", "£"}.intersection(cell.text):
        raise slip
    message = f"{slip.diagnostic.message}; it is read as {Decimal(amount.digits).normalize():f}"
    return replace(slip.diagnostic, message=message, severity="warning")


def _from_sheet(
    content: Content, path: str, name: str, vocabulary: Vocabulary, most: int
) -> TableFile:
    sheets = sheets_of(content)
    found = find_sheet(called(sheets, name) or sheets, vocabulary)
    rows, count = [], 0
    for row in islice(found.rows(), limits.LINES + 1):
        rows.append([*row, *[workbook.EMPTY] * (len(found.layout.headings) - len(row))])
        workbook.refuse_cells(count := count + len(rows[-1]))
    _refuse_length(len(rows))
    texts = [[workbook.text_of(cell).strip() for cell in row] for row in rows]
    shown = "\n".join(" ".join(" | ".join(own).split()) for own in texts)
    source, units = Source(f"{path}[{found.sheet.name}]", shown), vocabulary.units or UnitSystem()
    lines = [
        tuple(
            FileCell(text, span, _number(cell, units)) for text, cell in zip(own, row, strict=True)
        )
        for at, (own, row) in enumerate(zip(texts, rows, strict=True))
        for span in [_line(source, at)]
    ]
    return _without_margins(lines, found.layout, most)


def _number(cell: workbook.SheetCell, units: UnitSystem) -> str:
    """With no more digits than a sheet keeps, and no fewer decimals than it shows."""
    if not cell.is_number:
        return ""
    written = workbook.amount_of(cell._replace(value=float(f"{cell.value:.15g}")), units)
    amount = read_amount(written, Notation())
    if not amount or "e" in amount.digits:
        return written
    whole, _, decimals = amount.digits.partition(".")
    decimals = decimals.ljust(workbook.shown(cell.format).decimals, "0")
    return f"{whole}{'.' * bool(decimals)}{decimals} {amount.unit}".strip()


def _without_margins(lines: list[FileLine], layout: Layout, most: int) -> TableFile:
    width = len(layout.headings)
    body = [line for line in lines[layout.end :] if any(cell.text for cell in line)]
    tail = [([cell.text for cell in line], len(line) < width) for line in body[-MOST_FOOTNOTES:]]
    # A short line that has a value is no footnote, but a line of the table.
    tail = [(cells, is_short and len(filled(cells)) < 2) for cells, is_short in tail]
    cut = foot_of(tail, width, with_totals=False)
    del body[len(body) - len(tail) + cut :]
    if len(body) >= most:
        raise Slip("limit", f"the file has more than {most:,} lines", body[most - 1][0].span)
    return TableFile(
        layout, lines[layout.start][0].span, body, [" ".join(own) for own, _ in tail[cut:]]
    )


def _refuse_length(count: int) -> None:
    if count > limits.LINES:
        raise TooLarge(f"the file has more than {limits.LINES:,} lines.")


def _line(source: Source, at: int) -> Span:
    start = source.line_starts[at]
    end = source.text.find("\n", start)
    return Span(source, start, end if end >= 0 else len(source.text))


@contextmanager
def _pointing(mention: Span, source: Source | None = None) -> Iterator[None]:
    try:
        yield
    except BadTable as error:
        span = _line(source, error.line - 1) if source and error.line else mention
        code = "limit" if isinstance(error, TooLarge) else "bad-table"
        raise Slip(code, error.trouble.removesuffix("."), span, hint=error.repair) from None
