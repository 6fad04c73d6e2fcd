"""The cells of one case: those that are shown, their hidden dry run, and the checks between.

A spreadsheet allows no circular reference, so a cell cannot wait for a rule that reads it. Each
case is therefore computed twice. The Checks sheet tests the dry run, and every result that is shown
is an error if that is refused.
"""

from methodic.document.display import Digits
from methodic.model.rows import Row
from methodic.targets.xlsx.cells import Cell, CellFormula, CellRange, Sheet
from methodic.targets.xlsx.checks_sheet import ChecksSheet
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.groups import Groups
from methodic.targets.xlsx.list_sheets import DRY_RUN, ListSheets, dry_sheet, first_failure, summary
from methodic.targets.xlsx.names import CellNames, on_sheet
from methodic.targets.xlsx.phases import Phase, is_typed, phases_of
from methodic.targets.xlsx.row_formulas import printer_of, row_formulas
from methodic.targets.xlsx.sets import Sets
from methodic.targets.xlsx.stored_values import StoredValues
from methodic.targets.xlsx.styles import Style
from methodic.targets.xlsx.tables_sheet import TablesSheet
from methodic.targets.xlsx.workings_sheet import WorkingsSheet

_DIFFERS = 2


class CaseBook:
    def __init__(self, names: CellNames, tables: TablesSheet, stored: StoredValues) -> None:
        self.stored, self._phases = stored, phases_of(stored.program)
        self._has_rules = Phase.RULES in self._phases.values()
        groups = Groups(stored.program, names)
        self.book = _book(names, groups, tables, stored)
        self.formulas = row_formulas(self.book, self.book.lacks)
        self._dry = _book(names.of_dry_run(), groups, tables, stored)
        self._dry_formulas = row_formulas(self._dry, self._dry_stop)
        self.checks = ChecksSheet(self._dry, self.book, self._phases, stored)
        self._dry_rows = self._rows_sheet()

    def hidden_cell(self, row: Row, formula: str) -> str:
        """The address of a new cell, out of sight, that holds a formula for a row."""
        line = self._dry_rows.add(Cell(row.description), Cell(CellFormula(formula)))
        return on_sheet(self._dry_rows.name) + CellRange(1, line, line).address

    def list_sheets(self, digits: dict[str, Digits], first: Book | None) -> list[Sheet]:
        lists = ListSheets(self.book, self._dry, self.formulas, self.stored, digits, first)
        return list(map(lists.sheet, self.book.sets.all))

    def working_sheets(self) -> list[Sheet]:
        return [*self.book.workings.finished(self.book.names.refused), self.checks.sheet]

    def hidden_sheets(self) -> list[Sheet]:
        dry = self._dry
        lists = [dry_sheet(dry, self._dry_formulas, lines, self.book) for lines in dry.sets.all]
        sheets = [self._dry_rows, *lists, *dry.workings.finished()]
        for sheet in sheets:
            sheet.is_hidden = True
        return sheets

    def _dry_stop(self, row: Row) -> str:
        names, statement = self.book.names, self.book.program.statement_of[row.key]
        is_last = self._has_rules and self._phases[statement] is Phase.RESULTS
        return f"NOT({names.rules_hold if is_last else names.inputs_valid})"

    def _rows_sheet(self) -> Sheet:
        """The dry run of each row, and whether the cell that is shown has been made to differ."""
        dry = self._dry
        sheet = Sheet(dry.names.sheet("Rows", "Rows"), [52, 20, 20])
        sheet.add_across(DRY_RUN, Style.SUBTITLE)
        top = sheet.add_headings("Row", "Value", "Is shown otherwise")
        for row in (row for row in dry.program.rows if not is_typed(row)):
            text = self._dry_formulas[row.key]
            if row.is_list and not row.is_set:
                faults = printer_of(dry, row).absences_of([dry.sets.of(row.key).owner.key])
                text = summary(dry, row, [*faults, f"ISNUMBER({first_failure(dry, row)})"])
            value = Cell(CellFormula(text), Style.VALUE, dry.names.cell(row))
            sheet.add(Cell(row.description), value, Cell(CellFormula(self._differs(row))))
        flags = CellRange(_DIFFERS, top, len(sheet.lines) - 1).address
        count = CellFormula(f"COUNTIF({flags},TRUE)")
        sheet.add(Cell("Formulas that were edited"), Cell(count, Style.VALUE, dry.names.edited))
        return sheet

    def _differs(self, row: Row) -> str:
        shown, dry = self.book.names.row[row.key], self._dry.names.row[row.key]
        test = f"{shown}<>{dry}"
        if row.is_list:
            shown, dry = (
                book.sets.of(row.key).in_use(name)
                for book, name in ((self.book, shown), (self._dry, dry))
            )
            test = f"SUMPRODUCT(1*({shown}<>{dry}))>0"
        return f"IF({self.book.lacks(row)},FALSE,IFERROR({test},TRUE))"


def _book(names: CellNames, groups: Groups, tables: TablesSheet, stored: StoredValues) -> Book:
    program, workings = stored.program, WorkingsSheet(names)
    book = Book(program, names, groups, tables, workings, Sets(program, names, workings, stored))
    for row in program.in_order:
        if row.is_set:
            book.sets.add(row, printer_of(book, row))
    return book
