"""Show how a number arose: its formula, its numbers and units, and the rows behind it."""

import json
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from methodic import Refusal
from methodic.commands.case import add_settings, add_spec, model_and_inputs
from methodic.commands.terminal import Failure, say


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    parser.add_argument(
        "row", metavar="ROW", help='a name or a designation, or a member like "income(2)"'
    )
    add_settings(parser)
    parser.add_argument(
        "--depth",
        type=_depth,
        metavar="N",
        help="how many levels of formulas to show, or `all` (default: as many as fit in 60 rows)",
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(arguments: Namespace) -> int:
    if "=" in arguments.row:
        raise Failure(f"name the row to explain before `{arguments.row}`.", status=2)
    model, inputs = model_and_inputs(arguments)
    try:
        explanation = model.explain(arguments.row, inputs, depth=arguments.depth)
    except Refusal as refusal:
        if not refusal.row:
            raise
        # Only a missing input leaves nothing to explain.
        other = "".join(f", or add --example {name}" for name in list(model.examples)[:1])
        raise Failure(f"{refusal} Write ROW=VALUE{other}.") from None
    is_json = arguments.format == "json"
    print(json.dumps(explanation.to_dict(), indent=2) if is_json else explanation.text, flush=True)
    for note in explanation.notes:
        say(note)
    if explanation.refusal:
        raise explanation.refusal
    return 0


def _depth(text: str) -> int | str:
    if text == "all":
        return text
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        raise ArgumentTypeError(f"`{text}` is neither a whole number nor `all`")
    return int(text)
