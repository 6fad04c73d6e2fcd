"""Reads the file of expected values that `expect from` names."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Final

from methodic.diagnostics import NOWHERE, Slip, Source
from methodic.diagnostics.wording import closest
from methodic.resolve.files import Files
from methodic.resolve.log import Log
from methodic.resolve.table_files import (
    FileCell,
    TableFile,
    ambiguous_mark,
    amount_in,
    from_text,
    read_table_file,
    unit_as_saved,
)
from methodic.syntax import tree
from methodic.syntax.numbers import cell_value
from methodic.syntax.tables import Cells
from methodic.tables.layout import Vocabulary
from methodic.tables.numbers import Notation
from methodic.tables.written_units import is_scale, is_unit
from methodic.units.currencies import SIGNS
from methodic.units.system import UnitSystem

Row = tree.Name | tree.Apply

_MEMBER = re.compile(r'([\w.]+)\("?(.*?)"?\)')
_ERRATA: Final = ("misprinted", "misread", "unexplained")
_COLUMNS = ("row", "value", *_ERRATA, "why")
_VOCABULARY = Vocabulary(lambda text: own if (own := text.strip().lower()) in _COLUMNS else None)


def expected_values(
    mention: tree.Remark,
    example: str,
    files: Files,
    units: UnitSystem,
    log: Log,
    is_number: Callable[[Row], bool],
) -> list[tree.Value]:
    file = read_table_file(files, mention, example, _VOCABULARY)
    columns = _columns(file)
    lines = []
    for line in file.lines:
        texts = [cell.text.lower() for cell in line]
        if texts[: len(columns)] == columns or not "".join(texts).strip("-–—"):
            continue
        with log.attempt():
            if any(texts[len(columns) :]):
                hint = "Put a value that has commas in quotation marks."
                raise Slip("bad-table", "this line has too many cells", line[0].span, hint=hint)
            cells = {name: cell for name, cell in zip(columns, line, strict=False) if cell.text}
            is_erratum = any(kind in cells for kind in _ERRATA)
            if "row" not in cells or "value" not in cells or (is_erratum and "why" not in cells):
                hint = "Each line has a row and a value, and an erratum has its reason under `why`."
                raise Slip("bad-table", "this line lacks a cell", line[0].span, hint=hint)
            lines.append((row := _row(cells["row"]), is_number(row), cells))
    notation = file.notation(cells["value"] for _, is_own, cells in lines if is_own)
    values, warnings = [], []
    for row, is_own, cells in lines:
        with log.attempt():
            amount = amount_in(cells["value"], notation) if is_own and notation.doubted else None
            warnings += (
                [ambiguous_mark(cells["value"], amount)] if amount and amount.is_doubtful else []
            )
            read = partial(_value, notation, units) if is_own else _text
            kinds = (kind for kind in _ERRATA if kind in cells)
            errata = (tree.Erratum(kind, read(cells[kind]), cells["why"].text) for kind in kinds)
            value, erratum = read(cells["value"]), next(errata, None)
            is_assumed = "assumed" in cells and cells["assumed"].text.lower() == "yes"
            values.append(
                tree.Value(row, value, erratum, None, row.span, is_assumed and not erratum)
            )
    log.diagnostics += warnings[:1]
    return values


def csv_cells(source: Source) -> list[Cells]:
    """The headings and then the lines of a list of expected values that was read before."""
    file = from_text(source, _VOCABULARY, NOWHERE)
    headings = tuple(tree.Word(own.strip(), file.heading) for own in file.layout.headings)
    return [headings, *(tuple(cell.word for cell in line) for line in file.lines)]


def _columns(file: TableFile) -> list[str]:
    columns = [heading.strip().lower() for heading in file.layout.headings]
    is_misspelt = any(closest(name, _COLUMNS) for name in set(columns) - set(_COLUMNS) if name)
    if is_misspelt or not {"row", "value"} <= set(columns):
        hint = (
            "Its columns are `row` and `value`, "
            "and may be `misprinted`, `misread`, `unexplained`, `why`."
        )
        message = "the file has other headings than an example's"
        raise Slip("bad-table", message, file.heading, hint=hint)
    return columns


def _row(cell: FileCell) -> Row:
    text, span, _ = cell
    if member := _MEMBER.fullmatch(text):
        return tree.Apply(tree.Name(member[1], span), (tree.Text(member[2], span),), span)
    return tree.Name(text, span)


def _text(cell: FileCell) -> tree.Number | tree.Text:
    return cell_value(cell.word)


def _value(notation: Notation, units: UnitSystem, cell: FileCell) -> tree.Number | tree.Text:
    plain = cell_value(cell.word)
    if isinstance(plain, tree.Number) and notation.decimal == "." and not cell.number:
        return plain
    amount = amount_in(cell, notation)
    if not amount or (amount.unit and (is_scale(amount.unit) or not is_unit(units, amount.unit))):
        return tree.Text(cell.text, cell.span)
    number = cell_value(tree.Word(amount.digits + "%" * (amount.unit == "%"), cell.span))
    if amount.unit in ("", "%") or not isinstance(number, tree.Number):
        return number
    if amount.unit in SIGNS:
        return replace(number, currency=amount.unit)
    unit = unit_as_saved(amount.unit, cell.span, units)
    return replace(number, unit=tree.Word(unit.text, cell.span))
