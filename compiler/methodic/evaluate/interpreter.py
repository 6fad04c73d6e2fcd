"""The one interpreter of formulas. It computes each row when that is first read.

A formula is turned into nested closures once, and they then serve every case.
"""

from __future__ import annotations

import builtins
import math
import operator
from collections.abc import Callable, Iterable, Mapping
from functools import cache, partial
from typing import Any, assert_never

from methodic import runtime
from methodic.evaluate.columns import Columns
from methodic.formula import nodes as f
from methodic.formula.functions import expanded, native
from methodic.model.rows import Row, Value
from methodic.runtime.errors import Absent, AtMember
from methodic.runtime.lists import ListValue

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "!=": operator.ne,
}  # fmt: skip
_FAULTS = (*runtime.FAULTS, KeyError)

Visit = f.Branch | tuple[f.Lookup, tuple[Value, ...]]
"""A branch that was taken, or a look-up with its keys."""
Closure = Callable[["Interpreter"], Any]
Code = tuple[Closure, int]
"""What computes a formula, and how many operations it always does. It counts any others itself."""
CodeCache = dict[int, tuple[Closure, int, f.Formula]]
"""By each formula's `id`. The formula is kept too, so that no other can be given that `id`."""


class Failure(Exception):
    """A formula has no value. `node` is the innermost part of it that has none."""

    def __init__(self, node: f.Formula, fault: Exception) -> None:
        self.node, self.fault = node, fault

    @property
    def is_overflow(self) -> bool:
        fault = self.fault.fault if isinstance(self.fault, AtMember) else self.fault
        return isinstance(fault, OverflowError)


Outcome = Value | Failure | None
"""None is a blank."""


def absent(key: str) -> Failure:
    """What a row holds that has no value in a case."""
    return Failure(f.Ref(key), Absent(key))


@cache
def function_of(name: str) -> Callable[..., float]:
    module, _, own = native(name).python.rpartition(".")
    found = getattr({"": builtins, "math": math, "rules": runtime}[module], own)
    return found if callable(found) else lambda: found


class Interpreter:
    pause_at = math.inf

    def __init__(
        self,
        rows: Mapping[str, Row],
        columns: Columns,
        settings: Mapping[str, Value],
        code: CodeCache | None = None,
    ) -> None:
        """`settings` has the inputs that are given, and any rows that are held.

        Interpreters that compute the same formulas are faster if they share their `code`.
        """
        self.rows, self.columns = rows, columns
        self.known: dict[str, Outcome] = dict(settings)
        self.code = {} if code is None else code
        self.visits: list[Visit] | None = None
        """If it is a list, it gains what each formula passes through."""
        self.steps = 0
        """How many operations it has done, for a caller that keeps to a budget."""
        self.variables: dict[str, float] = {}
        self.invariants: dict[int, float] = {}
        """The sums that a loop computes only once, by the `id` of each."""

    def row(self, key: str) -> Outcome:
        if key in self.known:
            return self.known[key]
        # A stack of its own, because a chain of rows may be far deeper than Python's.
        pending, known = [key], self.known
        while pending:
            row = self.rows[pending[-1]]
            if row.key in known:
                pending.pop()
            elif (shared := self.shared(row.key)) is not None:
                known[pending.pop()] = shared
            elif waiting := [used for used in row.uses if used not in known]:
                pending += waiting
            else:
                known[pending.pop()] = self.row_outcome(row)
        return known[key]

    def row_outcome(self, row: Row) -> Outcome:
        """A row's outcome. Any rows that are computed together with it become known too."""
        if row.formula is None:
            return absent(row.key)
        if row.together is None:
            return self.outcome(row.formula)
        formulas = {key: self.rows[key].formula or row.formula for key in row.together.keys}
        try:
            if isinstance(row.formula, f.System):
                self.known.update(zip(formulas, _solution(row.formula, self), strict=True))
            else:
                _fill(formulas, self, self.known)
        except Failure as failure:
            self.known.update(dict.fromkeys(formulas, failure.with_traceback(None)))
        return self.known[row.key]

    def value_of(self, node: f.Formula) -> Any:
        """As `outcome`, but it raises its `Failure`."""
        if isinstance(value := self.outcome(node), Failure):
            raise value
        return value

    def shared(self, key: str) -> Outcome:
        """A row that need not be computed, since another case has the same. None if it must be."""
        return None

    def outcome(self, node: f.Formula) -> Outcome:
        closure, steps, _ = self.code.get(id(node)) or self._prepared(node)
        self.steps += steps
        try:
            value: Value | None = closure(self)
        except Failure as failure:
            return failure.with_traceback(None)
        if type(value) is float and value - value != 0.0:
            return Failure(node, OverflowError())
        return value

    def value_at(self, name: str, value: float, node: f.Formula) -> float:
        """A term of a sum, or an equation's gap, for one value of its variable."""
        closure, steps, _ = self.code.get(id(node)) or self._prepared(node)
        self.steps += steps
        outer, self.variables = self.variables, self.variables | {name: value}
        try:
            return float(closure(self))
        finally:
            self.variables = outer

    def terms(self, node: f.Aggregate, numbers: Iterable[float]) -> list[float]:
        """The term for each number that meets its `where`."""
        term, steps, _ = self._prepared(node.term)
        where, more, _ = self._prepared(node.where) if node.where else (None, 0, None)
        outer, terms, name = self.variables, [], node.variable
        self.variables = variables = dict(outer)
        try:
            for variables[name] in numbers:
                self.steps += more
                if where is None or where(self):
                    self.steps += steps
                    terms.append(term(self))
                if self.steps > self.pause_at:
                    self.pause()
        finally:
            self.variables = outer
        return terms

    def pause(self) -> None:
        """It is called in a loop once `steps` is past `pause_at`, and may end the computing."""

    def _prepared(self, node: f.Formula) -> tuple[Closure, int, f.Formula]:
        return self.code.get(id(node)) or self.code.setdefault(id(node), (*_code_of(node), node))


