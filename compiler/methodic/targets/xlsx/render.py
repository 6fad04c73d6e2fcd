"""Lays a program out as a workbook that opens with one case."""

from collections.abc import Mapping

from methodic.evaluate.calculator import Calculator, Filled, Refusal, settings_of
from methodic.lower.program import Program
from methodic.model.examples import Example
from methodic.model.rows import InputTable, Value
from methodic.runtime.lists import ListValue
from methodic.targets.xlsx.cells import Inexpressible
from methodic.targets.xlsx.checks_sheet import ChecksSheet
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.groups import Groups
from methodic.targets.xlsx.input_cells import options_sheet
from methodic.targets.xlsx.list_sheets import ListSheets
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.notes import notes_sheet
from methodic.targets.xlsx.number_formats import digits_of
from methodic.targets.xlsx.part_sheets import PartSheets
from methodic.targets.xlsx.phases import phases_of
from methodic.targets.xlsx.row_formulas import printer_of, row_formulas
from methodic.targets.xlsx.sets import Sets, room_for
from methodic.targets.xlsx.stored_values import StoredValues
from methodic.targets.xlsx.tables_sheet import TablesSheet
from methodic.targets.xlsx.workings_sheet import WorkingsSheet
from methodic.targets.xlsx.writing import workbook_bytes

__all__ = ["Inexpressible", "offered", "workbook"]


def offered(calculator: Calculator) -> bytes:
    """The workbook that a page offers, which opens with the first example if there is one."""
    example = next(iter(calculator.program.examples), None)
    return workbook(calculator, settings_of(example) if example else {}, example)


def workbook(
    calculator: Calculator, settings: Mapping[str, Value], example: Example | None = None
) -> bytes:
    """The file, or `Inexpressible`. A case that is refused opens as refused."""
    program = calculator.program
    stored = _stored(calculator, settings)
    book, phases, digits = _book(program, stored), phases_of(program), digits_of(program)
    formulas = row_formulas(book, phases)
    checks = ChecksSheet(book, phases, stored)
    parts = PartSheets(book, formulas, checks, stored, digits)
    sheets = [parts.sheet(part) for part in program.parts]
    sheets += map(ListSheets(book, formulas, stored, digits).sheet, book.sets.all)
    sheets += book.tables.finished()
    sheets.append(notes_sheet(program, _case_words(program, settings, example)))
    sheets += [*book.workings.finished(), checks.sheet, *options_sheet(program, book.names)]
    return workbook_bytes(program.root.title, sheets)


def _book(program: Program, stored: StoredValues) -> Book:
    names = CellNames(program)
    workings = WorkingsSheet(names)
    sets = Sets(program, names, workings, stored)
    book = Book(program, names, Groups(program, names), TablesSheet(program, names), workings, sets)
    for row in program.in_order:
        if row.is_set:
            sets.add(row, printer_of(book, row))
    return book


def _stored(calculator: Calculator, settings: Mapping[str, Value]) -> StoredValues:
    program, settings = calculator.program, dict(settings)
    for row in (row for row in program.inputs if isinstance(row.kind, InputTable)):
        # A sheet cannot tell a table that is not given from one with no lines.
        lines = settings.get(row.key, row.default or ListValue())
        assert isinstance(lines, list)
        room_for(row, len(lines))
        settings[row.key] = ListValue(lines)
    outcome: Filled | Refusal
    try:
        outcome = calculator.fill(settings)
    except Refusal as refusal:
        outcome = refusal
    return StoredValues(program, settings, outcome)


def _case_words(program: Program, settings: Mapping[str, Value], example: Example | None) -> str:
    start = settings_of(example) if example else {}
    words = "the defaults"
    if example:
        words = f"the example {example.name}" + f" ({example.title})" * bool(example.title)
    changed = [program.row[key].title for key in settings if settings[key] != start.get(key)]
    others = f", and other values for {', '.join(changed)}" if changed else ""
    return f"This workbook was written with {words}{others}."
