"""Lays each part out on a sheet, as the report prints its table."""

from dataclasses import dataclass
from itertools import groupby

from methodic.document.display import Digits, plain_text
from methodic.document.results import has_ratio, headlines
from methodic.model.rows import Part, Prose, Row, Section
from methodic.targets.xlsx import literals, verdicts
from methodic.targets.xlsx.cells import Cell, CellFormula, CellRange, Highlight, Sheet
from methodic.targets.xlsx.checks_sheet import ChecksSheet
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.highlights import mask_of, message_colours, status_colours
from methodic.targets.xlsx.input_cells import entry_cell, has_override
from methodic.targets.xlsx.lines import HEADING
from methodic.targets.xlsx.list_sheets import summary
from methodic.targets.xlsx.notes import calculation
from methodic.targets.xlsx.number_formats import TEXT_ONLY, length_format, number_format
from methodic.targets.xlsx.phases import is_typed
from methodic.targets.xlsx.prose import paragraphs
from methodic.targets.xlsx.stored_values import StoredValues
from methodic.targets.xlsx.styles import Style

_VALUE = 3
_LEGEND = 70
_ROOM_FOR_A_LINE = 130
_LEAD = len("Refused. It requires . ")
_RATIO = Cell("demand / capacity", Style.ASIDE), Cell()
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
    formulas: dict[str, str]
    checks: ChecksSheet
    stored: StoredValues
    digits: dict[str, Digits]

    def sheet(self, part: Part) -> Sheet:
        program, names = self.book.program, self.book.names
        rows = [row for row in program.rows if row.part == part.name]
        overrides = any(has_override(row, program) for row in rows)
        columns = {name: w for name, w in _COLUMNS.items() if overrides or name != "Override"}
        sheet = Sheet(names.sheet_of[part.name], list(columns.values()), frozen=4)
        sheet.add_across(part.title, Style.TITLE)
        sheet.add_across(self._subtitle(part), Style.SUBTITLE, room=len(part.source) + _LEGEND)
        status = sheet.add_across(
            CellFormula(names.status, self.stored.status), Style.STATUS, room=300
        )
        sheet.add_headings(*columns)
        results = self._add_headlines(sheet, overrides) if part is program.root else {}
        results |= self._add_sections(sheet, part, rows, overrides)
        messages = CellRange(len(columns) - 1, status + 2, max(len(sheet.lines) - 1, status + 2))
        sheet.highlights += [*status_colours(self.book, status), *message_colours(messages)]
        sheet.highlights += _masked({at: mask_of(self.book, row) for at, row in results.items()})
        for line in (line for line, row in results.items() if row.verification):
            sheet.highlights += verdicts.colours(CellRange(_VALUE, line, line))
        return sheet

    def _add_headlines(self, sheet: Sheet, overrides: bool) -> dict[int, Row]:
        """Like `_add_sections`, it gives the row on each line that holds a result."""
        results = {}
        if rows := headlines(self.book.program.rows):
            sheet.add_across("Main results", Style.SECTION)
        for row in rows:
            own = self._value(row)
            # Through the cell that is always recalculated, as all that is stored must be.
            text = f'IF(ISBLANK({own.name}),"",{own.name})' if is_typed(row) else own.name
            text = f"IF({self.book.names.live},{text})"
            live = CellFormula(text, self.stored.value(row))
            value = own._replace(content=live, style=Style.HEADLINE, name="", allowed=None)
            results[sheet.add(*_titles(row), value, *[Cell()] * (2 + overrides))] = row
        sheet.lines += [[]] * bool(rows)
        return results

    def _add_sections(
        self, sheet: Sheet, part: Part, rows: list[Row], overrides: bool
    ) -> dict[int, Row]:
        program, results = self.book.program, {}
        prose = [own for own in program.prose if own.part == part.name]
        runs = [(index, list(own)) for index, own in groupby(rows, key=lambda row: row.section)]
        for index in sorted({own.section for own in prose} - {index for index, _ in runs}):
            runs.insert(sum(other < index for other, _ in runs), (index, []))
        for index, section_rows in runs:
            _add_section(sheet, program.sections[index])
            for row in section_rows:
                self._add_prose(sheet, prose, index, row.side_of or row.key)
                if has_ratio(row) and not row.is_list:
                    results[sheet.add(*self._ratio(row), *[Cell()] * overrides, *_RATIO)] = row
                line = sheet.add(*self._cells(row, overrides))
                results |= {} if is_typed(row) else {line: row}
            self._add_prose(sheet, prose, index, "")
        return results

    def _add_prose(self, sheet: Sheet, pending: list[Prose], section: int, before: str) -> None:
        for own in [own for own in pending if (own.section, own.before) == (section, before)]:
            pending.remove(own)
            for content, room in paragraphs(self.book, own, self.stored, self.digits):
                sheet.add_across(content, Style.PROSE, room)

    def _ratio(self, row: Row) -> list[Cell]:
        text = verdicts.ratio(row, self.book.names.row.__getitem__)
        live = CellFormula(text, *self.stored.ratios(row) or ["#N/A"])
        value = Cell(live, Style.VALUE, number_format=verdicts.RATIO_FORMAT)
        return [Cell(f"{row.label}: ratio"), Cell(), Cell(), value]

    def _subtitle(self, part: Part) -> str | CellFormula:
        program = self.book.program
        source = part.source or program.root.source
        start = f"Source: {source.rstrip('.')}. " * bool(source) + "Inputs are the yellow cells."
        money = "dollars" if program.units.currency == "$" else "prices"
        if not part.dollars[:1].isalpha():
            return start + f" Costs are in {part.dollars} {money}." * bool(part.dollars)
        row = program.rows_called(part.dollars)[0]
        start += " Costs are in "
        year = self.stored.entry(row) if is_typed(row) else self.stored.value(row)
        text = f'{literals.string(start)}&IFERROR({self.book.names.row[row.key]},"")&" {money}."'
        return CellFormula(
            literals.fitting(text, part.title), f"{start}{plain_text(year or '')} {money}."
        )

    def _cells(self, row: Row, overrides: bool) -> list[Cell]:
        program, names = self.book.program, self.book.names
        override, words = Cell(), calculation(row, program)
        if has_override(row, program):
            override = entry_cell(row, self.stored.entry(row), program, names)
        if row.is_list:
            lines = self.book.sets.of(row.key)
            column = "The" if row.is_set else f"Column {lines.letter(row.key)} of the"
            words = f"{column} sheet {lines.sheet}: {words}"
        value = self._value(row)
        aside = Cell(words, Style.ASIDE)
        return [*_titles(row), value, *[override] * overrides, aside, self._message(row)]

    def _value(self, row: Row) -> Cell:
        program, names = self.book.program, self.book.names
        if row.is_list:
            lines = self.book.sets.of(row.key)
            text = self.formulas[row.key] if row.is_set and not row.is_input else None
            live = CellFormula(text or summary(self.book, row), self.stored.value(row))
            link = f"'{lines.sheet}'!{lines.letter(row.key)}{HEADING + 1}"
            return Cell(live, Style.LINK, names.cell(row), length_format(row), link=link)
        if is_typed(row):
            return entry_cell(row, self.stored.entry(row), program, names)
        live = CellFormula(self.formulas[row.key], self.stored.value(row))
        look = number_format(row, self.digits.get(row.key), live.stored)
        return Cell(live, Style.VALUE, names.row[row.key], look)

    def _message(self, row: Row) -> Cell:
        """A rule's reason gets room to wrap. Any other message runs on to the right."""
        rules = (*row.rules, *filter(None, [row.needed]))
        words = (r.reason if r.kind == "warn" else r.text + r.reason for r in rules if r.reason)
        room = max((len(text) + _LEAD for text in words), default=0)
        room = max(room, _ROOM_FOR_A_LINE * row.is_input * row.is_list)
        formula = self.checks.message(row.key)
        live = CellFormula(formula, self.stored.message(row)) if formula else None
        style = Style.MESSAGE if room else Style.SHORT_MESSAGE
        return Cell(live, style, number_format=TEXT_ONLY, room=room)


def _titles(row: Row) -> list[Cell]:
    symbols = (Cell(text or None, Style.SYMBOL) for text in (row.designation, row.unit.text))
    return [Cell(row.label), *symbols]


def _add_section(sheet: Sheet, section: Section) -> None:
    if section.title:
        sheet.add_across(section.title, Style.SECTION)
    if needed := section.needed:
        sheet.add_across(f"Needed when {needed.text}. {needed.reason}".rstrip(), Style.NOTE)
    for note in section.notes:
        sheet.add_across(note, Style.NOTE)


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
