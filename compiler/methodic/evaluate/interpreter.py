"""The one interpreter of formulas. It computes each row when that is first read."""

import builtins
import math
import operator
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, assert_never

from methodic import runtime
from methodic.evaluate.columns import Columns
from methodic.formula import nodes as f
from methodic.formula.functions import expanded, native
from methodic.model.rows import Row, Value
from methodic.runtime.faults import Absent

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "!=": operator.ne,
}  # fmt: skip

Visit = f.Ref | f.Branch | tuple[f.Lookup, tuple[Value, ...]]
"""A row that was read, a branch that was taken, or a look-up with its keys."""


class Failure(Exception):
    """A formula has no value. `node` is the innermost part of it that has none."""

    def __init__(self, node: f.Formula, fault: Exception) -> None:
        self.node, self.fault = node, fault

    @property
    def is_overflow(self) -> bool:
        return isinstance(self.fault, OverflowError)


def absent(key: str) -> Failure:
    """What a row holds that has no value in a case."""
    return Failure(f.Ref(key), Absent(key))


@cache
def function_of(name: str) -> Callable[..., float]:
    module, _, own = native(name).python.rpartition(".")
    found = getattr({"": builtins, "math": math, "rules": runtime}[module], own)
    return found if callable(found) else lambda: found


class Interpreter:
    def __init__(
        self, rows: Mapping[str, Row], columns: Columns, settings: Mapping[str, Value]
    ) -> None:
        """`settings` has the inputs that are given, and any rows that are held."""
        self.rows, self.columns = rows, columns
        self.known: dict[str, Value | Failure] = dict(settings)
        self.visits: list[Visit] | None = None
        """If it is a list, it gains what each formula passes through."""
        self.steps = 0
        """How many operations it has done, for a caller that keeps to a budget."""
        self._variables: dict[str, float] = {}

    def row(self, key: str) -> Value | Failure:
        if key in self.known:
            return self.known[key]
        # A stack of its own, because a chain of rows may be far deeper than Python's.
        pending, known = [key], self.known
        while pending:
            row = self.rows[pending[-1]]
            if row.key in known:
                pending.pop()
            elif (shared := self.shared(row.key)) is not None:
                known[row.key] = shared
            elif waiting := [used for used in row.uses if used not in known]:
                pending += waiting
            else:
                known[row.key] = self.outcome(row.formula) if row.formula else absent(row.key)
        return known[key]

    def shared(self, key: str) -> Value | Failure | None:
        """A row that need not be computed, since another case has the same."""
        return None

    def outcome(self, node: f.Formula) -> Value | Failure:
        try:
            value: Value = self._value(node)
        except Failure as failure:
            return failure.with_traceback(None)
        is_overflow = type(value) is float and value - value != 0
        return Failure(node, OverflowError()) if is_overflow else value

    def value_at(self, name: str, value: float, node: f.Formula) -> float:
        """A term of a sum, or an equation's gap, for one value of its variable."""
        outer, self._variables = self._variables, self._variables | {name: value}
        try:
            return float(self._value(node))
        finally:
            self._variables = outer

    def _value(self, node: f.Formula) -> Any:
        self.steps += 1
        try:
            match node:
                case f.Ref():
                    self._visit(node)
                    if isinstance(value := self.row(node.key), Failure):
                        raise value
                    return value
                case f.Binary():
                    left, right = self._value(node.left), self._value(node.right)
                    if node.operator == "^" and left == 0 and node.has_whole_exponent:
                        return left ** int(right)  # It fails as a division by zero.
                    return OPERATORS[node.operator](left, right)
                case f.Number():
                    return node.value.numerator / node.value.denominator
                case f.Compare():
                    return OPERATORS[node.relation](self._value(node.left), self._value(node.right))
                case f.Option() | f.Truth():
                    return node.value
                case f.Variable(name):
                    if name not in self._variables:
                        raise runtime.Fault(f"{name} has a value only inside its sum or equation")
                    return self._variables[name]
                case f.Negate():
                    return -self._value(node.operand)
                case f.Call(name, arguments):
                    if (meaning := expanded(node)) is not node:
                        return self._value(meaning)
                    return function_of(name)(*map(self._value, arguments))
                case f.Is():
                    return self._value(node.subject) in node.options
                case f.Not():
                    return not self._value(node.operand)
                case f.Logic(word, operands):
                    return (all if word == "and" else any)(map(self._value, operands))
                case f.Choose():
                    for branch in node.branches:
                        if branch.condition is None or self._value(branch.condition):
                            self._visit(branch)
                            return self._value(branch.value)
                    return runtime.no_case()
                case f.Lookup():
                    keys = tuple(map(self._value, node.keys))
                    self._visit((node, keys))
                    return self.columns[node](*keys)
                case f.Series(name, low, high, term):
                    counter = runtime.counting(self._value(low), self._value(high))
                    return runtime.total(self.value_at(name, count, term) for count in counter)
                case f.Solve(name, low, high, left, right):
                    gap, ends = f.Binary("-", left, right), (self._value(low), self._value(high))
                    return runtime.solve(lambda guess: self.value_at(name, guess, gap), *ends)
                case _:
                    assert_never(node)
        except (*runtime.FAULTS, KeyError) as fault:
            raise Failure(node, fault) from None

    def _visit(self, visit: Visit) -> None:
        if self.visits is not None:
            self.visits.append(visit)
