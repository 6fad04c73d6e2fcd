"""Runs a mix of two editions: the old one with only some of the changes made.

Each row has one formula, with a switch for each change to it, and is computed only if it is read.
So a row that one edition lacks, or a limit, cannot stop a mix that does not need it.
"""

import contextlib
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from methodic.evaluate.columns import Columns
from methodic.evaluate.interpreter import Failure, Interpreter, absent
from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.runtime import Fault
from methodic.tools.revisions.edits.rows import RowEdits
from methodic.tools.revisions.edits.switches import switch_number
from methodic.tools.revisions.edits.tables import TableEdits
from methodic.tools.revisions.effects.cases import CasePair

_DEEPEST = 40


class SwitchedSpec:
    """The formulas and tables of both editions, joined by switches."""

    def __init__(self, rows: RowEdits, tables: TableEdits) -> None:
        self.editions = editions = rows.editions
        self.formulas, self.roles, self.entries = rows.formulas, rows.roles, tables.switches
        self.new_columns = Columns(editions.new.table)
        self.old_columns = Columns({table.name: table for table in editions.tables.values()})

    @cached_property
    def reached(self) -> set[str]:
        """The rows whose values some change may move."""
        columns = {(table, column) for table, column, _ in self.entries}
        users: dict[str, list[str]] = {}
        pending = []
        for key, formula in self.formulas.items():
            for node in f.walk(formula):
                if isinstance(node, f.Ref) and not switch_number(node.key):
                    users.setdefault(node.key, []).append(key)
                elif isinstance(node, f.Ref) or (
                    isinstance(node, f.Lookup) and (node.table, node.column) in columns
                ):
                    pending.append(key)
        reached = set(pending)
        while pending:
            fresh = set(users.get(pending.pop(), ())) - reached
            reached |= fresh
            pending += fresh
        return reached


class SwitchedCase:
    """One case's inputs for any mix, and the values that no change can move."""

    def __init__(self, spec: SwitchedSpec, case: CasePair, new: Mapping[str, Value | None]) -> None:
        """`new` has any values that the new edition is already known to give."""
        editions, self.spec, self.new = spec.editions, spec, case.new
        self.old = {editions.keys[k]: editions.to_new(k, value) for k, value in case.old.items()}
        self.fixed = {k: v for k, v in new.items() if v is not None and k not in spec.reached}
        self.fixed |= {k: v for k, v in {**self.old, **self.new}.items() if k not in spec.roles}


class _TooDeep(Exception):
    """Unwinds a long chain of rows, so that its far end is computed first."""


class MixedEdition(Interpreter):
    """Which rows a row uses depends on the switches, so it is found out by computing the row."""

    def __init__(self, case: SwitchedCase, is_made: Callable[[int], bool]) -> None:
        super().__init__({}, _SwitchedColumns(case.spec, is_made), {})
        self.case, self.is_made = case, is_made
        self.work = 0
        """How many rows were computed."""
        self._depth = 0

    def value(self, key: str) -> Value | None:
        """None if the row has no value."""
        waiting = [key]
        while waiting:
            try:
                found = self.row(waiting[-1])
                waiting.pop()
            except _TooDeep as stop:
                if (deeper := stop.args[0]) in waiting:
                    self.known[deeper] = absent(deeper)  # In this mix, it depends on itself.
                else:
                    waiting.append(deeper)
        return None if isinstance(found, Failure) else found

    def holds(self, condition: f.Formula) -> bool:
        for key in f.rows_used(condition):
            self.value(key)
        return self.outcome(condition) is True

    def row(self, key: str) -> Value | Failure:
        if (found := self.known.get(key, self.case.fixed.get(key))) is not None:
            return found
        if number := switch_number(key):
            return self.is_made(number)
        if self._depth == _DEEPEST:
            raise _TooDeep(key)
        self._depth += 1
        try:
            self.known[key] = found = self.computed(key)
        finally:
            self._depth -= 1
        return found

    def computed(self, key: str) -> Value | Failure:
        self.work += 1
        case, spec = self.case, self.case.spec
        if number := spec.roles.get(key):
            given = case.new if self.is_made(number) else case.old
            if key in given:
                return given[key]
        return self.outcome(spec.formulas[key]) if key else absent(key)


class _SwitchedColumns(Columns):
    """Each entry of a table comes from the edition that its change's switch selects."""

    def __init__(self, spec: SwitchedSpec, is_made: Callable[[int], bool]) -> None:
        self._spec, self._is_made = spec, is_made

    def __getitem__(self, lookup: f.Lookup) -> Any:
        spec, column = self._spec, (lookup.table, lookup.column)

        def look_up(*keys: Any) -> float:
            sides = [spec.new_columns, spec.old_columns]
            if number := spec.entries.get((*column, keys)) or spec.entries.get((*column, None)):
                sides = sides[:1] if self._is_made(number) else sides[1:]
            for side in sides:
                with contextlib.suppress(KeyError):
                    return side[lookup](*keys)
            raise Fault(f"{lookup.table}.{lookup.column} has no such line")

        return look_up
