"""Write a workbook with live formulas, which opens with one case."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from methodic.commands.case import add_settings, add_spec, fill, settings_from
from methodic.commands.opening import open_spec
from methodic.commands.terminal import Failure, say
from methodic.diagnostics.wording import listed
from methodic.evaluate.settings import find_example
from methodic.project.writing import write_file
from methodic.targets.xlsx.render import Inexpressible, workbook


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    add_settings(parser)
    parser.add_argument(
        "-o", "--output", required=True, metavar="FILE.xlsx", help="the workbook to write"
    )


def run(arguments: Namespace) -> int:
    path = Path(arguments.output)
    if path.is_dir():
        raise Failure(f"{path} is a folder. Name a file, like {path / 'workbook.xlsx'}.", 2)
    if path.suffix.lower() != ".xlsx":
        raise Failure(f"a workbook's name must end in .xlsx, and {path} does not.", 2)
    calculator = open_spec(arguments.spec, output=path)
    program = calculator.program
    settings = settings_from(arguments, calculator)
    example = find_example(program, arguments.example) if arguments.example else None
    blank = [row.title for row in program.inputs if row.is_required and row.key not in settings]
    warnings = () if blank else fill(calculator, settings).warnings
    try:
        content = workbook(calculator, settings, example)
    except Inexpressible as error:
        raise Failure(f"{error} Nothing was written.") from None
    write_file(path, content)
    for key, message in warnings:
        say(f"warning: {program.row[key].title}: {message}")
    if blank:
        hint = f" To fill it, add --example {program.examples[0].name}." if program.examples else ""
        say(f"note: the workbook shows no results until it has {listed(blank)}.{hint}")
    say(f"Wrote {path}.")
    return 0
