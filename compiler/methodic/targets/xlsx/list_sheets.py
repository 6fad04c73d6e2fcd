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
from methodic.targets.xlsx.highlights import message_colours, status_colours
from methodic.targets.xlsx.input_cells import column_cell
from methodic.targets.xlsx.lines import HEADING, Lines, WorkingColumn, on_line
from methodic.targets.xlsx.number_formats import TEXT_ONLY, column_format
from methodic.targets.xlsx.sets import RATIO
from methodic.targets.xlsx.stored_values import StoredValues, in_cell
from methodic.targets.xlsx.styles import Style

_MOST_CELLS, _MOST_COLUMNS = 600_000, 16_384
# A viewer that does not recalculate may take an empty result for 0.
_UNUSED = " "
_POSITION = f"ROW()-ROW($A${HEADING})"
DRY_RUN = (
    "A dry run, which finds the refusals. Do not use its numbers: they stay in a refused case."
)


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


def line_count(book: Book, table: Row) -> str:
    """The number of the last line on which anything is typed."""
    lines = book.sets.of(table.key)
    last = f"SUMPRODUCT(MAX((1-ISBLANK({lines.typed}))*(ROW({lines.typed})-ROW({lines.corner}))))"
    return f"{book.names.live}*{last}"


def summary(book: Book, row: Row, faults: list[str]) -> str:
    """What stands for a computed list on its part's sheet, unless one of the faults holds."""
    count = book.sets.of(row.key).count
    text = verdicts.tally(book.names.row[row.key], count) if row.verification else count
    return literals.unless(faults, text)


def dry_sheet(book: Book, formulas: dict[str, str], lines: Lines, shown: Book) -> Sheet:
    """The same columns with no layout and no stored values, and with copies of what is typed."""
    look, columns = Cell(None, Style.VALUE), [_members(lines, None)]
    for key, column in lines.shown:
        row = book.program.row[key]
        if isinstance(row.kind, InputTable):
            typed = f"INDEX({shown.sets.of(key).whole(key, column)},{lines.member})"
            formula = f'IF(ISBLANK({typed}),"",{typed})'
        else:
            formula = formulas[key] if column != RATIO else '""'
        columns.append(_Column(f"{row.label} {column}".strip(), look, _in_use(lines, formula)))
    columns.append(_messages(_in_use(lines, "&".join(lines.messages) or '""')))
    columns += [_working(lines, own, "") for own in lines.working.values()]
    return _sheet(lines, columns, [Cell(text, span=3) for text in (lines.title, DRY_RUN, None)])


