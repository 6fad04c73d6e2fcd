"""Which parts of a formula are always computed, and which vary with a variable."""

from collections.abc import Iterator

from methodic.formula import nodes as f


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
            case f.Aggregate() | f.Solve():
                pending += (node.high, node.low)
            case _:
                pending += reversed(f.children(node))


def uses_variable(formula: f.Formula, name: str) -> bool:
    match formula:
        case f.Variable():
            return formula.name == name
        case f.Aggregate(variable, low, high) | f.Solve(variable, low, high) if variable == name:
            return uses_variable(low, name) or uses_variable(high, name)
        case _:
            return any(uses_variable(child, name) for child in f.children(formula))
