"""Generates and runs the Python of one formula, or of any part of one.

The code comes from the printer that writes the module, so it computes what the module computes.
"""

import math
from collections.abc import Callable
from dataclasses import replace

from methodic import runtime as _runtime
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Value
from methodic.model.tables import Table
from methodic.targets.python import declarations
from methodic.targets.python.expressions import Expressions
from methodic.targets.python.names import Names

Read = Callable[[str], Value]
Column = Callable[..., float]
Columns = Callable[[str, str], Column]
Probe = Callable[[Read, Columns], Value]
"""A formula's value, given the rows by key and the columns by table and name."""

_NO_CASE = f.Ref("")


class _Names(Names):
    """Rows and columns are reached through a probe's two arguments, so no name is hidden."""

    def free(self, name: str) -> str:
        return name

    def builtin(self, name: str) -> str:
        return name

    def column(self, table: str, column: str) -> str:
        return f"columns({table!r}, {column!r})"


class Probes:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._print = Expressions(
            _Names(program), lambda key: f"read({key!r})" if key else "no_case()"
        )
        self._tables: dict[str, dict[str, Column]] = {}

    def of(self, formula: f.Formula) -> Probe:
        scope = {"math": math, "rules": _runtime, "finite": _finite, "no_case": _runtime.no_case}
        code = f"lambda read, columns: finite({self._print(_strict(formula))})"
        probe: Probe = eval(code, scope)
        return probe

    def column(self, table: str, column: str) -> Column:
        if table not in self._tables:
            self._tables[table] = self._columns_of(self.program.table[table])
        return self._tables[table][column]

    def _columns_of(self, table: Table) -> dict[str, Column]:
        alone = replace(self.program, tables=(table,))
        names = Names(alone)
        scope: dict[str, object] = {names.free("rules"): _runtime}
        exec("\n".join(declarations.table_lines(alone, names)), scope)
        made = ((c.name, scope.get(names.column(table.name, c.name))) for c in table.columns)
        return {name: column for name, column in made if callable(column)}


def _strict(formula: f.Formula) -> f.Formula:
    """The module lets a last branch stand for all the rest, which only a whole case can trust."""
    formula = f.with_children(formula, _strict)
    if isinstance(formula, f.Choose) and formula.branches[-1].condition is not None:
        return replace(formula, branches=(*formula.branches, f.Branch(None, _NO_CASE)))
    return formula


def _finite(value: Value) -> Value:
    if isinstance(value, float) and not math.isfinite(value):
        raise OverflowError
    return value
