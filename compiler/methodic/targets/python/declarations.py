"""Prints what a module declares: its arguments, its result's fields, its tables and its facts."""

from typing import NamedTuple

from methodic.lower.program import Program
from methodic.model.rows import Choice, Measure, Row
from methodic.model.tables import Column, Table
from methodic.targets.python import literals
from methodic.targets.python.names import Names
from methodic.targets.python.statements import describe
from methodic.targets.python.wrapping import indented, wrapped
from methodic.units.pint import in_pint


class Field(NamedTuple):
    name: str
    type: str
    description: str
    former_names: tuple[str, ...]


def field_of(row: Row, program: Program, names: Names) -> Field:
    own = _type(row) + " | None" * program.may_be_absent(row.key)
    former = names.former(row)
    return Field(names.fields[row.key], own, literals.docstring(describe(row)), former)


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


def fact_lines(row: Row, names: Names) -> list[str]:
    facts = list(map(literals.string, (row.key, row.designation, row.unit.text)))
    while facts[-1] == '""':
        facts.pop()
    facts += [f"uses={literals.strings(row.uses)}"] * bool(row.uses)
    if names.fields[row.key] != row.name:
        facts.append(f"renamed={literals.string(names.fields[row.key])}")
    if row.former_names:
        facts.append(f"formerly={literals.strings(names.former(row))}")
    if not isinstance(row.kind, Measure):
        facts.append(f"kind={literals.string(row.kind_name)}")
    if isinstance(row.kind, Choice):
        facts.append(f"options={literals.strings(row.kind.options)}")
        if row.kind.spellings:
            facts.append(
                f"spellings={literals.tuple_of(map(literals.strings, row.kind.spellings))}"
            )
    facts += ["is_input=True"] * row.is_input + ["is_optional=True"] * bool(row.needed)
    if row.is_input and isinstance(row.kind, Measure) and (si := in_pint(row.unit)):
        facts.append(f"si=({literals.string(si[0])}, {si[1]!r})")
    facts += [f"part={literals.string(names.parts[row.part])}"] * names.is_package
    return wrapped("", f"{names.free('rules')}.Row({', '.join(facts)})", ",", indent=4)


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
