"""Keeps a case's time linear in the length of its lists, or else within a limit."""

from dataclasses import replace
from fractions import Fraction
from functools import reduce

from methodic import limits
from methodic.formula import nodes as f
from methodic.formula.failures import can_fail
from methodic.formula.lists import ONE
from methodic.model.rows import Row, Rule

_TOO_MANY = "Each member sums another list anew. For a running total, use `previous`."


def with_linear_sums(row: Row) -> Row:
    """Mark each sum that a loop need compute only once, and limit those that it must repeat."""
    formulas = (row.formula, *(rule.condition for rule in row.rules))
    if not any(isinstance(n, f.Aggregate) for own in formulas if own for n in f.walk(own)):
        return row
    counts: list[f.Formula] = []
    formula = row.formula and _marked(row.formula, [], counts)
    rules = [
        replace(
            rule,
            condition=_marked(rule.condition, [], counts),
            culprit=rule.culprit and _marked(rule.culprit, [], []),
        )
        for rule in row.rules
    ]
    most, text = f.Number(Fraction(limits.NESTED_TERMS)), f"at most {limits.NESTED_TERMS:,} terms"
    guards = [
        Rule("require", f.Compare("<=", count, most), _TOO_MANY, text, row.span, is_implied=True)
        for count in dict.fromkeys(counts)
    ]
    return row.replaced(formula=formula, rules=(*guards, *rules))


def _marked(node: f.Formula, outer: list[f.Formula], counts: list[f.Formula]) -> f.Formula:
    """`outer` has the length of each loop around it. `counts` gains the terms of nested sums."""
    if isinstance(node, f.Solve | f.System):
        return f.with_children(node, lambda child: _marked(child, outer or [ONE], counts))
    if not isinstance(node, f.Each | f.Aggregate):
        return f.with_children(node, lambda child: _marked(child, outer, counts))
    if isinstance(node, f.Aggregate) and outer and not f.free_variables(node):
        node, outer = replace(node, is_invariant=True), []
    length: f.Formula = f.Binary("+", f.Binary("-", node.high, node.low), ONE)
    if f.free_variables(length) or can_fail(length):
        # As in `from 1 to t`, which is at most as long as the loop around it.
        length = outer[-1] if outer else ONE
    lengths = [own for own in (*outer, length) if own != ONE]
    if len(lengths) > 1:
        counts.append(reduce(lambda left, right: f.Binary("*", left, right), lengths))
    limit_ids = id(node.low), id(node.high)
    return f.with_children(
        node,
        lambda child: _marked(child, outer if id(child) in limit_ids else lengths or [ONE], counts),
    )
