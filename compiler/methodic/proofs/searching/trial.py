"""Computes just the rows that a question needs, in a search for inputs that answer it.

The generated module cannot serve: it stops at the first failure, does not show which conditions
hold, and does not exist while a spec has errors. What a trial finds is run on it afterwards.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Mapping
from typing import Any, assert_never

from methodic import runtime
from methodic.formula import nodes as f
from methodic.model.rows import Value
from methodic.proofs.budget import Budget
from methodic.proofs.reasoning.intervals import STEPPED
from methodic.proofs.reasoning.space import Demand, Scope, Space

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "!=": operator.ne,
}  # fmt: skip
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min, "max": max, "abs": abs, "ln": math.log, "pi": lambda: math.pi, **STEPPED,
}  # fmt: skip


Step = f.Ref | f.Branch | tuple[f.Lookup, tuple[Value, ...]]
"""A row that was read, a branch that was taken, or a look-up with its keys."""


class Failure(Exception):
    """A formula has no value. `node` is the innermost part of it that has none."""

    def __init__(self, node: f.Formula, is_overflow: bool = False) -> None:
        self.node = node
        self.is_overflow = is_overflow


class Trial:
    def __init__(self, space: Space, settings: Mapping[str, Value], budget: Budget) -> None:
        self.space = space
        self.settings = settings
        self.budget = budget
        self._rows: dict[str, Value | Failure] = dict(settings)
        self._variables: dict[str, float] = {}
        self._parent: Trial | None = None
        self._stale: frozenset[str] = frozenset()
        self._steps = 0
        self.trace: list[Step] | None = None
        """If it is a list, it gains what each formula passes through."""

    @classmethod
    def of_run(
        cls,
        space: Space,
        settings: Mapping[str, Value],
        values: Mapping[str, Value | None],
        budget: Budget,
    ) -> Trial:
        """A trial whose rows are those that the generated module computed."""
        trial = cls(space, settings, budget)
        trial._rows = {k: Failure(f.Ref(k)) if v is None else v for k, v in values.items()}
        return trial

    def changed(self, changes: Mapping[str, Value | None], budget: Budget) -> Trial:
        """The same case but for some inputs, of which None takes its default."""
        budget.spend(10 + len(self.settings) // 8)
        settings = {k: v for k, v in {**self.settings, **changes}.items() if v is not None}
        trial = Trial(self.space, settings, budget)
        trial._parent = root = self._parent or self
        stale = [
            self.space.downstream(key)
            for key in {*settings, *root.settings}
            if settings.get(key) != root.settings.get(key)
        ]
        trial._stale = stale[0] if len(stale) == 1 else frozenset().union(*stale)
        return trial

    def varies(self, key: str) -> bool:
        """Whether a row may differ from that of the case which this one was changed from."""
        return self._parent is None or key in self._stale

    def row(self, key: str) -> Value | Failure:
        if key not in self._rows:
            self._compute(key, self.budget)
        return self._rows[key]

    def outcome(self, node: f.Formula) -> Value | Failure:
        return self._outcome(node, self.budget)

    def number(self, node: f.Formula) -> float | None:
        found = self.outcome(node)
        return found if isinstance(found, float) else None

    def holds(self, conditions: Iterable[f.Formula]) -> bool:
        return all(self.outcome(condition) is True for condition in conditions)

    def broken(self, scopes: Iterable[Scope] = ()) -> list[Demand]:
        """The demands that refuse this case, if it is to have the rows of `scopes`."""

        def binds(scope: Scope) -> bool:
            is_needed = scope in scopes or self.outcome(self.space.needed[scope]) is True
            return is_needed or scope in self.settings

        return [
            demand
            for demand in self.space.demands
            if all(map(binds, demand.scopes)) and self.outcome(demand.condition) is False
        ]

    def _compute(self, wanted: str, budget: Budget) -> None:
        # A stack of its own, because a chain of rows may be far deeper than Python's.
        pending, rows = [wanted], self._rows
        while pending:
            key = pending[-1]
            row = self.space.row[key]
            if key in rows:
                pending.pop()
            elif self._parent and key not in self._stale:
                if key not in self._parent._rows:
                    self._parent._compute(key, budget)
                rows[key] = self._parent._rows[key]
            elif waiting := [used for used in row.uses if used not in rows]:
                pending += waiting
            else:
                rows[key] = (
                    self._outcome(row.formula, budget) if row.formula else Failure(f.Ref(key))
                )

    def _outcome(self, node: f.Formula, budget: Budget) -> Value | Failure:
        own, self.budget = self.budget, budget
        try:
            value: Value = self._value(node)
            return Failure(node, True) if type(value) is float and value - value != 0 else value
        except Failure as failure:
            return failure.with_traceback(None)
        finally:
            self.budget = own
            steps, self._steps = self._steps, 0
            budget.spend(steps + 1)

    def _value(self, node: f.Formula) -> Any:
        self._steps += 1
        try:
            match node:
                case f.Ref():
                    self._note(node)
                    if isinstance(value := self.row(node.key), Failure):
                        raise value
                    return value
                case f.Number():
                    return node.value.numerator / node.value.denominator
                case f.Binary(symbol) | f.Compare(symbol):
                    return OPERATORS[symbol](self._value(node.left), self._value(node.right))
                case f.Option() | f.Truth():
                    return node.value
                case f.Variable(name):
                    if name not in self._variables:
                        raise Failure(node)
                    return self._variables[name]
                case f.Negate():
                    return -self._value(node.operand)
                case f.Call(name, arguments):
                    return (_FUNCTIONS.get(name) or getattr(math, name))(
                        *map(self._value, arguments)
                    )
                case f.Is():
                    return self._value(node.subject) in node.options
                case f.Not():
                    return not self._value(node.operand)
                case f.Logic(word, operands):
                    return (all if word == "and" else any)(map(self._value, operands))
                case f.Choose():
                    for branch in node.branches:
                        if branch.condition is None or self._value(branch.condition):
                            self._note(branch)
                            return self._value(branch.value)
                    raise Failure(node)
                case f.Lookup():
                    keys = tuple(map(self._value, node.keys))
                    self._note((node, keys))
                    return self.space.columns[node](*keys)
                case f.Series(name, low, high, term):
                    counter = runtime.counting(self._value(low), self._value(high))
                    return runtime.total(self._at(name, count, term) for count in counter)
                case f.Solve(name, low, high, left, right):
                    gap, ends = f.Binary("-", left, right), (self._value(low), self._value(high))
                    return runtime.solve(lambda guess: self._at(name, guess, gap), *ends)
                case _:
                    assert_never(node)
        except (*runtime.FAULTS, KeyError) as fault:
            raise Failure(node, isinstance(fault, OverflowError)) from None

    def _note(self, step: Step) -> None:
        if self.trace is not None:
            self.trace.append(step)

    def _at(self, name: str, value: float, node: f.Formula) -> float:
        steps, self._steps = self._steps, 0
        self.budget.spend(steps)
        outer, self._variables = self._variables, self._variables | {name: value}
        try:
            return float(self._value(node))
        finally:
            self._variables = outer
