"""Draw inputs at random from a seed (Monte Carlo), and give the percentiles of results."""

from argparse import ArgumentParser, Namespace

from methodic.commands.case import model_and_inputs
from methodic.commands.terminal import Failure, print_csv, say
from methodic.commands.what_if import add_draws, add_study, draw_options, percents, show


def configure(parser: ArgumentParser) -> None:
    add_study(
        parser,
        'how an input is drawn: A=200..400, A=1,2,5, "A=normal(300, 20)", '
        '"A=triangular(200, 300, 500)" or "A=lognormal(300, 1.2)" '
        "(the spec's `uncertain` inputs are drawn too)",
        "a row to summarise; may be repeated",
        required=False,
    )
    methods = {"random": "the default", "lhs": "a Latin hypercube", "sobol": "a Sobol sequence"}
    add_draws(parser, "10,000", methods)
    words = "which to give (default 5,25,50,75,95)"
    parser.add_argument(
        "--percentiles", type=percents, default="5,25,50,75,95", metavar="P,P", help=words
    )
    parser.add_argument("--draws", action="store_true", help="print each case, as CSV")


def run(arguments: Namespace) -> int:
    if arguments.draws and (arguments.format == "json" or arguments.plot):
        raise Failure("--draws prints CSV alone. Leave out --format and --plot.", status=2)
    model, inputs = model_and_inputs(arguments)
    options = draw_options(arguments) | {"percentiles": arguments.percentiles}
    study = model.sample(arguments.vary, arguments.result, inputs, **options)
    if not arguments.draws or arguments.output or arguments.record:
        return show(study, arguments)
    print_csv(study.draws().to_rows())
    for note in study.notes:
        say(note)
    return 0
