"""Messages, which go to standard error, and tables, which go to standard output."""

import csv
import os
import re
import stat
import sys
from collections.abc import Iterable

import methodic
from methodic.diagnostics import Diagnostic
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.render import printable, render
from methodic.document.display import plain_text
from methodic.document.text import aligned
from methodic.model.rows import Value

__all__ = ["Failure", "aligned", "goes_to_new_file", "inert", "print_csv", "report", "say"]

# The API's advice is written for Python. These are the same words for the command line.
_AS_FLAGS = {
    r'call \.worksheet\(all=True\), or \.worksheet\("NAME"\)': "add --all, or --section",
    r'(?<=add )(depth|example)="(\w+)"': r"--\1 \2",
    r"`(vary|within)=`(?=\.)": r"--\1",
}


def say(message: str) -> None:
    for python, flag in _AS_FLAGS.items():
        message = re.sub(python, flag, message)
    print(printable(message), file=sys.stderr)


def report(diagnostics: Iterable[Diagnostic | methodic.Diagnostic]) -> None:
    for each in diagnostics:
        print(render(each) if isinstance(each, Diagnostic) else each, end="\n\n", file=sys.stderr)


def goes_to_new_file() -> bool:
    """Whether standard output is redirected to a file, and will be the start of it."""
    try:
        status = os.fstat(sys.stdout.fileno())
    except (OSError, ValueError):
        return False
    return stat.S_ISREG(status.st_mode) and not status.st_size


def print_csv(lines: Iterable[Iterable[Value | None]]) -> None:
    csv.writer(sys.stdout, lineterminator="\n").writerows(map(_cell, line) for line in lines)


def _cell(value: Value | None) -> str:
    if isinstance(value, str):
        return inert(value)
    return "" if value is None else str(value) if type(value) is int else plain_text(value)


def inert(text: str) -> str:
    """Text for a CSV cell, which a spreadsheet would otherwise take for a formula."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@", "\t", "\r")) else text
