"""The cells in which a user types: what each allows, and the lists behind its drop-down."""

from collections.abc import Iterator

from methodic.formula import nodes as f
from methodic.formula.lists import of_all
from methodic.lower.program import Program
from methodic.model.rows import AnyText, Choice, InputTable, Kind, Measure, Row, YesOrNo
from methodic.targets.xlsx.cells import Cell, CellRange, Sheet, Validation
from methodic.targets.xlsx.literals import FIRST_DAY, LAST_DAY
from methodic.targets.xlsx.names import OPTIONS, CellNames
from methodic.targets.xlsx.number_formats import DATE
from methodic.targets.xlsx.phases import is_typed
from methodic.targets.xlsx.styles import Style

_DATES = Validation("A date, like 2024-03-01.", "", (">=", FIRST_DAY), ("<=", LAST_DAY), "date")
_MIRRORED = str.maketrans("<>", "><")


def has_override(row: Row, program: Program) -> bool:
    return not is_typed(row) and (row.is_input or row.key in program.held)


def entry_cell(row: Row, value: float | str | None, program: Program, names: CellNames) -> Cell:
    name = names.row[row.key] if is_typed(row) else names.override(row.key)
    cell = _yellow(row, f.Ref(row.key), program, names)._replace(content=value, name=name)
    is_large = isinstance(value, float) and value >= 100_000 and value.is_integer()
    is_long = is_large and isinstance(row.kind, Measure)
    return cell._replace(number_format="#,##0") if is_long else cell


def column_cell(table: Row, column: str, program: Program, names: CellNames) -> Cell:
    """An empty cell of an input table."""
    return _yellow(table, f.Item(f.Ref(table.key), f.Variable("line"), column), program, names)


def options_of(kind: Kind | None) -> tuple[str, ...]:
    return kind.options if isinstance(kind, Choice) else ("yes", "no") * isinstance(kind, YesOrNo)


def options_sheet(program: Program, names: CellNames) -> list[Sheet]:
    sheet = Sheet(OPTIONS, [52, 40])
    sheet.add_across(OPTIONS, Style.TITLE)
    sheet.add_across("The lists behind the drop-downs.", Style.SUBTITLE)
    sheet.add_headings("Row", "Option")
    for row in (*program.inputs, *(program.row[key] for key in program.held)):
        kinds = row.kind.columns if isinstance(row.kind, InputTable) else [("", row.kind)]
        for column, kind in kinds:
            first, label = len(sheet.lines), row.label + f": {column}" * bool(column)
            for at, option in enumerate(options_of(kind)):
                sheet.add(Cell(None if at else label), Cell(option, number_format="@"))
                sheet.ranges[names.options(row.key, column)] = CellRange(1, first, first + at)
    return [sheet] if sheet.ranges else []


def _yellow(row: Row, entry: f.Ref | f.Item, program: Program, names: CellNames) -> Cell:
    kind = program.kind_of(entry)
    if isinstance(kind, Measure):
        # In a cell with no format of its own, a typed 25% would show as 25% and hold 0.25.
        allowed = _allowed_numbers(row, entry, kind.unit.text, program)
        return Cell(None, Style.INPUT, "", "General;-General", allowed)
    if isinstance(kind, AnyText):
        look = (DATE, _DATES) if kind.is_date else ("@", None)
        return Cell(None, Style.INPUT, "", *look)
    options = names.options(row.key, entry.column if isinstance(entry, f.Item) else "")
    # As text, so that an option such as 1/2 does not become a date.
    return Cell(None, Style.INPUT, "", "@", Validation("", options))


def _allowed_numbers(row: Row, entry: f.Formula, unit: str, program: Program) -> Validation:
    # A group's rules refuse only the cases that need it.
    is_optional = program.sections[row.section].needed is not None
    rules = [rule for rule in row.rules if rule.kind == "require" and not is_optional]
    rules = [rule for rule in rules if not row.is_list or entry in f.walk(rule.condition)]
    bounds = [bound for rule in rules for bound in _bounds(of_all(rule.condition), entry)]
    low = max((b for b in bounds if b[0][0] == ">"), key=lambda bound: bound[1], default=None)
    high = min((b for b in bounds if b[0][0] == "<"), key=lambda bound: bound[1], default=None)
    is_whole = row.is_whole and not is_optional
    words = [f"A {'whole ' * is_whole}number{f' in {unit}' * bool(unit)}."]
    words += ["For 25%, type 25."] * (unit == "%")
    words += [f"It requires {rule.text}." for rule in rules if not rule.is_implied]
    words += ["Leave it blank to have it computed."] * (not is_typed(row))
    return Validation(" ".join(words), "", low, high, "integer" if is_whole else "decimal")


def _bounds(condition: f.Formula, entry: f.Formula) -> Iterator[tuple[str, float]]:
    match condition:
        case f.Logic("and", operands):
            for operand in operands:
                yield from _bounds(operand, entry)
        case f.Compare(relation, own, f.Number(value)) if own == entry:
            yield relation, float(value)
        case f.Compare(relation, f.Number(value), own) if own == entry:
            yield relation.translate(_MIRRORED), float(value)
