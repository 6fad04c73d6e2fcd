"""Lays a set or an input table out on its sheet, and sums each list up for its part's sheet."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from methodic.document.display import Digits
from methodic.model.rows import InputTable, ItemKind, Row
from methodic.targets.xlsx import literals, verdicts
from methodic.targets.xlsx.cells import (
    Cell,
    CellFormula,
    CellRange,
    Highlight,
    Inexpressible,
    Sheet,
)
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.highlights import mask_of, message_colours, status_colours
from methodic.targets.xlsx.input_cells import column_cell
from methodic.targets.xlsx.lines import HEADING, Lines, WorkingColumn, on_line
from methodic.targets.xlsx.number_formats import TEXT_ONLY, column_format
from methodic.targets.xlsx.row_formulas import printer_of
from methodic.targets.xlsx.sets import RATIO
from methodic.targets.xlsx.stored_values import StoredValues, in_cell
from methodic.targets.xlsx.styles import Style

_MOST_CELLS, _MOST_COLUMNS = 600_000, 16_384
# A viewer that does not recalculate may take an empty result for 0.
_UNUSED = " "


class _Column(NamedTuple):
    heading: str
    look: Cell
    formula: str = ""
    """Empty for a column that is typed in."""
    values: list[Any] | None = None
    """Those of the opening case, if they are known."""
    width: int = 17


def first_failure(book: Book, row: Row) -> str:
    """The cell that holds the position of a list's first member that fails, or else a text."""
    found = f'IFERROR(SUMPRODUCT(MATCH(1,1*ISERROR({book.names.row[row.key]}),0)),"none")'
    return book.workings.cell(row, "fails_at", "First line that fails", found)


def summary(book: Book, row: Row) -> str:
    """What stands for a list on its part's sheet. It is an error if any member is."""
    lines = book.sets.of(row.key)
    if isinstance(row.kind, InputTable):
        typed = lines.typed
        last = f"SUMPRODUCT(MAX((1-ISBLANK({typed}))*(ROW({typed})-ROW({lines.corner}))))"
        return f"{book.names.live}*{last}"
    faults = printer_of(book, row).absences_of([lines.owner.key])
    faults.append(f"ISNUMBER({first_failure(book, row)})")
    text = verdicts.tally(book.names.row[row.key], lines.count) if row.verification else lines.count
    return f"IF({literals.any_of(faults)},NA(),{text})"


