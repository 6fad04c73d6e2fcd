"""Compute one case for each row of a table, and add the results to the table's own columns."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from functools import partial
from pathlib import Path

from methodic.commands.case import add_spec
from methodic.commands.opening import open_spec
from methodic.commands.tables.options import add_table_options
from methodic.commands.tables.reading import open_table
from methodic.commands.tables.writing import put_table, refuse_table_output
from methodic.commands.terminal import Failure, say
from methodic.diagnostics import Slip
from methodic.diagnostics.wording import listed
from methodic.evaluate.settings import BadSetting, find_row, read_settings
from methodic.lower.program import Program
from methodic.model.rows import Row
from methodic.syntax.encoding import decode
from methodic.tables import BadTable
from methodic.tools.batch.account import account
from methodic.tools.batch.cases import Reader
from methodic.tools.batch.filling import Filled, Tally, fill_block
from methodic.tools.batch.mapping import Mapping, read_mapping, typed_columns, typed_values
from methodic.tools.batch.matching import Matcher
from methodic.tools.batch.writing import SUFFIXES, distinct, write_table

_RESULTS_AT_ONCE = 4_000_000


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    parser.add_argument(
        "table", metavar="TABLE", help="a CSV file, a workbook or a Parquet file, or -"
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        type=Path,
        help=f"where to write, as {listed(SUFFIXES, 'or')} (default: CSV on standard output)",
    )
    parser.add_argument(
        "--only", action="append", default=[], metavar="ROW,ROW", help="add only these results"
    )
    add_table_options(parser)


def run(arguments: Namespace) -> int:
    if arguments.output:
        inputs = {"table": arguments.table, "mapping": arguments.mapping}
        refuse_table_output(arguments.output, inputs)
    calculator = open_spec(arguments.spec, arguments.output)
    tally = Tally()
    try:
        rows = _results(calculator.program, arguments.only)
        matcher = matcher_from(arguments, calculator.program)
        options = {"sheet": arguments.sheet, "encoding": arguments.encoding}
        with open_table(arguments.table, matcher.vocabulary, **options) as table:
            reader = Reader(table, matcher)
            for line in account(matcher, reader, table.headings):
                say(f"note: {line}")
            cases = reader.cases(most=_RESULTS_AT_ONCE // (len(rows) + 1))
            blocks = (fill_block(calculator, own, rows, tally) for own in cases)
            headings = distinct(
                table.headings, [*(row.heading for row in rows), "warnings", "error"]
            )
            decimal = reader.notation.decimal
            with ThreadPoolExecutor(1) as worker:
                filled = _shown(_ahead(blocks, worker), table.rows)
                put_table(arguments.output, partial(write_table, headings, filled, decimal))
    except (BadTable, BadSetting) as error:
        raise Failure(str(error)) from None
    for line in (*(f"note: {note}" for note in table.notes), *tally.lines(), *tally.advice()):
        say(line)
    return 1 if tally.refused else 0


def matcher_from(arguments: Namespace, program: Program) -> Matcher:
    """Raises `BadTable` or `BadSetting`."""
    kept = _kept_mapping(arguments.mapping) if arguments.mapping else Mapping()
    mapping = Mapping(
        (*kept.columns, *typed_columns(arguments.map)),
        (*kept.values, *typed_values(arguments.value)),
        blanks=arguments.blanks or kept.blanks,
        decimal=arguments.decimal or kept.decimal,
    )
    base = read_settings(program, arguments.example, ())
    in_file, typed = (read_settings(program, None, own) for own in (kept.settings, arguments.set))
    for note in (*in_file.notes, *typed.notes):
        say(f"note: {note}")
    matcher = Matcher(program, mapping, base.values, {})
    mapped = {matcher.input(own.row).key for own in typed_columns(arguments.map) if own.row}
    if both := sorted(mapped & set(typed.values)):
        raise BadTable(f"{program.row[both[0]].title} is given by both --map and --set.")
    fixed = {key: value for key, value in in_file.values.items() if key not in mapped}
    return Matcher(program, mapping, base.values, fixed | typed.values)


def _kept_mapping(path: str) -> Mapping:
    try:
        return read_mapping(path, decode(path, Path(path).read_bytes()).text)
    except Slip:
        raise BadTable(f"{path} is not a small text file, as a mapping is.") from None


def _results(program: Program, only: list[str]) -> list[Row]:
    words = [word.strip() for words in only for word in words.split(",") if word.strip()]
    keys = dict.fromkeys(find_row(program, word).key for word in words)
    return [program.row[key] for key in keys] or [r for r in program.rows if not r.is_input]


def _ahead(blocks: Iterator[Filled], worker: Executor) -> Iterator[Filled]:
    """The blocks, each read and computed while the one before it is being written."""
    coming = worker.submit(lambda: next(blocks, None))
    while block := coming.result():
        coming = worker.submit(lambda: next(blocks, None))
        yield block


def _shown(blocks: Iterator[Filled], rows: int | None) -> Iterator[Filled]:
    """The blocks, with a progress bar if someone is watching."""
    if not sys.stderr.isatty():
        yield from blocks
        return
    from tqdm import tqdm

    with tqdm(total=rows, unit=" rows", unit_scale=True, leave=False) as bar:
        for filled in blocks:
            yield filled
            bar.total = rows and max(rows, bar.n + filled.block.height)
            bar.update(filled.block.height)
