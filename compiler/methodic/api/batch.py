"""Computes a case for each row of a table in a file, and writes the results to another."""

from __future__ import annotations

import contextlib
import io
import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import IO, TYPE_CHECKING, Unpack

from methodic.api.errors import public
from methodic.api.inputs import PathLike, path_text
from methodic.api.loading import load
from methodic.api.model import Model
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.render import printable
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.lower.program import Program
from methodic.project.writing import drafting, naming, refuse_output
from methodic.tools.batch.mapping import TableOptions

if TYPE_CHECKING:
    from methodic.tools.batch.cases import CaseReader
    from methodic.tools.batch.filling import Tally

SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet", ".json")


class Batch:
    """What became of a table's rows. It shows as the command's summary."""

    def __init__(self, tally: Tally, notes: list[str]) -> None:
        self.rows, self.refused, self.warned = tally.rows, tally.refused, tally.warned
        self.errors, self.warnings = (
            {reason or "others": count for reason, count in reasons.most_common()}
            for reasons in (tally.errors, tally.warnings)
        )
        self.notes, self._summary = notes, "\n".join(map(printable, tally.lines()))

    def __repr__(self) -> str:
        return self._summary


@public
def batch(
    spec: Model | PathLike,
    table: PathLike | IO[bytes],
    output: PathLike,
    *,
    only: str | Iterable[str] = (),
    on_note: Callable[[str], object] | None = None,
    on_progress: Callable[[int, int | None], object] | None = None,
    **options: Unpack[TableOptions],
) -> Batch:
    """Write `table` to `output`, a .csv, .tsv, .xlsx, .parquet or .json file, with the results.

    A refused row raises nothing: it has its reason in the column `error`. `only` and the options
    are the command's flags, like `map={"Capacity": "flow [L/s]"}` or `blanks="default"`.
    `tables={"roofs": "roofs.csv"}, key="site"` gives each case its own lines of an input table.
    `on_note` is told each note as it arises. `on_progress` is told how many rows are written, and
    about how many there are.
    """
    # Polars is slow to import, and `diff` needs this module without it.
    from methodic.tools.batch.files import fill_file
    from methodic.tools.batch.results import result_columns

    path, notes, mapping = Path(path_text(output)), list[str](), options.get("mapping")
    _refuse_output(path, {"table": _source(table), "mapping": path_text(mapping or "")})
    model = spec if isinstance(spec, Model) else load(spec)
    refuse_output(path, model._sources)
    program = model._program

    def note(line: str) -> None:
        notes.append(line)
        if on_note:
            on_note(line)

    results = result_columns(program, names_in(only), note)
    suffix, progress = path.suffix.lower(), on_progress or (lambda done, total: None)
    with reading_cases(program, table, options, note) as reader:
        for _, file in reader.matcher.mapping.tables:
            _refuse_output(path, {"input table": str(file)})
        with drafting(path) as draft, naming(path):
            tally = fill_file(model._calculator, reader, results, draft, suffix, progress)
    return Batch(tally, notes)


def names_in(given: str | Iterable[str]) -> list[str]:
    return [given] if isinstance(given, str) else list(given)


@contextlib.contextmanager
def reading_cases(
    program: Program,
    table: PathLike | IO[bytes],
    options: TableOptions,
    note: Callable[[str], object],
) -> Iterator[CaseReader]:
    from methodic.tools.batch.files import open_cases

    refuse_unknown(options)
    with refusing_os_errors(), open_cases(program, _source(table), options, note) as reader:
        yield reader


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


def _source(table: PathLike | IO[bytes]) -> str | IO[bytes]:
    if isinstance(table, str | os.PathLike):
        return path_text(table)
    if isinstance(table, io.TextIOBase) or not hasattr(table, "read"):
        advice = "Give a path, or a file opened with 'rb'. For a DataFrame, use `run_many`."
        raise Failure(f"the table cannot be a `{type(table).__name__}`. {advice}", 2)
    return table


def _refuse_output(output: Path, inputs: dict[str, str | IO[bytes]]) -> None:
    """Stop before the work, and not after it. `inputs` has each file that is read, by its role."""
    if output.suffix.lower() not in SUFFIXES:
        raise Failure(f"{output} must end in {listed(SUFFIXES, 'or')}.", 2)
    if not output.parent.is_dir():
        raise Failure(f"there is no folder {output.parent} to write in.")
    if not output.is_file():
        return
    for role, file in ((role, file) for role, file in inputs.items() if file):
        with contextlib.suppress(OSError):
            if os.path.samefile(output, file if isinstance(file, str) else file.fileno()):
                raise Failure(f"{output} is the {role} itself. Write to another file.", 2)
    try:
        output.open("r+b").close()
    except PermissionError:
        raise Failure(
            f"{output} cannot be written, as it is open in another program, or is protected. "
            "Close it, and try again."
        ) from None
