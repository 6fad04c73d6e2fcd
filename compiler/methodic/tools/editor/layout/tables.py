"""Aligns the lines of a table between `|` marks."""

import unicodedata
from itertools import zip_longest

from methodic.diagnostics import Slip
from methodic.syntax import tree
from methodic.syntax.characters import plain_cell
from methodic.syntax.numbers import cell_value
from methodic.syntax.outline import Line
from methodic.syntax.tables import inline_cells


def aligned(owner: object, lines: list[Line]) -> dict[Line, str]:
    """The new text of the lines that hold the cells of one table."""
    typed = {line: cells for line in lines if (cells := inline_cells(line.span))}
    texts = [[cell.text for cell in cells] for cells in typed.values()]
    # A grid's lines are not the table's, and an input table's cells may be texts.
    if isinstance(owner, tree.Table) and owner.keys and owner.lines == tuple(typed.values()):
        texts = cell_texts(owner)
    rules = [line for line in lines if line not in typed]
    own = dict(zip(typed, texts, strict=True))
    if not texts or any("|" in cell for row in texts for cell in row):
        return {line: line.span.text for line in (*own, *rules)}
    least = 3 if rules else 0
    widths = [max(least, *map(_width, column)) for column in zip_longest(*texts, fillvalue="")]
    rows = own | {line: ["-" * width for width in widths] for line in rules}
    return {line: _between_marks(row, widths) for line, row in rows.items()}


def cell_texts(table: tree.Table) -> list[list[str]]:
    """The cells, with plain characters wherever the table is read with plain ones."""
    if not table.lines:
        return []
    heading, *lines = table.lines
    names = [" ".join(plain_cell(cell.text).split()) for cell in heading]
    keys = [] if table.between else [key.text for key in table.keys]
    spelt = {at for at, name in enumerate(names) if name in keys}
    return [names] + [
        [cell.text if at in spelt else _plain_number(cell) for at, cell in enumerate(line)]
        for line in lines
    ]


def _plain_number(cell: tree.Word) -> str:
    try:
        is_number = not cell.text.isascii() and isinstance(cell_value(cell), tree.Number)
    except Slip:
        is_number = False
    return plain_cell(cell.text).strip() if is_number else cell.text


def _between_marks(cells: list[str], widths: list[int]) -> str:
    pairs = zip(cells, widths, strict=False)
    return "|" + "".join(f" {cell}{' ' * (width - _width(cell))} |" for cell, width in pairs)


def _width(text: str) -> int:
    marks = sum(bool(unicodedata.combining(character)) for character in text)
    wide = sum(unicodedata.east_asian_width(character) in "WF" for character in text)
    return len(text) - marks + wide
