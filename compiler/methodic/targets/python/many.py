"""Prints what `calculate_many` runs on: the program as data, and the types of its results."""

from dataclasses import dataclass

from methodic.evaluate.packing import packed, texts_of
from methodic.lower.program import Program
from methodic.targets.python import literals
from methodic.targets.python.names import Names
from methodic.targets.wrapping import wrapped

_TYPES = {"number": "Numbers", "yes or no": "Flags"}


@dataclass(frozen=True)
class _Name:
    text: str

    def __repr__(self) -> str:
        return self.text


def field_lines(program: Program, names: Names, part: str) -> list[str]:
    return [
        f"{name}: {names.beside_fields('many')}.{_TYPES.get(row.kind_name, 'Texts')}"
        for row in program.rows
        if row.part == part
        for name in (names.fields[row.key], *names.former(row))
    ]


def method_lines(program: Program, names: Names) -> list[str]:
    statements = packed(program, lambda lookup: _Name(names.column(lookup.table, lookup.column)))
    lines = wrapped("", literals.strings(texts_of(program)), ",", indent=4)
    for statement in statements:
        if statement[0] == "group":
            own = [", ".join(map(literals.data, statement[:4])), *map(literals.data, statement[4:])]
            lines += ["(", *(f"    {line}," for line in own), "),"]
        else:
            lines.append(f"{literals.data(statement)},")
    held = wrapped("holdable=", literals.strings(program.held), ",", indent=4)
    return lines + held * bool(program.held)
