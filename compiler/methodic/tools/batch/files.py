"""Computes a case for each row of a table in a file, and writes the table with its results."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import IO

from methodic.evaluate.calculator import Calculator
from methodic.evaluate.packing import is_packable
from methodic.evaluate.settings import read_settings
from methodic.lower.program import Program
from methodic.tables import BadTable
from methodic.tables.layout import Vocabulary
from methodic.tools.batch.case_table import CaseTable
from methodic.tools.batch.cases import CaseReader
from methodic.tools.batch.filling import FilledBlock, Tally, fill_block
from methodic.tools.batch.input_tables import LineSource, case_reader, table_row, with_line_mappings
from methodic.tools.batch.mapping import TableMapping, TableOptions, given_mapping, read_mapping
from methodic.tools.batch.matching import ColumnMatcher
from methodic.tools.batch.notes import input_notes
from methodic.tools.batch.read_file import open_table
from methodic.tools.batch.results import ResultColumn
from methodic.tools.batch.writing import distinct, write_table

_RESULTS_AT_ONCE = 4_000_000
_ONE_BY_ONE = 500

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
        sources = {
            key: LineSource(str(path), partial(_open_lines, program.row[key].name, path, encoding))
            for key, path in matcher.mapping.tables
        }
        reader, notes = case_reader(table, matcher, sources)
        for line in (*input_notes(reader), *notes):
            note(line)
        yield reader
    for line in table.notes:
        note(line)


def fill_file(
    calculator: Calculator,
    reader: CaseReader,
    columns: Sequence[ResultColumn],
    draft: Path,
    suffix: str,
    progress: Progress,
) -> Tally:
    """Write the table with `columns` added, in the format that `suffix` names."""
    tally, table = Tally(), reader.table
    progress(0, table.rows)
    headings = distinct(table.headings, [*(own.heading for own in columns), "warnings", "error"])
    is_quick = is_packable(calculator.program)
    cases = reader.cases(_RESULTS_AT_ONCE // (len(columns) + 1) if is_quick else _ONE_BY_ONE)
    blocks = (fill_block(calculator, own, columns, tally) for own in cases)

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


@contextmanager
def _open_lines(
    name: str, path: Path, encoding: str | None, vocabulary: Vocabulary
) -> Iterator[CaseTable]:
    """Of several sheets that could be the input table, it takes the one that has its name."""
    with ExitStack() as stack:
        try:
            table = stack.enter_context(open_table(str(path), vocabulary, None, encoding))
        except BadTable as error:
            if "--sheet" not in str(error):
                raise
            try:
                table = stack.enter_context(open_table(str(path), vocabulary, name, encoding))
            except BadTable:
                raise BadTable(error.trouble, f"Call the right sheet `{name}`.") from None
        yield table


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
        key=given.key or kept.key,
    )
    base = read_settings(program, options.get("example"), ()).values
    in_file, typed = (read_settings(program, None, own.settings) for own in (kept, given))
    for line in (*in_file.notes, *typed.notes):
        note(line)
    matcher = with_line_mappings(ColumnMatcher(program, mapping, base, {}))
    tables = (
        {table_row(matcher, word).key: file for word, file in own.tables} for own in (kept, given)
    )
    files, named = tables
    if len(named) < len(given.tables):
        raise BadTable("--table names one input table twice. Put its lines in one file.")
    matcher = replace(matcher, mapping=replace(matcher.mapping, tables=(*(files | named).items(),)))
    columns = (own for own in given.columns if own.row and own in matcher.mapping.columns)
    mapped = {matcher.input(own.row).key for own in columns}
    if both := sorted(mapped & set(typed.values)):
        raise BadTable(f"{program.row[both[0]].title} is given by both --map and --set.")
    fixed = {key: value for key, value in in_file.values.items() if key not in mapped}
    return replace(matcher, fixed=fixed | typed.values)
