"""Renames the counters and unknowns of a formula, whose names mean nothing outside it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from methodic.formula import nodes as f


def bound_by(node: f.Formula) -> tuple[str, ...]:
    if isinstance(node, f.Each | f.Aggregate | f.Solve):
        return (node.variable,)
    return node.variables if isinstance(node, f.System) else ()


def substituted(node: f.Formula, meanings: Mapping[str, f.Formula]) -> f.Formula:
    """The formula with another in the place of each of these free variables."""
    if isinstance(node, f.Variable):
        return replace(meanings[node.name], span=node.span) if node.name in meanings else node
    own = bound_by(node)
    inner = {name: meaning for name, meaning in meanings.items() if name not in own}
    return _with_parts(node, meanings, inner)


def with_meanings(node: f.Formula, meanings: Mapping[str, f.Formula]) -> f.Formula:
    """A sum, a list or an equation, with other formulas in the place of its own variables."""
    return _with_parts(node, {}, meanings)


def with_names(node: f.Formula, names: Sequence[str]) -> f.Formula:
    """The same sum, list or equation with other names; or itself, if one of them is taken."""
    own = bound_by(node)
    others = {name for part in f.walk(node) if part is not node for name in bound_by(part)}
    fresh = {was: now for was, now in zip(own, names, strict=False) if was != now}
    is_taken = not (others | f.free_variables(node)).isdisjoint(fresh.values())
    if len(own) != len(names) or not fresh or is_taken:
        return node
    node = with_meanings(node, {was: f.Variable(now) for was, now in fresh.items()})
    if isinstance(node, f.System):
        return replace(node, variables=tuple(names))
    assert isinstance(node, f.Each | f.Aggregate | f.Solve)
    return replace(node, variable=names[0])


def numbered(node: f.Formula, depth: int = 0) -> f.Formula:
    """Each variable is named for its depth, so that formulas which differ only in those match."""
    if own := bound_by(node):
        node = with_names(node, [f"_{depth}_{at}" for at in range(len(own))])
    return f.with_children(node, lambda child: numbered(child, depth + bool(own)))


def _with_parts(
    node: f.Formula, outer: Mapping[str, f.Formula], inner: Mapping[str, f.Formula]
) -> f.Formula:
    """The limits come first among a node's parts, and its own variables do not reach them."""
    scopes = iter([outer] * 2 * len(bound_by(node)))
    return f.with_children(node, lambda child: substituted(child, next(scopes, inner)))