@dataclass(frozen=True)
class ListSheets:
    book: Book
    dry: Book
    formulas: dict[str, str]
    stored: StoredValues
    digits: dict[str, Digits]
    first: Book | None
    """If the workbook has several cases, the one with which the others are compared."""

    def sheet(self, lines: Lines) -> Sheet:
        book, last = self.book, HEADING + lines.room - 1
        known = self.stored.numbers(lines.owner) if lines.owner.is_set else None
        columns = [_members(lines, known), *(self._shown(lines, *own) for own in lines.shown)]
        columns.append(_messages(self._message(lines)))
        width = len(columns)
        for cell, own in lines.working.items():
            columns.append(_working(lines, own, "" if cell == lines.fault else book.lacks(own.row)))
        title: str | CellFormula = lines.title
        if self.first:
            formula = f"{literals.string(f'{title}: ')}&{book.names.title}"
            title = CellFormula(formula, f"{title}: {self.stored.name}")
        status = CellFormula(book.names.status, self.stored.status)
        top = [
            Cell(title, Style.TITLE, span=width, room=1),
            Cell(_subtitle(lines), Style.SUBTITLE, span=width),
            Cell(status, Style.STATUS, span=width, room=300),
        ]
        sheet = _sheet(lines, columns, top)
        sheet.add(Cell("There is no room below this line.", Style.SECTION, span=width))
        sheet.highlights += status_colours(book, 2)
        sheet.highlights += message_colours(CellRange(width - 1, HEADING, last))
        if typed := sum(not column.formula for column in columns):
            sheet.ranges[lines.typed] = CellRange(1, HEADING, last, typed)
        for at, (key, column) in enumerate(lines.shown, 1):
            area = CellRange(at, HEADING, last)
            if allowed := columns[at].look.allowed:
                sheet.validations.append((area, allowed))
            if book.program.row[key].verification and not column:
                sheet.highlights += verdicts.colours(area)
            elif self.first and self.first is not book:
                other = f"INDEX({self.first.sets.of(key).whole(key, column)},{_POSITION})"
                test = f'IFERROR(AND($A{HEADING + 1}<>"",{area.corner}<>{other}),FALSE)'
                style = Style.INPUT_DIFFERS if at <= typed else Style.DIFFERS
                sheet.highlights.append(Highlight(area, test, style))
        return sheet

    def _message(self, lines: Lines) -> str:
        """The rules are tested in the dry run, since a line that breaks one is an error here."""
        text = '""'
        if lines.owner.is_set and (dry := self.dry.sets.of(lines.owner.key)).messages:
            text = f"INDEX({dry.remarks},{_POSITION}+1)"
        return f'IF({lines.fault}="",{text},"Refused. "&{lines.fault})' if lines.fault else text

    def _shown(self, lines: Lines, key: str, column: str) -> _Column:
        row = self.book.program.row[key]
        if isinstance(row.kind, InputTable):
            return self._typed(row, column, dict(row.kind.columns)[column])
        errors = ["#N/A"] * len(self.stored.numbers(lines.owner) or ()) or None
        if column == RATIO:
            ratio = _in_use(lines, verdicts.ratio(row, lines.here))
            look = Cell(None, Style.VALUE, "", verdicts.RATIO_FORMAT)
            return _Column(f"{row.label}: ratio", look, ratio, self.stored.ratios(row) or errors)
        values = self.stored.members(row)
        look = Cell(None, Style.VALUE, "", column_format(row, self.digits.get(key), values or []))
        formula = _in_use(lines, self.formulas[key])
        return _Column(row.description, look, formula, errors if values is None else values)

    def _typed(self, row: Row, name: str, kind: ItemKind) -> _Column:
        look = column_cell(row, name, self.book.program, self.book.names)
        values = [in_cell(line.get(name), kind) for line in self.stored.lines(row)]
        unit = getattr(kind, "unit", row.unit).text
        longest = max((len(value) for value in values if isinstance(value, str)), default=0)
        width = min(max(longest + 4, 17), 44)
        return _Column(f"{name} [{unit}]" if unit else name, look, "", values, width)


def _sheet(lines: Lines, columns: list[_Column], top: list[Cell]) -> Sheet:
    if len(columns) > _MOST_COLUMNS or len(columns) * lines.room > _MOST_CELLS:
        size = f"{lines.room:,} lines of {len(columns):,} columns"
        raise Inexpressible(lines.owner.title, f"its {size} are over {_MOST_CELLS:,} cells")
    printed = len(lines.shown) + 2
    sheet = Sheet(lines.sheet, [c.width for c in columns], HEADING, printed=printed)
    sheet.lines += ([cell] for cell in top)
    styles = [Style.HEADING] * printed + [Style.STEP_HEADING] * len(lines.working)
    sheet.add(*(Cell(c.heading, style) for c, style in zip(columns, styles, strict=True)))
    sheet.lines += map(list, zip(*(_filled(column, lines) for column in columns), strict=True))
    sheet.ranges, sheet.formulas = lines.ranges, lines.formulas
    sheet.ranges[lines.remarks] = CellRange(printed - 1, HEADING - 1, HEADING + lines.room - 1)
    return sheet


def _members(lines: Lines, known: list[Any] | None) -> _Column:
    number = _POSITION if lines.first == "1" else f"{_POSITION}-1+{lines.first}"
    formula = f'IF({_POSITION}<={lines.count},{number},"")'
    heading = "Line" if lines.is_table else lines.title if lines.owner.is_set else "Term"
    return _Column(heading, Cell(None, Style.SYMBOL, "", "0"), formula, known, 11)


def _in_use(lines: Lines, formula: str) -> str:
    return f'IF({lines.member}="","",{formula})'


def _working(lines: Lines, own: WorkingColumn, stop: str) -> _Column:
    heading = f"{own.row.label}: {own.words[0].lower()}{own.words[1:]}"
    formula = literals.unless([stop] * bool(stop), own.formula)
    return _Column(heading, Cell(None, Style.STEP), _in_use(lines, formula))


def _messages(formula: str) -> _Column:
    look = Cell(None, Style.SHORT_MESSAGE, "", TEXT_ONLY)
    return _Column("Message", look, f'IFERROR({formula},"")', None, 60)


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
