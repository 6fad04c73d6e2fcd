"""Lays a program out as a workbook that opens with one case."""

from collections.abc import Mapping

from methodic.evaluate.calculator import Calculator, Filled, Refusal, settings_of
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.examples import Example
from methodic.model.rows import AnyText, Value
from methodic.targets.xlsx.cells import Inexpressible
from methodic.targets.xlsx.checks_sheet import ChecksSheet
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.groups import Groups
from methodic.targets.xlsx.input_cells import options_sheet
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.notes import notes_sheet
from methodic.targets.xlsx.part_sheets import PartSheets
from methodic.targets.xlsx.phases import phases_of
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
    _refuse_what_has_no_cells(program)
    names = CellNames(program)
    book = Book(
        program, names, Groups(program, names), TablesSheet(program, names), WorkingsSheet(names)
    )
    stored = StoredValues(program, settings, _outcome(calculator, settings))
    phases = phases_of(program)
    checks = ChecksSheet(book, phases, stored)
    parts = PartSheets(book, phases, checks, stored)
    sheets = [parts.sheet(part) for part in program.parts]
    sheets += book.tables.finished()
    sheets.append(notes_sheet(program, _case_words(program, settings, example)))
    sheets += [*book.workings.finished(), checks.sheet, *options_sheet(program, names)]
    return workbook_bytes(program.root.title, sheets)


def _refuse_what_has_no_cells(program: Program) -> None:
    for row in program.rows:
        if row.is_list:
            raise Inexpressible(row.title, "it is a list")
        if row.kind == AnyText(is_date=True):
            raise Inexpressible(row.title, "it is a date")
        rules = (*row.rules, row.needed, program.sections[row.section].needed)
        formulas = filter(None, (row.formula, *(rule and rule.condition for rule in rules)))
        for node in (node for formula in formulas for node in f.walk(formula)):
            if why := _obstacle(node, program):
                raise Inexpressible(row.title, why)


def _obstacle(node: f.Formula, program: Program) -> str:
    match node:
        case f.System():
            return "it is solved together with other rows"
        case f.DayNumber():
            return "it counts days"
        case f.Aggregate(function=function) if node.where or function != "sum":
            return f"it takes a {function} of chosen terms"
        case f.Aggregate() if any(isinstance(n, f.Aggregate) for n in f.walk(node.term)):
            return "it has one sum inside another"
        case f.Lookup(name, column):
            table = program.table[name]
            if len(table.axes) > 1:
                return f"{name} has two keys that are numbers"
            if table.column(column).is_log or any(axis.is_log for axis in table.axes):
                return f"{name} has a log scale"
    return ""


def _outcome(calculator: Calculator, settings: Mapping[str, Value]) -> Filled | Refusal:
    try:
        return calculator.fill(settings)
    except Refusal as refusal:
        return refusal


def _case_words(program: Program, settings: Mapping[str, Value], example: Example | None) -> str:
    start = settings_of(example) if example else {}
    words = "the defaults"
    if example:
        words = f"the example {example.name}" + f" ({example.title})" * bool(example.title)
    changed = [program.row[key].title for key in settings if settings[key] != start.get(key)]
    others = f", and other values for {', '.join(changed)}" if changed else ""
    return f"This workbook was written with {words}{others}."
