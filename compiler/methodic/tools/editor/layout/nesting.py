"""Finds how deep each line stands, by what it belongs to and not by how it was typed."""

from collections.abc import Iterator
from typing import NamedTuple

from methodic.syntax import tree
from methodic.syntax.outline import Line
from methodic.tools.editor.walking import parts

_LINE_NODES = (
    tree.Header | tree.Statement | tree.Attribute | tree.ByBranch | tree.CaseBranch | tree.InPass
    | tree.Value
)  # fmt: skip
_FLAT_OWNERS = tree.Header | tree.Table | tree.Example | tree.Use | tree.Claim | tree.Section


class Placed(NamedTuple):
    line: Line
    depth: int
    node: object
    """The line's node, or if it has none, that of the line it belongs to."""


def placed(file: tree.File, lines: list[Line]) -> Iterator[Placed]:
    """Every line, in order."""
    nodes = {start: (depth, node) for start, depth, node in _line_nodes(file, 0)}

    def under(owner: Placed | None, lines: list[Line]) -> Iterator[Placed]:
        for line in lines:
            depth, node = nodes.get(line.span.start, (0, None))
            if owner and (node is None or isinstance(owner.node, tree.Header)):
                own = Placed(line, owner.depth + 1, owner.node)
            else:
                own = Placed(line, depth, node)
            yield own
            is_owner = node is own.node and isinstance(node, _FLAT_OWNERS)
            yield from under(own if is_owner or not owner else owner, line.children)

    return under(None, lines)


def placed_as_typed(file: tree.File, lines: list[Line]) -> Iterator[Placed]:
    """Every line, one step inside the line that it was typed under."""
    nodes = {each.line: each.node for each in placed(file, lines)}

    def under(depth: int, lines: list[Line]) -> Iterator[Placed]:
        for line in lines:
            yield Placed(line, depth, nodes[line])
            yield from under(depth + 1, line.children)

    return under(0, lines)


def _line_nodes(node: object, depth: int) -> Iterator[tuple[int, int, object]]:
    if isinstance(node, _LINE_NODES):
        # A value stands under `given` or `expect`, which have no node.
        yield node.span.start, depth + isinstance(node, tree.Value), node
        depth += 1
    for part in parts(node):
        yield from _line_nodes(part, depth)
