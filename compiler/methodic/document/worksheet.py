"""A computed case as its reader sees it, on a page, in a terminal or in a notebook."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from methodic.document.display import Digits, plain_text, row_digits, shown
from methodic.lower.program import Program
from methodic.model.rows import Row, Section, Value
from methodic.runtime import Doubt

HEADINGS = ("Variable", "Designation", "Units", "Value")


class FilledRow(NamedTuple):
    row: Row
    designation: str
    """With its part before it, where another part has the same one."""
    unit: str
    value: str
    warnings: tuple[str, ...]


class FilledSection(NamedTuple):
    number: int
    """Its place among the program's sections."""
    title: str
    """Empty for the rows before the first section."""
    rows: list[FilledRow]


class FilledSheet(NamedTuple):
    title: str
    sections: list[FilledSection]
    warnings: list[str]
    """Those of the whole case, whichever rows are shown."""
    other_parts: list[str]
    """The parts that were left out because no rows were asked for."""


def filled_sheet(
    program: Program,
    values: Mapping[str, Value | None],
    warnings: Sequence[Doubt],
    rows: Sequence[Row] | None = None,
) -> FilledSheet:
    """Without `rows`, it has those of the first part, which is the summary."""
    root = program.root
    chosen = rows or [row for row in program.rows if row.part == root.name] or program.rows
    is_summary = not rows and len(chosen) < len(program.rows)
    year = root.dollars
    if year[:1].isalpha():
        year = plain_text(values[program.rows_called(year)[0].key])
    return FilledSheet(
        root.title + (f" ({year} dollars)" if year else ""),
        filled_sections(program, chosen, values, warnings, row_digits(program)),
        [warning_text(program, warning) for warning in warnings],
        [part.name for part in program.parts[1:]] if is_summary else [],
    )


def filled_sections(
    program: Program,
    rows: Iterable[Row],
    values: Mapping[str, Value | None],
    warnings: Sequence[Doubt],
    digits: Mapping[str, Digits],
) -> list[FilledSection]:
    """The rows under their sections. A row that is not in `values` is left blank."""

    def filled_row(row: Row) -> FilledRow:
        value = shown(row, values[row.key], digits.get(row.key)) if row.key in values else ""
        unit = row.unit.text if row.unit.text != "1" else ""
        messages = tuple(warning.message for warning in warnings if warning.row == row.key)
        return FilledRow(row, program.designation(row), unit, value, messages)

    def title(section: Section) -> str:
        part = section.part if section.part != program.root.name else ""
        return ": ".join(filter(None, (part, section.title)))

    return [
        FilledSection(number, title(program.sections[number]), list(map(filled_row, members)))
        for number, members in groupby(rows, key=lambda row: row.section)
    ]


def warning_text(program: Program, warning: Doubt) -> str:
    return f"{program.row[warning.row].title}: {warning.message}"
