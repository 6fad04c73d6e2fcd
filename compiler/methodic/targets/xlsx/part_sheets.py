"""Lays each part out on a sheet, as the report prints its table."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from methodic.document.display import Digits, plain_text, row_digits
from methodic.formula import nodes as f
from methodic.lower.statements import Assign, Statement
from methodic.model.rows import Part, Row, Section
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.cells import Cell, CellFormula, CellRange, Highlight, Sheet
from methodic.targets.xlsx.checks_sheet import ChecksSheet
from methodic.targets.xlsx.formulas import Book, ExcelPrinter
from methodic.targets.xlsx.input_cells import entry_cell, has_override
from methodic.targets.xlsx.notes import calculation
from methodic.targets.xlsx.number_formats import number_format
from methodic.targets.xlsx.phases import Phase, is_typed
from methodic.targets.xlsx.stored_values import StoredValues
from methodic.targets.xlsx.styles import Style
from methodic.targets.xlsx.subexpressions import always_computed

_VALUE = 3
_LEGEND = 70
_LEAD = len("Refused. It requires . ")
# A viewer that does not recalculate may take an empty result for 0.
_TEXT_ONLY = ";;;@"
_COLUMNS = {
    "Variable": 44,
    "Designation": 13,
    "Units": 13,
    "Value": 18,
    "Override": 18,
    "Calculation": 58,
    "Message": 46,
}


@dataclass(frozen=True)
class PartSheets:
    book: Book
    phases: dict[Statement, Phase]
    checks: ChecksSheet
    stored: StoredValues

    def sheet(self, part: Part) -> Sheet:
        program, names = self.book.program, self.book.names
        rows = [row for row in program.rows if row.part == part.name]
        overrides = any(has_override(row, program) for row in rows)
        columns = {name: w for name, w in _COLUMNS.items() if overrides or name != "Override"}
        sheet = Sheet(names.sheet(part), list(columns.values()), frozen=4)
        sheet.add_across(part.title, Style.TITLE)
        sheet.add_across(self._subtitle(part), Style.SUBTITLE, room=len(part.source) + _LEGEND)
        status = sheet.add_across(
            CellFormula(names.status, self.stored.status), Style.STATUS, room=300
        )
        sheet.add_headings(*columns)
        masks: dict[int, str] = {}
        for index, section_rows in groupby(rows, key=lambda row: row.section):
            _add_section(sheet, program.sections[index])
            for row in section_rows:
                line = sheet.add(*self._cells(row, overrides))
                masks |= {} if is_typed(row) else {line: self._mask(row)}
        messages = CellRange(len(columns) - 1, status + 2, max(len(sheet.lines) - 1, status + 2))
        sheet.highlights += [*_coloured(CellRange(0, status, status)), *_coloured(messages)]
        sheet.highlights += _masked(masks)
        return sheet

    def _subtitle(self, part: Part) -> str | CellFormula:
        program = self.book.program
        source = part.source or program.root.source
        start = f"Source: {source.rstrip('.')}. " * bool(source) + "Inputs are the yellow cells."
        if not part.dollars[:1].isalpha():
            return start + f" Costs are in {part.dollars} dollars." * bool(part.dollars)
        row = program.rows_called(part.dollars)[0]
        start += " Costs are in "
        year = self.stored.entry(row) if is_typed(row) else self.stored.value(row)
        text = f'{literals.string(start)}&IFERROR({self.book.names.row[row.key]},"")&" dollars."'
        return CellFormula(
            literals.fitting(text, part.title), f"{start}{plain_text(year or '')} dollars."
        )

    def _cells(self, row: Row, overrides: bool) -> list[Cell]:
        program, names = self.book.program, self.book.names
        value, override = Cell(), Cell()
        if is_typed(row):
            value = entry_cell(row, self.stored.entry(row), program, names)
        else:
            live = CellFormula(
                literals.fitting(self._formula(row), row.title), self.stored.value(row)
            )
            look = number_format(row, self._digits.get(row.key), live.stored)
            value = Cell(live, Style.VALUE, names.row[row.key], look)
        if has_override(row, program):
            override = entry_cell(row, self.stored.entry(row), program, names)
        return [
            Cell(row.label),
            Cell(row.designation or None, Style.SYMBOL),
            Cell(row.unit.text or None, Style.SYMBOL),
            value,
            *[override] * overrides,
            Cell(calculation(row, program), Style.ASIDE),
            self._message(row),
        ]

    def _message(self, row: Row) -> Cell:
        """A rule's reason gets room to wrap. Any other message runs on to the right."""
        rules = (*row.rules, *filter(None, [row.needed]))
        words = (r.reason if r.kind == "warn" else r.text + r.reason for r in rules if r.reason)
        room = max((len(text) + _LEAD for text in words), default=0)
        formula = self.checks.message(row.key)
        live = CellFormula(formula, self.stored.message(row)) if formula else None
        style = Style.MESSAGE if room else Style.SHORT_MESSAGE
        return Cell(live, style, number_format=_TEXT_ONLY, room=room)

    def _formula(self, row: Row) -> str:
        program, names = self.book.program, self.book.names
        assign = program.statement_of[row.key]
        assert isinstance(assign, Assign)
        text = ExcelPrinter(self.book, row, assign.may_be_absent).value(assign.value)
        phase = self.phases[assign]
        if has_override(row, program):
            given = names.override(row.key)
            text = f"IF(ISBLANK({given}),{text},{given})"
        elif any(self._is_gated(node, phase) for node in always_computed(assign.value)):
            return text
        return f"IF({self._gate(phase)},{text},NA())"

    def _is_gated(self, node: f.Formula, phase: Phase) -> bool:
        """Whether it is a row of the same phase, whose own formula tests for a refusal."""
        if not isinstance(node, f.Ref) or is_typed(self.book.program.row[node.key]):
            return False
        return self.phases[self.book.program.statement_of[node.key]] is phase

    def _gate(self, phase: Phase) -> str:
        names = self.book.names
        return (
            names.rules_hold if phase is Phase.RESULTS and self._has_rules else names.inputs_valid
        )

    def _mask(self, row: Row) -> str:
        """When a row must show no number, though its formula may still give one."""
        group, refused = self.book.groups.of_row(row.key), self.book.names.refused
        return f"OR({refused},{group.left_out})" if group else refused

    @cached_property
    def _has_rules(self) -> bool:
        return Phase.RULES in self.phases.values()

    @cached_property
    def _digits(self) -> dict[str, Digits]:
        return row_digits(self.book.program)


def _add_section(sheet: Sheet, section: Section) -> None:
    if section.title:
        sheet.add_across(section.title, Style.SECTION)
    if needed := section.needed:
        sheet.add_across(f"Needed when {needed.text}. {needed.reason}".rstrip(), Style.NOTE)
    for note in section.notes:
        sheet.add_across(note, Style.NOTE)


def _coloured(area: CellRange) -> list[Highlight]:
    first = area._replace(last=area.first).address.replace("$", "")
    return [
        Highlight(area, f'LEFT({first},7)="Refused"', Style.REFUSAL),
        Highlight(area, f'LEFT({first},7)="Warning"', Style.WARNING),
    ]


def _masked(masks: dict[int, str]) -> list[Highlight]:
    """One highlight for each run of lines that share a condition."""
    runs = groupby(enumerate(masks.items()), key=lambda item: (item[1][0] - item[0], item[1][1]))
    highlights = []
    for (_, condition), run in runs:
        lines = [line for _, (line, _) in run]
        highlights.append(
            Highlight(CellRange(_VALUE, lines[0], lines[-1]), condition, Style.MASKED)
        )
    return highlights
