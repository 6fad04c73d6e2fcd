"""Compute one case, and print it as the filled worksheet."""

import json
from argparse import ArgumentParser, Namespace

from methodic import Case
from methodic.commands.case import add_settings, add_spec, model_and_inputs, warnings_of
from methodic.commands.terminal import Failure, print_csv, say
from methodic.document.data import member_lines


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    add_settings(parser)
    parser.add_argument("--format", choices=("table", "json", "csv"), default="table")
    parser.add_argument(
        "--section",
        action="append",
        default=[],
        metavar="NAME",
        help="show only this part or section",
    )
    parser.add_argument("--all", action="store_true", help="show every part, not only the first")
    parser.add_argument(
        "--table", metavar="SET", help="show only the lists over this set or input table, in full"
    )


def run(arguments: Namespace) -> int:
    if arguments.table and arguments.section:
        raise Failure("give either --table or --section.", status=2)
    model, inputs = model_and_inputs(arguments)
    case = model.run(inputs)
    notes = (_print_table if arguments.table else _print_sheet)(case, arguments)
    for note in notes:
        say(note)
    return 0


def _print_sheet(case: Case, arguments: Namespace) -> list[str]:
    if arguments.format == "table":
        sheet = case.worksheet(*arguments.section, all=arguments.all)
        print(sheet.text)
        return sheet.notes
    data = case.to_dict(*arguments.section)
    if arguments.format == "json":
        print(json.dumps(data, indent=2))
    else:
        print_csv(member_lines(data["rows"]))
    return warnings_of(case)


def _print_table(case: Case, arguments: Namespace) -> list[str]:
    table = case.table(arguments.table)
    if arguments.format == "table":
        print(table.text)
    elif arguments.format == "csv":
        print_csv(table.to_rows())
    else:
        headings, *lines = table.to_rows()
        print(json.dumps({"headings": headings, "lines": lines}, indent=2))
    return table.notes
