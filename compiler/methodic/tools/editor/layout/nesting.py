"""Finds how deep each line stands, by what it belongs to and not by how it was typed."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from methodic.syntax import tree
from methodic.syntax.outline import Line
from methodic.tools.editor.walking import parts

_LINE_NODES = (
    tree.Header | tree.Statement | tree.Attribute | tree.ByBranch | tree.CaseBranch | tree.InPass
)  # fmt: skip
_FLAT_OWNERS = (
    tree.Header | tree.Table | tree.Example | tree.Use | tree.Claim | tree.Section | tree.System
)


class Placed(NamedTuple):
    line: Line
    depth: int
    node: object
    """The line's node, or if it has none, that of the line it belongs to."""


def placed(file: tree.File, lines: list[Line]) -> Iterator[Placed]:
    """Every line, in order."""
    nodes: dict[int, tuple[int, object]] = {}
    for start, depth, node in _line_nodes(file, 0):
        nodes.setdefault(start, (depth, node))

    def under(owner: Placed | None, lines: list[Line]) -> Iterator[Placed]:
        for line in lines:
            depth, node = nodes.get(line.span.start, (0, None))
            if owner and (node is None or isinstance(owner.node, tree.Header)):
                own = Placed(line, owner.depth + 1, owner.node)
            else:
                own = Placed(line, depth, node)
            yield own
            is_owner = node is own.node and isinstance(node, _FLAT_OWNERS)
            is_in_example = owner and isinstance(owner.node, tree.Example)
            is_owner = not owner or (is_owner and not is_in_example)
            yield from under(own if is_owner else owner, line.children)

    return _with_cells_inside(under(None, lines))


def _with_cells_inside(lines: Iterator[Placed]) -> Iterator[Placed]:
    """An example's cells stand under the table that it gives, or else under `expect`."""
    given = None
    for line, depth, node in lines:
        if not (line.code[0] == "|" and isinstance(node, tree.Example)):
            given = node if isinstance(node, tree.Table) else None
            yield Placed(line, depth, node)
        else:
            yield Placed(line, depth + 2, given) if given else Placed(line, depth + 1, node)


def placed_as_typed(file: tree.File, lines: list[Line]) -> Iterator[Placed]:
    """Every line, one step inside the line that it was typed under."""
    nodes = {each.line: each.node for each in placed(file, lines)}

    def under(depth: int, lines: list[Line]) -> Iterator[Placed]:
        for line in lines:
            yield Placed(line, depth, nodes[line])
            yield from under(depth + 1, line.children)

    return under(0, lines)


def _line_nodes(node: object, depth: int) -> Iterator[tuple[int, int, object]]:
    match node:
        case tree.Prose(span=span):
            marks = re.finditer(r"^[^\S\n]*>", span.text, re.MULTILINE)
            yield from ((span.start + mark.end() - 1, depth, node) for mark in marks)
            return
        case tree.Row(table=tree.Table() as table):
            yield node.span.start, depth, table
        case tree.Row(formula=tree.System() as system):
            yield system.span.start, depth, system
            depth += 1
        case tree.Example():
            # These stand under `given` or `expect`, which have no node.
            listed: list[tree.Value | tree.Table] = [*node.given, *node.held, *node.expected]
            listed += node.tables
            yield from ((own.span.start, depth + 2, own) for own in listed)
    if isinstance(node, _LINE_NODES):
        yield node.span.start, depth, node
        # An input table shares its line with its row.
        depth += not (isinstance(node, tree.Table) and not node.keys)
    for part in parts(node):
        yield from _line_nodes(part, depth)
