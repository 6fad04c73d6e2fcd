"""Turns a table's file into named columns, with their cells as a spec would write them."""

import re
from collections import Counter
from functools import cache
from typing import NamedTuple

from methodic.diagnostics import Diagnostic, Slip, Span
from methodic.diagnostics.wording import counted
from methodic.resolve.files import Files
from methodic.resolve.scopes import FileScope
from methodic.resolve.table_files import (
    FileCell,
    FileLine,
    TableFile,
    ambiguous_mark,
    amount_in,
    read_table_file,
    unit_as_saved,
)
from methodic.syntax import tree
from methodic.syntax.characters import plain_cell, plain_line
from methodic.syntax.numbers import cell_value, exact
from methodic.tables import BadTable
from methodic.tables.headings import SplitHeading, folded, one_line, readings, units_in_prose
from methodic.tables.layout import Vocabulary
from methodic.tables.margins import TOTAL, repeats_top
from methodic.tables.numbers import Notation, why_not_number
from methodic.tables.written_units import has_scale, is_scale, is_unit
from methodic.units.compatibility import obstacle
from methodic.units.currencies import SIGNS
from methodic.units.system import UnitError, UnitSystem
from methodic.units.table import CURRENCIES
from methodic.units.unit import LARGEST, PLAIN, Unit, conversion

HEADING = re.compile(r"([^\W\d_]\w*)\s*(?:\[([^\]]*)\])?")


class RawColumn(NamedTuple):
    unit: Unit | None
    cells: list[tree.Word]
    is_unused: bool = False
    """Whether nothing seems to use it, so that it may be left out if it cannot be read."""


def file_columns(
    table: tree.Table,
    mention: tree.Remark,
    scope: FileScope,
    files: Files,
    declared: tuple[str, ...] = (),
) -> tuple[dict[str, RawColumn], list[Diagnostic]]:
    """The columns by their names, and any warnings."""
    units, keys = scope.units, [key.text for key in table.keys]
    used = [*declared] or columns_used(table, scope)
    wanted = {folded(name): name for name in (*used, *keys)}

    @cache
    def meaning(heading: str) -> str | None:
        return wanted.get(folded(_reading(units, heading, wanted).name))

    vocabulary = Vocabulary(meaning, units, labels=() if table.between else keys)
    file = read_table_file(files, mention, table.name.text, vocabulary)
    names = _names(file, units, wanted, [*used, *keys])
    lines = _own_lines(file, table, names, vocabulary)
    cells = {at: [line[at] for line in lines] for at in names}
    is_needed = {at: name in (*used, *keys) for at, name in names.items()}
    has_numbers = {
        at: (name not in keys or bool(table.between)) and _holds_numbers(cells[at], file)
        for at, name in names.items()
    }
    headings = file.layout.headings
    sure = (at for at in names if has_numbers[at] and (is_needed[at] or "[" in headings[at]))
    notation = file.notation(cell for at in sure for cell in cells[at])
    columns, warnings = {}, list[Diagnostic]()
    for at, name in names.items():
        # In a library, any column of numbers may be in use elsewhere.
        is_unused = not is_needed[at] and (bool(used) or not has_numbers[at])
        is_text = not any(amount_in(cell, notation) for cell in cells[at]) or name in keys
        try:
            unit = _unit(headings[at], name, file.heading, units, is_text and not has_numbers[at])
            words = [cell.word for cell in cells[at]]
            if unit or has_numbers[at]:
                _refuse_scale_in_prose(file, at, unit, units)
                doubts = [] if is_unused else warnings
                words = [_number(cell, unit, notation, units, doubts) for cell in cells[at]]
            columns[name] = RawColumn(unit, list(map(_unless_error, words)), is_unused)
        except Slip:
            if not is_unused:
                raise
    return columns, warnings[:1]


def refuse_ragged(line: tuple[tree.Word, ...] | FileLine, width: int) -> None:
    if len(line) < width or any(cell.text for cell in line[width:]):
        message = f"this line has {counted(len(line), 'cell')}, but there are {width} headings"
        hint = "Write `-` in a cell that has no value."
        raise Slip("bad-table", message, line[0].span.to(line[-1].span), hint=hint)


