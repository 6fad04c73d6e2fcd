"""Takes out of a table's rows what is not a case: blank rows, totals and footnotes."""

import re
from collections.abc import Iterator

import polars as pl

from methodic.batch.layout import is_number
from methodic.batch.table import PROBLEM, column
from methodic.diagnostics.wording import counted

_TOTAL = r"(?i)^\s*(?:(?:grand |sub-?)?totals?|sum|average|mean)\s*:?\s*$"
_FOOTNOTE = re.compile(r"(?i)\s*(?:notes?\b|sources?\b|[*†‡#©`]|\(\w\)|\[\w\]|(?:\S+\s+){4})")
_MOST_FOOTNOTES = 200


def without_margins(
    blocks: Iterator[pl.DataFrame], width: int, notes: list[str]
) -> Iterator[pl.DataFrame]:
    blank = 0
    block = next(blocks)
    while True:
        following = next(blocks, None)
        if following is not None and following.height < _MOST_FOOTNOTES:
            block = pl.concat([block, following])
            continue
        if following is None:
            block = _without_foot(block, width, notes)
        kept = _without_blanks(block, width)
        blank += block.height - kept.height
        is_total = pl.col(column(0)).str.contains(_TOTAL)
        total = pl.when(is_total).then(pl.lit("The row sums up other rows, so it is not a case."))
        yield kept.with_columns(pl.col(PROBLEM).fill_null(total))
        if following is None:
            break
        block = following
    if blank:
        notes.append(f"left out {counted(blank, 'blank row')}.")


def _without_blanks(block: pl.DataFrame, width: int) -> pl.DataFrame:
    blanks = [pl.col(column(at)).str.strip_chars().fill_null("") == "" for at in range(width)]
    if not block.select(blanks[0].any()).item():
        return block
    return block.filter(~pl.all_horizontal(*blanks, pl.col(PROBLEM).is_null()))


def _without_foot(block: pl.DataFrame, width: int, notes: list[str]) -> pl.DataFrame:
    tail = block.tail(_MOST_FOOTNOTES).select(*map(column, range(width)), PROBLEM).rows()
    lines = [([cell for cell in row[:-1] if cell and cell.strip()], row[-1]) for row in tail]
    cut = len(lines)
    for at in reversed(range(len(lines))):
        cells, is_ragged = lines[at]
        is_total = bool(cells) and re.match(_TOTAL, cells[0])
        is_prose = (len(cells) == 1 or is_ragged) and not any(map(is_number, cells[:1]))
        if cells and not is_total and not is_prose:
            break
        has_numbers = any(map(is_number, cells))
        if is_total or (
            cells and _FOOTNOTE.match(cells[0]) and not (has_numbers and _is_name(cells))
        ):
            cut = at
        elif has_numbers:
            break
        elif not cells and (width > 1 or cut == at + 1):
            cut = at
    if dropped := [" ".join(cells) for cells, _ in lines[cut:] if cells]:
        lines_left = counted(len(dropped), "line")
        notes.append(f"left out {lines_left} below the table, from `{dropped[0][:60]}`.")
    return block.head(block.height - len(lines) + cut)


def _is_name(cells: list[str]) -> bool:
    """Whether only its length makes a row's first cell look like a footnote."""
    return not _FOOTNOTE.match(cells[0].split()[0])
