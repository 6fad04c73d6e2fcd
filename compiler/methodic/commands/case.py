"""The arguments by which a command takes one case: a spec, an example and some inputs."""

from argparse import ArgumentParser, Namespace

import methodic
from methodic.api.inputs import read_inputs


def add_spec(parser: ArgumentParser) -> None:
    parser.add_argument(
        "spec", metavar="SPEC", help="a path, or the name of a spec in ./specs or in methodic"
    )


def add_settings(parser: ArgumentParser) -> None:
    parser.add_argument("--example", metavar="NAME", help="start from this example's inputs")
    parser.add_argument(
        "settings",
        nargs="*",
        metavar="ROW=VALUE",
        help='an input, like A=300, unit_size="0.3 GW", or for a table roofs=roofs.csv',
    )


def model_and_inputs(arguments: Namespace) -> tuple[methodic.Model, methodic.Inputs]:
    model = methodic.load(arguments.spec)
    return model, read_inputs(model._program, arguments.example, None, arguments.settings)


def warnings_of(case: methodic.Case) -> list[str]:
    return [note for note in case.worksheet(all=True).notes if note.startswith("warning")]
