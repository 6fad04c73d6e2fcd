"""Runs a mix of two editions: the old one with only some of the changes made.

Each row has one formula, with a switch for each change to it, and is computed only if it is read.
So a row that one edition lacks, or a limit, cannot stop a mix that does not need it.
"""

import contextlib
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from methodic.evaluate.columns import Columns
from methodic.evaluate.interpreter import CodeCache, Failure, Interpreter, absent
from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.runtime import Fault
from methodic.tools.revisions.edits.log import SWITCH
from methodic.tools.revisions.edits.rows import RowEdits
from methodic.tools.revisions.edits.tables import TableEdits
from methodic.tools.revisions.effects.cases import CasePair

_PART = "?"
_DEEPEST = 40
_FEW_SWITCHES = 8


class SwitchedSpec:
    """The formulas and tables of both editions, joined by switches."""

    def __init__(self, rows: RowEdits, tables: TableEdits) -> None:
        self.editions = editions = rows.editions
        self.roles, self.entries = rows.roles, tables.switches
        self.every_change = 2 ** (len(rows.log.changes) + 1) - 2
        self.new_columns = Columns(editions.new.table)
        self.old_columns = Columns({table.name: table for table in editions.tables.values()})
        self.code: CodeCache = {}
        self.formulas: dict[str, f.Formula] = {}
        for key, formula in rows.formulas.items():
            self.formulas[key] = self._split(formula)
        self.reached = self._reached()
        """The rows whose values some change may move."""

    def _split(self, node: f.Formula, is_left: bool = False) -> f.Formula:
        """Give each term or branch of a much changed formula its own row, to be computed once."""
        is_large = is_left or sum(key[:1] == SWITCH for key in f.rows_used(node)) > _FEW_SWITCHES
        if not is_large or isinstance(node, f.Aggregate | f.Solve):
            return node

        def part(child: f.Formula) -> f.Formula:
            if not f.children(child) or (isinstance(node, f.Binary) and child is node.left):
                return self._split(child, is_left=True)
            formula = self._split(child)
            self.formulas[key := f"{_PART}{len(self.formulas)}"] = formula
            return f.Ref(key)

        return f.with_children(node, part)

    def _reached(self) -> set[str]:
        columns = {(table, column) for table, column, _ in self.entries}
        users = defaultdict(set)
        for key, node in ((key, n) for key, own in self.formulas.items() for n in f.walk(own)):
            if isinstance(node, f.Ref):
                users[SWITCH if node.key[:1] == SWITCH else node.key].add(key)
            elif isinstance(node, f.Lookup) and (node.table, node.column) in columns:
                users[SWITCH].add(key)
        reached, pending = set[str](), [SWITCH]
        while pending:
            pending += (fresh := users[pending.pop()] - reached)
            reached |= fresh
        return reached


class _TooDeep(Exception):
    """Unwinds a long chain of rows, so that its far end is computed first."""


class MixedEdition(Interpreter):
    """One case. When a switch is turned, only the rows that depend on it are computed again.

    A set of changes is a number, which has the bit `1 << n` for change `n`.
    """

    def __init__(self, spec: SwitchedSpec, case: CasePair, new: Mapping[str, Value | None]) -> None:
        """`new` has any values that the new edition is already known to give."""
        editions, self.spec = spec.editions, spec
        old = {editions.keys[key]: editions.to_new(key, value) for key, value in case.old.items()}
        self._given = old, case.new
        fixed = {k: v for k, v in new.items() if v is not None and k not in spec.reached}
        fixed |= {k: v for k, v in {**old, **case.new}.items() if k not in spec.roles}
        # The interpreter reads `known` without calling `row`, so it has only what no switch moves.
        super().__init__({}, _SwitchedColumns(self), fixed, spec.code)
        self.consulted: set[int] = set()
        """The changes whose switches were ever read."""
        self._computing = [_PART]
        self.restart(0)

    def restart(self, made: int) -> None:
        self._made, self._values = made, dict(self.known)
        self._readers: dict[str, set[str]] = defaultdict(set)
        self.work = 0
        """How many rows were computed since."""

    def switch_to(self, made: int) -> None:
        turned, self._made = (self._made ^ made), made
        while turned:
            turned ^= 1 << (number := turned.bit_length() - 1)
            self._values.pop(switch := f"{SWITCH}{number}", None)
            for key in self._readers.pop(switch, ()):
                before = self._values.pop(key, None)
                # Most conditions of a long `cases` hold or fail as before, and change nothing.
                if not (
                    key[:1] == _PART and isinstance(before, bool) and self.value(key) is before
                ):
                    self._forget_readers(key)

    def value(self, key: str) -> Value | None:
        """None if the row has no value."""
        waiting = [key]
        while key not in self._values:
            try:
                self.row(waiting[-1])
                waiting.pop()
            except _TooDeep as stop:
                if (deeper := stop.args[0]) in waiting:
                    self._values[deeper] = absent(deeper)  # In this mix, it depends on itself.
                else:
                    waiting.append(deeper)
        return None if isinstance(found := self._values[key], Failure) else found

    def holds(self, condition: f.Formula) -> bool:
        for key in f.rows_used(condition):
            self.value(key)
        return self.outcome(condition) is True

    def row(self, key: str) -> Value | Failure:
        self._readers[key].add(self._computing[-1])
        if (found := self._values.get(key)) is not None:
            return found
        if len(self._computing) > _DEEPEST and key[:1] != SWITCH:
            raise _TooDeep(key)
        self._computing.append(key)
        try:
            self._values[key] = found = self._computed(key)
        finally:
            self._computing.pop()
        return found

    def is_made(self, number: int) -> bool:
        return self.row(f"{SWITCH}{number}") is True

    def _computed(self, key: str) -> Value | Failure:
        if key[:1] == SWITCH:
            self.consulted.add(number := int(key[1:]))
            return bool(self._made >> number & 1)
        self.work += key[:1] != _PART
        if (role := self.spec.roles.get(key)) and key in (given := self._given[self.is_made(role)]):
            return given[key]
        return self.outcome(self.spec.formulas[key]) if key else absent(key)

    def _forget_readers(self, key: str) -> None:
        pending = [key]
        while pending:
            self._values.pop(key := pending.pop(), None)
            pending += self._readers.pop(key, ())


class _SwitchedColumns(Columns):
    """Each entry of a table comes from the edition that its change's switch selects."""

    def __init__(self, mix: MixedEdition) -> None:
        self._mix = mix

    def __getitem__(self, lookup: f.Lookup) -> Any:
        spec, column = self._mix.spec, (lookup.table, lookup.column)

        def look_up(*keys: Any) -> float:
            sides = [spec.new_columns, spec.old_columns]
            if number := spec.entries.get((*column, keys)) or spec.entries.get((*column, None)):
                sides = sides[:1] if self._mix.is_made(number) else sides[1:]
            for side in sides:
                with contextlib.suppress(KeyError):
                    return side[lookup](*keys)
            raise Fault(f"{lookup.table}.{lookup.column} has no such line")

        return look_up
