"""Lays tables out as text, for a terminal."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from methodic.diagnostics.render import printable


class Paragraph(str):
    """The author's prose, in Markdown. A notebook shows it, and a terminal does not."""


class Printout(NamedTuple):
    """A table of texts, which a terminal and a notebook each lay out in their own way."""

    title: str
    lines: Sequence[Sequence[str] | str]
    """The headings, and then each line's cells, or one text that spans the columns.

    A heading may have several lines.
    """
    right: Sequence[int]
    """The columns that are aligned to the right."""
    inputs: Collection[int] = ()
    """The places in `lines` of the rows that can be given."""
    warned: Collection[int] = ()
    failing: Collection[int] = ()
    following: Sequence["Printout"] = ()
    """The tables that stand below it."""


def as_text(printout: Printout) -> str:
    lines: list[Sequence[str] | str] = []
    for at, line in enumerate(printout.lines):
        if not isinstance(line, str):
            lines += [line] if at else _stacked(line)
        elif not isinstance(line, Paragraph):
            lines += ["", line]
    parts = [aligned(printout.title.split("\n")), aligned(lines, printout.right)]
    return "\n\n".join(filter(None, [*parts, *map(as_text, printout.following)]))


def _stacked(headings: Sequence[str]) -> list[Sequence[str]]:
    """Headings of several lines, with their last lines level."""
    stacks = [heading.split("\n") for heading in headings]
    height = max(map(len, stacks), default=0)
    return list(zip(*([""] * (height - len(own)) + own for own in stacks), strict=True))


def aligned(lines: Sequence[Sequence[str] | str], right: Sequence[int] = ()) -> str:
    """Lines of cells in columns. A line that is one text stands as it is."""
    cells = [line for line in lines if not isinstance(line, str)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]

    def padded(line: Sequence[str]) -> str:
        pairs = enumerate(zip(line, widths, strict=True))
        return "  ".join(cell.rjust(w) if at in right else cell.ljust(w) for at, (cell, w) in pairs)

    texts = (line if isinstance(line, str) else padded(line) for line in lines)
    return "\n".join(printable(text).rstrip() for text in texts)
