"""Finds the lists that use their own or each other's earlier members, as a loan schedule does."""

from collections.abc import Iterator
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from methodic.formula import nodes as f
from methodic.model.rows import Row, Together


def with_recurrences(rows: tuple[Row, ...]) -> tuple[Row, ...]:
    """Say of each such list which rows are computed together with it. Other loops are left."""
    lists = {row.key: row for row in rows if isinstance(row.formula, f.Each)}
    if not lists:
        return rows
    found: dict[str, Together | None] = dict.fromkeys(lists)
    for group in _loops(lists):
        found |= dict.fromkeys(
            group, _together([row for row in lists.values() if row.key in group])
        )
    return tuple(replace(r, together=found[r.key]) if found.get(r.key) else r for r in rows)


def _loops(lists: dict[str, Row]) -> list[set[str]]:
    """The largest groups in which every list reaches every other."""
    uses = {key: set(f.rows_used(row.formula)) & lists.keys() for key, row in lists.items()}
    groups: dict[str, set[str]] = {}
    while True:
        try:
            TopologicalSorter(uses).prepare()
            return list(groups.values())
        except CycleError as error:
            first, loop = error.args[1][0], set(error.args[1])
        groups[first] = loop.union(*(groups.pop(key, ()) for key in loop))
        merged = set[str]().union(*(uses.pop(key) for key in loop)) - loop
        uses = {key: own - loop | {first} if own & loop else own for key, own in uses.items()}
        uses[first] = merged


def _together(rows: list[Row]) -> Together | None:
    """None if no order lets each member be computed from those before it."""
    keys = {row.key for row in rows}
    same_member: dict[str, list[str]] = {}
    shapes = set()
    for row in rows:
        each = row.formula
        assert isinstance(each, f.Each)
        shapes.add((row.section, each.variable, each.low, each.high))
        reads = list(_reads(each, keys, each.variable, frozenset()))
        if len(shapes) > 1 or any(when == "any" for _, when in reads):
            return None
        same_member[row.key] = [key for key, when in reads if when == "same"]
    order: list[str] = []
    while ready := [k for k, own in same_member.items() if k not in order and {*own} <= {*order}]:
        order.append(ready[0])
    uses = f.rows_used(*(row.formula for row in rows))
    others = tuple(key for key in uses if key not in keys)
    return Together(tuple(order), others) if len(order) == len(rows) else None


def _reads(
    node: f.Formula, keys: set[str], counter: str, earlier: frozenset[str]
) -> Iterator[tuple[str, str]]:
    """Each use of one of the lists: of the `same` member, an `earlier` one, or `any`."""
    match node:
        case f.Item(f.Ref(key), index) if key in keys:
            is_earlier = _is_before(index, counter) or index in [*map(f.Variable, earlier)]
            yield (
                key,
                "earlier" if is_earlier else "same" if index == f.Variable(counter) else "any",
            )
            yield from _reads(index, keys, counter, earlier)
            return
        case f.Ref(key) if key in keys:
            yield key, "any"
        case f.Aggregate(name, _, high) if _is_before(high, counter):
            earlier |= {name}
    for child in f.children(node):
        yield from _reads(child, keys, counter, earlier)


def _is_before(index: f.Formula, counter: str) -> bool:
    match index:
        case f.Binary("-", f.Variable(name), f.Number(steps)):
            return name == counter and steps >= 1
    return False
