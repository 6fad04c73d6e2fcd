"""Move one input at a time, and rank the inputs by how far a result moves."""

from argparse import ArgumentParser, Namespace

from methodic.commands.case import model_and_inputs
from methodic.commands.terminal import Failure
from methodic.commands.what_if import add_study, percent, show


def configure(parser: ArgumentParser) -> None:
    vary = "rank only this input, as A or A=200..400; may be repeated (default: every input)"
    add_study(parser, vary, "the row to watch", required=False)
    words = "how far down and up a number with no range moves, of its own value (default 10%%)"
    parser.add_argument("--by", type=percent, default=10.0, metavar="PERCENT", help=words)


def run(arguments: Namespace) -> int:
    if len(arguments.result) > 1:
        raise Failure("inputs are ranked on one --result at a time.", status=2)
    model, inputs = model_and_inputs(arguments)
    study = model.rank(arguments.result[0], inputs, vary=arguments.vary, by=arguments.by)
    return show(study, arguments)
