"""Computes a case for each row of a table in a file, and writes the table with its results."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import IO, Any

from methodic.evaluate.calculator import Calculator
from methodic.evaluate.packing import is_packable
from methodic.lower.program import Program
from methodic.tables import BadTable
from methodic.tables.layout import Vocabulary
from methodic.tools.batch.case_table import CaseTable
from methodic.tools.batch.cases import CaseReader
from methodic.tools.batch.filling import FilledBlock, Tally, fill_block
from methodic.tools.batch.input_tables import LineSource, case_reader
from methodic.tools.batch.layers import layered_matcher
from methodic.tools.batch.mapping import TableOptions, file_mapping, given_mapping
from methodic.tools.batch.mapping_files import MappingFile
from methodic.tools.batch.matching import ColumnMatcher
from methodic.tools.batch.notes import input_notes
from methodic.tools.batch.read_file import file_record, open_table
from methodic.tools.batch.record import Record, spec_record
from methodic.tools.batch.results import ResultColumn
from methodic.tools.batch.writing import distinct, write_table

_RESULTS_AT_ONCE = 4_000_000
SLOW_CASES_AT_ONCE = 500
"""The size of a block whose cases are computed one by one."""

Note = Callable[[str], object]
Progress = Callable[[int, int | None], object]
"""It is told how many rows are written, and about how many there are."""


@contextmanager
def open_cases(
    program: Program,
    file: str | IO[bytes],
    options: TableOptions,
    mappings: Sequence[MappingFile],
    note: Note,
    is_recorded: bool = False,
) -> Iterator[CaseReader]:
    """`note` is told where each input comes from, and at the end what was left out."""
    layers = [*map(file_mapping, mappings), given_mapping(options)]
    matcher = layered_matcher(program, layers, options.get("example"), note)
    sheet, encoding = options.get("sheet"), options.get("encoding")
    with open_table(file, matcher.vocabulary, sheet, encoding, is_recorded) as table:
        reader, notes = joined_reader(table, matcher, encoding)
        for line in (*input_notes(reader), *notes):
            note(line)
        yield reader
    for line in table.notes:
        note(line)


def joined_reader(
    table: CaseTable, matcher: ColumnMatcher, encoding: str | None
) -> tuple[CaseReader, list[str]]:
    """A reader that has read the mapping's input tables, and notes on those."""
    names = matcher.program.row
    sources = {
        key: LineSource(str(path), partial(_open_lines, names[key].name, path, encoding))
        for key, path in matcher.mapping.tables
    }
    return case_reader(table, matcher, sources)


def reader_record(reader: CaseReader) -> dict[str, Any]:
    """The spec, and where each of its inputs comes from."""
    matcher, mapping = reader.matcher, reader.matcher.mapping
    columns = {
        own.row.key: {"heading": own.heading, "unit": own.unit.text or own.row.unit.text}
        | ({"values": dict(own.meanings)} if own.meanings else {})
        for own in reader.sources
    }
    tables = {key: file_record(path) for key, path in mapping.tables}
    return {
        **spec_record(matcher.program, matcher.settings, [*reader.varied, *tables]),
        "columns": columns,
        "formulas": dict(mapping.formulas),
        "conditions": [own._asdict() for own in mapping.conditions],
        "input_tables": tables,
        "assumptions": list(mapping.assumptions),
    }


def source_record(
    table: CaseTable, options: TableOptions, mappings: Sequence[MappingFile]
) -> dict[str, Any]:
    """The table and how it was opened, and the whole text of each mapping file."""
    opening = {key: options.get(key) for key in ("sheet", "encoding", "decimal", "key")}
    files = {own.path: own.text for own in mappings if own.path}
    return {
        "table": {**table.identity, **{key: own for key, own in opening.items() if own}},
        "mapping": [{"file": path.name, "text": text} for path, text in files.items()],
    }


def fill_file(
    calculator: Calculator,
    reader: CaseReader,
    columns: Sequence[ResultColumn],
    draft: Path,
    suffix: str,
    progress: Progress,
    record: Record,
) -> Tally:
    """Write the table with `columns` added, in the format that `suffix` names."""
    tally, table = Tally(), reader.table
    progress(0, table.rows)
    headings = distinct(table.headings, [*(own.heading for own in columns), "warnings", "error"])
    is_quick = is_packable(calculator.program)
    cases = reader.cases(_RESULTS_AT_ONCE // (len(columns) + 1) if is_quick else SLOW_CASES_AT_ONCE)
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
        write_table(headings, ahead(worker), reader.notation.decimal, draft, suffix, record)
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
