"""Writes the spec's files: one part for each sheet, and one section for each heading."""

import re
import textwrap
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from methodic.diagnostics.wording import counted, listed
from methodic.tables.workbooks.cells import shown
from methodic.tools.workbook_import.design.layout import LONGEST_LABEL, Layout, plain_words
from methodic.tools.workbook_import.design.measuring import workbook_form
from methodic.tools.workbook_import.design.naming import Names
from methodic.tools.workbook_import.design.physics import scaled
from methodic.tools.workbook_import.design.rows import Axis, Design, Row, Table, rows_in
from methodic.tools.workbook_import.excel.book import Place, Stored, area_of
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.values import UNSORTED
from methodic.tools.workbook_import.write.branches import (
    body,
    may_be_blank,
    refusals,
    without_refusals,
)
from methodic.tools.workbook_import.write.formulas import Formulas, digits, option, quoted
from methodic.tools.workbook_import.write.rules import rules_of
from methodic.units.unit import Unit

_WIDTH = 100
_LONGEST_NOTE = 600
_ERRORS = {
    "#N/A": "The workbook finds no match here, and shows #N/A.",
    UNSORTED: "The values that are searched must be in order.",
}


class Written(NamedTuple):
    files: dict[str, str]
    owners: dict[str, list[Row | None]]
    """For each line of each file, the row on whose account it is there."""


def write_spec(record: Record, layout: Layout, design: Design, name: str, source: str) -> Written:
    writer, book = _Writer(record, design), record.book
    sheets: dict[int, list[Row]] = defaultdict(list)
    for row in design.rows:
        sheets[row.place.sheet].append(row)
    title = _title(layout, min(sheets)) if len(sheets) == 1 or book.is_export else ""
    root = [f"methodology {name} {quoted(title or source.rpartition('.')[0] or source)}"]
    root.append(f"  source {quoted(f'Imported from the workbook {source}')}")
    files: dict[str, list[tuple[str, Row | None]]] = {name: [(own, None) for own in root]}
    for sheet, rows in sheets.items():
        is_root = len(sheets) == 1 or (book.is_export and sheet == 0)
        part = name if is_root else design.part_names[sheet]
        if part != name:
            files[name] += [("", None)] * (len(files) == 1) + [(f"use {part}", None)]
            files[part] = [(f"part {part} {quoted(book.sheets[sheet].name)}", None)]
        files[part] += ((own, None) for own in _introduction(layout, rows))
        files[part] += writer.sheet(rows)
    texts = {
        f"{own}.method": "".join(f"{line}\n" for line, _ in lines) for own, lines in files.items()
    }
    return Written(
        texts, {f"{own}.method": [row for _, row in lines] for own, lines in files.items()}
    )


def _title(layout: Layout, sheet: int) -> str:
    first = next((own for own in layout.book.cells if own.sheet == sheet), None)
    is_title = first in layout.texts and first and not layout.is_value(first.moved(0, 1))
    return plain_words(layout.texts[first][:LONGEST_LABEL]) if first and is_title else ""


def _introduction(layout: Layout, rows: list[Row]) -> Iterator[str]:
    """The sentences above a sheet's first row."""
    top = min(row.place for row in rows)
    for place, text in layout.texts.items():
        if place.sheet == top.sheet and place.row < top.row and len(text) > 70 and text[-1] in ".)":
            own = "".join(letter for letter in text[:3000] if letter.isprintable())
            own = re.sub(r"[\\`*_\[\]<>#|!]", r"\\\g<0>", own).translate(str.maketrans("{}", "()"))
            yield ""
            yield from (
                f"> {line}" for line in textwrap.wrap(own, _WIDTH - 2, break_on_hyphens=False)
            )