def columns_used(table: tree.Table, scope: FileScope) -> list[str]:
    """The columns that formulas ask for, like the `hhv` of `coals.hhv(coal)`."""
    texts = (own.header.span.source.text for own in (scope, *scope.visible))
    lines = (line for text in texts for line in text.split("\n") if f"{table.name.text}." in line)
    code = "\n".join(plain_line(line)[1] for line in lines)
    return re.findall(rf"\b{re.escape(table.name.text)}\.(\w+)\s*\(", code)


def _reading(units: UnitSystem, heading: str, wanted: dict[str, str]) -> SplitHeading:
    """The reading that gives a wanted name, or else the one that takes the brackets off."""
    own = [r for r in readings(units, heading) if not r.bare or r.bare.standing != "possible"]
    bracketed = [reading for reading in own if not reading.bare][-1]
    return next((reading for reading in own if folded(reading.name) in wanted), bracketed)


def _names(
    file: TableFile, units: UnitSystem, wanted: dict[str, str], used: list[str]
) -> dict[int, str]:
    """Each column's name, by its place. A column that can have none is left out."""
    headings = file.layout.headings
    exact_names = [own[1] if (own := HEADING.fullmatch(_plain(text))) else "" for text in headings]
    free = {word: name for word, name in wanted.items() if name not in exact_names}
    names: dict[int, str] = {}
    for at, (heading, name) in enumerate(zip(headings, exact_names, strict=True)):
        if name not in used:
            words = _reading(units, heading, free).name
            joined = re.sub(r"\W+", "_", words.lower()).strip("_")
            name = free.get(folded(words)) or name or (words if words.isidentifier() else joined)
        if name in used and name in names.values():
            hint = "Give each column its own name."
            raise Slip("bad-table", f"the heading `{heading}` is repeated", file.heading, hint=hint)
        if HEADING.fullmatch(name) and name not in names.values():
            names[at] = name
    return names


def _own_lines(
    file: TableFile, table: tree.Table, names: dict[int, str], vocabulary: Vocabulary
) -> list[FileLine]:
    """The lines of data, without repeated headings and without lines of totals."""
    keys = [at for at, name in names.items() if name in (key.text for key in table.keys)]
    needed = [at for at in names if vocabulary.meaning(file.layout.headings[at]) and at not in keys]
    counts = Counter(
        tuple(cell.text for cell in line[: max(keys, default=0) + 1]) for line in file.lines
    )
    # Only where a number must stand can a word be taken for another heading.
    columns = {at: [own[at] for own in file.lines if at < len(own)] for at in file.layout.numeric}
    layout = file.layout._replace(numeric=[a for a in columns if _holds_numbers(columns[a], file)])
    lines = []
    for line in file.lines:
        record = [cell.text for cell in line]
        try:
            if layout.numeric and repeats_top(record, layout, vocabulary):
                continue
        except BadTable as error:
            raise Slip("bad-table", error.trouble[:-1], line[0].span, hint=error.repair) from None
        refuse_ragged(line, len(file.layout.headings))
        is_odd = (
            counts[tuple(record[: max(keys, default=0) + 1])] > 1
            or not all(record[at] for at in (*keys, *needed))
            or (bool(table.between) and not all(_is_figure(line[at]) for at in keys))
        )
        label = next(filter(None, record[: max(keys, default=0) + 1]), "")
        if not (is_odd and re.search(TOTAL, label)):
            lines.append(line)
    return lines


def _unit(heading: str, name: str, span: Span, units: UnitSystem, is_text: bool) -> Unit | None:
    if (match := HEADING.fullmatch(_plain(heading))) and folded(match[1]) == folded(name):
        try:
            return units.read(match[2]) if match[2] else None
        except UnitError:
            is_text = False
    _, remarks, bare = _reading(units, heading, {folded(name): name})
    said = [own for own in (*remarks, *([bare.text] if bare else [])) if own != "-"]
    if is_text or not said:
        return None
    said.sort(key=lambda own: not is_scale(own))
    if len(said) == 2 and is_scale(said[0]) and len(said[0]) > 2:
        said = [" ".join(said)]
    found = [unit_as_saved(own, span, units, PLAIN) for own in said]
    if any(own.atoms != found[0].atoms for own in found):
        hint = "Keep one unit, like `molar_mass [lb/lbmol]`."
        raise Slip("bad-table", f"the heading `{one_line(heading)}` has two units", span, hint=hint)
    return found[0]


