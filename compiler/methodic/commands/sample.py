"""Draw inputs at random from a seed (Monte Carlo), and give the percentiles of results."""

from argparse import ArgumentParser, Namespace

from methodic.commands.case import model_and_inputs
from methodic.commands.what_if import add_study, number, percents, show


def configure(parser: ArgumentParser) -> None:
    add_study(
        parser,
        'how an input is drawn: A=200..400, A=1,2,5, "A=normal(300, 20)", '
        '"A=triangular(200, 300, 500)" or "A=lognormal(300, 1.2)"',
        "a row to summarise; may be repeated",
    )
    for flag, read, default, form, words in (
        ("--cases", number, "10,000", "N", "how many to draw"),
        ("--seed", number, "0", "N", "the same seed gives the same draws"),
        ("--percentiles", percents, "5,25,50,75,95", "P,P", "which to give"),
    ):
        words += f" (default {default})"
        parser.add_argument(flag, type=read, default=default, metavar=form, help=words)


def run(arguments: Namespace) -> int:
    model, inputs = model_and_inputs(arguments)
    options = {name: getattr(arguments, name) for name in ("cases", "seed", "percentiles")}
    return show(model.sample(arguments.vary, arguments.result, inputs, **options), arguments)
