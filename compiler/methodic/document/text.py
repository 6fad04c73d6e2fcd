"""Lays tables out as text, for a terminal."""

from collections.abc import Sequence

from methodic.diagnostics.render import printable
from methodic.document.worksheet import HEADINGS, FilledSheet


def aligned(lines: Sequence[Sequence[str] | str], right: Sequence[int] = ()) -> str:
    """Lines of cells in columns. A line that is one text stands as it is."""
    cells = [line for line in lines if not isinstance(line, str)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]

    def padded(line: Sequence[str]) -> str:
        pairs = enumerate(zip(line, widths, strict=True))
        return "  ".join(cell.rjust(w) if at in right else cell.ljust(w) for at, (cell, w) in pairs)

    texts = (line if isinstance(line, str) else padded(line) for line in lines)
    return "\n".join(printable(text).rstrip() for text in texts)


def table(sheet: FilledSheet) -> str:
    """The rows alone. The command line prints the warnings to standard error."""
    lines: list[Sequence[str] | str] = [sheet.title, "", HEADINGS]
    for _, title, members in sheet.sections:
        lines += ["", title] if title else []
        lines += [
            (f"  {line.row.label}", line.designation, line.unit, line.value) for line in members
        ]
    return aligned(lines, right=(3,))


def worksheet(sheet: FilledSheet, footnote: str) -> str:
    warnings = aligned([f"warning: {warning}" for warning in sheet.warnings])
    return "\n\n".join(filter(None, (table(sheet), warnings, footnote)))
