"""Compute one case, and print it as the filled worksheet."""

import json
from argparse import ArgumentParser, Namespace

from methodic.commands.case import add_settings, add_spec, model_and_inputs
from methodic.commands.terminal import print_csv, say
from methodic.diagnostics.wording import listed
from methodic.document import text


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
    sheet = case.worksheet(*arguments.section, all=arguments.all)._sheet
    if arguments.format == "json":
        print(json.dumps(case.to_dict(*arguments.section), indent=2))
    elif arguments.format == "csv":
        rows = case.to_dict(*arguments.section)["rows"]
        headings = ("name", "designation", "label", "unit", "value")
        print_csv([headings, *(row.values() for row in rows)])
    else:
        print(text.table(sheet))
        if sheet.other_parts:
            say(f"note: for more, add --all, or --section with {listed(sheet.other_parts, 'or')}.")
    for warning in sheet.warnings:
        say(f"warning: {warning}")
    return 0
