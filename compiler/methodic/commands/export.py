"""Write a workbook with live formulas, which opens with a case or with several side by side."""

import re
from argparse import ArgumentParser, Namespace

from methodic.commands.case import add_settings, add_spec, model_and_cases, only_case, warnings_of
from methodic.commands.terminal import say


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    add_settings(parser)
    parser.add_argument(
        "-o", "--output", required=True, metavar="FILE.xlsx", help="the workbook to write"
    )


def run(arguments: Namespace) -> int:
    model, cases = model_and_cases(arguments)
    if len(cases) > 1:
        compared = model.compare(cases)
        compared.export(arguments.output)
        notes = compared.worksheet(all=True).notes
        warnings = [
            re.sub("^error: (.*)", r"warning: refused in the workbook: \1", n) for n in notes
        ]
    else:
        case = model.export(arguments.output, only_case(cases), example=arguments.example)
        warnings = warnings_of(case) if case else []
    for warning in warnings:
        say(warning)
    say(f"Wrote {arguments.output}.")
    return 0
