"""Which parts of a formula are always computed, and how each can fail."""

from collections.abc import Iterator

from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS


def always_computed(formula: f.Formula) -> Iterator[f.Formula]:
    """The formula, and everything in it that no choice or sum can pass over."""
    pending = [formula]
    while pending:
        yield (node := pending.pop())
        match node:
            case f.Choose(_, (first, *others)):
                pending.append(first.condition if others and first.condition else first.value)
            case f.Logic():
                pending.append(node.operands[0])
            case f.Series() | f.Solve():
                pending += (node.high, node.low)
            case _:
                pending += reversed(f.children(node))


def hazard(node: f.Formula) -> str:
    """How this one operation can fail, other than by overflow. Empty if it cannot."""
    match node:
        case f.Binary("/", _, f.Number(value)) if value:
            return ""
        case f.Binary("/"):
            return "divides by zero"
        case f.Binary("^", _, f.Number(value)) if value.denominator == 1 and value > 0:
            return ""
        case f.Binary("^"):
            return "takes a power that has no value"
        case f.Call("round" | "floor" | "ceil", (_, step)):
            is_sound = isinstance(step, f.Number) and step.value > 0
            return "" if is_sound else "rounds to a step that is not above zero"
        case f.Call(function) if FUNCTIONS[function].can_fail:
            return f"takes {function} of a value that has none"
        case f.Choose("cases", branches) if branches[-1].condition:
            return "meets none of its cases"
        case f.Lookup(table, column):
            return f"looks up a value that {table}.{column} does not have"
        case f.Series():
            return "sums between limits that are not whole numbers, or over too many terms"
        case f.Solve():
            return "has an equation whose two sides do not meet between its limits"
        case _:
            return ""


def uses_variable(formula: f.Formula, name: str) -> bool:
    match formula:
        case f.Variable():
            return formula.name == name
        case f.Series(variable, low, high) | f.Solve(variable, low, high) if variable == name:
            return uses_variable(low, name) or uses_variable(high, name)
        case _:
            return any(uses_variable(child, name) for child in f.children(formula))
