"""Run every check and every example, and report all the errors."""

import json
from argparse import ArgumentParser, Namespace

from methodic import driver
from methodic.commands.check_summary import in_json, in_words
from methodic.commands.terminal import report, say
from methodic.diagnostics import has_errors, in_reading_order
from methodic.diagnostics.render import as_json, printable
from methodic.diagnostics.wording import counted
from methodic.project.disk import Disk
from methodic.project.finding import gather


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="specs or folders (default: ./specs)"
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")
    parser.add_argument(
        "--coverage", action="store_true", help="list all that no example exercises"
    )


def run(arguments: Namespace) -> int:
    disk = Disk()
    compilations = [driver.check(path, disk) for path in gather(arguments.paths, disk)[0]]
    diagnostics = in_reading_order(d for each in compilations for d in each.diagnostics)
    computed = [each for each in compilations if each.calculator and not each.is_library]
    if arguments.format == "json":
        found, summaries = list(map(as_json, diagnostics)), list(map(in_json, computed))
        print(json.dumps({"diagnostics": found, "methodologies": summaries}, indent=2))
    else:
        report(diagnostics)
        for compilation in computed:
            if arguments.coverage or not compilation.has_errors:
                print("\n".join(map(printable, in_words(compilation, arguments.coverage))))
        if errors := sum(diagnostic.severity == "error" for diagnostic in diagnostics):
            say(f"{counted(errors, 'error')}.")
    return int(has_errors(diagnostics))
