"""Find the value of an input at which a result reaches a target (goal seek)."""

from argparse import ArgumentParser, Namespace

from methodic.commands.case import model_and_inputs
from methodic.commands.terminal import Failure
from methodic.commands.what_if import add_study, percent, show


def configure(parser: ArgumentParser) -> None:
    add_study(parser, "the input to find, as A, or with a range to search, as A=100..900")
    parser.add_argument("--target", required=True, metavar="ROW=VALUE", help="the result wanted")
    words = "how near counts, where the result moves in steps (default 0.1%% of the target)"
    parser.add_argument("--within", type=percent, default=0.1, metavar="PERCENT", help=words)


def run(arguments: Namespace) -> int:
    row, equals, value = arguments.target.partition("=")
    if len(arguments.vary) > 1 or not equals:
        raise Failure("give one --vary ROW and one --target ROW=VALUE.", status=2)
    model, inputs = model_and_inputs(arguments)
    study = model.seek(arguments.vary, row.strip(), value, inputs, within=arguments.within)
    return show(study, arguments)
