"""The Python names of a program's rows, parts and tables."""

import keyword
import re
from functools import cached_property

from methodic.checks.reserved_names import BESIDE_MODULES
from methodic.lower.program import Program
from methodic.model.rows import Row

# A field with one of these names would hide a type, another field of the results, or an argument.
_RESERVED = {
    *keyword.kwlist,
    *("bool", "float", "str", "tuple", "list", "locals", "Result"),
    *("warnings", "warned", "refusals", "refused", "to_pandas", "to_polars"),
    *("hold_rows", "only"),
}
# Nor may a part's field have one of these.
_RESERVED_FOR_PARTS = {
    *("calculate", "calculate_many", "dataclass", "dict", "l", "I", "O", "Refusal", "add_warning")
}
# A part's module, or the variable that holds its rows, would hide one of these.
_GLOBALS = {
    *("case", "this", "rules", "tables", "math", "min", "max", "abs", "range", "Rows", "Results"),
    *("SHEET", "TYPE_CHECKING", "Any", "Iterable", "Literal", "Mapping"),
}


def _identifier(name: str) -> str:
    return f"{name}_" if name in _RESERVED else name


def module_name(methodology: str) -> str:
    return f"{methodology}_" if methodology in BESIDE_MODULES else _identifier(methodology)


class Names:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.program = program
        self.module = module_name(program.name)
        self.is_package = len(program.parts) > 1
        self.many_module = "_many" if self.is_package else f"_{self.module}_many"

    @cached_property
    def parts(self) -> dict[str, str]:
        """Each part's field of the result."""
        own = (row for row in self.program.rows if row.key == row.name)
        taken = _RESERVED_FOR_PARTS | {
            name for row in own for name in (self.fields[row.key], *self.former(row))
        }
        root, *others = (part.name for part in self.program.parts)
        names = {name: _unused(_identifier(name), taken) for name in others}
        return {root: _unused(_identifier(root), {*_RESERVED_FOR_PARTS, *names.values()})} | names

    @cached_property
    def fields(self) -> dict[str, str]:
        """Each row's field, which for an input is also its argument."""
        return {row.key: self._renamed[row.name] for row in self.program.rows}

    @cached_property
    def variables(self) -> dict[str, str]:
        """Each part's module, which is also the name of its rows in a section's function."""
        taken = {*_GLOBALS, *self.parts.values()}
        return {
            part: _unused(field, taken) if field in _GLOBALS else field
            for part, field in self.parts.items()
        }

    def former(self, row: Row) -> tuple[str, ...]:
        """The row's former names, as further fields and arguments."""
        return tuple(self._renamed[name] for name in row.former_names)

    def path(self, key: str) -> str:
        """The row as an attribute of the result."""
        row = self.program.row[key]
        is_root = row.part == self.program.root.name
        return self.fields[key] if is_root else f"{self.parts[row.part]}.{self.fields[key]}"

    @cached_property
    def _renamed(self) -> dict[str, str]:
        """The Python name for each present and former name of a row."""
        own = {name for row in self.program.rows for name in (row.name, *row.former_names)}
        return {n: _unused(f"{n}_", set(own)) if n in _RESERVED else n for n in own}

    @cached_property
    def in_classes(self) -> set[str]:
        """The names that stand in the body of a class of rows, and hide others there."""
        return {*self._renamed.values(), *self.parts.values()}

    @cached_property
    def columns(self) -> dict[tuple[str, str], str]:
        """The constant for each column, by the names of its table and itself."""
        taken = set(_GLOBALS)
        return {
            (table.name, column.name): _unused(f"{table.name}_{column.name}".upper(), taken)
            for table in self.program.tables
            for column in table.columns
        }


def snake_case(title: str, taken: set[str], verb: str = "compute") -> str:
    """A new function name for a section."""
    name = "_".join(re.findall(r"[a-z0-9]+", re.sub("[&'’]", "", title.lower()))[:6])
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
