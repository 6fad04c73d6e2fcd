"""Lays tables out as text, for a terminal."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from methodic.diagnostics.render import printable


class Printout(NamedTuple):
    """A table of texts, which a terminal and a notebook each lay out in their own way."""

    title: str
    lines: Sequence[Sequence[str] | str]
    """The headings, and then each line's cells, or one text that spans the columns."""
    right: Sequence[int]
    """The columns that are aligned to the right."""
    inputs: Collection[int] = ()
    """The places in `lines` of the rows that can be given."""
    warned: Collection[int] = ()


def as_text(printout: Printout) -> str:
    lines: list[Sequence[str] | str] = [*printout.title.split("\n"), ""] if printout.title else []
    for line in printout.lines:
        lines += ["", line] if isinstance(line, str) else [line]
    return aligned(lines, printout.right)


def aligned(lines: Sequence[Sequence[str] | str], right: Sequence[int] = ()) -> str:
    """Lines of cells in columns. A line that is one text stands as it is."""
    cells = [line for line in lines if not isinstance(line, str)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]

    def padded(line: Sequence[str]) -> str:
        pairs = enumerate(zip(line, widths, strict=True))
        return "  ".join(cell.rjust(w) if at in right else cell.ljust(w) for at, (cell, w) in pairs)

    texts = (line if isinstance(line, str) else padded(line) for line in lines)
    return "\n".join(printable(text).rstrip() for text in texts)
