"""Lays each part out on a sheet, as the report prints its table."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from methodic.document.display import Digits, plain_text, row_digits
from methodic.formula import nodes as f
from methodic.lower.statements import Assign, Statement
from methodic.model.rows import Part, Row, Section
from methodic.targets.xlsx import literals
from methodic.targets.xlsx.cells import Area, Cell, Highlight, Live, Sheet
from methodic.targets.xlsx.checks import Checks
from methodic.targets.xlsx.digits import number_format
from methodic.targets.xlsx.entries import entry_cell, has_override
from methodic.targets.xlsx.formulas import Book, Formulas
from methodic.targets.xlsx.laziness import always_computed
from methodic.targets.xlsx.remarks import calculation
from methodic.targets.xlsx.stages import Stage, is_typed
from methodic.targets.xlsx.stored import Stored
from methodic.targets.xlsx.styles import Style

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
class Parts:
    book: Book
    stages: dict[Statement, Stage]
    checks: Checks
    stored: Stored

    def sheet(self, part: Part) -> Sheet:
        program, names = self.book.program, self.book.names
        rows = [row for row in program.rows if row.part == part.name]
        overrides = any(has_override(row, program) for row in rows)
        columns = {name: w for name, w in _COLUMNS.items() if overrides or name != "Override"}
        sheet = Sheet(names.sheet(part), list(columns.values()), frozen=4)
        sheet.add_across(part.title, Style.TITLE)
        sheet.add_across(self._subtitle(part), Style.SUBTITLE, room=len(part.source) + _LEGEND)
        status = sheet.add_across(Live(names.status, self.stored.status), Style.STATUS, room=300)
        sheet.add_headings(*columns)
        masks: dict[int, str] = {}
        for index, section_rows in groupby(rows, key=lambda row: row.section):
            _add_section(sheet, program.sections[index])
            for row in section_rows:
                line = sheet.add(*self._cells(row, overrides))
                masks |= {} if is_typed(row) else {line: self._mask(row)}
        messages = Area(len(columns) - 1, status + 2, max(len(sheet.lines) - 1, status + 2))
        sheet.highlights += [*_coloured(Area(0, status, status)), *_coloured(messages)]
        sheet.highlights += _masked(masks)
        return sheet

    def _subtitle(self, part: Part) -> str | Live:
        program = self.book.program
        source = part.source or program.root.source
        start = f"Source: {source.rstrip('.')}. " * bool(source) + "Inputs are the yellow cells."
        if not part.dollars[:1].isalpha():
            return start + f" Costs are in {part.dollars} dollars." * bool(part.dollars)
        row = program.rows_called(part.dollars)[0]
        start += " Costs are in "
        year = self.stored.entry(row) if is_typed(row) else self.stored.value(row)
        text = f'{literals.string(start)}&IFERROR({self.book.names.row[row.key]},"")&" dollars."'
        return Live(literals.fitting(text, part.title), f"{start}{plain_text(year or '')} dollars.")

    def _cells(self, row: Row, overrides: bool) -> list[Cell]:
        program, names = self.book.program, self.book.names
        value, override = Cell(), Cell()
        if is_typed(row):
            value = entry_cell(row, self.stored.entry(row), program, names)
        else:
            live = Live(literals.fitting(self._formula(row), row.title), self.stored.value(row))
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
        live = Live(formula, self.stored.message(row)) if formula else None
        style = Style.MESSAGE if room else Style.SHORT_MESSAGE
        return Cell(live, style, number_format=_TEXT_ONLY, room=room)

    def _formula(self, row: Row) -> str:
        program, names = self.book.program, self.book.names
        assign = program.statement_of[row.key]
        assert isinstance(assign, Assign)
        text = Formulas(self.book, row, assign.may_be_absent).value(assign.value)
        stage = self.stages[assign]
        if has_override(row, program):
            given = names.override(row.key)
            text = f"IF(ISBLANK({given}),{text},{given})"
        elif any(self._waits(node, stage) for node in always_computed(assign.value)):
            return text
        return f"IF({self._gate(stage)},{text},NA())"

    def _waits(self, node: f.Formula, stage: Stage) -> bool:
        """Whether it is a row that is already an error until the stage may be computed."""
        if not isinstance(node, f.Ref) or is_typed(self.book.program.row[node.key]):
            return False
        return self.stages[self.book.program.statement_of[node.key]] is stage

    def _gate(self, stage: Stage) -> str:
        names = self.book.names
        return (
            names.rules_hold if stage is Stage.RESULTS and self._has_rules else names.inputs_valid
        )

    def _mask(self, row: Row) -> str:
        """When a row must show no number, though its formula may still give one."""
        group, refused = self.book.groups.of_row(row.key), self.book.names.refused
        return f"OR({refused},{group.left_out})" if group else refused

    @cached_property
    def _has_rules(self) -> bool:
        return Stage.RULES in self.stages.values()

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


def _coloured(area: Area) -> list[Highlight]:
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
        highlights.append(Highlight(Area(_VALUE, lines[0], lines[-1]), condition, Style.MASKED))
    return highlights
