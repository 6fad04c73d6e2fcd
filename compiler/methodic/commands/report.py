"""Write the report of one case, to be checked and signed, as a PDF or a Word document."""

from argparse import ArgumentParser, Namespace

from methodic.commands.case import add_settings, add_spec, model_and_inputs, warnings_of
from methodic.commands.terminal import say
from methodic.document.results import governing, verified

_FIELDS = {
    "project": "the project's name or number",
    "author": "who made the calculation",
    "checker": "who checks it",
    "date": "today's, unless it is given",
    "revision": "that of the report, like B",
    "name": "the case's name, if it has none from --case",
}


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    add_settings(parser)
    parser.add_argument(
        "-o", "--output", required=True, metavar="FILE", help="a .pdf or a .docx file to write"
    )
    cut = parser.add_mutually_exclusive_group()
    cut.add_argument(
        "--result",
        action="append",
        default=[],
        metavar="ROW",
        help="keep only the inputs and steps behind this result; may be repeated",
    )
    cut.add_argument(
        "--part",
        action="append",
        default=[],
        metavar="NAME",
        help="keep only the steps of this part; may be repeated",
    )
    cut.add_argument("--summary", action="store_true", help="leave out the steps")
    parser.add_argument("--paper", choices=("a4", "letter"), default="a4")
    block = parser.add_argument_group("the title block")
    for name, words in _FIELDS.items():
        block.add_argument(f"--{name}", metavar="TEXT", help=words)


def run(arguments: Namespace) -> int:
    model, inputs = model_and_inputs(arguments)
    case = model.report(
        arguments.output,
        inputs,
        example=arguments.example,
        results=arguments.result,
        parts=arguments.part,
        summary=arguments.summary,
        paper=arguments.paper,
        **{name: getattr(arguments, name) for name in _FIELDS},
    )
    for warning in warnings_of(case):
        say(warning)
    for row in verified(model._program.rows):
        if governing(row, case._values).passes is False:
            say(f"warning: the check {row.title} FAILS, and the report says so on every page.")
    say(f"Wrote {arguments.output}.")
    return 0
