"""The cases that a program allows: its rows, what it requires of them, and their bounds."""

from __future__ import annotations

import contextlib
from bisect import bisect_right
from collections import ChainMap, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from methodic.evaluate.columns import Columns
from methodic.evaluate.interpreter import CodeCache
from methodic.formula import nodes as f
from methodic.formula.blanks import is_always_blank
from methodic.formula.lists import ONE, ends, of_all
from methodic.lower import statements as s
from methodic.lower.program import Program
from methodic.model.rows import ListOf, Row
from methodic.proofs.budget import QUESTION, Budget, Spent, for_check
from methodic.proofs.reasoning.bounds import Bounds, Range, both, hull, place_of, ranges_of
from methodic.proofs.reasoning.paths import Path, as_counted, walk_with_paths

Scope = int | str
"""Rows that a case may lack: a `needed when` group by its section, or an input by its key."""

_Ranges = dict[Scope | None, dict[str, Range]]
_NEAR = 12


@dataclass(frozen=True, eq=False)
class Constraint:
    """A `require`. It binds only the cases that have the rows of all its `scopes`."""

    condition: f.Formula
    scopes: tuple[Scope, ...] = ()

    @cached_property
    def uses(self) -> tuple[str, ...]:
        return f.rows_used(self.condition)


class InputSpace:
    def __init__(
        self,
        actions: Sequence[Row | Constraint],
        columns: Columns,
        scopes: Mapping[str, tuple[Scope, ...]],
        needed: Mapping[Scope, f.Formula],
    ) -> None:
        """Each action stands after the rows that it uses. `scopes` has the rows that have any."""
        self.actions = actions
        self.columns = columns
        self.scopes = scopes
        self.needed = needed
        self.row = {row.key: row for row in actions if isinstance(row, Row)}
        self.constraints = [
            constraint for constraint in actions if isinstance(constraint, Constraint)
        ]
        self.position = {key: index for index, key in enumerate(self.row)}
        self.code: CodeCache = {}
        self._downstream: dict[str, frozenset[str]] = {}
        self._found: dict[bool, _Ranges] = {}

    def upstream(self, keys: Iterable[str], most: int | None = None) -> list[str]:
        """The rows and all that they depend on, nearest first."""
        return _reach(keys, lambda key: self.row[key].uses, most)

    def inputs_of(self, *formulas: f.Formula) -> list[str]:
        """The inputs that the formulas depend on, nearest first."""
        return [key for key in self.upstream(f.rows_used(*formulas)) if self.row[key].is_input]

    def downstream(self, key: str) -> frozenset[str]:
        if key not in self._downstream:
            self._downstream[key] = frozenset(_reach([key], self.users, None))
        return self._downstream[key]

    def users(self, key: str) -> list[str]:
        return self._users[key]

    def in_order(self, keys: Iterable[str]) -> list[Row]:
        return [self.row[key] for key in sorted(keys, key=self.position.__getitem__)]

    def actions_among(self, chosen: Iterable[str | Constraint]) -> list[Row | Constraint]:
        """Some rows, given by their keys, and constraints, in the order in which they run."""
        return [self.actions[place] for place in sorted(map(self._place.__getitem__, chosen))]

    def constraints_on(self, key: str) -> list[Constraint]:
        """The constraints that name a row, or that reach it through a few others."""
        return self._constraints_on.get(key, [])

    def around(self, keys: Iterable[str], most: int | None = None) -> list[str]:
        """The rows, the rows that they use, and those tied to them by constraints."""

        def neighbours(key: str) -> Iterator[str]:
            yield from self.row[key].uses
            if together := self.row[key].together:
                yield from together.keys
            for constraint in self.constraints_on(key):
                yield from constraint.uses
                yield from f.rows_used(*(self.needed[scope] for scope in constraint.scopes))

        return _reach(keys, neighbours, most)

    def restricted(self, formulas: Sequence[f.Formula], condition: f.Formula | None) -> InputSpace:
        """The rows around some formulas, in the cases that meet a condition too."""
        keys = {*self.around(f.rows_used(*formulas, condition))}
        constraints = {
            d for key in keys for d in self.constraints_on(key) if keys.issuperset(d.uses)
        }
        actions = self.actions_among((*keys, *constraints))
        if condition:
            last = max((self._place[key] for key in f.rows_used(condition)), default=-1)
            after = bisect_right(
                actions, last, key=lambda a: self._place[a.key if isinstance(a, Row) else a]
            )
            actions.insert(after, Constraint(condition))
        return InputSpace(actions, self.columns, self.scopes, self.needed)

    def is_sound(self, *formulas: f.Formula) -> bool:
        """Whether the formulas depend on no row that has an error."""
        return not self._unsound or self._unsound.isdisjoint(f.rows_used(*formulas))

    def bounds(
        self, scopes: Iterable[Scope] = (), budget: Budget | None = None, is_exact: bool = False
    ) -> Bounds:
        """What holds in every allowed case that has the rows of `scopes`."""
        if is_exact not in self._found:
            self._found[is_exact] = self._ranges(is_exact)
        return self._bounds(self._found[is_exact], scopes, budget or Budget(QUESTION), is_exact)

    def _bounds(
        self, ranges: _Ranges, scopes: Iterable[Scope], budget: Budget, is_exact: bool
    ) -> Bounds:
        layers = [ranges[scope] for scope in scopes if ranges.get(scope)]
        rows = ChainMap(*layers, ranges[None]) if layers else ranges[None]
        return Bounds(rows, self.columns, budget, {}, is_exact)

    def _ranges(self, is_exact: bool) -> _Ranges:
        """The range of each row where it is present, and what each group narrows besides."""
        always = {key: own for row in self.row.values() for key, own in ranges_of(row).items()}
        ranges: _Ranges = {None: always}
        budget = for_check(5 * len(self.actions))
        for action in self.actions:
            with contextlib.suppress(Spent):
                if isinstance(action, Constraint):
                    bounds = self._bounds(ranges, action.scopes, budget.share(), is_exact)
                    self._apply(action, ranges, bounds)
                elif action.formula and not action.is_input:
                    scopes = self.scopes.get(action.key, ())
                    bounds = self._bounds(ranges, scopes, budget.share(), is_exact)
                    if not is_always_blank(action.formula):
                        always[action.key] = bounds.of(action.formula)
                    always |= {place_of(end): bounds.of(own) for end, own in ends_of(action)}
        return ranges

    def _apply(self, constraint: Constraint, ranges: _Ranges, bounds: Bounds) -> None:
        for key, place, known in self._shown_by(constraint.condition, bounds):
            others = [s for s in constraint.scopes if s not in self.scopes.get(key, ())]
            if len(others) < 2:
                layer = ranges.setdefault(others[0] if others else None, {})
                layer[place] = both(layer.get(place, known), known) or known

    def _shown_by(self, condition: f.Formula, bounds: Bounds) -> Iterator[tuple[str, str, Range]]:
        """Each row that a condition narrows, with the place of its bounds and their range."""
        if (own := of_all(condition)) is condition:
            met = bounds.given(condition)
            found = hull(met).narrowed.items() if met else ()
            yield from ((key, key, known) for key, known in found if isinstance(key, str))
            return
        # A list may be empty, so a rule on each member says nothing of any other row.
        count = f.children(condition)[0]
        assert isinstance(count, f.Aggregate)
        is_for_all = f.children(condition)[1] == f.Number(Fraction(0))
        met = bounds.inside(count).given(own) if is_for_all else []
        for item, known in hull(met).narrowed.items() if met else ():
            if isinstance(item, f.Item) and item.index == f.Variable(count.variable):
                kind = self.row[item.key].kind
                if f.set_of(count) in (item.key, kind.set if isinstance(kind, ListOf) else None):
                    yield item.key, place_of(item), known

    @cached_property
    def parts(self) -> dict[str, list[tuple[f.Formula, Path]]]:
        """The parts of each row's formula, with their paths. Several checks read them."""
        formulas = ((key, row.formula) for key, row in self.row.items())
        return {key: [*walk_with_paths(formula)] if formula else [] for key, formula in formulas}

    @cached_property
    def choices(self) -> list[tuple[Row, f.Choose, Path]]:
        return [
            (self.row[key], node, path)
            for key, parts in self.parts.items()
            for node, path in parts
            if type(node) is f.Choose
        ]

    @cached_property
    def summing(self) -> list[str]:
        """The rows that have a list, a sum or a system, which may take long to compute."""
        loops = (f.Each, f.Aggregate, f.System)
        return [key for key, own in self.parts.items() if any(type(n) in loops for n, _ in own)]

    @cached_property
    def lengths(self) -> dict[str, f.Formula]:
        """For each set that counts between limits, by how much they differ."""
        sets = ((key, row.formula) for key, row in self.row.items() if row.is_set)
        return {key: f.Binary("-", own.high, own.low) for key, own in sets if type(own) is f.Each}

    @cached_property
    def behind_lengths(self) -> set[str]:
        """The rows on which the length of some set depends."""
        return set(self.upstream(self.lengths))

    @cached_property
    def _place(self) -> dict[str | Constraint, int]:
        return {a.key if isinstance(a, Row) else a: place for place, a in enumerate(self.actions)}

    @cached_property
    def _users(self) -> dict[str, list[str]]:
        users: dict[str, list[str]] = {key: [] for key in self.row}
        for row in self.row.values():
            for key in row.uses:
                users[key].append(row.key)
        return users

    @cached_property
    def _constraints_on(self) -> dict[str, list[Constraint]]:
        found = defaultdict(list)
        for constraint in self.constraints:
            near = self.upstream(constraint.uses, len(constraint.uses) + _NEAR)
            for key in near if len(near) < len(constraint.uses) + _NEAR else constraint.uses:
                found[key].append(constraint)
        return found

    @cached_property
    def _unsound(self) -> set[str]:
        broken = [key for key, row in self.row.items() if not row.is_sound]
        return set(_reach(broken, self.users, None) if broken else ())