class _Writer:
    def __init__(self, record: Record, design: Design) -> None:
        self._record, self._book, self._formulas = record, record.book, Formulas(design)
        self._declared: set[Axis] = set()
        self._read = {own for row in design.rows for own in rows_in(row.term)}
        self._names = Names(row.name for row in design.rows)
        self._tables: dict[Row, list[Table]] = defaultdict(list)
        for table in design.tables:
            self._tables[table.owner].append(table)
        self._watches = {watch.place: watch.frozen for watch in record.watches}

    def sheet(self, rows: list[Row]) -> Iterator[tuple[str, Row | None]]:
        section, titles, was_long = None, Names(), True
        for row in rows:
            if row.section != section and (row.section or section):
                title = row.section or f"From {row.place.address}"
                title = title if title not in titles.taken else f"{title} ({row.place.address})"
                yield from (("", None), (f"section {quoted(titles.new(title))}", None))
                was_long = True
            section = row.section
            for lines in self._statements(row):
                is_long = len(lines) > 2 or lines[0].startswith(("set", "table", "input table"))
                yield from [("", None)] * (is_long or was_long)
                yield from ((line, row) for line in lines)
                was_long = is_long

    def _statements(self, row: Row) -> Iterator[list[str]]:
        yield from (list(self._table(table)) for table in self._tables[row])
        if (axis := row.axis) and axis not in self._declared:
            self._declared.add(axis)
            own = f"set {axis.name} {quoted(axis.label)} = {axis.first} to {axis.last}"
            yield list(self._input_table(axis)) if axis.columns else [own]
        if not row.is_column:
            yield list(self._row(row))

    def _row(self, row: Row) -> Iterator[str]:
        designation = f" ({row.place.address})" * (not row.place.part)
        head = f"{row.name}{designation}{f' {quoted(row.label)}' * bool(row.label)}{_kind(row)}"
        each = f" for each t in {row.axis.name}" if row.axis else ""
        # An error in a result that nothing reads need not cost the user the other results.
        is_read = row in self._read
        if row.term is None:
            yield f"input {head} = {self._typed(row, row.place)}"
        else:
            term = row.physics or workbook_form(row, row.term)
            text, lines = body(self._formulas, row, without_refusals(term) if is_read else term)
            yield f"{head}{each} = {text}"
            yield from (f"  {own}" for own in lines)
        yield from (f"  {own}" for own in self._attributes(row))
        for condition, code in refusals(row.physics or workbook_form(row, row.term or t.ZERO)):
            test = self._formulas.text(condition)
            if not is_read or row.checking == "unchecked" or may_be_blank(row.term or t.ZERO):
                # A `require` line is always checked, and skips a blank, so it gets its own row.
                name = self._names.new(f"{row.name}_is_defined")
                yield f"{name} yes or no{each} = {test}"
                yield from [f"  unchecked {quoted(row.why_unchecked)}"] * bool(row.why_unchecked)
                test = name + "(t)" * bool(row.axis)
            why = _ERRORS.get(code, "The workbook shows an error here.")
            yield f"  {'require' if is_read else 'warn unless'} {test} {quoted(why)}"

    def _typed(self, row: Row, place: Place) -> str:
        own = self._record.stored(place)
        return _value(own.value if own else None, row.factor)

    def _attributes(self, row: Row) -> Iterator[str]:
        record, book = self._record, self._book
        if row.checking == "unchecked":
            yield f"unchecked {quoted(row.why_unchecked)}"
        if frozen := [own for own in row.places if own in record.frozen]:
            cells = (
                "Frozen"
                if len(frozen) == len(row.places)
                else f"{listed((own.address for own in frozen), most=3)} frozen"
            )
            why = f"{cells} at the stored value, as {record.frozen[frozen[0]]}."
            yield f"assumed {quoted(why)}"
        if frozen := self._watches.get(row.place, []):
            cells = area_of(frozen[0], frozen[-1]).address
            why = f"A value behind {cells} has changed, so what is frozen there is out of date."
            yield f"warn unless {row.name} {quoted(why)}"
        yield from rules_of(record, row)
        code = book.format(row.places[-1].cell)
        is_fixed = re.search("[0#]", code) and "E+" not in code and not shown(code).is_date
        is_result = row.kind == "number" and not row.is_input and not row.place.part
        if is_result and is_fixed and not shown(code).thousands:
            yield f"show {counted(min(shown(code).decimals, 10), 'decimal')}"
        yield from ["headline"] * row.is_headline
        yield from (f"note {quoted(_short(own))}" for own in row.notes[:10])

    def _input_table(self, axis: Axis) -> Iterator[str]:
        yield f"input table {axis.name}{f' {quoted(axis.label)}' * bool(axis.label)}"
        yield "  fixed length"
        columns = [
            [row.name + _kind(row), *(self._typed(row, own) for own in row.places)]
            for row in axis.columns
        ]
        if axis.line_labels:
            columns.insert(
                0, ["label text", *(quoted(own.replace("|", "/")) for own in axis.line_labels)]
            )
        yield from _aligned(columns)
        cells = listed((row.area.address for row in axis.columns), most=6)
        yield f"  note {quoted(f'From {cells}.')}"
        yield from (
            f"  note {quoted(_short(own))}" for row in axis.columns for own in row.notes[:10]
        )

    def _table(self, table: Table) -> Iterator[str]:
        keys, rule = table.keys.keys, table.keys.rule
        label = f" {quoted(table.label)}" * bool(table.label)
        yield f"table {table.name}{label} by {table.key_name}"
        yield from {"step": ["  step", "  below refuse", "  above hold"], "exact": ["  exact"]}.get(
            rule, []
        )
        lines = table.options or keys
        columns = [[table.key_name + _unit(table.key_unit), *map(_value, lines)]]
        for column, own in table.columns.items():
            values = dict(zip(keys, column.values, strict=True))
            # The formula tests for a line that has no number before it looks there.
            none = "0" if rule == "step" else "-"
            cells = (none if values.get(key) is None else _value(values[key]) for key in lines)
            columns.append([own.name + _unit(own.unit), *cells])
        yield from _aligned(columns)
        if places := [*table.keys.key_places, *(p for c in table.columns for p in c.places if p)]:
            area = area_of(
                min(places), max(own for own in places if own.sheet == min(places).sheet)
            )
            yield f"  note {quoted(f'From {self._book.cite(area, table.owner.place.sheet)}.')}"


def _kind(row: Row) -> str:
    if row.options:
        return f" one of {', '.join(map(option, row.options))}"
    return {"truth": " yes or no", "text": " text"}.get(row.kind) or _unit(row.unit)


def _unit(unit: Unit | None) -> str:
    return f" [{unit.text}]" if unit and unit.atoms else ""


def _value(stored: Stored, factor: int = 1) -> str:
    if isinstance(stored, bool):
        return "yes" if stored else "no"
    return (
        option(stored)
        if isinstance(stored, str)
        else digits(scaled(stored if isinstance(stored, float) else 0.0, factor))
    )


def _short(note: str) -> str:
    return textwrap.shorten(note[: 2 * _LONGEST_NOTE], _LONGEST_NOTE, placeholder="…")


def _aligned(columns: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, own)) for own in columns]
    for line in zip(*columns, strict=True):
        yield "  |" + "".join(
            f" {cell:{width}} |" for cell, width in zip(line, widths, strict=True)
        )
