"""Messages, which go to standard error, and tables, which go to standard output."""

import os
import stat
import sys
from collections.abc import Iterable, Sequence

from methodic.diagnostics import Diagnostic
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.render import printable, render

__all__ = ["Failure", "aligned", "goes_to_new_file", "inert", "report", "say"]


def say(message: str) -> None:
    print(printable(message), file=sys.stderr)


def report(diagnostics: Iterable[Diagnostic]) -> None:
    for diagnostic in diagnostics:
        print(render(diagnostic), end="\n\n", file=sys.stderr)


def goes_to_new_file() -> bool:
    """Whether standard output is redirected to a file, and will be the start of it."""
    try:
        status = os.fstat(sys.stdout.fileno())
    except (OSError, ValueError):
        return False
    return stat.S_ISREG(status.st_mode) and not status.st_size


def aligned(lines: Sequence[Sequence[str] | str], right: Sequence[int] = ()) -> str:
    """Lines of cells in columns. A line that is one text stands as it is."""
    cells = [line for line in lines if not isinstance(line, str)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]

    def padded(line: Sequence[str]) -> str:
        pairs = enumerate(zip(line, widths, strict=True))
        return "  ".join(cell.rjust(w) if at in right else cell.ljust(w) for at, (cell, w) in pairs)

    texts = (line if isinstance(line, str) else padded(line) for line in lines)
    return "\n".join(printable(text).rstrip() for text in texts)


def inert(text: str) -> str:
    """Text for a CSV cell, which a spreadsheet would otherwise take for a formula."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@", "\t", "\r")) else text