def _code_of(node: f.Formula) -> Code:
    match node:
        case f.Ref():
            return _reading(node), 1
        case f.Binary():
            return _operation(node, node.operator)
        case f.Number():
            number = operator.truediv(*node.value.as_integer_ratio())
            return lambda _: number, 1
        case f.Compare():
            return _operation(node, node.relation)
        case f.Option() | f.Truth():
            constant = node.value
            return lambda _: constant, 1
        case f.Variable():
            return _variable(node), 1
        case f.Negate():
            return _applied(node, lambda _, value: -value, node.operand)
        case f.Call():
            if (meaning := expanded(node)) is not node:
                return _code_of(meaning)
            function = function_of(node.function)
            return _applied(node, lambda _, *values: function(*values), *node.arguments)
        case f.Is():
            return _applied(node, lambda _, option: option in node.options, node.subject)
        case f.Blank():
            return lambda _: None, 1
        case f.IsBlank(f.Item(row, index)):
            return _applied(node, lambda _, members, number: members.at(number) is None, row, index)
        case f.IsBlank(subject):
            assert isinstance(subject, f.Ref)
            return partial(_is_blank, subject.key), 1
        case f.TextCall(name, arguments):
            on_text = getattr(runtime, name)
            return _applied(node, lambda _, *values: on_text(*values), *arguments)
        case f.Not():
            return _applied(node, lambda _, truth: not truth, node.operand)
        case f.Logic():
            return _logic(node), 1
        case f.Choose():
            return _choice(node), 1
        case f.Lookup():
            return _applied(node, partial(_look_up, node), *node.keys)
        case f.Item():
            return _member(node)
        case f.End(row, is_last):
            return _applied(node, lambda _, own: float(own.last if is_last else own.first), row)
        case f.Lines(columns, lines):
            return lambda _: ListValue(dict(zip(columns, own, strict=True)) for own in lines), 1
        case f.Each():
            return lambda case: _fill({"": node}, case, {})[""], 1
        case f.Aggregate(_, low, high):
            return _applied(node, partial(_aggregate, node), low, high)
        case f.System(which):
            return lambda case: _solution(node, case)[which], 1
        case f.DayNumber(operand):
            return _applied(node, lambda _, text: runtime.day_number(text), operand)
        case f.Solve(name, low, high, left, right):
            gap = f.Binary("-", left, right)
            return _applied(node, partial(_root, name, gap), low, high)
        case _:
            assert_never(node)


def _reading(node: f.Ref) -> Closure:
    key = node.key

    def read(case: Interpreter) -> Value:
        if type(value := case.known.get(key)) is float:
            return value
        if isinstance(value := case.row(key), Failure):
            raise value
        if value is None:
            raise Failure(node, Absent(key))
        return value

    return read


def _is_blank(key: str, case: Interpreter) -> bool:
    """A row that the case lacks is blank too."""
    if not isinstance(value := case.row(key), Failure):
        return value is None
    if not isinstance(value.fault, Absent) or value.fault.row != key:
        raise value
    return True


def _operation(node: f.Binary | f.Compare, sign: str) -> Code:
    """Most nodes are of this kind, so it is written for speed and not through `_applied`."""
    (left, before), (right, after) = _code_of(node.left), _code_of(node.right)
    steps = before + after + 1
    if sign == "*":
        return lambda case: left(case) * right(case), steps
    if sign == "+":
        return lambda case: left(case) + right(case), steps
    if sign == "-":
        return lambda case: left(case) - right(case), steps
    if sign == "/" and isinstance(node.right, f.Number) and (divisor := float(node.right.value)):
        return lambda case: left(case) / divisor, steps
    is_whole_power = sign == "^" and isinstance(node, f.Binary) and node.has_whole_exponent
    operate = _whole_power if is_whole_power else OPERATORS[sign]

    def compute(case: Interpreter) -> Any:
        try:
            return operate(left(case), right(case))
        except _FAULTS as fault:
            raise Failure(node, fault) from None

    return compute, steps


