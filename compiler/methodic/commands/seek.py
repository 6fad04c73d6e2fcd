"""Find the inputs at which a result reaches a target, breaks even, or is its least or most."""

from argparse import ArgumentParser, Namespace

import methodic
from methodic.api.inputs import read_inputs
from methodic.commands.case import model_and_cases, only_case
from methodic.commands.terminal import Failure
from methodic.commands.what_if import add_study, percent, show


def configure(parser: ArgumentParser) -> None:
    vary = "the input to find, as A, or with a range to search, as A=100..900"
    add_study(parser, f"{vary}; may be repeated for the least or the most")
    words = "the result wanted: ROW=VALUE, ROW=least, ROW=most, or for a break-even only ROW"
    parser.add_argument("--target", required=True, metavar="ROW=VALUE", help=words)
    words = "how near counts, where the result moves in steps (default 0.1%% of the target)"
    parser.add_argument("--within", type=percent, default=0.1, metavar="PERCENT", help=words)
    words = "how the second scenario of a break-even differs; may be repeated"
    parser.add_argument("--versus", action="append", default=[], metavar="ROW=VALUE", help=words)
    words = "the second scenario's own spec, whose inputs are then its defaults and --versus"
    parser.add_argument("--versus-spec", metavar="SPEC", help=words)


def run(arguments: Namespace) -> int:
    row, equals, value = arguments.target.partition("=")
    has_versus = bool(arguments.versus or arguments.versus_spec)
    is_extreme = value.strip().lower() in ("least", "most")
    if equals and has_versus:
        raise Failure(f"a break-even has no value to reach. Write --target {row}.", status=2)
    if (len(arguments.vary) > 1 and not is_extreme) or not (equals or has_versus or arguments.case):
        raise Failure(_USAGE, status=2)
    model, cases = model_and_cases(arguments)
    versus = None
    if not equals and not has_versus:
        if len(cases) != 2:
            raise Failure("a break-even takes two cases. Name each with --pick.", status=2)
        inputs, versus = cases.values()
    else:
        inputs = only_case(cases)
    if other := arguments.versus_spec:
        versus = read_inputs(methodic.load(other)._program, None, None, arguments.versus)
    elif has_versus:
        versus = read_inputs(model._program, None, inputs, arguments.versus)
    target, options = value if equals else None, {"within": arguments.within, "versus": versus}
    return show(model.seek(arguments.vary, row.strip(), target, inputs, **options), arguments)


_USAGE = (
    "give one --vary ROW and one --target ROW=VALUE. For a break-even, add --versus ROW=VALUE. "
    "Several inputs can vary only for --target ROW=least or ROW=most."
)
