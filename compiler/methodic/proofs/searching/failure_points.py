"""The places at which a formula has no value for some values of its rows."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from methodic.diagnostics import Span
from methodic.formula import nodes as f
from methodic.model.rows import Row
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
        """A block's argument is written elsewhere, and then the place that uses it is shown."""
        return self.operand.span if self.node.span.holds(self.operand.span) else self.node.span


def failure_points_of(space: InputSpace) -> Iterator[FailurePoint]:
    for row in space.row.values():
        for formula in filter(None, (row.formula, *(rule.condition for rule in row.rules))):
            for node, path in walk_with_paths(formula):
                if not (isinstance(node, f.Ref) and node.key == row.key):
                    for danger, operand, problem in dangers(space, node):
                        yield FailurePoint(row, formula, node, path, danger, operand, problem)


def dangers(space: InputSpace, node: f.Formula) -> Iterator[tuple[f.Formula, f.Formula, str]]:
    match node:
        case f.Ref(key):
            if needed := space.row[key].needed:
                problem = f"uses {space.row[key].title}, which need not be given"
                yield f.Not(needed.condition), node, problem
        case f.Binary("/", _, divisor):
            if not isinstance(divisor, f.Number) or divisor.value == 0:
                yield f.Compare("=", divisor, _ZERO), divisor, "divides by zero"
        case f.Binary("^", base, power):
            is_zero, is_negative = f.Compare("=", base, _ZERO), f.Compare("<", base, _ZERO)
            yield f.Logic("and", (f.Compare("<", power, _ZERO), is_zero)), base, "divides by zero"
            is_fraction = f.Compare("!=", power, f.Call("round", (power, _ONE)))
            problem = "takes a fractional power of a negative number"
            yield f.Logic("and", (is_negative, is_fraction)), base, problem
        case f.Call("sqrt", (value,)):
            yield f.Compare("<", value, _ZERO), value, "takes the root of a negative number"
        case f.Call("ln" | "log10", (value,)):
            problem = "takes the logarithm of a number that is not above zero"
            yield f.Compare("<=", value, _ZERO), value, problem
        case f.Call("asin" | "acos", (value,)):
            problem = f"takes `{node.function}` of a number outside -1 to 1"
            yield f.Compare(">", f.Call("abs", (value,)), _ONE), value, problem
        case f.Call("round" | "floor" | "ceil", (_, step)) if not isinstance(step, f.Number):
            yield f.Compare("<=", step, _ZERO), step, "rounds to a step that is not above zero"
        case f.Lookup(name, _, keys) if axis := space.columns.tables[name].axis:
            if axis.below == "refuse":
                danger = f.Compare("<", keys[0], f.Number(axis.points[0]))
                yield danger, keys[0], f"looks below the first line of the table {name}"
            if axis.above == "refuse":
                danger = f.Compare(">", keys[0], f.Number(axis.points[-1]))
                yield danger, keys[0], f"looks above the last line of the table {name}"
