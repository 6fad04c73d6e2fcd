"""The Python names of a program's rows, parts and tables, and of what its module imports."""

import keyword
import re
from functools import cached_property

from methodic.checks.reserved_names import BESIDE_MODULES
from methodic.lower.program import Program
from methodic.lower.statements import Block, Loop
from methodic.model.rows import Row

# A field with one of these names would hide a type, another field of the results, or an argument.
_RESERVED = {
    *keyword.kwlist,
    *("bool", "float", "str", "tuple", "list", "locals", "Result"),
    *("warnings", "warned", "refusals", "refused", "to_pandas", "to_polars"),
    *("hold_rows", "only"),
}
# A part's module with one of these names would hide something else in its package.
_IN_A_PACKAGE = {
    "calculate",
    "calculate_many",
    "dataclass",
    "dict",
    "l",
    "I",
    "O",
    "Refusal",
    "add_warning",
}
_MOST_IN_ONE_FUNCTION = 200


def identifier(name: str) -> str:
    return f"{name}_" if name in _RESERVED else name


def module_name(methodology: str) -> str:
    return f"{methodology}_" if methodology in BESIDE_MODULES else identifier(methodology)


class Names:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.program = program
        self.module = module_name(program.name)
        has_loop = any(
            isinstance(item, Loop)
            for step in program.body
            if isinstance(step, Block)
            for item in step.body
        )
        is_large = len(program.rows) > _MOST_IN_ONE_FUNCTION
        self.is_package = len(program.parts) > 1 or bool(program.groups) or has_loop or is_large
        self.many_module = "_many" if self.is_package else f"_{self.module}_many"

    @cached_property
    def parts(self) -> dict[str, str]:
        """Each part's module, which is also its field of the result."""
        if len(self.program.parts) == 1:
            return {self.program.root.name: "worksheet"}
        own = (row for row in self.program.rows if row.key == row.name)
        taken = _IN_A_PACKAGE | {
            name for row in own for name in (self.fields[row.key], *self.former(row))
        }
        root, *others = (part.name for part in self.program.parts)
        names = {name: _unused(identifier(name), taken) for name in others}
        return {root: _unused(identifier(root), {*_IN_A_PACKAGE, *names.values()})} | names

    @cached_property
    def fields(self) -> dict[str, str]:
        """Each row's field, which for an input is also its argument."""
        taken = {name for row in self.program.rows for name in (row.name, *row.former_names)}
        return {
            row.key: _unused(f"{row.name}_", set(taken)) if row.name in _RESERVED else row.name
            for row in self.program.rows
        }

    @property
    def pass_number(self) -> str:
        return f"{self.free('this')}.NUMBER"

    def former(self, row: Row) -> tuple[str, ...]:
        """The row's former names, as further fields and arguments."""
        return tuple(self._former[name] for name in row.former_names)

    def path(self, key: str) -> str:
        """The row as an attribute of the result."""
        row = self.program.row[key]
        is_root = row.part == self.program.root.name
        return self.fields[key] if is_root else f"{self.parts[row.part]}.{self.fields[key]}"

    def free(self, name: str) -> str:
        """A name of the module's own, unless a row has it. No spec's name starts with `_`."""
        return f"_{name}" if name in self._taken else name

    def builtin(self, name: str) -> str:
        return f"_builtins.{name}" if name in self._taken else name

    def beside_fields(self, name: str) -> str:
        """As `free`, for a name that is used in the body of a class of rows."""
        return f"_{name}" if name in self._in_classes else name

    def column(self, table: str, column: str) -> str:
        return self._columns[table, column]

    @cached_property
    def _former(self) -> dict[str, str]:
        names = {name for row in self.program.rows for name in row.former_names}
        taken = {*names, *self.fields.values()}
        return {n: _unused(f"{n}_", set(taken)) if n in _RESERVED else n for n in names}

    @cached_property
    def _in_classes(self) -> set[str]:
        former = (name for row in self.program.rows for name in row.former_names)
        return {*self.fields.values(), *self.parts.values(), *former}

    @cached_property
    def _taken(self) -> set[str]:
        rows = self.program.inputs if self.is_package else self.program.rows
        parts = self.parts.values() if self.is_package else ()
        return {*(self.fields[row.key] for row in rows), *parts}

    @cached_property
    def _columns(self) -> dict[tuple[str, str], str]:
        taken = {*self._taken, "TYPE_CHECKING"}
        return {
            (table.name, column.name): _unused(f"{table.name}_{column.name}".upper(), taken)
            for table in self.program.tables
            for column in table.columns
        }


def snake_case(title: str, taken: set[str], verb: str = "compute") -> str:
    """A new function name for a section."""
    name = "_".join(re.findall(r"[a-z0-9]+", title.lower())[:6])
    stem, number = f"{verb}_{name or 'rows'}", 1
    while (name := stem if number == 1 else f"{stem}_{number}") in taken:
        number += 1
    taken.add(name)
    return name


def _unused(name: str, taken: set[str]) -> str:
    while name in taken:
        name += "_"
    taken.add(name)
    return name
