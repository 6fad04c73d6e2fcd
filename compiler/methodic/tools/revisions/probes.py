"""Computes one formula from rows and columns that the caller supplies."""

from collections.abc import Callable
from typing import Any

from methodic.evaluate.columns import Columns
from methodic.evaluate.interpreter import Failure, Interpreter
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Value

__all__ = ["Column", "Probe", "Probes", "Read"]

Column = Callable[..., float]
Read = Callable[[str], Value]
Probe = Callable[[Read, Callable[[str, str], Column]], Value]


class _Supplied(Interpreter, Columns):
    def __init__(self, read: Read, column: Callable[[str, str], Column]) -> None:
        super().__init__({}, self, {})
        self._read, self._column = read, column

    def row(self, key: str) -> Value:
        return self._read(key)

    def __getitem__(self, lookup: f.Lookup) -> Any:
        return self._column(lookup.table, lookup.column)


class Probes:
    def __init__(self, program: Program) -> None:
        self.program, self._columns = program, Columns(program.table)

    def of(self, formula: f.Formula) -> Probe:
        def probe(read: Read, column: Callable[[str, str], Column]) -> Value:
            if isinstance(outcome := _Supplied(read, column).outcome(formula), Failure):
                raise outcome.fault
            return outcome

        return probe

    def column(self, table: str, column: str) -> Column:
        return self._columns[f.Lookup(table, column, ())]
