"""Compute a case and print it as the filled worksheet, or several cases side by side."""

import json
from argparse import ArgumentParser, Namespace

import methodic
from methodic import Case
from methodic.commands.case import add_settings, add_spec, model_and_cases, only_case, warnings_of
from methodic.commands.terminal import Failure, print_csv, say
from methodic.document.data import member_lines


def configure(parser: ArgumentParser) -> None:
    add_spec(parser)
    add_settings(parser)
    parser.add_argument("--format", choices=("table", "json", "csv"), default="table")
    parser.add_argument(
        "--section",
        action="append",
        default=[],
        metavar="NAME",
        help="show only this part or section",
    )
    parser.add_argument("--all", action="store_true", help="show every part, not only the first")
    parser.add_argument(
        "--table", metavar="SET", help="show only the lists over this set or input table, in full"
    )
    parser.add_argument(
        "--differences", action="store_true", help="of several cases, show only rows that differ"
    )
    parser.add_argument("--save", metavar="FILE", help="add the case to this .case.json file")
    parser.add_argument("--name", metavar="NAME", help="the name under which it is saved")


def run(arguments: Namespace) -> int:
    if arguments.table and arguments.section:
        raise Failure("give either --table or --section.", status=2)
    if arguments.name is not None and arguments.save is None:
        raise Failure("--name is for saving. Add --save FILE, or to open a case, use --pick.", 2)
    model, cases = model_and_cases(arguments)
    if len(cases) > 1 and not arguments.table and arguments.name is None:
        return _compare(model, cases, arguments)
    case = model.run(only_case(cases, "--table" if arguments.table else "--name"))
    if arguments.differences:
        raise Failure("--differences needs several cases. Give them with --case FILE.", status=2)
    if arguments.save is not None:
        # A wrong flag stops the run before it saves, and a pipe that closes early does not.
        if arguments.table:
            case.table(arguments.table)
        else:
            case.worksheet(*arguments.section)
        opened = next(iter(cases)) or None
        case.save(arguments.save, opened if arguments.name is None else arguments.name)
    for note in (_print_table if arguments.table else _print_sheet)(case, arguments):
        say(note)
    if arguments.save is not None:
        say(f"Saved in {arguments.save}.")
    return 0


def _compare(model: methodic.Model, cases: dict[str, methodic.Inputs], arguments: Namespace) -> int:
    compared, is_table = model.compare(cases), arguments.format == "table"
    sections, differences = arguments.section, arguments.differences
    sheet = compared.worksheet(
        *sections, all=arguments.all or not is_table, differences=differences
    )
    is_saved = arguments.save is not None and not compared.refusals
    if is_saved:
        compared.save(arguments.save)
    if is_table:
        print(sheet.text)
    elif arguments.format == "csv":
        print_csv(sheet.to_rows())
    else:
        print(json.dumps(compared.to_dict(*sections, differences=differences), indent=2))
    for note in sheet.notes:
        say(note)
    if arguments.save is not None:
        say(f"Saved in {arguments.save}." if is_saved else "Nothing was saved.")
    return 1 if compared.refusals else 0


def _print_sheet(case: Case, arguments: Namespace) -> list[str]:
    if arguments.format == "table":
        sheet = case.worksheet(*arguments.section, all=arguments.all)
        print(sheet.text)
        return sheet.notes
    data = case.to_dict(*arguments.section)
    if arguments.format == "json":
        print(json.dumps(data, indent=2))
    else:
        print_csv(member_lines(data["rows"]))
    return warnings_of(case)


def _print_table(case: Case, arguments: Namespace) -> list[str]:
    table = case.table(arguments.table)
    if arguments.format == "table":
        print(table.text)
    elif arguments.format == "csv":
        print_csv(table.to_rows())
    else:
        headings, *lines = table.to_rows()
        print(json.dumps({"headings": headings, "lines": lines}, indent=2))
    return table.notes
