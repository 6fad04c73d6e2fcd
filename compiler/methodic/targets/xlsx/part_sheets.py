"""Lays each part out on a sheet, as the report prints its table."""

import re
from dataclasses import dataclass
from itertools import groupby

from methodic.document.display import Digits, plain_text
from methodic.document.lists import column_rows
from methodic.document.results import has_ratio, headlines
from methodic.model.rows import Part, Prose, Row, Section
from methodic.targets.xlsx import literals, verdicts
from methodic.targets.xlsx.case_books import CaseBook
from methodic.targets.xlsx.cells import Cell, CellFormula, CellRange, Highlight, Sheet
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.highlights import difference_marks, message_colours, status_colours
from methodic.targets.xlsx.input_cells import entry_cell, has_override
from methodic.targets.xlsx.lines import HEADING
from methodic.targets.xlsx.list_sheets import line_count, summary
from methodic.targets.xlsx.notes import calculation
from methodic.targets.xlsx.number_formats import TEXT_ONLY, length_format, number_format
from methodic.targets.xlsx.phases import is_typed
from methodic.targets.xlsx.prose import Footnotes, paragraphs
from methodic.targets.xlsx.stored_values import FAILING
from methodic.targets.xlsx.styles import Style

_VALUE, _STATUS = 3, 2
_LEGEND = 70
_ROOM_FOR_A_LINE = 130
_LEAD = len("Refused. It requires . ")
_RATIO = Cell("demand / capacity", Style.ASIDE), Cell()
_MARKS = " A bold, shaded value differs from the first case's."


