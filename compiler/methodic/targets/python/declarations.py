"""Prints what a module declares: its arguments, its result's fields, its tables and its facts."""

from typing import NamedTuple

from methodic.evaluate.packing import facts_of
from methodic.lower.program import Program
from methodic.model.rows import Choice, Measure, Row
from methodic.model.tables import Column, Table
from methodic.targets.python import literals
from methodic.targets.python.names import Names
from methodic.targets.wrapping import indented, wrapped


class Field(NamedTuple):
    name: str
    type: str
    description: str
    former_names: tuple[str, ...]


def field_of(row: Row, program: Program, names: Names) -> Field:
    own = _type(row) + " | None" * program.may_be_absent(row.key)
    former = names.former(row)
    return Field(names.fields[row.key], own, literals.docstring(row.description), former)


def argument_lines(row: Row, names: Names, *, is_many: bool = False) -> list[str]:
    own = _type(row)
    if is_many:
        own = f"{names.free('rules')}.Many[{own}]"
    elif isinstance(row.kind, Choice):
        own = f"{names.free('Literal')}[{', '.join(map(literals.string, row.kind.options))}]"
    if row.is_required:
        tail = ","
    else:
        tail = " | None = None," if row.default is None else f" = {literals.value(row.default)},"
    return wrapped(f"{names.fields[row.key]}: ", own, tail, indent=4)


def validation_lines(row: Row, names: Names) -> list[str]:
    name = names.fields[row.key]
    method = row.kind_name.replace(" ", "_")
    call = f"{names.free('SHEET')}.{method}({literals.string(row.key)}, {name})"
    if row.is_required or row.default is not None:
        return wrapped(f"{name} = ", call, indent=4)
    return [f"if {name} is not None:", *indented(wrapped(f"{name} = ", call, indent=8))]


def fact_line(row: Row, names: Names) -> str:
    """One line however long, since it is looked up and not read."""
    facts = facts_of(row, names.program)._replace(
        part=names.parts[row.part] * names.is_package,
        renamed=names.fields[row.key] * (names.fields[row.key] != row.name),
        formerly=names.former(row),
    )
    texts = list(map(literals.data, facts[:4]))
    while texts[-1] in ('""', "()"):
        texts.pop()
    more = (
        (name, value)
        for name, value in list(facts._asdict().items())[4:]
        if value != facts._field_defaults[name]
    )
    texts += [f"{name}={literals.data(value)}" for name, value in more]
    return f"{names.free('rules')}.Row({', '.join(texts)}),"


def table_lines(program: Program, names: Names) -> list[str]:
    lines = []
    for table in program.tables:
        for column in table.columns:
            if isinstance(column.kind, Measure):
                unit = f" [{column.kind.unit.text}]" if column.kind.unit.text else ""
                title = f"{table.title or table.name}: {column.name}{unit}"
                lines.append(f"# {literals.comment(title)}, by {', '.join(table.key_names)}")
                call = f"{names.free('rules')}.{_column(table, column)}"
                lines += wrapped(f"{names.column(table.name, column.name)} = ", call)
    return lines


def _column(table: Table, column: Column) -> str:
    name = literals.string(f"{table.name}.{column.name}")
    cells = ["None" if cell is None else repr(float(cell)) for cell in column.cells]
    if axis := table.axis:
        points = literals.tuple_of(repr(float(point)) for point in axis.points)
        rules = ", ".join(map(literals.string, (axis.between, axis.below, axis.above)))
        return f"Curve({name}, {points}, {literals.tuple_of(cells)}, {rules})"
    pairs = (
        f"{literals.strings(key)}: {cell}" for key, cell in zip(table.keys, cells, strict=True)
    )
    return f"Table({name}, {{{', '.join(pairs)}}})"


def _type(row: Row) -> str:
    return {"number": "float", "yes or no": "bool"}.get(row.kind_name, "str")
