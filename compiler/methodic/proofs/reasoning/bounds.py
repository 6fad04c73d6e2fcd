"""The values that a formula can take, and how a condition narrows them."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping
from functools import reduce
from itertools import pairwise, product
from operator import truediv
from typing import NamedTuple, TypeGuard, assert_never

from methodic.evaluate.columns import Column, Columns
from methodic.formula import nodes as f
from methodic.formula.blanks import is_always_blank
from methodic.formula.functions import expanded
from methodic.formula.lists import ends
from methodic.model.rows import Choice, InputTable, Kind, ListOf, Measure, Row, YesOrNo
from methodic.proofs.budget import Budget
from methodic.proofs.reasoning import intervals
from methodic.proofs.reasoning.intervals import EVERY, Interval, spanning
from methodic.runtime import Curve, Grid, Table, day_number

Range = Interval | frozenset[str | bool]
Narrowed = dict[str | f.Formula, Range]
"""What conditions have shown: of rows by their keys, and of other formulas."""

ANY_TEXT = ""
"""Among the options of a range, it stands for every text."""

_MOST_ALTERNATIVES = 32
_DAYS = Interval(day_number("0001-01-01"), day_number("9999-12-31"))
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "="}


def range_of(kind: Kind) -> Range:
    """That of a list is the range of its members."""
    if isinstance(kind, ListOf):
        return range_of(kind.item)
    if isinstance(kind, Measure):
        return EVERY
    if isinstance(kind, Choice):
        return frozenset(kind.options)
    return frozenset((False, True) if isinstance(kind, YesOrNo) else (ANY_TEXT,))


def place_of(node: f.Item | f.End) -> str:
    """The key under which bounds hold a list's members, a table's column, or an end of either."""
    [key] = f.rows_used(node.row)
    if isinstance(node, f.End):
        return f"{key}: {'last' if node.is_last else 'first'} number"
    return f"{key}: {node.column}" if node.column else key


def ranges_of(row: Row) -> dict[str, Range]:
    """What a row's kind alone allows."""
    ranges = {row.key: range_of(row.kind)}
    if row.is_list:
        first, last = map(place_of, ends(row.key))
        ranges |= {first: EVERY, last: EVERY}
        if isinstance(row.kind, InputTable):
            lines = Interval(float(row.kind.length), float(row.kind.length or math.inf))
            ranges |= {first: Interval(1.0, 1.0), last: lines}
            for name, kind in row.kind.columns:
                ranges[place_of(f.Item(f.Ref(row.key), f.Variable(""), name))] = range_of(kind)
    return ranges


def is_straight(column: Column) -> TypeGuard[Curve]:
    """Whether a column has one key, which is a number, and no log scale."""
    return isinstance(column, Curve) and not (column.is_log or column.has_log_values)


def either(a: Range, b: Range) -> Range:
    if isinstance(a, Interval) or isinstance(b, Interval):
        assert isinstance(a, Interval) and isinstance(b, Interval)
        return Interval(min(a.low, b.low), max(a.high, b.high))
    return a | b


def both(a: Range, b: Range) -> Range | None:
    if isinstance(a, Interval) or isinstance(b, Interval):
        assert isinstance(a, Interval) and isinstance(b, Interval)
        low, high = b[0] if b[0] > a[0] else a[0], b[1] if b[1] < a[1] else a[1]
        return Interval(low, high) if low <= high else None
    return a & b or None


