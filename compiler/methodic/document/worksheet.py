"""A computed case as its reader sees it, on a page, in a terminal or in a notebook."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from methodic.document.display import Digits, shown, unit_text
from methodic.lower.program import Program
from methodic.model.rows import Row, Section, Value
from methodic.runtime import Doubt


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
        messages = tuple(warning.message for warning in warnings if warning.row == row.key)
        return FilledRow(row, program.designation(row), unit_text(row), value, messages)

    def title(section: Section) -> str:
        part = section.part if section.part != program.root.name else ""
        return ": ".join(filter(None, (part, section.title)))

    return [
        FilledSection(number, title(program.sections[number]), list(map(filled_row, members)))
        for number, members in groupby(rows, key=lambda row: row.section)
    ]


def warning_text(program: Program, warning: Doubt) -> str:
    return f"{program.row[warning.row].title}: {warning.message}"
