"""Works out a term whose cells are known, for the arguments that pick cells."""

import math
import operator
from collections.abc import Callable

from methodic.runtime.arithmetic import ceil_to, floor_to, round_to
from methodic.runtime.errors import Fault
from methodic.tools.workbook_import.excel.book import Place
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import general

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
    "mod": operator.mod,
    "sum": lambda *values: sum(values),
    "floor": lambda value, step=1: floor_to(value, step),
    "ceil": lambda value, step=1: ceil_to(value, step),
    "round": lambda value, step=1: round_to(value, step),
    "significant": lambda value, digits: float(f"{value:.{digits:.0f}g}"),
}


def folded(term: Term, stored: Callable[[Place], Term | None] = lambda _: None) -> Term | None:
    """A constant, or None if it fails, is unknown, or needs more than simple arithmetic."""
    if term.head in ("constant", "cell"):
        return term if term.is_constant else stored(term.value)
    if term.head == "if":
        condition = folded(term.parts[0], stored)
        return condition and folded(term.parts[1 if condition.value else 2], stored)
    if term.head == "is blank":
        found = folded(term.parts[0], stored)
        return found and t.truth(found.kind != term.parts[0].kind)
    values = []
    for part in term.parts:
        if (own := folded(part, stored)) is None or own.kind == "error":
            return None
        if term.head in ("and", "or") and own.value == (term.head == "or"):
            return own
        values.append(own.value)
    try:
        return _result(term, values)
    except (ArithmeticError, ValueError, TypeError, LookupError, Fault):
        return None


def _result(term: Term, values: list[float]) -> Term:
    match term.head:
        case "and" | "or":
            return t.truth(term.head == "and")
        case "not":
            return t.truth(not values[0])
        case "is":
            return t.truth(values[0] in term.value)
        case "pick":
            return t.number(values[1:][range(term.value, 10**6).index(int(values[0]))])
        case "join":
            return t.text("".join(own if isinstance(own, str) else general(own) for own in values))
        case "lookup":
            column, key = term.value, values[0]
            below = (own for own in column.keys if column.rule == "step" and own <= key)
            return t.number(column.values[column.keys.index(max(below, default=key))])
        case head if head in t.RELATIONS:
            return t.truth(t.RELATIONS[head](*values))
    return t.number(_OPERATIONS[term.head](*values))
