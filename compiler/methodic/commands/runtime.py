"""Fetch what the site's editor needs to run in a browser. Run it again after an upgrade."""

import warnings
from argparse import ArgumentParser, Namespace
from pathlib import Path

import methodic
from methodic.commands.terminal import say


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, default=Path(), metavar="DIR", help="where site/ is, as for build"
    )


def run(arguments: Namespace) -> int:
    with warnings.catch_warnings(record=True) as caught:
        folder = methodic.add_runtime(arguments.out, progress=say)
    for warning in caught:
        say(f"warning: {warning.message}")
    say(f"The editor's runtime is in {folder}. Git ignores it.")
    return 0
