"""Write a workbook with live formulas, which opens with one case."""

from argparse import ArgumentParser, Namespace

from methodic.commands.case import add_settings, add_spec, model_and_inputs, warnings_of
from methodic.commands.terminal import say


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    add_settings(parser)
    parser.add_argument(
        "-o", "--output", required=True, metavar="FILE.xlsx", help="the workbook to write"
    )


def run(arguments: Namespace) -> int:
    model, inputs = model_and_inputs(arguments)
    case = model.export(arguments.output, inputs, example=arguments.example)
    for warning in warnings_of(case) if case else ():
        say(warning)
    say(f"Wrote {arguments.output}.")
    return 0
