"""Lay specs out in the one standard way. A file that cannot be read is left as it is."""

from argparse import ArgumentParser, Namespace

import methodic
from methodic.commands.terminal import Failure, report, say
from methodic.diagnostics.wording import counted, listed


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="files or folders (default: ./specs)"
    )
    parser.add_argument(
        "--check", action="store_true", help="write nothing, and fail if a file would change"
    )


def run(arguments: Namespace) -> int:
    result = methodic.fmt(*arguments.paths, check=arguments.check)
    report(result.diagnostics)
    for path in result.changed:
        say(f"{'would change' if arguments.check else 'changed'} {path}")
        if path in result.reencoded:
            say("note: it was read as Windows-1252. Look over its accents and signs in UTF-8.")
    if result.unreadable:
        files = listed(map(str, result.unreadable))
        raise Failure(f"because of the errors above, nothing was done to {files}.")
    if result.changed and arguments.check:
        raise Failure(f"{counted(len(result.changed), 'file')} would change. Run `methodic fmt`.")
    if not result.changed:
        say(f"{counted(len(result.unchanged), 'file')} already laid out.")
    return 0
