"""Show what a revision changes: the edits, their effect on the results, and what they break."""

import json
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from functools import partial

from methodic.commands.editions import find_edition, open_edition
from methodic.commands.tables.options import add_table_options
from methodic.commands.terminal import Failure
from methodic.evaluate.calculator import Calculator
from methodic.evaluate.settings import BadSetting, find_row
from methodic.model.rows import Row
from methodic.tools.revisions.comparison import compare
from methodic.tools.revisions.effects.cases import CasePair
from methodic.tools.revisions.matching.editions import EditionPair
from methodic.tools.revisions.report.as_json import as_json
from methodic.tools.revisions.report.edits import blocks, summary
from methodic.tools.revisions.report.markup import Block, Heading, Paragraph, as_markdown, as_text

_TABLE_OPTIONS = (
    "map",
    "value",
    "set",
    "mapping",
    "example",
    "blanks",
    "decimal",
    "sheet",
    "encoding",
)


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
    parser.add_argument(
        "--cases",
        metavar="TABLE",
        help="run the rows of this table in place of the examples; the options below read it",
    )
    add_table_options(parser)


def run(arguments: Namespace) -> int:
    if given := [
        name for name in _TABLE_OPTIONS if getattr(arguments, name) and not arguments.cases
    ]:
        raise Failure(f"--{given[0]} says how to read a table, so it needs --cases TABLE.", 2)
    after = find_edition(arguments.new)
    before = find_edition(arguments.old, other=after)
    (old, old_unread), (new, new_unread) = open_edition(before), open_edition(after)
    chosen = [_result(new, word) for word in dict.fromkeys(arguments.result)]
    comparison = compare(old, new, chosen, partial(_cases, arguments) if arguments.cases else None)
    # An example that cannot be read was neither added nor removed, and may exercise anything.
    unread = old_unread | new_unread
    others = (e for e in comparison.others if e.kind != "example" or e.subject not in unread)
    unexercised = frozenset() if new_unread else comparison.unexercised
    comparison = replace(comparison, others=tuple(others), unexercised=unexercised)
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


def _cases(arguments: Namespace, editions: EditionPair) -> list[CasePair]:
    from methodic.commands.diff_cases import read_cases

    return read_cases(arguments, editions)


def _result(calculator: Calculator, word: str) -> Row:
    try:
        return find_row(calculator.program, word)
    except BadSetting as error:
        raise Failure(str(error)) from None
