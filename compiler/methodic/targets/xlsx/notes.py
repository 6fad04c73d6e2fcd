"""The words of a workbook: each row's calculation and notes, and the sheet of errata."""

from collections.abc import Iterator

from methodic.formula import nodes as f
from methodic.formula.text import formula_text
from methodic.lower.program import Program
from methodic.model.examples import Entry, Example
from methodic.model.rows import Remark, Row, Rule
from methodic.targets.xlsx.cells import Cell, Sheet
from methodic.targets.xlsx.names import NOTES
from methodic.targets.xlsx.styles import Style

_LONGEST_CALCULATION = 700
_USE = (
    "Type in the yellow cells, in the unit of each row: 25 in a row of % is 25%. Every other value "
    "is a formula over named cells. A row with a yellow cell under Override is computed while that "
    "cell is blank.",
    "A case that the method refuses shows #N/A in place of its results, with the reason at the top "
    "of each sheet and beside its row. So do rows that fail in a case that does not need them.",
    "To find the refusals, hidden sheets make a dry run of the same formulas.",
)
_SEVERAL = (
    "Each case has its own column, and its own copy of any sheet of lines. A value that differs "
    "from the first case's is bold and shaded. The prose quotes the first case. To rename a case, "
    "type over its heading on the first sheet."
)
_CHANGING = "To change the method, edit its spec and export it again."


def remark_text(remark: Remark) -> str:
    return remark.text if remark.kind == "note" else f"{remark.kind.title()}: {remark.text}"


def calculation(row: Row, program: Program) -> str:
    """The row's formula as the report prints it, and then its rules and remarks."""
    lines = [_formula(row, program) + f" (equation {row.equation})" * bool(row.equation)]
    lines += ["a whole number"] * row.is_whole
    if row.needed:
        lines.append(f"needed when {row.needed.text}")
    lines += [f"requires {rule.text}" for rule in row.rules if _is_listed(rule)]
    head = "; ".join(filter(None, lines))
    doubts = [f"Its units are not checked. {row.unchecked}".strip()] * (row.unchecked is not None)
    return "\n".join([head, *doubts, *map(remark_text, row.remarks)])


def _is_listed(rule: Rule) -> bool:
    return rule.kind == "require" and not rule.is_implied


def notes_sheet(program: Program, origin: str, name: str, are_several: bool) -> Sheet:
    sheet = Sheet(NOTES, [44, 16, 16, 16, 70])
    sheet.add_across(NOTES, Style.TITLE)
    sheet.add_across("Using this workbook", Style.SECTION)
    sheet.add(Cell(origin, name=name, span=len(sheet.widths)))
    version = f", version {program.version}" * bool(program.version)
    written = f"Written by methodic from the spec {program.name}{version} ({program.hash[:8]})."
    for words in (*[_SEVERAL] * are_several, *_USE, f"{written} {_CHANGING}"):
        sheet.add_across(words, Style.TEXT)
    for part in (part for part in program.parts if part.remarks):
        sheet.add()
        sheet.add_across(part.title, Style.SECTION)
        for remark in part.remarks:
            sheet.add_across(remark_text(remark), Style.TEXT)
    for example in program.examples:
        _add_errata(sheet, example, program)
    return sheet


def _add_errata(sheet: Sheet, example: Example, program: Program) -> None:
    lines = [
        (program.row[entry.key].description + entry.place.rstrip(","), *line)
        for entry in example.entries
        for line in _errata(entry, example)
    ]
    notes = list(example.notes)
    if example.tolerance:
        notes.append(
            f"Its values agree within {example.tolerance.text}. {example.tolerance.reason}"
        )
    if not lines and not notes:
        return
    sheet.add()
    title = f"{example.name}: {example.title}" if example.title else example.name
    sheet.add_across(f"Errata of {title}", Style.SECTION)
    for words in notes:
        sheet.add_across(words, Style.NOTE)
    if lines:
        sheet.add_headings("Row", "Kind", "Printed", "Value", "Why")
    for line in lines:
        sheet.add(*map(Cell, line))


def _errata(entry: Entry, example: Example) -> Iterator[tuple[str, str, str, str]]:
    value = f"{entry.written} {entry.unit}".rstrip()
    if erratum := entry.erratum:
        kind = "Scanning error" if erratum.kind == "misread" else erratum.kind.title()
        yield kind, erratum.printed, value, erratum.reason
    if entry.is_assumed:
        yield "Assumed", "", value, "No report prints this value."
    if tolerance := entry.tolerance:
        yield f"Within {tolerance.text}", value, "", tolerance.reason
    if entry in example.held:
        yield "Held", "", value, "The example fixes this computed row, to replay a printed run."


def _formula(row: Row, program: Program) -> str:
    formula = row.as_written or row.unrounded
    if formula is None or row.default is not None:
        return "User input"
    text = _text(formula, row.printed, row, program)
    if len(text) > _LONGEST_CALCULATION:
        text = text[:_LONGEST_CALCULATION] + "… (the cell has the whole formula)"
    if row.round_digits:
        text += f"; rounded to {row.round_digits} significant figures"
    if row.step:
        text += f"; rounded to {formula_text(row.step, str)}"
    return f"Unless given: {text}" if row.is_input else text


def _text(formula: f.Formula, printed: f.Printed | None, row: Row, program: Program) -> str:
    def symbol(ref: f.Ref) -> str:
        used = program.row[ref.key]
        is_unique = used.designation and len(program.rows_called(program.designation(used))) == 1
        word = used.designation if is_unique else used.name
        return ref.symbol or (word if used.part == row.part else f"{used.part}.{word}")

    if printed:
        readings = (f"{formula_text(r.subject, symbol)} in {r.unit.text}" for r in printed.readings)
        return ", with ".join(
            filter(None, (formula_text(printed.formula, symbol), ", ".join(readings)))
        )
    if not isinstance(formula, f.Choose) or formula.form == "if":
        return formula_text(formula, symbol)
    lines = []
    for branch in formula.branches:
        if formula.form == "by" and isinstance(branch.condition, f.Is):
            head = ", ".join(branch.condition.options)
        else:
            head = formula_text(branch.condition, symbol) if branch.condition else "otherwise"
        value = _text(branch.value, branch.printed, row, program)
        lines.append(f"{head}: ({value})" if "; " in value else f"{head}: {value}")
    return "; ".join(lines)
