"""Lays a program out as a workbook that opens with one case, or with several side by side."""

from collections.abc import Mapping

from methodic.diagnostics.wording import listed
from methodic.evaluate.calculator import Calculator, Filled, Refusal, settings_of
from methodic.lower.program import Program
from methodic.model.examples import Example
from methodic.model.rows import InputTable, Value
from methodic.runtime.lists import ListValue
from methodic.targets.xlsx.case_books import CaseBook
from methodic.targets.xlsx.cells import Inexpressible
from methodic.targets.xlsx.input_cells import options_sheet
from methodic.targets.xlsx.names import CellNames
from methodic.targets.xlsx.notes import notes_sheet
from methodic.targets.xlsx.number_formats import digits_of
from methodic.targets.xlsx.part_sheets import PartSheets
from methodic.targets.xlsx.sets import room_for
from methodic.targets.xlsx.stored_values import StoredValues
from methodic.targets.xlsx.tables_sheet import TablesSheet
from methodic.targets.xlsx.writing import workbook_bytes

__all__ = ["Inexpressible", "offered", "workbook", "workbook_of_cases"]

MOST_CASES = 20


def offered(calculator: Calculator) -> bytes:
    """The workbook that a page offers, which opens with the first example if there is one."""
    example = next(iter(calculator.program.examples), None)
    return workbook(calculator, settings_of(example) if example else {}, example)


def workbook(
    calculator: Calculator, settings: Mapping[str, Value], example: Example | None = None
) -> bytes:
    """The file, or `Inexpressible`. A case that is refused opens as refused."""
    origin = _case_words(calculator.program, settings, example)
    return _written([_stored(calculator, settings)], origin)


def workbook_of_cases(calculator: Calculator, cases: Mapping[str, Mapping[str, Value]]) -> bytes:
    """With a live column for each named case."""
    if len(cases) > MOST_CASES:
        raise Inexpressible(f"{len(cases)} cases", f"it holds at most {MOST_CASES}")
    stored = [_stored(calculator, settings, name) for name, settings in cases.items()]
    names = listed(cases, most=MOST_CASES)
    origin = f"This workbook was written with the case{'s' * (len(cases) > 1)} {names}."
    return _written(stored, origin)


def _written(stored: list[StoredValues], origin: str) -> bytes:
    program = stored[0].program
    first, digits = CellNames(program), digits_of(program)
    names = [first, *map(first.of_case, range(2, len(stored) + 1))]
    tables = TablesSheet(program, first)
    cases = [CaseBook(own, tables, values) for own, values in zip(names, stored, strict=True)]
    sheets = list(map(PartSheets(cases, digits).sheet, program.parts))
    for case in cases:
        sheets += case.list_sheets(digits, cases[0].book if len(cases) > 1 else None)
    sheets += [*tables.finished(), notes_sheet(program, origin, first.origin, len(cases) > 1)]
    sheets += [sheet for case in cases for sheet in case.working_sheets()]
    sheets += options_sheet(program, first)
    sheets += [sheet for case in cases for sheet in case.hidden_sheets()]
    return workbook_bytes(program.root.title, sheets)


def _stored(calculator: Calculator, settings: Mapping[str, Value], name: str = "") -> StoredValues:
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
    return StoredValues(program, settings, outcome, name)


def _case_words(program: Program, settings: Mapping[str, Value], example: Example | None) -> str:
    start = settings_of(example) if example else {}
    words = "the defaults"
    if example:
        words = f"the example {example.name}" + f" ({example.title})" * bool(example.title)
    changed = [program.row[key].title for key in settings if settings[key] != start.get(key)]
    others = f", and other values for {', '.join(changed)}" if changed else ""
    return f"This workbook was written with {words}{others}."