class Bounds(NamedTuple):
    rows: Mapping[str, Range]
    columns: Columns
    budget: Budget
    narrowed: Narrowed
    is_exact: bool = False
    """Whether nothing underflows, as among exact numbers."""

    def interval(self, node: f.Formula) -> Interval:
        found = self.of(node)
        assert isinstance(found, Interval)
        return found

    def of(self, node: f.Formula) -> Range:
        """Encloses every value that the formula has in a case where it can be computed."""
        self.budget.spend(1)
        match node:
            case f.Ref():
                return self.narrowed.get(node.key) or self.rows[node.key]
            case f.Number():
                return Interval(value := truediv(*node.value.as_integer_ratio()), value)
            case f.Binary():
                operator = node.operator
                left, right = self.interval(node.left), self.interval(node.right)
                found = intervals.OPERATIONS[operator](left, right)
                if self.is_exact and operator in "*/^" and not left.holds(0):
                    found = found if operator == "*" and right.holds(0) else found.without_zero
                if operator == "*" and isinstance(node.left, f.Ref) and node.left == node.right:
                    found = Interval(max(found.low, 0.0), found.high)
                return self._known(node, found)
            case f.Option(constant) | f.Truth(constant):
                return frozenset((constant,))
            case f.Variable():
                return self.narrowed.get(node, EVERY)
            case f.Negate():
                return intervals.negate(self.interval(node.operand))
            case f.Call(function, arguments):
                found = intervals.call(function, [*map(self.interval, arguments)])
                if (meaning := expanded(node)) is not node:
                    found = found.within(self.interval(meaning))
                is_nonzero = self.is_exact and function == "exp"
                return self._known(node, found.without_zero if is_nonzero else found)
            case f.Compare() | f.Is() | f.Not() | f.Logic():
                truths = [truth for truth in (False, True) if self.given(node, truth)]
                return frozenset(truths or (False, True))
            case f.Choose():
                taken = [own for own in self.branches(node) if not is_always_blank(own[0].value)]
                others = ((own, self) for own in node.branches if not is_always_blank(own.value))
                values = [bounds.of(own.value) for own, bounds in taken or [*others][-1:]]
                return reduce(either, values) if values else EVERY
            case f.Blank():
                return EVERY
            case f.IsBlank() | f.TextCall("same"):
                return self._known(node, frozenset((False, True)))
            case f.Lookup():
                return self._known(node, self._lookup(node))
            case f.Item() | f.End():
                return self._known(node, self.rows[place_of(node)])
            case f.Lines() | f.TextCall():
                return frozenset((ANY_TEXT,))
            case f.DayNumber(f.Option(date)):
                return Interval(day_number(date), day_number(date))
            case f.DayNumber():
                return self._known(node, _DAYS)
            case f.Each():
                return self.inside(node).of(node.term)
            case f.Aggregate():
                return self._known(node, self._aggregate(node))
            case f.System(which, _, lows, highs):
                return either(self.of(lows[which]), self.of(highs[which]))
            case f.Solve(_, low, high):
                return either(self.of(low), self.of(high))
            case _:
                assert_never(node)

    def inside(self, node: f.Each | f.Aggregate | f.Solve) -> Bounds:
        """The bounds inside a list, a sum or an equation, whose variable hides any outer one."""
        limits = either(self.of(node.low), self.of(node.high))
        if not isinstance(node, f.Solve):
            span = Interval(self.interval(node.low).low, self.interval(node.high).high)
            limits = both(limits, span) or limits
            assert isinstance(limits, Interval)
            limits = intervals.as_read(limits)
        variable = f.Variable(node.variable)
        kept: Narrowed = {
            subject: known
            for subject, known in self.narrowed.items()
            if isinstance(subject, str) or variable not in f.walk(subject)
        }
        return self._with(kept | {variable: limits})

    def branches(self, node: f.Choose) -> list[tuple[f.Branch, Bounds]]:
        """The branches that may be taken, each with what holds inside it."""
        taken = []
        rest = [self]
        for branch in node.branches:
            inside = narrow(rest, branch.condition) if branch.condition else rest
            if inside:
                taken.append((branch, hull(inside)))
            if branch.condition and node.form != "by":
                rest = narrow(rest, branch.condition, False)
        return taken

    def given(self, condition: f.Formula, truth: bool = True) -> list[Bounds]:
        """Bounds that together enclose the cases in which the condition is `truth`, if any."""
        self.budget.spend(3)
        match condition:
            case f.Not(operand):
                return self.given(operand, not truth)
            case f.Compare(relation, left, right):
                wanted = relation if truth else _OPPOSITE[relation]
                a, b = self.interval(left), self.interval(right)
                if type(right) is f.Number and wanted in ("=", "!=") and not a.holds(b.low):
                    return [self] * (wanted == "!=")
                relations = ("<", ">") if wanted == "!=" else (wanted,)
                return [own for each in relations for own in self._related(each, condition, a, b)]
            case f.Logic(operator, operands) if (operator == "and") == truth:
                return reduce(lambda so_far, each: narrow(so_far, each, truth), operands, [self])
            case f.Logic(_, operands):
                return _few([b for operand in operands for b in self.given(operand, truth)])
            case f.Is(subject, options):
                possible = self.of(subject)
                assert isinstance(possible, frozenset)
                if ANY_TEXT in possible:
                    return [self]
                left_over = possible.intersection(options) if truth else possible - {*options}
                return self._limited([(subject, left_over)]) if left_over else []
            case _:
                is_possible = both(self.of(condition), frozenset((truth,)))
                return self._limited([(condition, is_possible)]) if is_possible else []

    def _related(self, relation: str, test: f.Compare, a: Interval, b: Interval) -> list[Bounds]:
        left, right = test.left, test.right
        one, other = both(a, _side(relation, b)), both(b, _side(_MIRRORED[relation], a))
        if not one or not other:
            return []
        facts = [(left, one), (right, other)]
        if not isinstance(left, f.Number) and not isinstance(right, f.Number):
            if left == right:
                return [self] * ("=" in relation)
            facts.append((f.Binary("-", left, right), _side(relation, intervals.ZERO)))
            facts.append((f.Binary("-", right, left), _side(_MIRRORED[relation], intervals.ZERO)))
        return self._limited(facts)

    def _limited(self, facts: Iterable[tuple[f.Formula, Range]]) -> list[Bounds]:
        narrowed = dict(self.narrowed)
        for node, limit in facts:
            if not isinstance(node, f.Number | f.Option | f.Truth):
                subject = node.key if isinstance(node, f.Ref) else node
                if not (known := both(narrowed.get(subject, limit), limit)):
                    return []
                narrowed[subject] = known
        return [self._with(narrowed)]

    def _with(self, narrowed: Narrowed) -> Bounds:
        return Bounds(self.rows, self.columns, self.budget, narrowed, self.is_exact)

    def _known(self, node: f.Formula, found: Range) -> Range:
        if not self.narrowed or all(type(subject) is str for subject in self.narrowed):
            return found
        return both(self.narrowed.get(node, found), found) or found

    def _aggregate(self, node: f.Aggregate) -> Interval:
        inside = self.inside(node)
        met = inside.given(node.where) if node.where else [inside]
        each = hull(met or [inside]).interval(node.term)
        low, high = (intervals.as_read(self.interval(end)) for end in (node.low, node.high))
        most = max(high.high - low.low + 1, 0.0) if met else 0.0
        is_some = not node.where and high.low >= low.high
        return intervals.combined(node.function, each, Interval(float(is_some), most))

    def _lookup(self, node: f.Lookup) -> Interval:
        column = self.columns[node]
        if not isinstance(column, Table):
            if is_straight(column):
                return self._along(column, self.interval(node.keys[0]))
            return self._among_cells(column, [*map(self.interval, node.keys)])
        keys = [[*map(str, self.of(key))] for key in node.keys]
        self.budget.spend(math.prod(map(len, keys)) // 4)
        cells = (column.cells.get(line) for line in product(*keys))
        return spanning(cell for cell in cells if cell is not None)

    def _among_cells(self, column: Curve | Grid, keys: list[Interval]) -> Interval:
        """A grid or a log scale gives a value between its least and greatest, unless it extends."""
        axes = (column.down, column.across) if isinstance(column, Grid) else (column,)
        for axis, (low, high) in zip(axes, keys, strict=True):
            is_below, is_above = low < axis.points[0], high > axis.points[-1]
            if (is_below and axis.below == "extend") or (is_above and axis.above == "extend"):
                return EVERY
        lines = column.cells if isinstance(column, Grid) else (column.values,)
        self.budget.spend(sum(map(len, lines)) // 20)
        cells = spanning(cell for line in lines for cell in line if cell is not None)
        is_rounded = any(axis.between == "interpolate" for axis in axes)
        return intervals.widened(cells) if is_rounded else cells

    def _along(self, curve: Curve, key: Interval) -> Interval:
        low, high = intervals.as_read(key)
        first = max(bisect_right(curve.points, low) - 1, 0)
        last = bisect_left(curve.points, high)
        if curve.between != "interpolate":
            last = max(bisect_right(curve.points, high) - 1, 0)
        values = [*curve.values[first : last + 1]]
        self.budget.spend(len(values) // 20)
        if curve.between == "interpolate" and curve.points[first] < 0:
            # From a key below zero, the share of the way to the next line can round to all of it.
            values += [one + (other - one) for one, other in pairwise(values)]
        for end, rule, is_outside in (
            (low, curve.below, low < curve.points[0]),
            (high, curve.above, high > curve.points[-1]),
        ):
            if is_outside and rule == "extend":
                values.append(curve(end))
        return spanning(values)


def narrow(alternatives: list[Bounds], condition: f.Formula, truth: bool = True) -> list[Bounds]:
    return _few([bounds for each in alternatives for bounds in each.given(condition, truth)])


def hull(alternatives: list[Bounds]) -> Bounds:
    """What holds in every one of some alternatives."""
    first, *others = alternatives
    shared = first.narrowed
    for other in (bounds.narrowed for bounds in others):
        shared = {s: either(known, other[s]) for s, known in shared.items() if s in other}
    return first._with(shared) if others else first


def exclude(one: Bounds, other: Bounds) -> bool:
    """Whether no case lies within both."""
    theirs = other.narrowed
    return any(s in theirs and not both(known, theirs[s]) for s, known in one.narrowed.items())


def _few(alternatives: list[Bounds]) -> list[Bounds]:
    return alternatives if len(alternatives) <= _MOST_ALTERNATIVES else [hull(alternatives)]


def _side(relation: str, limit: Interval) -> Interval:
    """The values that stand in the relation to some value of `limit`."""
    low, high = limit
    if relation == ">" and math.isfinite(low):
        low = math.nextafter(low, math.inf)
    if relation == "<" and math.isfinite(high):
        high = math.nextafter(high, -math.inf)
    return Interval(-math.inf if "<" in relation else low, math.inf if ">" in relation else high)
