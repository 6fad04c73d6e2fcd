"""Choose the best option for each row of a table, and give the totals and the cost curve."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import closing
from pathlib import Path

import methodic
from methodic.api.fleet_results import FORMATS, refuse_folder
from methodic.api.views import PLOT_FORMATS
from methodic.commands.table_options import (
    add_table_options,
    table_named,
    table_options,
)
from methodic.commands.terminal import ProgressBar, say
from methodic.diagnostics.wording import listed


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("study", metavar="STUDY", help="a TOML file, or a shipped study's name")
    words = "a CSV file, a workbook or a Parquet file, or -"
    parser.add_argument("table", metavar="TABLE", help=words)
    words = "the folder for the tables and plots (default: only print the summary)"
    parser.add_argument("-o", "--output", metavar="DIR", type=Path, help=words)
    parser.add_argument("--format", choices=FORMATS, default="csv", help="of the tables")
    parser.add_argument("--plots", choices=(*PLOT_FORMATS, "none"), default="png")
    words = "compute on the Dask cluster whose scheduler has this address"
    parser.add_argument("--dask", metavar="ADDRESS", help=words)
    add_table_options(parser, has_mapping=False)


def run(arguments: Namespace) -> int:
    plots = None if arguments.plots == "none" else arguments.plots
    if arguments.output:
        refuse_folder(arguments.output, arguments.format, plots)
    with closing(ProgressBar()) as bar:
        found = methodic.study(
            arguments.study,
            table_named(arguments.table),
            workers=arguments.dask,
            on_note=bar.note,
            on_progress=bar.show if sys.stderr.isatty() else None,
            **table_options(arguments),
        )
    for line in found.notes:
        say(line)
    if arguments.output:
        files = found.write(arguments.output, format=arguments.format, plots=plots)
        say(f"Wrote {listed(file.name for file in files)} in {arguments.output}.")
    print(found.text)
    return 1 if found.refused == found.rows else 0
