"""Computes a case for each row of a table in a file, and writes the results to another."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import IO, TYPE_CHECKING, Unpack

from methodic.api.case_tables import (
    mappings_of,
    noting,
    refuse_unknown,
    refusing_os_errors,
    table_source,
)
from methodic.api.errors import public
from methodic.api.inputs import PathLike, names_in, path_text
from methodic.api.loading import load
from methodic.api.model import Model
from methodic.api.outputs import (
    KEEP_RECORD,
    record_path,
    refuse_table_output,
    signed,
    writing_table,
)
from methodic.diagnostics.render import printable
from methodic.project.writing import refuse_output
from methodic.tools.batch.mapping import TableOptions

if TYPE_CHECKING:
    from methodic.tools.batch.filling import Tally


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
    record: bool = False,
    on_note: Callable[[str], object] | None = None,
    on_progress: Callable[[int, int | None], object] | None = None,
    **options: Unpack[TableOptions],
) -> Batch:
    """Write `table` to `output`, a .csv, .tsv, .xlsx, .parquet or .json file, with the results.

    A refused row raises nothing: it has its reason in the column `error`. `only` and the options
    are the command's flags, like `map={"Capacity": "flow [L/s]"}` or `blanks="default"`.
    `tables={"roofs": "roofs.csv"}, key="site"` gives each case its own lines of an input table.
    A workbook or a Parquet file records what it was computed from. With `record`, that is also
    written beside the output, as `NAME.record.json`.
    `on_note` is told each note as it arises. `on_progress` is told how many rows are written, and
    about how many there are.
    """
    # Polars is slow to import.
    from methodic.tools.batch.files import fill_file, open_cases, reader_record, source_record
    from methodic.tools.batch.results import result_columns

    path, notes, source = Path(path_text(output)), list[str](), table_source(table)
    written = [path, *[record_path(path)] * record]
    refuse_unknown(options)
    refuse_table_output(path, {"table": source})
    with refusing_os_errors():
        mappings = mappings_of(options)
    for file, own in itertools.product(written, mappings):
        refuse_table_output(file, {"mapping": str(own.path)})
    model = spec if isinstance(spec, Model) else load(spec)
    refuse_output(path, model._sources)
    program = model._program
    note = noting(notes, on_note)
    results = result_columns(program, names_in(only), note)
    suffix, progress = path.suffix.lower(), on_progress or (lambda done, total: None)
    is_recorded = record or suffix in KEEP_RECORD
    opening = open_cases(program, source, options, mappings, note, is_recorded)
    with refusing_os_errors(), opening as reader:
        for _, file in reader.matcher.mapping.tables:
            refuse_table_output(path, {"input table": str(file)})
        kept = signed(reader_record(reader) | source_record(reader.table, options, mappings))
        with writing_table(path, kept if record else None) as draft:
            tally = fill_file(model._calculator, reader, results, draft, suffix, progress, kept)
    return Batch(tally, notes)
