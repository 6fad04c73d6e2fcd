"""Run every check and every example, and report all the errors."""

import json
from argparse import ArgumentParser, Namespace

import methodic
from methodic.commands.terminal import report, say
from methodic.diagnostics.wording import counted


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="specs or folders (default: ./specs)"
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")
    parser.add_argument(
        "--coverage", action="store_true", help="list all that no example exercises"
    )


def run(arguments: Namespace) -> int:
    result = methodic.check(*arguments.paths)
    if arguments.format == "json":
        print(json.dumps(result.to_dict(), indent=2))
    else:
        report(result)
        if summary := result.summary(arguments.coverage):
            print(summary)
        if result.errors:
            say(f"{counted(len(result.errors), 'error')}.")
    return 1 if result.errors else 0