@dataclass(frozen=True)
class ListSheets:
    book: Book
    formulas: dict[str, str]
    stored: StoredValues
    digits: dict[str, Digits]

    def sheet(self, lines: Lines) -> Sheet:
        shown = [self._members(lines), *(self._shown(lines, *own) for own in lines.shown)]
        shown.append(_messages(lines))
        columns = shown + [_working(lines, own) for own in lines.working.values()]
        if len(columns) > _MOST_COLUMNS or len(columns) * lines.room > _MOST_CELLS:
            size = f"{lines.room:,} lines of {len(columns):,} columns"
            raise Inexpressible(lines.owner.title, f"its {size} are over {_MOST_CELLS:,} cells")
        sheet = Sheet(lines.sheet, [c.width for c in columns], HEADING, printed=len(shown))
        sheet.add(Cell(lines.title, Style.TITLE, span=len(shown)))
        sheet.add(Cell(_subtitle(lines), Style.SUBTITLE, span=len(shown)))
        status = CellFormula(self.book.names.status, self.stored.status)
        sheet.add(Cell(status, Style.STATUS, span=len(shown), room=300))
        styles = [Style.HEADING] * len(shown) + [Style.STEP_HEADING] * len(lines.working)
        sheet.add(*(Cell(c.heading, style) for c, style in zip(columns, styles, strict=True)))
        filled = (_filled(column, lines) for column in columns)
        sheet.lines += map(list, zip(*filled, strict=True))
        sheet.add(Cell("There is no room below this line.", Style.SECTION, span=len(shown)))
        self._mark(sheet, lines, columns)
        return sheet

    def _mark(self, sheet: Sheet, lines: Lines, columns: list[_Column]) -> None:
        last, book = HEADING + lines.room - 1, self.book
        typed = [at for at, column in enumerate(columns) if not column.formula]
        sheet.ranges, sheet.formulas = lines.ranges, lines.formulas
        start, end = len(typed) + 1, len(columns) - 1
        sheet.ranges[lines.computed] = CellRange(start, HEADING - 1, last, end - start + 1)
        if typed:
            sheet.ranges[lines.typed] = CellRange(1, HEADING, last, len(typed))
        for at in typed:
            if allowed := columns[at].look.allowed:
                sheet.validations.append((CellRange(at, HEADING, last), allowed))
        sheet.highlights += status_colours(book, 2)
        sheet.highlights += message_colours(CellRange(len(lines.shown) + 1, HEADING, last))
        in_use = f'$A{HEADING + 1}<>""'
        for at, (key, column) in enumerate(lines.shown, 1):
            row, area = book.program.row[key], CellRange(at, HEADING, last)
            if at not in typed:
                mask = f"AND({mask_of(book, row)},{in_use})"
                sheet.highlights.append(Highlight(area, mask, Style.MASKED))
            if row.verification and not column:
                sheet.highlights += verdicts.colours(area)
        if lines.working:
            area = CellRange(sheet.printed, HEADING, last, len(lines.working))
            mask = f"AND({book.names.refused},{in_use})"
            sheet.highlights.append(Highlight(area, mask, Style.MASKED))

    def _members(self, lines: Lines) -> _Column:
        position = f"ROW()-ROW($A${HEADING})"
        number = position if lines.first == "1" else f"{position}-1+{lines.first}"
        formula = f'IF({position}<={lines.count},{number},"")'
        heading = "Line" if lines.is_table else lines.title if lines.owner.is_set else "Term"
        known = self.stored.numbers(lines.owner) if lines.owner.is_set else None
        return _Column(heading, Cell(None, Style.SYMBOL, "", "0"), formula, known, 11)

    def _shown(self, lines: Lines, key: str, column: str) -> _Column:
        row = self.book.program.row[key]
        if isinstance(row.kind, InputTable):
            return self._typed(row, column, dict(row.kind.columns)[column])
        if column == RATIO:
            ratio = _in_use(lines, verdicts.ratio(row, lines.here))
            look = Cell(None, Style.VALUE, "", verdicts.RATIO_FORMAT)
            return _Column(f"{row.label}: ratio", look, ratio, self.stored.ratios(row))
        values = self.stored.members(row)
        look = Cell(None, Style.VALUE, "", column_format(row, self.digits.get(key), values or []))
        return _Column(row.description, look, _in_use(lines, self.formulas[key]), values)

    def _typed(self, row: Row, name: str, kind: ItemKind) -> _Column:
        look = column_cell(row, name, self.book.program, self.book.names)
        values = [in_cell(line.get(name), kind) for line in self.stored.lines(row)]
        unit = getattr(kind, "unit", row.unit).text
        longest = max((len(value) for value in values if isinstance(value, str)), default=0)
        width = min(max(longest + 4, 17), 44)
        return _Column(f"{name} [{unit}]" if unit else name, look, "", values, width)


def _in_use(lines: Lines, formula: str) -> str:
    return f'IF({lines.member}="","",{formula})'


def _working(lines: Lines, own: WorkingColumn) -> _Column:
    heading = f"{own.row.label}: {own.words[0].lower()}{own.words[1:]}"
    return _Column(heading, Cell(None, Style.STEP), _in_use(lines, own.formula))


def _messages(lines: Lines) -> _Column:
    text = "&".join(lines.messages) or '""'
    if lines.fault:
        text = f'IF({lines.fault}="",{text},"Refused. "&{lines.fault})'
    look = Cell(None, Style.SHORT_MESSAGE, "", TEXT_ONLY)
    return _Column("Message", look, f'IFERROR({_in_use(lines, text)},"")', None, 60)


def _subtitle(lines: Lines) -> str:
    room = f"There is room for {lines.room:,} line{'s' * (lines.room > 1)}."
    if lines.is_table:
        return f"Type in the yellow cells, with no gaps. Copy cells, but do not cut them. {room}"
    return f"Each line that the case needs fills itself in. {room}"


def _filled(column: _Column, lines: Lines) -> list[Cell]:
    look, values = column.look._replace(allowed=None), column.values or []
    if not column.formula:
        return [look._replace(content=v) for v in values] + [look] * (lines.room - len(values))
    literals.fitting(on_line(column.formula, HEADING + lines.room), lines.owner.title)
    stored = values + ["" if column.values is None else _UNUSED] * (lines.room - len(values))
    return [
        look._replace(content=CellFormula(on_line(column.formula, number), value))
        for number, value in enumerate(stored, HEADING + 1)
    ]
