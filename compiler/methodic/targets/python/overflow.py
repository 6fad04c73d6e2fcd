"""Finds the few rows that must be finite for all of them to be so."""

from collections.abc import Iterator

from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Measure


def watched_rows(program: Program) -> list[str]:
    """A product that overflows raises no fault, but its infinity or NaN reaches one of these."""
    computed = [
        row
        for row in program.rows
        if isinstance(row.kind, Measure) and row.formula and row.default is None
    ]
    passed_on = {
        key
        for row in computed
        if row.formula and not row.is_input and row.key not in program.held
        for key in _carried(row.formula)
    }
    return [row.key for row in computed if row.key not in passed_on]


def _carried(formula: f.Formula) -> Iterator[str]:
    """The rows that cannot be other than finite if the formula is finite."""
    match formula:
        case f.Ref(key):
            yield key
        case f.Binary("+" | "-" | "*", left, right):
            yield from _carried(left)
            yield from _carried(right)
        case f.Binary("/", inner, _) | f.Negate(inner) | f.Call("round", (inner, _)):
            yield from _carried(inner)
