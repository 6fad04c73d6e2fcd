"""Run every check and every example, and report all the errors."""

import json
from argparse import ArgumentParser, Namespace
from typing import Any

from methodic import driver
from methodic.commands.disk import Disk
from methodic.commands.locate import gather
from methodic.commands.terminal import report, say
from methodic.diagnostics import has_errors, in_reading_order
from methodic.diagnostics.render import as_json
from methodic.diagnostics.wording import counted


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="specs or folders (default: ./specs)"
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(arguments: Namespace) -> int:
    disk = Disk()
    compilations = [driver.check(path, disk) for path in gather(arguments.paths, disk)[0]]
    diagnostics = in_reading_order(d for each in compilations for d in each.diagnostics)
    sound = [each for each in compilations if not each.has_errors and not each.is_library]
    if arguments.format == "json":
        summaries = [_summary(compilation) for compilation in sound]
        print(
            json.dumps(
                {"diagnostics": list(map(as_json, diagnostics)), "methodologies": summaries},
                indent=2,
            )
        )
    else:
        report(diagnostics)
        for compilation in sound:
            print(_in_words(_summary(compilation)))
        if errors := sum(diagnostic.severity == "error" for diagnostic in diagnostics):
            say(f"{counted(errors, 'error')}.")
    return int(has_errors(diagnostics))


def _in_words(summary: dict[str, Any]) -> str:
    rows = f"{counted(summary['rows'], 'row')} ({summary['empirical']} empirical)"
    values = f"printed values that agree: {summary['agree']:,}; errata: {summary['errata']}"
    return f"{summary['name']}: {rows}, {counted(summary['examples'], 'example')}; {values}"


def _summary(compilation: driver.Compilation) -> dict[str, Any]:
    program = compilation.program
    assert program is not None
    expected = [entry for example in program.examples for entry in example.expected]
    return {
        "name": program.name,
        "rows": len(program.rows),
        "empirical": sum(row.empirical is not None for row in program.rows),
        "examples": len(program.examples),
        "agree": sum(entry.erratum is None for entry in expected),
        "errata": sum(entry.erratum is not None for entry in expected),
    }
