"""Reads the file of expected values that `expect from` names."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Final

from methodic import limits
from methodic.diagnostics import NOWHERE, Slip, Source
from methodic.diagnostics.wording import closest
from methodic.model.examples import Entry, Tolerance
from methodic.model.rows import AnyText, Choice, Kind, ListOf, Measure, YesOrNo
from methodic.resolve.files import Files
from methodic.resolve.log import Log, Mention
from methodic.resolve.scopes import Draft
from methodic.resolve.table_files import (
    FileCell,
    FileLine,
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
from methodic.units.unit import SAME

Row = tree.Name | tree.Apply

_MEMBER = re.compile(r'([\w.]+)\("?(.*?)"?\)')
_WHOLE = re.compile(r"-?[0-9]{1,9}")
_PLAIN = re.compile(r"-?[0-9]{1,16}(?:\.[0-9]{1,22})?(?:[eE][-+]?[0-9]{1,2})?")
_TEXT = AnyText()
_ERRATA: Final = ("misprinted", "misread", "unexplained")
_MARKS = {*_ERRATA, "assumed"}
_COLUMNS = ("row", "value", *_ERRATA, "within", "why")
_VOCABULARY = Vocabulary(lambda text: own if (own := text.strip().lower()) in _COLUMNS else None)


def expected_values(
    mention: tree.Remark,
    example: str,
    files: Files,
    units: UnitSystem,
    log: Log,
    find: Callable[[Row], Draft],
) -> list[tree.Value | Entry]:
    """A line that is only a row and a plain number is made an `Entry` at once, to save time."""
    file = read_table_file(files, mention, example, _VOCABULARY, limits.LINES)
    columns = _columns(file)
    drafts: dict[str, Draft] = {}
    lines = []
    for line in file.lines:
        with log.attempt():
            if cells := _cells(line, columns):
                name, member = _name_and_member(cells["row"].text)
                if (draft := drafts.get(name)) is None:
                    draft = find(_row(cells["row"]))
                    if not draft.sets or draft.sets == (None,):
                        drafts[name] = draft
                        log.mentions.append(Mention(cells["row"].span, draft.key))
                kind = draft.kind.item if isinstance(draft.kind, ListOf) else draft.kind
                if "value" not in cells and kind != _TEXT:
                    raise _lacking(line)
                cells.setdefault("value", FileCell("", line[0].span))
                lines.append((draft, name in drafts, member, kind, cells))
    numbers = [cells["value"] for *_, kind, cells in lines if isinstance(kind, Measure)]
    is_plain = all(_PLAIN.fullmatch(cell.text) or cell.text == "blank" for cell in numbers)
    notation = Notation() if is_plain and file.separator == "," else file.notation(numbers)
    has_points = notation.decimal == "." and not notation.doubted
    values: list[tree.Value | Entry] = []
    warnings = []
    tolerances: dict[object, tuple[tree.Tolerance, Tolerance]] = {}
    for draft, is_named, member, kind, cells in lines:
        cell, is_number = cells["value"], isinstance(kind, Measure)
        with log.attempt():
            tolerance = allowed = None
            if within := cells.get("within"):
                if (same := (within.text, "why" in cells and cells["why"].text)) not in tolerances:
                    tolerance = _tolerance(within, same[1] or "", notation, units)
                    tolerances[same] = tolerance, tolerance_of(tolerance)
                tolerance, allowed = tolerances[same]
            is_simple = is_number and has_points and is_named and _MARKS.isdisjoint(cells)
            if is_simple and (entry := _plain_entry(draft, member, cell, allowed)):
                values.append(entry)
                continue
            amount = amount_in(cell, notation) if is_number and notation.doubted else None
            warnings += [ambiguous_mark(cell, amount)] if amount and amount.is_doubtful else []
            read = partial(_value, notation, units) if is_number else partial(_text, kind)
            errors = (own for own in _ERRATA if own in cells)
            errata = (tree.Erratum(own, read(cells[own]), cells["why"].text) for own in errors)
            row, value, erratum = _row(cells["row"]), read(cell), next(errata, None)
            is_assumed = "assumed" in cells and cells["assumed"].text.lower() == "yes"
            is_assumed &= not erratum
            values.append(tree.Value(row, value, erratum, tolerance, row.span, is_assumed))
    log.diagnostics += warnings[:1]
    return values


def _cells(line: FileLine, columns: list[str]) -> dict[str, FileCell]:
    """The filled cells by their headings. There are none in a rule or in repeated headings."""
    first = line[0].text
    if first.lower() == columns[0] or not first.strip("-–—"):
        texts = [cell.text.lower() for cell in line]
        if texts[: len(columns)] == columns or not "".join(texts).strip("-–—"):
            return {}
    if len(line) > len(columns) and any(cell.text for cell in line[len(columns) :]):
        hint = "Put a value that has commas in quotation marks."
        raise Slip("bad-table", "this line has too many cells", line[0].span, hint=hint)
    cells = {name: cell for name, cell in zip(columns, line, strict=False) if cell.text}
    if "row" not in cells or ("why" not in cells and not cells.keys().isdisjoint(_ERRATA)):
        raise _lacking(line)
    return cells


def _lacking(line: FileLine) -> Slip:
    hint = "Each line has a row and a value, and an erratum has its reason under `why`."
    return Slip("bad-table", "this line lacks a cell", line[0].span, hint=hint)


def _plain_entry(
    draft: Draft, member: str | None, cell: FileCell, allowed: Tolerance | None
) -> Entry | None:
    text, span, saved = cell
    is_fit = _WHOLE.fullmatch(member or "") if isinstance(draft.kind, ListOf) else member is None
    if saved or not is_fit or not _PLAIN.fullmatch(text):
        return None
    number = None if member is None else int(member)
    return Entry(draft.key, float(text), text, "", SAME, None, allowed, span, span, False, number)


def _tolerance(cell: FileCell, why: str, notation: Notation, units: UnitSystem) -> tree.Tolerance:
    amount = _value(notation, units, cell)
    if not isinstance(amount, tree.Number) or amount.unit or amount.value < 0:
        hint = "Write an amount in the row's unit, like `0.1`, or a share, like `1%`."
        raise Slip("bad-table", f"`{cell.text}` is no tolerance", cell.span, hint=hint)
    return tree.Tolerance(amount.value, amount.is_percent, why, cell.span, amount.digits)


def csv_cells(source: Source) -> list[Cells]:
    """The headings and then the lines of a list of expected values that was read before."""
    file = from_text(source, _VOCABULARY, NOWHERE, limits.LINES)
    headings = tuple(tree.Word(own.strip(), file.heading) for own in file.layout.headings)
    return [headings, *(tuple(cell.word for cell in line) for line in file.lines)]


def _columns(file: TableFile) -> list[str]:
    columns = [heading.strip().lower() for heading in file.layout.headings]
    needed = [name for name in _COLUMNS if name != "within"]
    is_misspelt = any(closest(name, needed) for name in set(columns) - set(_COLUMNS) if name)
    if is_misspelt or not {"row", "value"} <= set(columns):
        hint = (
            "Its columns are `row` and `value`, "
            "and may be `misprinted`, `misread`, `unexplained`, `within`, `why`."
        )
        message = "the file has other headings than an example's"
        raise Slip("bad-table", message, file.heading, hint=hint)
    return columns


def _row(cell: FileCell) -> Row:
    text, span, _ = cell
    name, member = _name_and_member(text)
    if member is None:
        return tree.Name(text, span)
    return tree.Apply(tree.Name(name, span), (tree.Text(member, span),), span)


def _name_and_member(text: str) -> tuple[str, str | None]:
    found = _MEMBER.fullmatch(text)
    return (found[1], found[2]) if found else (text, None)


def _text(kind: Kind | None, cell: FileCell) -> tree.Number | tree.Text:
    """In a row of text, `$5` and `1e999` are texts too. Quotation marks round one are dropped."""
    text = cell.text
    if kind == _TEXT:
        return tree.Text(text[1:-1] if text[1:] and text[0] == text[-1] == '"' else text, cell.span)
    if isinstance(kind, YesOrNo):
        text = {"true": "yes", "false": "no"}.get(text.lower(), text)
    if isinstance(kind, Choice) and text in kind.options:
        return tree.Text(text, cell.span)
    return cell_value(tree.Word(text, cell.span))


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


def tolerance_of(written: tree.Tolerance) -> Tolerance:
    amount = float(written.amount)
    if written.is_share:
        return Tolerance(0.0, float(written.amount / 100), f"{written.digits}%", written.reason)
    return Tolerance(amount, 0.0, written.digits, written.reason)