def ends_of(row: Row) -> list[tuple[f.End, f.Formula]]:
    """The first and last numbers of a computed list, each with a formula for it."""
    if row.is_input or not isinstance(each := row.formula, f.Each):
        return []
    first, last = as_counted(each.low), as_counted(each.high)
    if not f.set_of(each):
        last = f.Call("max", (last, f.Binary("-", first, ONE)))
    return list(zip(ends(row.key), (first, last), strict=True))


def is_written_in(row: Row, node: f.Choose) -> bool:
    """False for a copy that `lower` made of another row's choice, which is checked there."""
    if row.side_of or (isinstance(row.formula, f.System) and row.formula.which):
        return False
    written = f.walk(row.as_written) if row.as_written else (node,)
    return any(isinstance(own, f.Choose) and own.span == node.span for own in written)


def space_of(program: Program) -> InputSpace:
    stepped = set(s.rows_of(program.statements))
    actions: list[Row | Constraint] = [row for row in program.inputs if row.key not in stepped]
    scopes: dict[str, tuple[Scope, ...]] = {}
    needed: dict[Scope, f.Formula] = {g.section: g.test.condition for g in program.groups}
    for step in program.body:
        group: tuple[Scope, ...] = (step.section,) if isinstance(step, s.Group) else ()
        for statement in step.statements:
            row = program.row[statement.key]
            own = (*group, row.key) if row.needed else group
            if isinstance(statement, s.Assign | s.Demand):
                actions.append(row)
                scopes |= {row.key: own} if own else {}
                needed |= {row.key: row.needed.condition} if row.needed else {}
            elif isinstance(statement, s.Require):
                actions.append(Constraint(statement.test.condition, own))
    return InputSpace(actions, Columns(program.table), scopes, needed)


def free_space(rows: Iterable[Row], columns: Columns) -> InputSpace:
    """The space in which each of the rows may take any value of its kind."""
    inputs = [replace(row.unsound(), is_input=True, rules=(), is_sound=True) for row in rows]
    return InputSpace(inputs, columns, {}, {})


def _reach(
    keys: Iterable[str], neighbours: Callable[[str], Iterable[str]], most: int | None
) -> list[str]:
    found = list(dict.fromkeys(keys))
    seen = set(found)
    for key in found:
        for other in neighbours(key):
            if most is not None and len(found) >= most:
                return found
            if other not in seen:
                seen.add(other)
                found.append(other)
    return found
