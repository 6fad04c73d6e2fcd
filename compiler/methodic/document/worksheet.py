"""A computed case as its reader sees it, on a page, in a terminal or in a notebook."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from methodic.diagnostics.wording import counted, listed
from methodic.document.display import Digits, plain_text, row_digits, shown, unit_text
from methodic.document.text import Printout
from methodic.lower.program import Program
from methodic.model.rows import Choice, Row, Section, Value, YesOrNo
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


def filled_sheet(
    program: Program,
    rows: Iterable[Row],
    values: Mapping[str, Value | None],
    warnings: Sequence[Doubt],
) -> Printout:
    """The rows as the table of a terminal or a notebook."""
    lines: list[Sequence[str] | str] = [("Variable", "Designation", "Units", "Value")]
    placed = {}
    for section in filled_sections(program, rows, values, warnings, row_digits(program)):
        lines += [section.title] if section.title else []
        for each in section.rows:
            placed[len(lines)] = each
            lines.append((f"  {each.row.label}", each.designation, each.unit, each.value))
    year = program.root.dollars
    if year[:1].isalpha():
        year = plain_text(values[program.rows_called(year)[0].key])
    return Printout(
        program.root.title + (f" ({year} dollars)" if year else ""),
        lines,
        right=(3,),
        inputs={at for at, each in placed.items() if each.row.is_input},
        warned={at for at, each in placed.items() if each.warnings},
    )


def blank_sheet(program: Program) -> Printout:
    """The inputs, with what each takes and its default."""
    lines = [("Input", "Designation", "Label", "Units or options", "Default")]
    for row in program.inputs:
        takes = "yes or no" if isinstance(row.kind, YesOrNo) else row.unit.text
        takes = listed(row.kind.options, "or", most=4) if isinstance(row.kind, Choice) else takes
        words = "required" if row.is_required else "computed" if row.formula else "none"
        default = words if row.default is None else shown(row, row.default, None)
        lines.append((row.key, program.designation(row), row.label, takes, default))
    title = f"{program.name}: {program.root.title} ({counted(len(program.rows), 'row')})"
    examples = listed(example.name for example in program.examples) or "none"
    return Printout(f"{title}\nExamples: {examples}", lines, right=(4,))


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
