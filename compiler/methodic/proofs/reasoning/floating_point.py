"""Where the last digits of a double matter, and how far a claim may miss by them."""

from collections.abc import Hashable
from fractions import Fraction

from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS

_SHARE, _LEAST = f.Number(Fraction(1, 10**9)), f.Number(Fraction(1, 10**30))
_ONE = f.Number(Fraction(1))


def is_discontinuous(node: f.Formula) -> bool:
    """Whether the last digit of an operand can move the result by a whole step."""
    if isinstance(node, f.Call):
        return FUNCTIONS[node.function].shape == "jumps"
    return isinstance(node, f.Compare | f.Lookup)


def digits(node: f.Formula) -> Hashable:
    """A key that is equal for two formulas only if they always give the same double."""
    match node:
        case f.Number(value):
            return float(value)
        case f.Binary("*" | "/", left, right) if right == _ONE:
            return digits(left)
        case f.Binary("+" | "*") | f.Call("min" | "max"):
            parts: Hashable = frozenset(map(digits, f.children(node)))
        case f.Compare(">" | ">=" as relation, left, right):
            return digits(f.Compare("<" if relation == ">" else "<=", right, left))
        case _:
            parts = tuple(map(digits, f.children(node)))
    return f.with_children(node, lambda _: _ONE), parts


def with_tolerance(condition: f.Formula, truth: bool = True) -> f.Formula | None:
    """The condition, allowing for rounding. None for `<`, `>` and `!=`, which allow none."""
    match condition:
        case f.Not(operand):
            return with_tolerance(operand, not truth)
        case f.Logic(word, operands):
            each = tuple(filter(None, (with_tolerance(operand, truth) for operand in operands)))
            is_all = (word == "and") == truth
            return f.Logic("and" if is_all else "or", each) if len(each) == len(operands) else None
        case f.Compare(relation, left, right):
            if (relation in ("=", "<=", ">=")) != truth:
                return None
            low, high = (right, left) if (">" in relation) == truth else (left, right)
            miss: f.Formula = f.Binary("-", low, high)
            slack = f.Binary("+", f.Binary("*", _SHARE, _size(miss)), _LEAST)
            miss = f.Call("abs", (miss,)) if relation in ("=", "!=") else miss
            return f.Compare("<=", miss, slack)
    return condition if truth else f.Not(condition)


def _size(node: f.Formula) -> f.Formula:
    """The formula's value if none of its terms cancelled."""
    match node:
        case f.Binary("+" | "-", left, right):
            return f.Binary("+", _size(left), _size(right))
        case f.Binary("*", left, right):
            return f.Binary("*", _size(left), _size(right))
        case f.Binary("/", left, right):
            return f.Binary("/", _size(left), f.Call("abs", (right,)))
    return f.Call("abs", (node,))
