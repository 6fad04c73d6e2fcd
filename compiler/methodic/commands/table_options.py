"""The options that say how to read cases from a table, and a bar that shows the progress."""

import sys
from argparse import ArgumentParser, Namespace
from typing import IO, Any

from methodic.tools.batch.mapping import TableOptions


def add_table_options(parser: ArgumentParser, has_mapping: bool = True) -> None:
    for name, form, words in (
        (
            "--map",
            '"COLUMN=ROW"',
            'the input that a column gives; "COLUMN=ROW [unit]" adds its unit',
        ),
        ("--value", '"ROW:CELL=VALUE"', "what a word in an input's column stands for"),
        ("--set", "ROW=VALUE", "one value of an input for every row"),
    ):
        parser.add_argument(name, action="append", default=[], metavar=form, help=words)
    parser.add_argument(
        "--table",
        action="append",
        default=[],
        dest="tables",
        metavar="ROW=FILE",
        help="the lines of an input table",
    )
    words = "the column that says to which case each line belongs (default: every line to all)"
    parser.add_argument("--key", metavar="COLUMN", help=words)
    parser.set_defaults(mapping=None)
    if has_mapping:
        parser.add_argument("--mapping", metavar="FILE", help="a TOML file that keeps such options")
    parser.add_argument("--example", metavar="NAME", help="take other inputs from this example")
    parser.add_argument(
        "--blanks",
        choices=("refuse", "default"),
        help="whether a blank cell refuses its row, as it does unless told, or takes the default",
    )
    parser.add_argument("--decimal", choices=(".", ","), metavar="MARK", help="`.` or `,`")
    parser.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook")
    parser.add_argument("--encoding", metavar="NAME", help="of a text file, like cp1251")


def table_options(arguments: Namespace) -> dict[str, Any]:
    return {name: getattr(arguments, name) for name in TableOptions.__annotations__}


def table_named(name: str) -> str | IO[bytes]:
    return sys.stdin.buffer if name == "-" else name
