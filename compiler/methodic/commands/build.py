"""Write each methodology's module, fixtures and pages. A failed build changes nothing."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

import methodic
from methodic.commands.terminal import Failure, report, say
from methodic.diagnostics.wording import counted, listed


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="specs or folders (default: ./specs)"
    )
    parser.add_argument(
        "--out", type=Path, default=Path(), metavar="DIR", help="where generated/ and site/ go"
    )
    ways = parser.add_mutually_exclusive_group()
    ways.add_argument(
        "--check", action="store_true", help="write nothing, and fail if anything is stale"
    )
    ways.add_argument(
        "--force", action="store_true", help="replace files that were edited, and save copies"
    )


def run(arguments: Namespace) -> int:
    changed, edited, copies, diagnostics = methodic.build(
        *arguments.paths, out=arguments.out, check=arguments.check, force=arguments.force
    )
    report(diagnostics)
    if arguments.check and changed:
        more = f" Edited after the last build: {listed(map(str, edited))}." if edited else ""
        names = listed(map(str, changed))
        raise Failure(f"these files are stale: {names}.{more} Run `methodic build`.")
    if copies:
        files = counted(len(edited), "replaced file")
        say(f"note: in case of an edit that you need, {copies} has a copy of {files}.")
    say(f"{counted(len(changed), 'file')} changed." if changed else "Everything is up to date.")
    return 0
