"""Show what a revision changes: the edits, their effect on the results, and what they break."""

import json
from argparse import ArgumentParser, Namespace

import methodic
from methodic.commands.table_options import add_table_options, table_named, table_options
from methodic.commands.terminal import say


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "old",
        metavar="OLD",
        help="a spec, a git revision of one like HEAD~1:specs/NAME.method, or a revision of NEW",
    )
    parser.add_argument("new", metavar="NEW", help="a spec, or a git revision of one")
    parser.add_argument(
        "--result",
        action="append",
        default=[],
        metavar="ROW",
        help="show only this result, with each change's share of it",
    )
    parser.add_argument("--all", action="store_true", help="show unchanged results and every part")
    parser.add_argument("--format", choices=("text", "json", "markdown"), default="text")
    parser.add_argument(
        "--cases",
        metavar="TABLE",
        help="run the rows of this table in place of the examples; the options below read it",
    )
    add_table_options(parser)


def run(arguments: Namespace) -> int:
    cases, options = (
        table_named(arguments.cases) if arguments.cases else None,
        table_options(arguments),
    )
    diff = methodic.diff(
        arguments.old, arguments.new, result=arguments.result, cases=cases, **options
    )
    for kind, lines in (("note", diff.notes), ("warning", diff.warnings)):
        for line in lines:
            say(f"{kind}: {line}")
    if arguments.format == "json":
        print(json.dumps(diff.to_dict(), indent=2))
    else:
        write = diff.to_markdown if arguments.format == "markdown" else diff.to_text
        print(write(arguments.all), end="")
    return 0
