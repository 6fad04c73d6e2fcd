"""How an operation can fail, other than by giving a number that is too large."""

from collections.abc import Iterator

from methodic.formula import nodes as f
from methodic.formula.functions import ANY, FUNCTIONS, Native, expanded
from methodic.runtime.texts import MOST_DECIMALS


def failure_of(node: f.Formula) -> str:
    """What this one operation does when it fails, to follow "it". Empty if it cannot."""
    match node:
        case f.Binary("/", _, f.Number(value)) if float(value):
            return ""
        case f.Binary("/"):
            return "divides by zero"
        case f.Binary("^", _, f.Number(value)) if value.denominator == 1 and value > 0:
            return ""
        case f.Binary("^"):
            return "takes a power that has no value"
        case f.Call():
            return ", or ".join(_failures_of_call(node))
        case f.Choose("cases", branches) if branches[-1].condition:
            return "meets none of its cases"
        case f.Lookup(table, column):
            return f"looks up a value that {table}.{column} does not have"
        case f.TextCall("fixed" | "grouped", (_, decimals)):
            is_sure = isinstance(decimals, f.Number) and decimals.value in range(MOST_DECIMALS + 1)
            return "" if is_sure else f"has decimals that are not from 0 to {MOST_DECIMALS}"
        case f.TextCall("join"):
            return "makes too long a text"
        case f.Item():
            return "asks for a member that a list does not have"
        case f.Aggregate(function="min" | "max" | "mean" as function):
            return f"takes the {function} of no values"
        case f.Each() | f.Aggregate() if f.set_of(node):
            return ""
        case f.Each():
            return "runs between limits that are not whole numbers, or has too many members"
        case f.System():
            return "has equations for which no solution is found between the limits"
        case f.Aggregate():
            return "sums between limits that are not whole numbers, or over too many terms"
        case f.Solve():
            return "has an equation whose two sides do not meet between its limits"
        case _:
            return ""


def _failures_of_call(node: f.Call) -> Iterator[str]:
    function = FUNCTIONS[node.function]
    for argument, domain in zip(node.arguments, function.domains, strict=False):
        is_inside = isinstance(argument, f.Number) and domain.holds(float(argument.value))
        if domain != ANY and not is_inside:
            yield domain.failure.format(node.function)
    if not isinstance(function.definition, Native):
        # An argument's own failures are not the call's.
        bare = f.with_children(node, lambda own: own if isinstance(own, f.Number) else f.Ref(""))
        if can_fail(expanded(bare)):
            yield f"gives `{node.function}` a number that is too large or too small for it"


def can_fail(formula: f.Formula) -> bool:
    """Whether computing it can raise a fault. A power or a function also does so on overflow."""
    return any(failure_of(node) or _raises_on_overflow(node) for node in f.walk(formula))


def _raises_on_overflow(node: f.Formula) -> bool:
    if isinstance(node, f.Call):
        return bool(node.arguments) and FUNCTIONS[node.function].units != "alike"
    return isinstance(node, f.TextCall) or (isinstance(node, f.Binary) and node.operator == "^")
