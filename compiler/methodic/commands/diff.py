"""Show what a revision changes: the edits, their effect on the results, and what they break."""

import json
from argparse import ArgumentParser, Namespace

from methodic.commands.editions import find_edition, open_edition
from methodic.commands.terminal import Failure
from methodic.model.rows import Row
from methodic.revisions.comparison import compare
from methodic.revisions.document import Block, Heading, Paragraph, as_markdown, as_text
from methodic.revisions.records import as_json
from methodic.revisions.report import blocks, summary
from methodic.running.calculator import Calculator
from methodic.running.settings import BadSetting, find_row


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "old",
        metavar="OLD",
        help="a spec, a git revision of one like HEAD~1:specs/NAME.method, or a revision of NEW",
    )
    parser.add_argument("new", metavar="NEW", help="a spec, or a git revision of one")
    parser.add_argument(
        "--result",
        action="append",
        default=[],
        metavar="ROW",
        help="show only this result, with each change's share of it",
    )
    parser.add_argument("--all", action="store_true", help="show unchanged results and every part")
    parser.add_argument("--format", choices=("text", "json", "markdown"), default="text")


def run(arguments: Namespace) -> int:
    after = find_edition(arguments.new)
    before = find_edition(arguments.old, beside=after)
    old, new = open_edition(before), open_edition(after)
    chosen = [_result(new, word) for word in dict.fromkeys(arguments.result)]
    comparison = compare(old, new, chosen)
    if arguments.format == "json":
        print(json.dumps(as_json(comparison), indent=2))
        return 0
    body = blocks(comparison, has_places=True, is_whole=arguments.all)
    opening: list[Block] = [
        Heading(1, f"From {before.name} to {after.name}"),
        Paragraph(f"{summary(comparison).capitalize()}."),
    ]
    layout = as_markdown if arguments.format == "markdown" else as_text
    print(layout([*opening, *body]), end="")
    return 0


def _result(calculator: Calculator, word: str) -> Row:
    try:
        return find_row(calculator.program, word)
    except BadSetting as error:
        raise Failure(str(error)) from None