@dataclass(frozen=True)
class PartSheets:
    cases: list[CaseBook]
    digits: dict[str, Digits]

    @property
    def _first(self) -> Book:
        return self.cases[0].book

    @property
    def _are_several(self) -> bool:
        return len(self.cases) > 1

    def sheet(self, part: Part) -> Sheet:
        program, count = self._first.program, len(self.cases)
        rows = [row for row in program.rows if row.part == part.name]
        overrides = count * any(has_override(row, program) for row in rows)
        widths = [44, 13, 13, *[18] * (count + overrides), 58, 70 if self._are_several else 46]
        sheet = Sheet(self._first.names.sheet_of[part.name], widths, frozen=4)
        self._add_top(sheet, part, overrides)
        values = self._add_headlines(sheet, overrides) if part is program.root else {}
        values |= self._add_sections(sheet, part, rows, overrides)
        messages = CellRange(len(widths) - 1, sheet.frozen, max(len(sheet.lines) - 1, sheet.frozen))
        sheet.highlights += message_colours(messages, self._are_several)
        for line in (line for line, row in values.items() if row.verification):
            sheet.highlights += verdicts.colours(CellRange(_VALUE, line, line, count))
        if self._are_several:
            self._mark_differences(sheet, values)
        return sheet

    def _add_top(self, sheet: Sheet, part: Part, overrides: int) -> None:
        """Several cases have a word each on the status line, and a full line each below it."""
        sheet.add_across(part.title, Style.TITLE)
        sheet.add_across(self._subtitle(part), Style.SUBTITLE, room=len(part.source) + _LEGEND)
        values, given = [Cell("Value", Style.HEADING)], [Cell("Override", Style.HEADING)]
        if self._are_several:
            states = [_named(case, *_state(case)) for case in self.cases]
            status = CellFormula(
                '&"   "&'.join(s.text for s in states), "   ".join(map(_text, states))
            )
            sheet.add_across(status, Style.STATUS, room=len(_text(status)) + _LEGEND)
            area = CellRange(0, _STATUS, _STATUS)
            failing = Highlight(area, f'ISNUMBER(FIND("FAILS.",{area.corner}))', Style.REFUSAL)
            sheet.highlights += [failing, *message_colours(area, are_several=True)]
            values = [self._heading(case, "", part) for case in self.cases]
            given = [self._heading(case, "Override: ", None) for case in self.cases]
        else:
            status = CellFormula(self._first.names.status, self.cases[0].stored.status)
            sheet.add_across(status, Style.STATUS, room=300)
            sheet.highlights += status_colours(self._first, _STATUS)
        line = sheet.add_headings("Variable", "Designation", "Units", "Calculation", "Message")
        sheet.lines[line][_VALUE:_VALUE] = [*values, *given[:overrides]]
        for case in self.cases if self._are_several else ():
            status = _named(case, case.book.names.status, case.stored.status)
            line = sheet.add_across(status, Style.STATUS, room=200)
            sheet.highlights += status_colours(case.book, line, are_several=True)

    def _heading(self, case: CaseBook, start: str, part: Part | None) -> Cell:
        """A case's name is typed on the first sheet, and every other cell quotes that one."""
        name, cell = case.stored.name, case.book.names.title
        if part is case.book.program.root:
            return Cell(name, Style.HEADING, cell)
        formula = CellFormula(f'"{start}"&{cell}', start + name)
        return Cell(formula, Style.HEADING, room=len(start + name))

    def _mark_differences(self, sheet: Sheet, values: dict[int, Row]) -> None:
        styles = {
            line: Style.INPUT_DIFFERS
            if sheet.lines[line][_VALUE].style is Style.INPUT
            else Style.DIFFERS
            for line, row in values.items()
            if not row.verification
        }
        sheet.highlights += difference_marks(_VALUE, len(self.cases) - 1, styles)
        # The cell of a list holds its length, and two lists of one length may still differ.
        for line, row in ((at, values[at]) for at in styles if values[at].is_list):
            for at, case in enumerate(self.cases[1:], _VALUE + 1):
                pairs = zip(_in_use(self._first, row), _in_use(case.book, row), strict=True)
                count = "+".join(f"SUMPRODUCT(1*({one}<>{other}))" for one, other in pairs)
                test = literals.fitting(f"IFERROR({count}>0,FALSE)", row.title)
                sheet.highlights.append(Highlight(CellRange(at, line, line), test, Style.DIFFERS))

    def _add_headlines(self, sheet: Sheet, overrides: int) -> dict[int, Row]:
        """Like `_add_sections`, it gives the row on each line that holds a value."""
        values = {}
        if rows := headlines(self._first.program.rows):
            sheet.add_across("Main results", Style.SECTION)
        for row in rows:
            cells = (self._headline(case, row) for case in self.cases)
            values[sheet.add(*_titles(row), *cells, *[Cell()] * (2 + overrides))] = row
        sheet.lines += [[]] * bool(rows)
        return values

    def _headline(self, case: CaseBook, row: Row) -> Cell:
        own = self._value(case, row)
        # Through the cell that is always recalculated, as all that is stored must be.
        text = f'IF(ISBLANK({own.name}),"",{own.name})' if is_typed(row) else own.name
        live = CellFormula(f"IF({case.book.names.live},{text})", case.stored.value(row))
        return own._replace(content=live, style=Style.HEADLINE, name="", allowed=None)

    def _add_sections(
        self, sheet: Sheet, part: Part, rows: list[Row], overrides: int
    ) -> dict[int, Row]:
        program, values = self._first.program, {}
        prose = [own for own in program.prose if own.part == part.name]
        notes = Footnotes(prose)
        runs = [(index, list(own)) for index, own in groupby(rows, key=lambda row: row.section)]
        for index in sorted({own.section for own in prose} - {index for index, _ in runs}):
            runs.insert(sum(other < index for other, _ in runs), (index, []))
        for index, section_rows in runs:
            _add_section(sheet, program.sections[index])
            for row in section_rows:
                self._add_prose(sheet, prose, notes, index, row.side_of or row.key)
                if has_ratio(row) and not row.is_list:
                    ratios = (_ratio(case, row) for case in self.cases)
                    titles = Cell(f"{row.label}: ratio"), Cell(), Cell()
                    sheet.add(*titles, *ratios, *[Cell()] * overrides, *_RATIO)
                values[sheet.add(*self._cells(row, overrides))] = row
            self._add_prose(sheet, prose, notes, index, "")
        return values

    def _add_prose(
        self, sheet: Sheet, pending: list[Prose], notes: Footnotes, section: int, before: str
    ) -> None:
        stored = self.cases[0].stored
        for own in [own for own in pending if (own.section, own.before) == (section, before)]:
            pending.remove(own)
            for content, room in paragraphs(self._first, own, notes, stored, self.digits):
                sheet.add_across(content, Style.PROSE, room)

    def _subtitle(self, part: Part) -> str | CellFormula:
        program, stored = self._first.program, self.cases[0].stored
        source = part.source or program.root.source
        start = f"Source: {source.rstrip('.')}. " * bool(source) + "Inputs are the yellow cells."
        start += _MARKS * self._are_several
        money = "dollars" if program.units.currency == "$" else "prices"
        if not part.dollars[:1].isalpha():
            return start + f" Costs are in {part.dollars} {money}." * bool(part.dollars)
        row = program.rows_called(part.dollars)[0]
        start += " Costs are in "
        if self._are_several:
            return f"{start}the {money} of each case's “{row.label}”."
        year = stored.entry(row) if is_typed(row) else stored.value(row)
        text = f'{literals.string(start)}&IFERROR({self._first.names.row[row.key]},"")&" {money}."'
        return CellFormula(
            literals.fitting(text, part.title), f"{start}{plain_text(year or '')} {money}."
        )

    def _cells(self, row: Row, overrides: int) -> list[Cell]:
        program = self._first.program
        given, words = [Cell()] * overrides, calculation(row, program)
        if has_override(row, program):
            given = [
                entry_cell(row, c.stored.entry(row), program, c.book.names) for c in self.cases
            ]
        if row.is_list:
            lines = self._first.sets.of(row.key)
            column = "The" if row.is_set else f"Column {lines.letter(row.key)} of the"
            words = f"{column} sheet {lines.sheet}: {words}"
        values = [self._value(case, row) for case in self.cases]
        return [*_titles(row), *values, *given, Cell(words, Style.ASIDE), self._message(row)]

    def _value(self, case: CaseBook, row: Row) -> Cell:
        book, stored, names = case.book, case.stored, case.book.names
        if row.is_list:
            lines = book.sets.of(row.key)
            text = line_count(book, row) if is_typed(row) else case.formulas[row.key]
            text = text if row.is_set else summary(book, row, [book.lacks(row)])
            link = f"'{lines.sheet}'!{lines.letter(row.key)}{HEADING + 1}"
            live = CellFormula(text, stored.value(row))
            return Cell(live, Style.LINK, names.cell(row), length_format(row), link=link)
        if is_typed(row):
            return entry_cell(row, stored.entry(row), book.program, names)
        live = CellFormula(case.formulas[row.key], stored.value(row))
        # All the cases show the digits that the smallest needs.
        sizes = (own.stored.value(row) for own in self.cases)
        size = min((abs(own) for own in sizes if isinstance(own, float) and own), default=0.0)
        look = number_format(row, self.digits.get(row.key), size)
        return Cell(live, Style.VALUE, names.row[row.key], look)

    def _message(self, row: Row) -> Cell:
        """A rule's reason gets room to wrap. Any other message runs on to the right."""
        rules = (*row.rules, *filter(None, [row.needed]))
        words = (r.reason if r.kind == "warn" else r.text + r.reason for r in rules if r.reason)
        room = max((len(text) + _LEAD for text in words), default=0)
        room = max(room, _ROOM_FOR_A_LINE * row.is_input * row.is_list) * min(len(self.cases), 2)
        live = None
        if formula := self.cases[0].checks.message(row.key):
            live = CellFormula(formula, self.cases[0].stored.message(row))
        if formula and self._are_several:
            terms, texts = [], []
            for case in self.cases:
                cell = case.hidden_cell(row, case.checks.message(row.key))
                named = _named(case, cell, message := case.stored.message(row))
                terms.append(f'IF({cell}="","",{named.text}&" ")')
                texts += [_text(named)] * bool(message)
            live = CellFormula(f"TRIM({'&'.join(terms)})", " ".join(texts))
        style = Style.MESSAGE if room else Style.SHORT_MESSAGE
        return Cell(live, style, number_format=TEXT_ONLY, room=room)


