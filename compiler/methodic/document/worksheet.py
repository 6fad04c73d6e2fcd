"""A computed case as its reader sees it. `text.py` and `html.py` only lay this out."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from methodic.document.display import plain_text, row_digits, shown
from methodic.lower.program import Program
from methodic.model.rows import Row, Value
from methodic.runtime import Doubt

HEADINGS = ("Variable", "Designation", "Units", "Value")


class Line(NamedTuple):
    label: str
    designation: str
    unit: str
    value: str
    is_input: bool
    has_warning: bool


class Group(NamedTuple):
    title: str
    """Empty for the rows before the first section."""
    lines: list[Line]


class FilledSheet(NamedTuple):
    title: str
    groups: list[Group]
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
    root, digits = program.root, row_digits(program)
    warned = {warning.row for warning in warnings}
    chosen = rows or [row for row in program.rows if row.part == root.name] or program.rows
    is_summary = not rows and len(chosen) < len(program.rows)

    def line(row: Row) -> Line:
        value = shown(row, values[row.key], digits.get(row.key))
        cells = row.label, program.designation(row), row.unit.text, value
        return Line(*cells, row.is_input, row.key in warned)

    def group(index: int, members: Iterable[Row]) -> Group:
        section = program.sections[index]
        part = section.part if section.part != root.name else ""
        return Group(": ".join(filter(None, (part, section.title))), list(map(line, members)))

    year = root.dollars
    if year[:1].isalpha():
        year = plain_text(values[program.rows_called(year)[0].key])
    return FilledSheet(
        root.title + (f" ({year} dollars)" if year else ""),
        [group(*each) for each in groupby(chosen, key=lambda row: row.section)],
        [warning_text(program, warning) for warning in warnings],
        [part.name for part in program.parts[1:]] if is_summary else [],
    )


def warning_text(program: Program, warning: Doubt) -> str:
    return f"{program.row[warning.row].title}: {warning.message}"
