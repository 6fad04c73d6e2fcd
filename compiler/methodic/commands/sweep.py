"""Compute results for every combination of the values of one or more inputs."""

from argparse import ArgumentParser, Namespace

from methodic.commands.case import model_and_inputs
from methodic.commands.what_if import add_study, number, show


def configure(parser: ArgumentParser) -> None:
    vary = 'an input\'s values: A=100..900, "A=100..900 by 50", A=1,2,5 or a choice'
    add_study(parser, vary, "a row to show; may be repeated")
    words = "how many values a range with no step has (default 11)"
    parser.add_argument("--points", type=number, default=11, metavar="N", help=words)


def run(arguments: Namespace) -> int:
    model, inputs = model_and_inputs(arguments)
    study = model.sweep(arguments.vary, arguments.result, inputs, points=arguments.points)
    return show(study, arguments)
