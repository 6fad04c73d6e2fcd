"""Runs editions that never existed: the old one with only some of the changes made.

Each row's Python is generated once, with a switch for each change, and is run only if it is read.
So a row that one edition lacks, or a limit, cannot stop a hybrid that does not need it.
"""

import contextlib
from collections.abc import Container, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.runtime import FAULTS, Fault
from methodic.tools.revisions.carrying import Carrier
from methodic.tools.revisions.on_demand import OnDemand
from methodic.tools.revisions.probes import Column, Probe, Probes, Read
from methodic.tools.revisions.row_edits import RowEdits
from methodic.tools.revisions.switches import switch_number
from methodic.tools.revisions.table_edits import TableEdits
from methodic.tools.revisions.trials import Trial


class Hybrids:
    """What all the hybrids of two editions share."""

    def __init__(self, carrier: Carrier, rows: RowEdits, tables: TableEdits) -> None:
        self.carrier = carrier
        self.formulas, self.roles, self.entries = rows.formulas, rows.roles, tables.switches
        self.new = Probes(carrier.new)
        self.old = Probes(replace(carrier.new, tables=tuple(carrier.tables.values())))
        self._probes: dict[str, Probe] = {}

    def probe(self, key: str) -> Probe:
        if key not in self._probes:
            self._probes[key] = self.new.of(self.formulas[key])
        return self._probes[key]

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


class Setting:
    """One trial's inputs for any hybrid, and the values that no change can move."""

    def __init__(self, hybrids: Hybrids, trial: Trial, new: Mapping[str, Value | None]) -> None:
        carrier = hybrids.carrier
        self.hybrids = hybrids
        self.old = {carrier.keys[k]: carrier.forward(k, value) for k, value in trial.old.items()}
        self.new = trial.new
        given = {**self.old, **self.new}.items()
        self.known = {k: v for k, v in new.items() if v is not None and k not in hybrids.reached}
        self.known |= {key: value for key, value in given if key not in hybrids.roles}


class Hybrid:
    def __init__(self, setting: Setting, made: Container[int]) -> None:
        self._setting, self._hybrids, self._made = setting, setting.hybrids, made
        self._rows = OnDemand(self._compute, setting.known)
        self.consulted: set[int] = set()
        """The changes whose switches were read."""
        self.work = 0
        """How many rows were computed."""

    def value(self, key: str) -> Value | None:
        return self._rows.value(key)

    def holds(self, condition: f.Formula) -> bool:
        for key in f.rows_used(condition):
            self.value(key)
        try:
            return bool(self._hybrids.new.of(condition)(self._read, self._column))
        except FAULTS:
            return False

    def value_from(self, key: str, other: "Hybrid") -> Value | None:
        """The row by this hybrid's formula, from another hybrid's values."""

        def read(used: str) -> Value:
            value = self._read(used) if switch_number(used) else other.value(used)
            if value is None:
                raise Fault(f"{used} has no value")
            return value

        if key in self._setting.known:
            return self._setting.known[key]
        try:
            return self._run(key, read)
        except FAULTS:
            return None

    def _is_made(self, number: int) -> bool:
        self.consulted.add(number)
        return number in self._made

    def _read(self, key: str) -> Value:
        number = switch_number(key)
        return self._is_made(number) if number else self._rows.read(key)

    def _compute(self, key: str) -> Value:
        self.work += 1
        return self._run(key, self._read)

    def _run(self, key: str, read: Read) -> Value:
        if number := self._hybrids.roles.get(key):
            given = self._setting.new if self._is_made(number) else self._setting.old
            if key in given:
                return given[key]
        return self._hybrids.probe(key)(read, self._column)

    def _column(self, table: str, column: str) -> Column:
        hybrids = self._hybrids

        def look_up(*keys: Any) -> float:
            number = hybrids.entries.get((table, column, keys))
            number = number or hybrids.entries.get((table, column, None))
            sides = [hybrids.new, hybrids.old]
            if number:
                sides = [hybrids.new if self._is_made(number) else hybrids.old]
            for side in sides:
                with contextlib.suppress(KeyError):
                    return side.column(table, column)(*keys)
            raise Fault(f"{table}.{column} has no such line")

        return look_up
