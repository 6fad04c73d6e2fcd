"""Compute one case for each row of a table, and add the results to the table's own columns."""

import codecs
import re
import shutil
import sys
import tempfile
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack, closing
from pathlib import Path

import methodic
from methodic.api.outputs import SUFFIXES
from methodic.commands.case import add_spec
from methodic.commands.table_options import (
    add_table_options,
    table_named,
    table_options,
)
from methodic.commands.terminal import Failure, ProgressBar, goes_to_new_file
from methodic.diagnostics.wording import listed

_COMMA = re.compile(r",(?![^(]*\))")
"""One that parts two rows, and does not stand in `level(Pump, 63)`."""


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    parser.add_argument(
        "table", metavar="TABLE", help="a CSV file, a workbook or a Parquet file, or -"
    )
    words = f"where to write, as {listed(SUFFIXES, 'or')} (default: CSV on standard output)"
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, help=words)
    parser.add_argument(
        "--only", action="append", default=[], metavar="ROW,ROW", help="add only these results"
    )
    words = "also write what the output was computed from, as NAME.record.json beside it"
    parser.add_argument("--record", action="store_true", help=words)
    add_table_options(parser)


def run(arguments: Namespace) -> int:
    if arguments.record and not arguments.output:
        raise Failure("--record writes beside the output, so it needs -o FILE.", 2)
    with ExitStack() as stack:
        # Standard output also gets the table whole or not at all, so it is written here first.
        spare = arguments.output or stack.enter_context(tempfile.TemporaryDirectory())
        output = arguments.output or Path(spare, "results.csv")
        bar = stack.enter_context(closing(ProgressBar()))
        batch = methodic.batch(
            arguments.spec,
            table_named(arguments.table),
            output,
            only=[w.strip() for words in arguments.only for w in _COMMA.split(words) if w.strip()],
            record=arguments.record,
            on_note=bar.note,
            on_progress=bar.show if sys.stderr.isatty() else None,
            **table_options(arguments),
        )
        bar.close()
        if not arguments.output:
            _print_file(output)
    print(batch, file=sys.stderr)
    return 1 if batch.refused else 0


def _print_file(path: Path) -> None:
    """Only the start of a file keeps the byte order mark. A pipe's reader would not expect it."""
    keeps_mark = goes_to_new_file()
    sys.stdout.flush()
    with path.open("rb") as file:
        if keeps_mark or file.read(3) != codecs.BOM_UTF8:
            file.seek(0)
        shutil.copyfileobj(file, sys.stdout.buffer)
