"""Finds the empty cells of a template that are there to be filled in, and so become inputs."""

from collections.abc import Iterator
from functools import lru_cache

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Book, Place
from methodic.tools.workbook_import.excel.references import lone_cell

_COMPUTING = {
    *"+-*/^<>",
    "<=",
    ">=",
    "neg",
    "SUM",
    "MIN",
    "MAX",
    "ROUND",
    "ABS",
    "SQRT",
    "ISNUMBER",
}
_NEAREST_LABEL = 3


def empty_cells(book: Book) -> dict[Place, bool]:
    """Those that a formula names alone, each with whether a number is meant to be typed there."""
    found: dict[Place, bool] = {}
    for place, cell in book.cells.items():
        for node, is_number in _operands(cell.formula) if cell.formula else ():
            own = lone_cell(book, node, place)
            if own and own not in book.cells and not found.get(own):
                found[own] = is_number and (
                    _has_label(book, own)
                    or (own[:2] == place[:2] and _is_in_column(book, own, found))
                )
    return found


@lru_cache(maxsize=4096)
def _operands(formula: x.Formula) -> list[tuple[x.Node, bool]]:
    def operands(call: x.Call) -> Iterator[tuple[x.Node, bool]]:
        # The other result of an `IF` shows that a number stands in for an empty cell.
        is_default = call.name == "IF" and not any(map(_is_text, call.arguments))
        for at, own in enumerate(call.arguments):
            if isinstance(own, x.Reference | x.Name | x.TableReference):
                yield own, call.name in _COMPUTING or (is_default and at > 0)

    return [own for call in formula.calls for own in operands(call)]


def _is_text(node: x.Node) -> bool:
    return isinstance(node, x.Literal) and isinstance(node.value, str)


def _has_label(book: Book, place: Place) -> bool:
    """Words stand before it, and it is no gap in a line of values."""
    before = (book.cells.get(place.moved(0, -n)) for n in range(1, _NEAREST_LABEL + 1))
    after = (book.cells.get(place.moved(0, n)) for n in (1, 2))
    label = next(filter(None, before), None)
    is_words = label is not None and isinstance(label.value, str) and not label.is_computed
    return is_words and not any(own and isinstance(own.value, float) for own in after)


def _is_in_column(book: Book, place: Place, found: dict[Place, bool]) -> bool:
    """It stands under a heading, a typed number or another such cell."""
    above = book.cells.get(place.moved(-1, 0))
    return not above.is_computed if above else found.get(place.moved(-1, 0), False)
