"""Computes a case for each row of a table in a file, and writes the table with its results."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import IO

from methodic.evaluate.calculator import Calculator
from methodic.evaluate.settings import read_settings
from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.tables import BadTable
from methodic.tools.batch.cases import CaseReader
from methodic.tools.batch.filling import FilledBlock, Tally, fill_block
from methodic.tools.batch.mapping import TableMapping, TableOptions, given_mapping, read_mapping
from methodic.tools.batch.matching import ColumnMatcher
from methodic.tools.batch.notes import input_notes
from methodic.tools.batch.read_file import open_table
from methodic.tools.batch.writing import distinct, write_table

_RESULTS_AT_ONCE = 4_000_000

Note = Callable[[str], object]
Progress = Callable[[int, int | None], object]
"""It is told how many rows are written, and about how many there are."""


@contextmanager
def open_cases(
    program: Program, file: str | IO[bytes], options: TableOptions, note: Note
) -> Iterator[CaseReader]:
    """`note` is told where each input comes from, and at the end what was left out."""
    matcher = _matcher(program, options, note)
    sheet, encoding = options.get("sheet"), options.get("encoding")
    with open_table(file, matcher.vocabulary, sheet, encoding) as table:
        reader = CaseReader(table, matcher)
        for line in input_notes(reader):
            note(line)
        yield reader
    for line in table.notes:
        note(line)


def fill_file(
    calculator: Calculator,
    reader: CaseReader,
    rows: Sequence[Row],
    draft: Path,
    suffix: str,
    progress: Progress,
) -> Tally:
    """Write the table with a column for each of `rows`, in the format that `suffix` names."""
    tally, table = Tally(), reader.table
    progress(0, table.rows)
    headings = distinct(table.headings, [*(row.heading for row in rows), "warnings", "error"])
    cases = reader.cases(most=_RESULTS_AT_ONCE // (len(rows) + 1))
    blocks = (fill_block(calculator, own, rows, tally) for own in cases)

    def ahead(worker: Executor) -> Iterator[FilledBlock]:
        """Each block is read and computed while the one before it is being written."""
        coming, done = worker.submit(lambda: next(blocks, None)), 0
        while filled := coming.result():
            coming = worker.submit(lambda: next(blocks, None))
            yield filled
            done += filled.block.height
            progress(done, table.rows and max(table.rows, done))

    with ThreadPoolExecutor(1) as worker:
        write_table(headings, ahead(worker), reader.notation.decimal, draft, suffix)
    return tally


def _matcher(program: Program, options: TableOptions, note: Note) -> ColumnMatcher:
    """The options outrank the mapping file, and that outranks the example."""
    path = options.get("mapping")
    kept = read_mapping(Path(path).expanduser()) if path else TableMapping()
    given = given_mapping(options)
    mapping = TableMapping(
        kept.columns + given.columns,
        kept.values + given.values,
        blanks=given.blanks or kept.blanks,
        decimal=given.decimal or kept.decimal,
    )
    base = read_settings(program, options.get("example"), ()).values
    in_file, typed = (read_settings(program, None, own.settings) for own in (kept, given))
    for line in (*in_file.notes, *typed.notes):
        note(line)
    matcher = ColumnMatcher(program, mapping, base, {})
    mapped = {matcher.input(own.row).key for own in given.columns if own.row}
    if both := sorted(mapped & set(typed.values)):
        raise BadTable(f"{program.row[both[0]].title} is given by both --map and --set.")
    fixed = {key: value for key, value in in_file.values.items() if key not in mapped}
    return replace(matcher, fixed=fixed | typed.values)
