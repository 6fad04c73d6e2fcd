"""Write an Excel workbook as a spec, and say what is wrong with the workbook."""

import json
import sys
from argparse import ArgumentParser, Namespace
from contextlib import closing

import methodic
from methodic.commands.terminal import ProgressBar


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("book", metavar="BOOK", help="an xlsx, xlsm, xls or ods file")
    parser.add_argument("-o", "--output", required=True, metavar="DIR", help="the spec's folder")
    parser.add_argument(
        "--earlier", metavar="DIR", help="an earlier edition's import, whose row names are kept"
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(arguments: Namespace) -> int:
    with closing(ProgressBar(" formulas")) as bar:
        result = methodic.import_workbook(
            arguments.book,
            arguments.output,
            earlier=arguments.earlier,
            on_progress=bar.show_step if sys.stderr.isatty() else None,
        )
    print(json.dumps(result.to_dict()) if arguments.format == "json" else result)
    return 0
