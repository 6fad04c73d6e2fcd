"""A finding, and what the tests ask of a cell."""

from typing import Literal, NamedTuple

from methodic.tools.workbook_import.excel.book import Book, Place
from methodic.tools.workbook_import.excel.syntax import Formula


class Found(NamedTuple):
    place: Place
    kind: Literal[
        "units", "pattern", "typed-number", "short-range", "stale", "unused-input", "number-as-text"
    ]
    message: str


def formula_at(book: Book, place: Place) -> Formula | None:
    cell = book.cells.get(place)
    return cell.formula if cell and not cell.array else None


def is_typed_number(book: Book, place: Place) -> bool:
    cell = book.cells.get(place)
    return cell is not None and isinstance(cell.value, float) and not cell.is_computed
