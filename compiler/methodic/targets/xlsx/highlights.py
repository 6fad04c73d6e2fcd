"""The colours that cells take while a case is refused, has warnings, fails a check or differs."""

from itertools import groupby

from methodic.targets.xlsx.cells import CellRange, Highlight
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.styles import Style


def message_colours(area: CellRange, are_several: bool = False) -> list[Highlight]:
    """A cell with the messages of several cases takes the colour of the worst."""
    test = 'ISNUMBER(FIND(": {}",{}))' if are_several else '"{}"=LEFT({},7)'
    return [
        Highlight(area, test.format("Refused", area.corner), Style.REFUSAL),
        Highlight(area, test.format("Warning", area.corner), Style.WARNING),
    ]


def status_colours(book: Book, line: int, are_several: bool = False) -> list[Highlight]:
    area, has_checks = CellRange(0, line, line), any(row.verification for row in book.program.rows)
    failing = f"{book.names.failing}+" * has_checks + f"{book.names.edited}>0"
    return [Highlight(area, failing, Style.REFUSAL), *message_colours(area, are_several)]


def difference_marks(column: int, width: int, styles: dict[int, Style]) -> list[Highlight]:
    """On these lines, mark each of `width` cells that differs from the one in `column`."""
    marks = []
    runs = groupby(enumerate(styles.items()), key=lambda item: (item[1][0] - item[0], item[1][1]))
    for (_, style), run in runs:
        lines = [line for _, (line, _) in run]
        area = CellRange(column + 1, lines[0], lines[-1], width)
        first = CellRange(column, lines[0], lines[0]).corner
        marks.append(Highlight(area, f"IFERROR({area.corner}<>${first},FALSE)", style))
    return marks
