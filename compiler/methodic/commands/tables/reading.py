"""Opens the table that a command names."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from methodic.tables import BadTable
from methodic.tables.layout import Vocabulary
from methodic.tools.batch.reading import read_table
from methodic.tools.batch.table import Table


@contextmanager
def open_table(
    path: str, vocabulary: Vocabulary, *, sheet: str | None = None, encoding: str | None = None
) -> Iterator[Table]:
    """`-` is standard input."""
    try:
        with (
            nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb") as file,
            read_table(file, vocabulary, sheet, encoding) as table,
        ):
            yield table
    except PermissionError as error:
        if error.filename not in (None, path):
            raise
        raise BadTable(
            f"{path} cannot be read, as it is open in another program, or is protected. "
            "Close it, and try again."
        ) from None
