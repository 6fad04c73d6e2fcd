"""Show how a number arose: its formula, its numbers and units, and the rows behind it."""

import json
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from methodic.commands.case import add_settings, add_spec, settings_from
from methodic.commands.opening import open_spec
from methodic.commands.terminal import Failure, aligned, say
from methodic.diagnostics.wording import counted
from methodic.evaluate.settings import BadSetting, find_row
from methodic.tools.explain.case import Case
from methodic.tools.explain.layout import as_json, as_lines
from methodic.tools.explain.tree import explain, subject_of


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    parser.add_argument("row", metavar="ROW", help="the row's name or designation")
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
    calculator = open_spec(arguments.spec)
    try:
        row = find_row(calculator.program, arguments.row)
    except BadSetting as error:
        raise Failure(str(error)) from None
    case = Case(calculator, settings_from(arguments, calculator))
    if case.refusal and calculator.program.row[case.refusal.row].is_required:
        _refuse_missing(case, case.refusal.row, case.refusal.message)
    explanation = explain(case, subject_of(case, row.key), arguments.depth)
    if arguments.format == "json":
        print(json.dumps(as_json(explanation, case), indent=2))
    else:
        print(aligned(as_lines(explanation, case)), flush=True)
    if explanation.is_cut and arguments.depth is None:
        shown = counted(explanation.depth, "level")
        say(f"note: this stops after {shown}. For more, add --depth N or --depth all.")
    if case.refusal:
        if explanation.root != row.key:
            say(f"note: {row.title} has no value, so this explains the row that refuses the case.")
        raise Failure(case.refusal.message)
    return 0


def _refuse_missing(case: Case, key: str, message: str) -> None:
    if key not in case.settings:
        examples = case.program.examples
        other = f", or add --example {examples[0].name}" if examples else ""
        raise Failure(f"{message} Write ROW=VALUE{other}.")


def _depth(text: str) -> int:
    if text == "all":
        return sys.maxsize
    if not (text.isascii() and text.isdigit() and len(text) < 10):
        raise ArgumentTypeError(f"`{text}` is neither a whole number nor `all`")
    return int(text)
