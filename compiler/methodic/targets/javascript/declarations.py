"""Prints what a module declares: its rows' facts, its tables and its types."""

from collections.abc import Iterable

from methodic.lower.program import Program
from methodic.model.rows import Choice, Measure, Row
from methodic.model.tables import Column, Table
from methodic.targets.javascript import literals
from methodic.targets.wrapping import indented, wrapped


def table_lines(program: Program) -> list[str]:
    lines = []
    for table in program.tables:
        title = f"{table.title or table.name}, by {', '.join(table.key_names)}"
        lines += [f"  // {literals.comment(title)}", f"  {literals.field(table.name)}: {{"]
        for column in table.columns:
            if isinstance(column.kind, Measure):
                if unit := column.kind.unit.text:
                    lines.append(f"    // [{literals.comment(unit)}]")
                lines += indented(
                    wrapped(
                        f"{literals.field(column.name)}: ", _column(table, column), ",", 4, tab=2
                    )
                )
        lines.append("  },")
    return lines


def input_type_lines(program: Program) -> list[str]:
    lines = []
    for row in (*program.inputs, *(program.row[key] for key in program.held)):
        remark = "" if row.is_input else ". Giving it holds this computed row at that value."
        if row.default is not None:
            remark = f". The default is {literals.value(row.default)}."
        own = _type(row, with_spellings=True)
        lines += _typed(row, remark, f": {own}" if row.is_required else f"?: {own} | null")
    return lines


def value_type_lines(program: Program) -> list[str]:
    return [
        line
        for row in program.rows
        for line in _typed(row, "", f": {_type(row)}{' | null' * program.may_be_absent(row.key)}")
    ]


def _typed(row: Row, remark: str, annotation: str) -> list[str]:
    description = literals.comment(row.description + remark)
    return [f"  /** {description} */", f"  {literals.field(row.key)}{annotation};"]


def facts_of(row: Row, program: Program) -> dict[str, str]:
    """What a row's declaration says at its end, where it is not the usual."""
    choice = row.kind if isinstance(row.kind, Choice) else Choice(())
    facts = {
        "kind": literals.string(row.kind_name),
        "options": literals.strings(choice.options),
        "spellings": _list(map(literals.strings, choice.spellings)),
        "formerly": literals.strings(row.former_names if row.is_input else ()),
        "required": literals.value(row.is_required),
        "holdable": literals.value(row.key in program.held),
    }
    default = {} if row.default is None else {"default": literals.value(row.default)}
    return {
        k: text for k, text in facts.items() if text not in ('"number"', "[]", "false")
    } | default


def _column(table: Table, column: Column) -> str:
    name = literals.string(f"{table.name}.{column.name}")
    cells = [literals.value(None if cell is None else float(cell)) for cell in column.cells]
    if axis := table.axis:
        points = (literals.value(float(point)) for point in axis.points)
        rules = {"between": axis.between, "below": axis.below, "above": axis.above}
        texts = literals.record({where: literals.string(rule) for where, rule in rules.items()})
        return f"curve({name}, {texts}, {_list(map(_list, zip(points, cells, strict=True)))})"
    lines = zip(table.keys, cells, strict=True)
    return f"table({name}, {_list(_list([*map(literals.string, k), c]) for k, c in lines)})"


def _list(items: Iterable[str]) -> str:
    return f"[{', '.join(items)}]"


def _type(row: Row, with_spellings: bool = False) -> str:
    if isinstance(row.kind, Choice):
        spellings = [spelling for spelling, _ in row.kind.spellings if with_spellings]
        return " | ".join(map(literals.string, (*row.kind.options, *spellings)))
    return {"number": "number", "yes or no": "boolean"}.get(row.kind_name, "string")
