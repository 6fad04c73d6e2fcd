"""The arguments by which a command takes its case: a spec, an example or a file, and inputs."""

from argparse import ArgumentParser, Namespace

import methodic
from methodic.api.inputs import read_inputs
from methodic.commands.terminal import Failure
from methodic.diagnostics.wording import listed


def add_spec(parser: ArgumentParser) -> None:
    parser.add_argument(
        "spec", metavar="SPEC", help="a path, or the name of a spec in ./specs or in methodic"
    )


def add_settings(parser: ArgumentParser) -> None:
    parser.add_argument("--example", metavar="NAME", help="start from this example's inputs")
    parser.add_argument(
        "--case", action="append", default=[], metavar="FILE", help="start from this case file"
    )
    parser.add_argument(
        "--pick", action="append", default=[], metavar="NAME", help="take this case of the file"
    )
    parser.add_argument(
        "settings",
        nargs="*",
        metavar="ROW=VALUE",
        help='an input, like A=300, unit_size="0.3 GW", or for a table roofs=roofs.csv',
    )


def model_and_inputs(arguments: Namespace) -> tuple[methodic.Model, methodic.Inputs]:
    """For a command that takes one case."""
    model, cases = model_and_cases(arguments)
    return model, only_case(cases)


def model_and_cases(arguments: Namespace) -> tuple[methodic.Model, dict[str, methodic.Inputs]]:
    """Each `ROW=VALUE` holds for every case. One that comes from no file has an empty name."""
    if arguments.case and arguments.example:
        raise Failure("give either --case or --example.", status=2)
    if arguments.pick and not arguments.case:
        raise Failure("--pick takes a case from a file. Name that with --case FILE.", status=2)
    for word in arguments.settings:
        if word.lower().endswith(".json") and "=" not in word:
            raise Failure(f"to open a case file, write --case {word}.", status=2)
    model = methodic.load(arguments.spec)
    program, settings = model._program, arguments.settings
    if not arguments.case:
        return model, {"": read_inputs(program, arguments.example, None, settings)}
    saved = model.open_cases(*arguments.case, pick=arguments.pick)
    is_one = len(saved) == 1
    return model, {n: read_inputs(program, None, saved[n], settings, is_one) for n in saved}


def only_case(cases: dict[str, methodic.Inputs], taker: str = "this command") -> methodic.Inputs:
    if len(cases) > 1:
        names = listed((f'"{name}"' for name in cases), "or")
        raise Failure(f"{taker} takes one case. Add --pick with {names}.", status=2)
    return next(iter(cases.values()))


def warnings_of(case: methodic.Case) -> list[str]:
    return [note for note in case.worksheet(all=True).notes if note.startswith("warning")]
