"""Prints what a module declares: its arguments, its result's fields, its tables and its data."""

from dataclasses import fields, is_dataclass
from typing import Any, NamedTuple

from methodic import runtime
from methodic.evaluate.columns import column_of
from methodic.evaluate.packing import facts_of, is_packable, packed, texts_of
from methodic.lower.program import Program
from methodic.model.rows import Choice, Measure, Row
from methodic.targets.python import literals
from methodic.targets.python.names import Names
from methodic.targets.wrapping import wrapped

_TYPES = {
    "number": "float",
    "yes or no": "bool",
    "list": "rules.ListValue",
    "table": "rules.ListValue",
}
_ARRAYS = {"number": "Numbers", "yes or no": "Flags", "list": "Lists", "table": "Lists"}


class Field(NamedTuple):
    name: str
    type: str
    array_type: str
    description: str
    former_names: tuple[str, ...]


def field_of(row: Row, program: Program, names: Names) -> Field:
    own = _TYPES.get(row.kind_name, "str") + " | None" * program.may_be_absent(row.key)
    array = _ARRAYS.get(row.kind_name, "Texts")
    return Field(names.fields[row.key], own, array, row.description, names.former(row))


def argument_lines(row: Row, names: Names, is_many: bool) -> list[str]:
    own = _TYPES.get(row.kind_name, "str")
    if row.kind_name == "table":
        own = "rules.Lines | rules.Many[rules.Lines]" if is_many else "rules.Lines"
    elif is_many:
        own = f"rules.Many[{'object' if row.kind_name == 'date' else own}]"
    elif row.kind_name == "date":
        own = "rules.Date"
    elif isinstance(row.kind, Choice):
        own = f"Literal[{', '.join(map(literals.string, row.kind.options))}]"
    default = " | None = None" if row.default is None else f" = {literals.value(row.default)}"
    tail = "," if row.is_required else f"{default},"
    return wrapped(f"{names.fields[row.key]}: ", own, tail, indent=4)


def calculate_lines(program: Program, names: Names) -> list[str]:
    """The body of `calculate`, which puts each valid input into a case."""
    arguments = {names.fields[row.key] for row in program.inputs}
    case = "_case" if "case" in arguments else "case"
    sheet = "_STEPS.sheet" if "SHEET" in arguments else "SHEET"
    lines = [f"{case} = _STEPS.new_case({'hold_rows' * bool(program.held)})"]
    for row in (row for row in program.in_order if row.is_input):
        name, kind = names.fields[row.key], row.kind_name.replace(" ", "_")
        value = f"{sheet}.{kind}({literals.string(row.key)}, {name})"
        if not row.is_required and row.default is None:
            value = f"None if {name} is None else {value}"
        lines.append(f"{case}.{names.path(row.key)} = {value}")
    return [*lines, f"return _STEPS.run({case})"]


def former_arguments(program: Program, names: Names) -> str:
    pairs = ((old, names.fields[row.key]) for row in program.inputs for old in names.former(row))
    return ", ".join(f"{old}={literals.string(new)}" for old, new in pairs)


def fact_line(row: Row, names: Names) -> str:
    """One line however long, since it is looked up and not read."""
    facts = facts_of(row, names.program)._replace(
        part=names.parts[row.part] * names.is_package,
        renamed=names.fields[row.key] * (names.fields[row.key] != row.name),
        formerly=names.former(row),
    )
    return f"{_declared(facts)},"


def _declared(facts: runtime.Row) -> str:
    code = tuple(literals.Code(_declared(column)) for column in facts.columns)
    facts = facts._replace(columns=code)
    texts = list(map(literals.data, facts[:4]))
    while texts[-1] in ('""', "()"):
        texts.pop()
    for name, value in list(facts._asdict().items())[4:]:
        if value != facts._field_defaults[name]:
            texts.append(f"{name}={literals.data(value)}")
    return f"rules.Row({', '.join(texts)})"


def table_lines(program: Program, names: Names) -> list[str]:
    lines = []
    for table in program.tables:
        for column in table.columns:
            if isinstance(column.kind, Measure):
                unit = f" [{column.kind.unit.text}]" if column.kind.unit.text else ""
                title = f"{table.title or table.name}: {column.name}{unit}"
                lines.append(f"# {literals.comment(title)}, by {', '.join(table.key_names)}")
                call = _constructed(column_of(table, column.name))
                lines += wrapped(f"{names.columns[table.name, column.name]} = ", call)
    return lines


def _constructed(column: Any) -> str:
    parts = [getattr(column, field.name) for field in fields(column)]
    while parts[-1] is False:
        parts.pop()
    code = (literals.Code(_constructed(own)) if is_dataclass(own) else own for own in parts)
    return f"rules.{type(column).__name__}{literals.data(tuple(code))}"


def packed_lines(program: Program, names: Names) -> list[str]:
    """The arguments of `many.Method` that follow the sheet: a line for each statement."""
    held = wrapped("holdable=", literals.strings(program.held), ",", indent=4) * bool(program.held)
    if not is_packable(program):
        return ["_calculate,", *held]
    lines = wrapped("", literals.strings(texts_of(program)), ",", indent=4)
    columns = {place: literals.Code(f"_home.{name}") for place, name in names.columns.items()}
    for statement in packed(program, lambda lookup: columns[lookup.table, lookup.column]):
        if statement[0] == "group":
            own = [", ".join(map(literals.data, statement[:4])), *map(literals.data, statement[4:])]
            lines += ["(", *(f"    {line}," for line in own), "),"]
        else:
            lines.append(f"{literals.data(statement)},")
    return lines + held