def _named(case: CaseBook, formula: str, stored: str) -> CellFormula:
    """A text about one of several cases, after its name."""
    return CellFormula(f'{case.book.names.title}&": "&{formula}', f"{case.stored.name}: {stored}")


def _text(formula: CellFormula) -> str:
    return str(formula.stored)


def _state(case: CaseBook) -> tuple[str, str]:
    """The first word of its status, and whether a check fails: as a formula and as stored."""
    names, status = case.book.names, case.stored.status
    formula = f'IF({names.refused},"Refused.",IF({names.edited}>0,"Warning: edited.",'
    formula += f'IF(LEFT({names.status},7)="Warning","Warning.","Computed.")))'
    stored = re.split(r"\W", status)[0] + "."
    if any(row.verification for row in case.book.program.rows):
        formula += f'&IF({names.failing}>0," A check FAILS.","")'
        stored += " A check FAILS." * (FAILING in status)
    return formula, stored


def _ratio(case: CaseBook, row: Row) -> Cell:
    text = verdicts.ratio(row, case.book.names.row.__getitem__)
    live = CellFormula(text, *case.stored.ratios(row) or ["#N/A"])
    return Cell(live, Style.VALUE, number_format=verdicts.RATIO_FORMAT)


def _in_use(book: Book, row: Row) -> list[str]:
    """The names of the cells that a list fills, or each column of a table."""
    lines, columns = book.sets.of(row.key), [own.key for own in column_rows(row)] or [""]
    return [lines.in_use(lines.whole(row.key, column)) for column in columns]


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
