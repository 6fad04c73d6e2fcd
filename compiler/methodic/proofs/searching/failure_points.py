"""The places at which a formula has no value for some values of its rows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from methodic.diagnostics import Span
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS, Domain, expanded
from methodic.formula.lists import ends
from methodic.model.rows import ListOf, Row
from methodic.proofs.reasoning.input_space import InputSpace
from methodic.proofs.reasoning.paths import Path, walk_with_paths

_ZERO, _ONE = f.Number(Fraction(0)), f.Number(Fraction(1))


@dataclass(frozen=True, eq=False)
class FailurePoint:
    row: Row
    formula: f.Formula
    """The row's formula, or the condition of one of its rules."""
    node: f.Formula
    path: Path
    danger: f.Formula
    """The condition under which `node` fails."""
    operand: f.Formula
    problem: str

    @property
    def span(self) -> Span:
        """The operand, or the whole operation if the operand is written outside its block."""
        return self.operand.span if self.node.span.holds(self.operand.span) else self.node.span

    def is_at(self, failed: f.Formula) -> bool:
        """Whether a node that failed is this one, or a part of the formula that it stands for."""
        if failed == self.node or (meaning := expanded(self.node)) is self.node:
            return failed == self.node
        is_in_argument = any(failed in f.walk(part) for part in f.children(self.node))
        return failed in f.walk(meaning) and not is_in_argument


def failure_points_of(space: InputSpace) -> Iterator[FailurePoint]:
    for row in space.row.values():
        for formula in filter(None, (row.formula, *(rule.condition for rule in row.rules))):
            parts = space.parts[row.key] if formula is row.formula else walk_with_paths(formula)
            for node, path in parts:
                if type(node) is not f.Ref or _may_lack(row, space.row[node.key]):
                    for danger, operand, problem in dangers(space, node):
                        yield FailurePoint(row, formula, node, path, danger, operand, problem)


def _may_lack(user: Row, used: Row) -> bool:
    return used.may_be_blank or (used is not user and used.needed is not None)


def dangers(space: InputSpace, node: f.Formula) -> Iterator[tuple[f.Formula, f.Formula, str]]:
    used = space.row[node.key] if isinstance(node, f.Ref | f.Item) else None
    if used and used.may_be_blank and used.is_list == isinstance(node, f.Item):
        yield f.IsBlank(node), node, "computes with a blank"
    match node:
        case f.Ref(key):
            if needed := space.row[key].needed:
                problem = f"uses {space.row[key].title}, which need not be given"
                yield f.Not(needed.condition), node, problem
        case f.Binary("/", _, divisor):
            if not isinstance(divisor, f.Number) or divisor.value == 0:
                yield f.Compare("=", divisor, _ZERO), divisor, "divides by zero"
        case f.Binary("^", base, power):
            fixed = power.value if isinstance(power, f.Number) else None
            if fixed is None or fixed < 0:
                tests = f.Compare("<", power, _ZERO), f.Compare("=", base, _ZERO)
                yield f.Logic("and", tests), base, "divides by zero"
            if fixed is None or fixed.denominator != 1:
                is_fraction = f.Compare("!=", power, f.Call("round", (power, _ONE)))
                problem = "takes a fractional power of a negative number"
                yield f.Logic("and", (f.Compare("<", base, _ZERO), is_fraction)), base, problem
        case f.Call(name, arguments):
            for value, domain in zip(arguments, FUNCTIONS[name].domains, strict=False):
                is_inside = isinstance(value, f.Number) and domain.holds(float(value.value))
                if not is_inside and (danger := _outside(domain, value)):
                    yield danger, value, domain.failure.format(name)
        case f.Lookup(name, _, keys):
            axes = space.columns.tables[name].axes
            for value, axis, line in zip(keys, axes, ("line", "column"), strict=False):
                if axis.below == "refuse":
                    danger = f.Compare("<", value, f.Number(axis.points[0]))
                    yield danger, value, f"looks below the first {line} of the table {name}"
                if axis.above == "refuse":
                    danger = f.Compare(">", value, f.Number(axis.points[-1]))
                    yield danger, value, f"looks above the last {line} of the table {name}"
        case f.Item(_, index) if not isinstance(index, f.Variable):
            row = space.row[node.key]
            first, last = ends(row.kind.set if isinstance(row.kind, ListOf) else row.key)
            tests = f.Compare("<", index, first), f.Compare(">", index, last)
            yield f.Logic("or", tests), index, f"asks for a member that {row.title} does not have"
        case f.Aggregate(function="min" | "max" | "mean" as function):
            count = replace(node, term=_ONE, function="count", is_invariant=False)
            yield f.Compare("=", count, _ZERO), node, f"takes the {function} of no values"


def _outside(domain: Domain, value: f.Formula) -> f.Formula | None:
    """The condition that a value is not in a domain. None if every value is."""
    tests = []
    if math.isfinite(domain.low):
        is_open = domain.low == 0 and not domain.allows_zero
        tests.append(f.Compare("<=" if is_open else "<", value, f.Number(Fraction(domain.low))))
    if math.isfinite(domain.high):
        tests.append(f.Compare(">", value, f.Number(Fraction(domain.high))))
    if not domain.allows_zero and domain.low != 0:
        tests.append(f.Compare("=", value, _ZERO))
    return f.Logic("or", tuple(tests)) if len(tests) > 1 else next(iter(tests), None)