def _refuse_scale_in_prose(file: TableFile, at: int, unit: Unit | None, units: UnitSystem) -> None:
    if unit and unit.text not in (*SIGNS, *CURRENCIES):
        return
    for text in (*file.layout.above(at), *file.footnotes):
        if any(
            has_scale(own.text) or re.search(f"[kM][{''.join(SIGNS)}]$", own.text)
            for own in units_in_prose(units, text)
        ):
            message = f"`{one_line(text)[:80]}` may say what `{file.layout.headings[at]}` is in"
            hint = "Put any multiple in the column's own heading, and remove that text."
            raise Slip("bad-table", message, file.heading, hint=hint)


def _holds_numbers(cells: list[FileCell], file: TableFile) -> bool:
    """Whether a column is numeric. With commas between cells, `1,2` among words is an option."""
    if any(cell.number or isinstance(cell_value(cell.word), tree.Number) for cell in cells):
        return True
    figures = [_is_figure(cell) for cell in cells if cell.text.strip("-—")]
    return any(figures) and (all(figures) or file.separator != ",")


def _is_figure(cell: FileCell) -> bool:
    amounts = (amount_in(cell, Notation(mark)) for mark in ".,")
    is_plain = any(own and own.unit in ("", "%", *SIGNS) for own in amounts)
    return bool(cell.number) or is_plain or isinstance(cell_value(cell.word), tree.Number)


def _number(
    cell: FileCell,
    unit: Unit | None,
    notation: Notation,
    units: UnitSystem,
    warnings: list[Diagnostic],
) -> tree.Word:
    """The cell as a spec would write it. One that is not a number is left as it is."""
    amount = amount_in(cell, notation)
    if amount and amount.is_doubtful:
        warnings.append(ambiguous_mark(cell, amount))
    is_plain = isinstance(cell_value(cell.word), tree.Number)
    if not amount and is_plain and notation.decimal == ",":
        message = f"{cell.text} has a decimal point, but most of the table has decimal commas"
        raise Slip("bad-table", message, cell.span, hint="Use one mark throughout.")
    if not amount or (is_plain and notation.decimal == "." and not cell.number):
        return cell.word
    if amount.unit in ("", "%"):
        return tree.Word(amount.digits + amount.unit, cell.span)
    if amount.unit in SIGNS:
        # The column of an example's table may take its unit from the input table.
        sign, digits = "-" * amount.digits.startswith("-"), amount.digits.lstrip("-")
        return tree.Word(sign + amount.unit + digits, cell.span)
    if not is_unit(units, amount.unit) or (is_scale(amount.unit) and not units.knows(amount.unit)):
        return cell.word
    own = unit_as_saved(amount.unit, cell.span, units, unit or PLAIN)
    if unit is None or obstacle(own, unit):
        column = f"its column is in {unit.words}" if unit else "its heading has no unit"
        message = f"{cell.number or cell.text} is in {own.words}, but {column}"
        raise Slip("unit-mismatch", message, cell.span, hint="Correct the cell or the heading.")
    size = exact(amount.digits, cell.span)
    value = conversion(own, unit).apply(size)
    if abs(value) > LARGEST:
        raise Slip("limit", f"{cell.text} is out of the range of numbers", cell.span)
    return tree.Word(amount.digits if value == size else f"{float(value):.15g}", cell.span)


def _unless_error(cell: tree.Word) -> tree.Word:
    if cell.text.startswith("#") and cell.text != "#N/A" and (why := why_not_number(cell.text)):
        raise Slip("bad-table", f"the cell holds `{cell.text}`", cell.span, hint=why)
    return cell


def _plain(heading: str) -> str:
    return plain_cell(heading).strip()
