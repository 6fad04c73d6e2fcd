"""A user's table, whatever file it came from: its headings, and its rows in blocks."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from methodic.tables.numbers import Notation

PROBLEM = "problem"
"""The column of a block that says why a row cannot be a case, whatever its cells hold."""
NO_PROBLEM = pl.lit(None, pl.String).alias(PROBLEM)
NATIVE = "native"
"""The column of a block that has, for each row of a workbook, its cells by their places."""


@dataclass
class CaseTable:
    headings: list[str]
    blocks: Iterator[pl.DataFrame]
    """At least one. Each has a column for each heading, named by `column`, and `PROBLEM`."""
    separator: str = ","
    notes: list[str] = field(default_factory=list)
    """What was assumed or left out in reading it. It grows as the blocks are read."""
    rows: int | None = None
    """About how many there are."""
    above: Callable[[int], list[str]] = lambda place: []
    """The titles over the heading at a place."""
    footnotes: list[str] = field(default_factory=list)
    """Known once the last block is read."""
    notation: Notation | None = None
    """How it writes numbers, once a reader has settled that."""
    identity: dict[str, str | None] = field(default_factory=dict)
    """The file's name and its SHA-256, if they were asked for."""


def column(place: int) -> str:
    """Headings may be blank or repeated, so a block's columns are named by their place."""
    return str(place)


def block_of(
    records: Sequence[Sequence[str]], width: int, widest: int, native: list[Any] | None = None
) -> pl.DataFrame:
    """Records as a block. One may have empty cells past the `width` headings, up to `widest`."""
    padded = [[*record[:width], *[""] * (width - len(record))] for record in records]
    cells = zip(*padded, strict=True) if padded else [()] * width
    texts = (pl.Series(column(at), own, pl.String) for at, own in enumerate(cells))
    columns = [own.replace("", None) for own in texts]
    columns.append(pl.Series(PROBLEM, [_misfit(own, width, widest) for own in records], pl.String))
    if native is not None:
        columns.append(pl.Series(NATIVE, native, pl.Object))
    return pl.DataFrame(columns)


def _misfit(record: Sequence[str], width: int, widest: int) -> str | None:
    """The error of a row with too many or too few cells, which may be under the wrong headings."""
    extra = ", ".join(cell for cell in record[width:] if cell.strip())
    if (width <= len(record) <= widest and not extra) or not "".join(record).strip():
        return None
    if len(record) < width:
        return f"The row has only {len(record)} of the {width} cells that the headings call for."
    here = f"; here they hold `{extra}`" if extra else ""
    return f"The row has more cells than the {width} headings{here}. Look for a stray separator."
