"""What the what-if commands share: their arguments, and how they print."""

import json
from argparse import ArgumentParser, Namespace
from typing import Any

import methodic
from methodic.commands.case import add_settings, add_spec
from methodic.commands.terminal import Failure, print_csv, say


def add_study(parser: ArgumentParser, vary: str, result: str = "", required: bool = True) -> None:
    """`vary` and `result` are the help of those flags. Without `result`, there is no plot."""
    add_spec(parser)
    add_settings(parser)
    parser.add_argument(
        "--vary", action="append", default=[], required=required, metavar="ROW=VALUES", help=vary
    )
    parser.add_argument("--format", choices=("table", "json", "csv"), default="table")
    if result:
        parser.add_argument(
            "--result", type=str.strip, action="append", required=True, metavar="ROW", help=result
        )
        parser.add_argument("--plot", metavar="FILE", help="a .png, .svg or .pdf")
        words = "also write the table, as .csv, .tsv, .xlsx, .parquet or .json"
        parser.add_argument("-o", "--output", metavar="FILE", help=words)
        words = "also write what that file was computed from, as NAME.record.json"
        parser.add_argument("--record", action="store_true", help=words)


def add_draws(parser: ArgumentParser, cases: str, methods: dict[str, str]) -> None:
    """The first of the `methods` is the default."""
    words = "; ".join(f"{name}: {meaning}" for name, meaning in methods.items())
    parser.add_argument("--method", choices=methods, default=next(iter(methods)), help=words)
    for flag, default, words in (
        ("--cases", cases, "how many to draw"),
        ("--seed", "0", "the same seed gives the same draws"),
    ):
        words += f" (default {default})"
        parser.add_argument(flag, type=number, default=default, metavar="N", help=words)
    words = "the rank correlation of two inputs that are drawn; may be repeated"
    parser.add_argument("--correlate", action="append", default=[], metavar="A,B=0.6", help=words)


def draw_options(arguments: Namespace) -> dict[str, Any]:
    return {name: getattr(arguments, name) for name in ("method", "cases", "seed", "correlate")}


def show(study: methodic.Study, arguments: Namespace) -> int:
    if getattr(arguments, "output", None):
        study.save(
            arguments.output, draws=vars(arguments).get("draws", False), record=arguments.record
        )
    elif getattr(arguments, "record", False):
        raise Failure("--record writes beside the output, so it needs -o FILE.", 2)
    if getattr(arguments, "plot", None) is not None:
        study.plot(arguments.plot)
    if arguments.format == "json":
        print(json.dumps(study.to_dict(), indent=2))
    elif arguments.format == "csv":
        print_csv(study.to_rows())
    else:
        print(study.text)
    for note in study.notes:
        say(note)
    return 0


# argparse names these functions in its message for a value that they cannot read.
def number(text: str) -> int:
    return int(text.replace(",", ""))


def percent(text: str) -> float:
    return float(text.strip().removesuffix("%"))


def percents(text: str) -> list[float]:
    return list(map(percent, text.split(",")))
