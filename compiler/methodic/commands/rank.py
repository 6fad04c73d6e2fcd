"""Rank the inputs by how far each moves a result, or by its share of the result's variance."""

from argparse import ArgumentParser, Namespace

from methodic.commands.case import model_and_inputs
from methodic.commands.terminal import Failure
from methodic.commands.what_if import add_draws, add_study, draw_options, percent, show


def configure(parser: ArgumentParser) -> None:
    vary = "rank only this input, as A or A=200..400; may be repeated (default: every input)"
    add_study(parser, vary, "the row to watch", required=False)
    words = "how far down and up a number with no range moves, of its own value (default 10%%)"
    parser.add_argument("--by", type=percent, default=10.0, metavar="PERCENT", help=words)
    methods = {"swing": "move one at a time (default)", "sobol": "draw the uncertain inputs"}
    add_draws(parser, "4,096", methods)


def run(arguments: Namespace) -> int:
    if len(arguments.result) > 1:
        raise Failure("inputs are ranked on one --result at a time.", status=2)
    model, inputs = model_and_inputs(arguments)
    options = draw_options(arguments) | {"vary": arguments.vary, "by": arguments.by}
    return show(model.rank(arguments.result[0], inputs, **options), arguments)
