"""Walks a formula, giving each part with the conditions under which it is computed."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from methodic.formula import nodes as f

Path = tuple[f.Formula, ...]


@dataclass(frozen=True, slots=True)
class Counting(f.Logic):
    """The condition that a counter is a whole number, and `low <= counter and counter <= high`."""

    @property
    def parts(self) -> tuple[f.Formula, f.Variable, f.Formula]:
        (low, counter), (_, high) = map(f.children, self.operands)
        assert isinstance(counter, f.Variable)
        return low, counter, high


def counting(node: f.Each | f.Aggregate) -> Counting:
    low, counter, high = as_counted(node.low), f.Variable(node.variable), as_counted(node.high)
    return Counting("and", (f.Compare("<=", low, counter), f.Compare("<=", counter, high)))


def as_counted(limit: f.Formula) -> f.Formula:
    """The whole number that a limit stands for, which it may miss in its last digit."""
    is_whole = isinstance(limit, f.Number) and limit.value % 1 == 0 and abs(limit.value) < 10**15
    if is_whole or isinstance(limit, f.End):
        return limit
    return f.Call("round", (limit, f.Number(Fraction(1))))


def walk_with_paths(node: f.Formula, path: Path = ()) -> Iterator[tuple[f.Formula, Path]]:
    """Every part, the outer before the inner."""
    pending = [(node, path)]
    while pending:
        node, path = pending.pop()
        yield node, path
        if isinstance(node, f.Binary):
            pending += (node.right, path), (node.left, path)
        elif type(node) is not f.Ref and type(node) is not f.Number:
            pending += reversed([*_inner(node, path)])


def branch_paths(node: f.Choose, path: Path) -> Iterator[tuple[f.Branch, Path, Path]]:
    """Each branch, with what holds where its condition is tested, and where it is taken."""
    for branch in node.branches:
        yield branch, path, (*path, branch.condition) if branch.condition else path
        if branch.condition and node.form != "by":
            path = (*path, f.Not(branch.condition))


def is_closed(*formulas: f.Formula) -> bool:
    """Whether the formulas can be computed by themselves, outside any list, sum or equation."""
    return not any(map(f.free_variables, formulas))


def is_counted(*conditions: f.Formula) -> bool:
    """Whether the conditions can be computed for each value of the counters that they name."""
    counters = {own.parts[1].name for own in conditions if isinstance(own, Counting)}
    return all(f.free_variables(condition) <= counters for condition in conditions)


def _hiding(name: str, path: Path) -> Path:
    """What is left of a path where a variable hides an outer one of the same name."""
    return tuple(condition for condition in path if name not in f.free_variables(condition))


def _inner(node: f.Formula, path: Path) -> Iterator[tuple[f.Formula, Path]]:
    match node:
        case f.Choose():
            for branch, tested, taken in branch_paths(node, path):
                if branch.condition:
                    yield branch.condition, tested
                yield branch.value, taken
        case f.Logic(word, operands):
            for operand in operands:
                yield operand, path
                path = (*path, operand if word == "and" else f.Not(operand))
        case f.Each(name, low, high) | f.Aggregate(name, low, high):
            yield from ((low, path), (high, path))
            path = _hiding(name, path)
            if name not in f.free_variables(low) | f.free_variables(high):
                path = (*path, counting(node))
            where = node.where if isinstance(node, f.Aggregate) else None
            yield node.term, (*path, where) if where else path
            if where:
                yield where, path
        case f.IsBlank(subject):
            yield from ((part, path) for part in f.children(subject))
        case f.Solve(name, low, high, left, right):
            yield from ((low, path), (high, path))
            yield from ((side, _hiding(name, path)) for side in (left, right))
        case _:
            yield from ((part, path) for part in f.children(node))
