"""The cells in which a user types: what each allows, and the lists behind its drop-down."""

from collections.abc import Iterator

from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import AnyText, Choice, Measure, Row, YesOrNo
from methodic.targets.xlsx.cells import Cell, CellRange, Sheet, Validation
from methodic.targets.xlsx.names import OPTIONS, CellNames
from methodic.targets.xlsx.phases import is_typed
from methodic.targets.xlsx.styles import Style

_MIRRORED = str.maketrans("<>", "><")


def has_override(row: Row, program: Program) -> bool:
    return not is_typed(row) and (row.is_input or row.key in program.held)


def entry_cell(row: Row, value: float | str | None, program: Program, names: CellNames) -> Cell:
    name = names.row[row.key] if is_typed(row) else names.override(row.key)
    if not isinstance(row.kind, Measure):
        allowed = None if isinstance(row.kind, AnyText) else Validation("", names.options(row.key))
        # As text, so that an option such as 1/2 does not become a date.
        return Cell(value, Style.INPUT, name, "@", allowed)
    is_large = isinstance(value, float) and value >= 100_000 and value.is_integer()
    # In a cell with no format of its own, a typed 25% would show as 25% and hold 0.25.
    number_format = "#,##0" if is_large else "General;-General"
    return Cell(value, Style.INPUT, name, number_format, _allowed_numbers(row, program))


def options_sheet(program: Program, names: CellNames) -> list[Sheet]:
    sheet = Sheet(OPTIONS, [52, 40])
    sheet.add_across(OPTIONS, Style.TITLE)
    sheet.add_across("The lists behind the drop-downs.", Style.SUBTITLE)
    sheet.add_headings("Row", "Option")
    for row in (*program.inputs, *(program.row[key] for key in program.held)):
        if isinstance(row.kind, Choice | YesOrNo):
            options = row.kind.options if isinstance(row.kind, Choice) else ("yes", "no")
            first = len(sheet.lines)
            for at, option in enumerate(options):
                sheet.add(Cell(None if at else row.label), Cell(option, number_format="@"))
            sheet.ranges[names.options(row.key)] = CellRange(1, first, len(sheet.lines) - 1)
    return [sheet] if sheet.ranges else []


def _allowed_numbers(row: Row, program: Program) -> Validation:
    # A group's rules refuse only the cases that need it.
    is_optional = program.sections[row.section].needed is not None
    rules = [rule for rule in row.rules if rule.kind == "require" and not is_optional]
    bounds = [bound for rule in rules for bound in _bounds(rule.condition, row.key)]
    low = max((b for b in bounds if b[0][0] == ">"), key=lambda bound: bound[1], default=None)
    high = min((b for b in bounds if b[0][0] == "<"), key=lambda bound: bound[1], default=None)
    words = [f"A number in {row.unit.text}." if row.unit.text else "A number."]
    words += ["For 25%, type 25."] * (row.unit.text == "%")
    words += [f"It requires {rule.text}." for rule in rules]
    words += ["Leave it blank to have it computed."] * (not is_typed(row))
    return Validation(" ".join(words), low=low, high=high)


def _bounds(condition: f.Formula, key: str) -> Iterator[tuple[str, float]]:
    match condition:
        case f.Logic("and", operands):
            for operand in operands:
                yield from _bounds(operand, key)
        case f.Compare(relation, f.Ref(own), f.Number(value)) if own == key:
            yield relation, float(value)
        case f.Compare(relation, f.Number(value), f.Ref(own)) if own == key:
            yield relation.translate(_MIRRORED), float(value)