def _applied(node: f.Formula, apply: Callable[..., Any], *operands: f.Formula) -> Code:
    """`apply` is given the case and the operands' values. If it has a fault, `node` has failed."""
    codes = [_code_of(operand) for operand in operands]
    closures = [closure for closure, _ in codes]

    def compute(case: Interpreter) -> Any:
        try:
            if len(closures) == 1:
                return apply(case, closures[0](case))
            return apply(case, *[closure(case) for closure in closures])
        except _FAULTS as fault:
            raise Failure(node, fault) from None

    return compute, 1 + sum(steps for _, steps in codes)


def _logic(node: f.Logic) -> Closure:
    operands, decisive = [_code_of(operand) for operand in node.operands], node.operator == "or"

    def test(case: Interpreter) -> bool:
        for closure, steps in operands:
            case.steps += steps
            if closure(case) == decisive:
                return decisive
        return not decisive

    return test


def _choice(node: f.Choose) -> Closure:
    tests = [_code_of(branch.condition or f.Truth(True)) for branch in node.branches]
    # A branch is prepared when it is first taken, since most never are.
    values: dict[int, Code] = {}
    no_case, _ = _applied(node, lambda _: runtime.no_case())

    def choose(case: Interpreter) -> Any:
        for place, (test, steps) in enumerate(tests):
            case.steps += steps
            if test(case):
                if case.visits is not None:
                    case.visits.append(node.branches[place])
                if place not in values:
                    values[place] = _code_of(node.branches[place].value)
                value, steps = values[place]
                case.steps += steps
                return value(case)
        return no_case(case)

    return choose


def _whole_power(base: float, exponent: float) -> Any:
    # Zero to a negative power fails as a division by zero.
    return base ** int(exponent) if base == 0 else math.pow(base, exponent)


def _variable(node: f.Variable) -> Closure:
    name = node.name

    def read(case: Interpreter) -> float:
        try:
            return case.variables[name]
        except KeyError:
            fault = runtime.Fault(f"{name} has a value only inside its sum or equation")
            raise Failure(node, fault) from None

    return read


def _member(node: f.Item) -> Code:
    """Lists spend most of their time here, so it too is written for speed."""
    (whole, _), (index, steps) = _code_of(node.row), _code_of(node.index)
    key, column = node.key, node.column

    def read(case: Interpreter) -> Any:
        if type(members := case.known.get(key)) is not ListValue:
            members = whole(case)
        assert isinstance(members, ListValue)
        position = (number := index(case)) - members.first
        try:
            is_there = 0 <= position < len(members) and not position % 1
            if not is_there or (member := members[int(position)]) is None:
                member = members.present(key, number)
            return member[column] if column else member
        except _FAULTS as fault:
            raise Failure(node, fault) from None

    return read, steps + 2


def _look_up(node: f.Lookup, case: Interpreter, *keys: Any) -> float:
    if case.visits is not None:
        case.visits.append((node, keys))
    return case.columns[node](*keys)


def _aggregate(node: f.Aggregate, case: Interpreter, low: float, high: float) -> float:
    if node.is_invariant and id(node) in case.invariants:
        return case.invariants[id(node)]
    value = runtime.COMBINERS[node.function](case.terms(node, runtime.counting(low, high)))
    if node.is_invariant:
        case.invariants[id(node)] = value
    return value


def _fill(
    formulas: Mapping[str, f.Formula], case: Interpreter, known: dict[str, Any]
) -> dict[str, Any]:
    """Grow lists in `known` a member at a time, so that each can read the members before."""
    first, *_ = eaches = [own for own in formulas.values() if isinstance(own, f.Each)]
    low, high = case.value_of(first.low), case.value_of(first.high)
    try:
        numbers = runtime.counting(low, high)
    except _FAULTS as fault:
        raise Failure(first, fault) from None
    for key in formulas:
        known[key] = ListValue(first=round(low))
        known[key].wanted = round(high) - round(low) + 1
    outer, case.variables = case.variables, {}
    try:
        for number in numbers:
            for key, each in zip(formulas, eaches, strict=True):
                case.variables[each.variable] = number
                if isinstance(value := case.outcome(each.term), Failure):
                    raise Failure(value.node, AtMember(key, number, value.fault))
                known[key].append(value)
    finally:
        case.variables = outer
    return known


def _solution(system: f.System, case: Interpreter) -> list[float]:
    def sides(*trial: float) -> list[tuple[float, float]]:
        case.variables = dict(zip(system.variables, trial, strict=True))
        try:
            pairs = zip(system.lefts, system.rights, strict=True)
            return [(case.value_of(left), case.value_of(right)) for left, right in pairs]
        except Failure as failure:
            raise failure.fault from None

    outer = case.variables
    lows, highs = ([*map(case.value_of, own)] for own in (system.lows, system.highs))
    try:
        return runtime.solve_together(sides, lows, highs)
    except _FAULTS as fault:
        raise Failure(system, fault) from None
    finally:
        case.variables = outer


def _root(name: str, gap: f.Formula, case: Interpreter, low: float, high: float) -> float:
    return runtime.solve(lambda guess: case.value_at(name, guess, gap), low, high)
