"""Turns the formula of an `unchecked` row into plain arithmetic, with no look at its units."""

from collections.abc import Callable
from dataclasses import replace

from methodic.checks.calls import with_step
from methodic.formula import nodes as f


def as_it_stands(node: f.Formula, argument: Callable[[f.Formula], f.Formula]) -> f.Formula:
    """`argument` gives a block's argument in its parameter's unit. 25% is still 0.25."""
    if node.stands_for:
        return argument(node)
    if isinstance(node, f.Number):
        is_share = node.unit and not node.unit.dimension
        return replace(node, value=node.value * node.unit.scale) if node.unit and is_share else node
    return f.with_children(with_step(node), lambda child: as_it_stands(child, argument))


def has_quantity(formula: f.Formula) -> bool:
    """Whether a number in it is written with a unit that has a dimension."""
    numbers = (node for node in f.walk(formula) if isinstance(node, f.Number))
    return any(own.unit and own.unit.dimension and not own.is_argument for own in numbers)
