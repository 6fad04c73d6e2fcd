"""Runs a mix of two editions: the old one with only some of the changes made.

Each row has one formula, with a switch for each change to it, and is computed only if it is read.
So a row that one edition lacks, or a limit, cannot stop a mix that does not need it.
"""

import contextlib
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from methodic.evaluate.columns import Columns
from methodic.evaluate.interpreter import CodeCache, Failure, Interpreter, Outcome, absent
from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.runtime import Fault, ListValue, counting
from methodic.tools.revisions.edits.log import SWITCH
from methodic.tools.revisions.edits.rows import RowEdits
from methodic.tools.revisions.edits.tables import TableEdits
from methodic.tools.revisions.effects.cases import CasePair, with_columns_of

_PART = "?"
_DEEPEST = 40
_FEW_SWITCHES = 8
_STEPS_IN_A_ROW = 5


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
        self.loops = self._loops()
        """For each list that uses earlier members, the lists of its loop in either edition."""
        for key, formula in rows.formulas.items():
            is_whole = key in self.loops or key in editions.blanks
            self.formulas[key] = formula if is_whole else self._split(formula)
        self.long_rows = {
            key
            for key, formula in rows.formulas.items()
            if any(isinstance(node, f.Each | f.End | f.System) for node in f.walk(formula))
        }
        """The rows that run over a list or solve a system, and so count as many."""
        self.reached = self._reached()
        """The rows whose values some change may move."""

    def _loops(self) -> dict[str, tuple[str, ...]]:
        editions, loops = self.editions, dict[str, tuple[str, ...]]()
        for program, renamed in ((editions.new, str), (editions.old, editions.keys.__getitem__)):
            for row in program.rows:
                if row.together and row.is_list:
                    keys = _merged(loops, [*map(renamed, row.together.keys)])
                    loops |= dict.fromkeys(keys, keys)
        return loops

    def _split(self, node: f.Formula, is_left: bool = False) -> f.Formula:
        """Give each term or branch of a much changed formula its own row, to be computed once."""
        is_large = is_left or sum(key[:1] == SWITCH for key in f.rows_used(node)) > _FEW_SWITCHES
        if not is_large or isinstance(node, f.Aggregate | f.Solve | f.Each | f.System | f.IsBlank):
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


def _merged(loops: Mapping[str, tuple[str, ...]], keys: Sequence[str]) -> tuple[str, ...]:
    """The loops that have any of these lists, with each other list after its forerunner."""
    merged = [*dict.fromkeys(own for key in keys for own in loops.get(key, ()))]
    for at, key in enumerate(keys):
        if key not in merged:
            merged.insert(merged.index(keys[at - 1]) + 1 if at else 0, key)
    return tuple(merged)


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
        given = old | {key: with_columns_of(old.get(key), own) for key, own in case.new.items()}
        fixed |= {key: value for key, value in given.items() if key not in spec.roles}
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

    def row(self, key: str) -> Outcome:
        self._readers[key].add(self._computing[-1])
        if key in self._values:
            return self._values[key]
        if len(self._computing) > _DEEPEST and key[:1] != SWITCH:
            raise _TooDeep(key)
        self._computing.append(key)
        # A sum that its loop computes once has another value in another mix.
        outer, self.invariants, steps = self.invariants, {}, self.steps
        try:
            self._values[key] = found = self._computed(key)
        finally:
            self._computing.pop()
            self.invariants = outer
        if key in self.spec.long_rows:
            self.work, self.steps = self.work + (self.steps - steps) // _STEPS_IN_A_ROW, steps
        return found

    def is_made(self, number: int) -> bool:
        return self.row(f"{SWITCH}{number}") is True

    def _computed(self, key: str) -> Outcome:
        if key[:1] == SWITCH:
            self.consulted.add(number := int(key[1:]))
            return bool(self._made >> number & 1)
        self.work += key[:1] != _PART
        if (role := self.spec.roles.get(key)) and key in (given := self._given[self.is_made(role)]):
            return given[key]
        if key in self.spec.loops:
            return self._loop(key)
        return self.outcome(self.spec.formulas[key]) if key else absent(key)

    def _loop(self, key: str) -> Outcome:
        """Fill the lists of a loop side by side. Each is forgotten when this one is."""
        keys, lists = self.spec.loops[key], dict[str, tuple[f.Each, ListValue, list[float]]]()
        outer, outcomes = self.variables, dict[str, Outcome]()
        try:
            for own in keys:
                each = self._taken(self.spec.formulas[own])
                numbers = [*counting(low := self.value_of(each.low), self.value_of(each.high))]
                lists[own] = each, ListValue(first=round(low)), numbers
            outcomes = {own: members for own, (_, members, _) in lists.items()}
            self._values |= outcomes
            for at in range(max(len(numbers) for _, _, numbers in lists.values())):
                for own, (each, members, numbers) in lists.items():
                    if at < len(numbers) and self._values[own] is members:
                        self.variables = {each.variable: numbers[at]}
                        if isinstance(member := self.outcome(each.term), Failure):
                            outcomes[own] = self._values[own] = member
                        else:
                            members.append(member)
        except (Failure, Fault):
            outcomes = {own: absent(own) for own in keys}
        finally:
            # A list that is cut short by `_TooDeep` must not stay.
            self.variables = outer
            for own in keys:
                self._values.pop(own, None)
        self._values |= outcomes
        self._readers[key].update(keys)
        return outcomes[key]

    def _taken(self, formula: f.Formula) -> f.Each:
        """The list that the switches around it select."""
        while isinstance(formula, f.Choose):
            taken = (b for b in formula.branches if not b.condition or self.value_of(b.condition))
            formula = next(taken).value
        assert isinstance(formula, f.Each)
        return formula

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
