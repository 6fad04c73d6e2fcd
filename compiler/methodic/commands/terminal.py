"""Messages, which go to standard error, and tables, which go to standard output."""

import csv
import io
import os
import re
import shutil
import stat
import sys
from collections.abc import Iterable
from typing import Any

import methodic
from methodic.diagnostics import Diagnostic
from methodic.diagnostics.failure import Failure as Failure
from methodic.diagnostics.render import printable, render
from methodic.document.display import plain_text
from methodic.model.rows import Value

# The API's advice is written for Python. These are the same words for the command line.
_AS_FLAGS = {
    r'call \.worksheet\(all=True\), or \.worksheet\("NAME"\)': "add --all, or --section",
    r'call \.table\("([^"]+)"\)': r"add --table \1",
    r'(?<=add )(depth|example|name|method)="(\w+)"': r"--\1 \2",
    r"`(vary|within|cases)=`(?=\.)": r"--\1",
    r'vary=\{"([^"]+)": "([^"]+)"\}': r"--vary \1=\2",
    r"`earlier=` set to": "--earlier",
}


def say(message: str) -> None:
    for python, flag in _AS_FLAGS.items():
        message = re.sub(python, flag, message)
    print(printable(message), file=sys.stderr)


def report(diagnostics: Iterable[Diagnostic | methodic.Diagnostic]) -> None:
    for each in diagnostics:
        print(render(each) if isinstance(each, Diagnostic) else each, end="\n\n", file=sys.stderr)


class ProgressBar:
    """It appears with the first step, and makes way for the notes at the end."""

    def __init__(self, unit: str = " rows") -> None:
        self._unit = unit
        self._bar: Any = None

    def show_step(self, step: str, done: int, total: int | None) -> None:
        self.show(done, total)
        self._bar.bar_format = None if total else "{desc}…"
        self._bar.set_description_str(step)

    def show(self, done: int, total: int | None) -> None:
        from tqdm import tqdm

        if self._bar is None:
            # On a terminal that does not say its size, tqdm would show nothing.
            columns, lines = shutil.get_terminal_size()
            self._bar = tqdm(
                total=total,
                unit=self._unit,
                unit_scale=True,
                leave=False,
                ncols=columns - 1,
                nrows=lines,
            )
        self._bar.total = total
        self._bar.update(done - self._bar.n)

    def note(self, line: str) -> None:
        self.close()
        say(f"note: {line}")

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


def goes_to_new_file() -> bool:
    """Whether standard output is redirected to a file, and will be the start of it."""
    try:
        status = os.fstat(sys.stdout.fileno())
    except (OSError, ValueError):
        return False
    return stat.S_ISREG(status.st_mode) and not status.st_size


def print_csv(lines: Iterable[Iterable[Value | None]]) -> None:
    table = io.StringIO()
    csv.writer(table, lineterminator="\n").writerows(map(_cell, line) for line in lines)
    text = table.getvalue()
    # Without a byte order mark, Excel reads a CSV file in the system's own code page.
    sys.stdout.write(f"\ufeff{text}" if goes_to_new_file() and not text.isascii() else text)


def _cell(value: Value | None) -> str:
    if isinstance(value, str):
        # The apostrophe keeps a spreadsheet from taking the text for a formula.
        return f"'{value}" if value.startswith(("=", "+", "-", "@", "\t", "\r")) else value
    return "" if value is None else str(value) if type(value) is int else plain_text(value)
