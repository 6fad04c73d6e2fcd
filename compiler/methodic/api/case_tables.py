"""Opens a table of cases with its options, as `batch`, `study` and `diff` all do."""

from __future__ import annotations

import contextlib
import io
import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, TYPE_CHECKING

from methodic.api.inputs import PathLike, path_text
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.lower.program import Program
from methodic.project.disk import Disk
from methodic.tools.batch.mapping import TableOptions
from methodic.tools.batch.mapping_files import MappingFile, read_files

if TYPE_CHECKING:
    from methodic.tools.batch.cases import CaseReader


@contextlib.contextmanager
def reading_cases(
    program: Program,
    table: PathLike | IO[bytes],
    options: TableOptions,
    note: Callable[[str], object],
) -> Iterator[CaseReader]:
    from methodic.tools.batch.files import open_cases

    refuse_unknown(options)
    with (
        refusing_os_errors(),
        open_cases(program, table_source(table), options, mappings_of(options), note) as reader,
    ):
        yield reader


def mappings_of(options: TableOptions) -> list[MappingFile]:
    name = options.get("mapping")
    return read_files(path_text(name), Path(), Path(Disk().shipped)) if name else []


def refuse_unknown(options: TableOptions) -> None:
    known = TableOptions.__annotations__
    for name in options.keys() - known:
        hint = did_you_mean(name, known, f"A table's options are {listed(known)}.")
        raise Failure(f"there is no option `{name}`. {hint}", 2)


@contextlib.contextmanager
def refusing_os_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise Failure(f"{error.filename or 'a file'}: {error.strerror or error}.") from None


def table_source(table: PathLike | IO[bytes]) -> str | IO[bytes]:
    if isinstance(table, str | os.PathLike):
        return path_text(table)
    if isinstance(table, io.TextIOBase) or not hasattr(table, "read"):
        advice = "Give a path, or a file opened with 'rb'. For a DataFrame, use `run_many`."
        raise Failure(f"the table cannot be a `{type(table).__name__}`. {advice}", 2)
    return table


def noting(notes: list[str], on_note: Callable[[str], object] | None) -> Callable[[str], None]:
    """A function that adds each note to `notes`, and tells `on_note` of it."""

    def note(line: str) -> None:
        notes.append(line)
        if on_note:
            on_note(line)

    return note
