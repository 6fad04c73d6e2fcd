"""Write each methodology's module, fixtures and pages. A failed build changes nothing."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from methodic import driver
from methodic.commands.terminal import Failure, report, say
from methodic.diagnostics import has_errors, in_reading_order
from methodic.diagnostics.wording import counted, listed
from methodic.project.building import build, outputs_of, with_older_editions
from methodic.project.disk import Disk
from methodic.project.finding import gather
from methodic.project.planning import planned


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
    disk = Disk()
    roots, is_whole = gather(arguments.paths, disk)
    compilations = with_older_editions(roots, lambda path: driver.check(path, disk))
    diagnostics = in_reading_order(d for each in compilations for d in each.diagnostics)
    report(diagnostics)
    if has_errors(diagnostics):
        raise Failure("nothing was written, because of the errors above.")
    outputs = outputs_of(compilations)
    if arguments.check:
        plan = planned(outputs, arguments.out, is_whole)
        if plan.stale:
            edited = f" Edited after the last build: {listed(map(str, plan.edited))}."
            names = f"{listed(map(str, plan.stale))}.{edited * bool(plan.edited)}"
            raise Failure(f"these files are stale: {names} Run `methodic build`.")
        say("Everything is up to date.")
        return 0
    changed, copied, copies = build(outputs, arguments.out, is_whole, arguments.force)
    if copied:
        files = counted(len(copied), "replaced file")
        say(f"note: in case of an edit that you need, {copies} has a copy of {files}.")
    say(f"{counted(len(changed), 'file')} changed." if changed else "Everything is up to date.")
    return 0
