"""Prints what a module declares: its rows' facts, its tables and its types."""

from typing import assert_never

from methodic.lower.program import Program
from methodic.model.rows import (
    AnyText,
    Choice,
    InputTable,
    ItemKind,
    Kind,
    ListOf,
    Measure,
    Row,
    YesOrNo,
    name_of_kind,
)
from methodic.model.tables import Axis, Column, Table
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
        if isinstance(row.default, list):
            remark = ". The default is the spec's own lines."
        elif row.default is not None:
            remark = f". The default is {literals.value(row.default)}."
        own = _type(row.kind, is_given=True)
        lines += _typed(row, remark, f": {own}" if row.is_required else f"?: {own} | null")
    return lines


def value_type_lines(program: Program) -> list[str]:
    return [
        line for row in program.rows for line in _typed(row, "", f": {_value_type(row, program)}")
    ]


def _value_type(row: Row, program: Program) -> str:
    own = _type(row.kind)
    if row.is_list and row.may_be_blank:
        own = f"{own.removesuffix('>')} | null>"
    return own + " | null" * program.may_be_absent(row.key)


def _members(row: Row) -> str:
    if isinstance(row.kind, InputTable):
        units = ((name, own.unit) for name, own in row.kind.columns if isinstance(own, Measure))
        return "".join(f", {name} in [{unit.text}]" for name, unit in units if unit.text)
    return (
        f", for each of {row.kind.set}" if isinstance(row.kind, ListOf) and not row.is_set else ""
    )


def _typed(row: Row, remark: str, annotation: str) -> list[str]:
    description = literals.comment(row.description + _members(row) + remark)
    return [f"  /** {description} */", f"  {literals.field(row.key)}{annotation};"]


def facts_of(row: Row, program: Program) -> dict[str, str]:
    """What a row's declaration says at its end, where it is not the usual."""
    facts = _kind_facts(row.kind) | {
        "formerly": literals.strings(row.former_names if row.is_input else ()),
        "required": literals.value(row.is_required),
        "holdable": literals.value(row.key in program.held),
    }
    default = {} if row.default is None else {"default": literals.value(row.default)}
    return _unusual(facts) | default


def _kind_facts(kind: Kind) -> dict[str, str]:
    name = {"kind": literals.string(name_of_kind(kind))}
    match kind:
        case Choice(options, spellings):
            others = literals.array(map(literals.strings, spellings))
            return name | {"options": literals.strings(options), "spellings": others}
        case ListOf(item, key):
            facts = _kind_facts(item)
            return {"set": literals.string(key), "item": facts.pop("kind")} | facts
        case InputTable(columns, length):
            name |= {"length": str(length)} if length else {}
            return name | {"columns": literals.array(_input_column(*own) for own in columns)}
        case Measure() | YesOrNo() | AnyText():
            return name
        case _:
            assert_never(kind)


def _unusual(facts: dict[str, str]) -> dict[str, str]:
    return {name: text for name, text in facts.items() if text not in ('"number"', "[]", "false")}


def _input_column(name: str, kind: ItemKind) -> str:
    texts = map(literals.string, (name, kind.unit.text if isinstance(kind, Measure) else ""))
    more = literals.record(_unusual(_kind_facts(kind)))
    return f"column({', '.join(filter(None, [*texts, more]))})"


def _column(table: Table, column: Column) -> str:
    array, name = literals.array, literals.string(f"{table.name}.{column.name}")
    cells = [literals.value(None if cell is None else float(cell)) for cell in column.cells]
    if not table.axes:
        lines = zip(table.keys, cells, strict=True)
        return f"table({name}, {array(array([*map(literals.string, k), c]) for k, c in lines)})"
    if axis := table.axis:
        pairs = array(map(array, zip(_points(axis), cells, strict=True)))
        return f"curve({name}, {literals.record(_rules(axis, column))}, {pairs})"
    down, across = (
        literals.record(
            {"key": literals.string(key), **_rules(own, column), "points": array(_points(own))}
        )
        for key, own in zip(table.key_names, table.axes, strict=True)
    )
    width = len(table.axes[1].points)
    grid = array(array(cells[at : at + width]) for at in range(0, len(cells), width))
    return f"grid({name}, {down}, {across}, {grid})"


def _points(axis: Axis) -> list[str]:
    return [literals.value(float(point)) for point in axis.points]


def _rules(axis: Axis, column: Column) -> dict[str, str]:
    rules: dict[str, str | bool] = {"between": axis.between, "below": axis.below}
    rules |= {"above": axis.above, "logKey": axis.is_log, "logValue": column.is_log}
    return {name: literals.value(rule) for name, rule in rules.items() if rule}


def _type(kind: Kind, is_given: bool = False) -> str:
    """With `is_given`, what a case may give, which is more than what it gets back."""
    match kind:
        case Measure():
            return "number"
        case YesOrNo():
            return "boolean"
        case AnyText():
            return "string"
        case Choice(options, spellings):
            others = [spelling for spelling, _ in spellings if is_given]
            return " | ".join(map(literals.string, (*options, *others)))
        case ListOf(item):
            return f"Array<{_type(item)}>"
        case InputTable(columns):
            cells = "; ".join(
                f"{literals.field(name)}{'?' * (is_given and own == AnyText())}: "
                + _type(own, is_given)
                for name, own in columns
            )
            return f"{'Readonly' * is_given}Array<{{ {cells} }}>"
        case _:
            assert_never(kind)
