"""The colours that cells take while a case is refused, has warnings or fails a check."""

from methodic.model.rows import Row
from methodic.targets.xlsx.cells import CellRange, Highlight
from methodic.targets.xlsx.formulas import Book
from methodic.targets.xlsx.styles import Style


def message_colours(area: CellRange) -> list[Highlight]:
    return [
        Highlight(area, f'LEFT({area.corner},7)="Refused"', Style.REFUSAL),
        Highlight(area, f'LEFT({area.corner},7)="Warning"', Style.WARNING),
    ]


def status_colours(book: Book, line: int) -> list[Highlight]:
    area, has_checks = CellRange(0, line, line), any(row.verification for row in book.program.rows)
    failing = Highlight(area, f"{book.names.failing}>0", Style.REFUSAL)
    return [*[failing] * has_checks, *message_colours(area)]


def mask_of(book: Book, row: Row) -> str:
    """When a row must show no number, though its formula may still give one."""
    group, refused = book.groups.of_row(row.key), book.names.refused
    return f"OR({refused},{group.left_out})" if group else refused
