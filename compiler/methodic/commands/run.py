"""Compute one case, and print it as the filled worksheet."""

import json
from argparse import ArgumentParser, Namespace

from methodic.commands.case import add_settings, add_spec, model_and_inputs
from methodic.commands.terminal import print_csv, say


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


def run(arguments: Namespace) -> int:
    model, inputs = model_and_inputs(arguments)
    case = model.run(inputs)
    if arguments.format == "table":
        sheet = case.worksheet(*arguments.section, all=arguments.all)
        print(sheet.text)
    else:
        sheet, data = case.worksheet(all=True), case.to_dict(*arguments.section)
        if arguments.format == "json":
            print(json.dumps(data, indent=2))
        else:
            headings = ("name", "designation", "label", "unit", "value")
            print_csv([headings, *(row.values() for row in data["rows"])])
    for note in sheet.notes:
        say(note)
    return 0
