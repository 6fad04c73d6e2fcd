"""Compute one case, and print it as the filled worksheet."""

import csv
import json
import sys
from argparse import ArgumentParser, Namespace
from itertools import groupby

from methodic.commands.case import add_settings, add_spec, fill, settings_from
from methodic.commands.opening import open_spec
from methodic.commands.terminal import Failure, aligned, inert, say
from methodic.diagnostics.wording import did_you_mean, listed
from methodic.document.display import plain_text, row_digits, shown
from methodic.evaluate.calculator import Filled
from methodic.lower.program import Program
from methodic.model.rows import Row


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


def run(arguments: Namespace) -> int:
    calculator = open_spec(arguments.spec)
    program = calculator.program
    rows = [row for name in arguments.section for row in _section(program, name)] or list(
        program.rows
    )
    filled = fill(calculator, settings_from(arguments, calculator))
    if arguments.format == "json":
        print(json.dumps(_as_json(program, rows, filled), indent=2))
    elif arguments.format == "csv":
        _write_csv(program, rows, filled)
    else:
        own = [row for row in rows if row.part == program.root.name]
        is_summary = own and len(own) < len(rows) and not (arguments.all or arguments.section)
        print(_as_table(program, own if is_summary else rows, filled))
        if is_summary:
            parts = listed((part.name for part in program.parts[1:]), "or")
            say(f"note: for more, add --all, or --section with {parts}.")
    for key, message in filled.warnings:
        say(f"warning: {program.row[key].title}: {message}")
    return 0


def _section(program: Program, name: str) -> list[Row]:
    """The rows of the part or the section of that name, or else of those whose titles hold it."""
    wanted = name.casefold()
    titles = [
        (row, row.part.casefold(), program.sections[row.section].title.casefold())
        for row in program.rows
    ]
    rows = [row for row, part, _ in titles if wanted == part]
    rows = rows or [row for row, _, title in titles if wanted == title]
    rows = rows or [row for row, _, title in titles if wanted in title]
    if not rows:
        known = [part.name for part in program.parts] + [
            s.title for s in program.sections if s.title
        ]
        hint = did_you_mean(name, known, f"It has {listed(known)}.")
        raise Failure(f"{program.name} has no part or section `{name}`. {hint}")
    return rows


def _as_json(program: Program, rows: list[Row], filled: Filled) -> dict[str, object]:
    return {
        "methodology": program.name,
        "rows": [
            {
                "name": row.key,
                "designation": program.designation(row) or None,
                "label": row.label,
                "unit": row.unit.text or None,
                "value": filled.values[row.key],
            }
            for row in rows
        ],
        "warnings": [warning._asdict() for warning in filled.warnings],
    }


def _write_csv(program: Program, rows: list[Row], filled: Filled) -> None:
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(("name", "designation", "label", "unit", "value"))
    for row in rows:
        value = filled.values[row.key]
        cell = (
            inert(value) if isinstance(value, str) else "" if value is None else plain_text(value)
        )
        writer.writerow((row.key, program.designation(row), inert(row.label), row.unit.text, cell))


def _as_table(program: Program, rows: list[Row], filled: Filled) -> str:
    digits = row_digits(program)
    dollars = program.root.dollars
    year = (
        plain_text(filled.values[program.rows_called(dollars)[0].key])
        if dollars[:1].isalpha()
        else dollars
    )
    lines: list[tuple[str, ...] | str] = [
        program.root.title + (f" ({year} dollars)" if year else ""),
        "",
    ]
    lines.append(("Variable", "Designation", "Units", "Value"))
    for index, group in groupby(rows, key=lambda row: row.section):
        section = program.sections[index]
        part = f"{section.part}: " if section.part != program.root.name else ""
        lines += ["", (part + section.title).removesuffix(": ")] if part or section.title else []
        for row in group:
            value = shown(row, filled.values[row.key], digits.get(row.key))
            lines.append((f"  {row.label}", program.designation(row), row.unit.text, value))
    return aligned(lines, right=(3,))
