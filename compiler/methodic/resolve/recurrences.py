"""Finds the lists that use their own or each other's earlier members, as a loan schedule does."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal

from methodic.formula import nodes as f
from methodic.model.rows import Row, Section, Together

_When = Literal["earlier", "same", "later", "unknown"]
"""Which member is read. If only the case decides that, one that is not computed yet refuses it."""
_Ahead = Mapping[str, float | None]
"""For each counter, by how much it may exceed the number of the member that is being computed."""


def with_recurrences(rows: tuple[Row, ...], sections: Sequence[Section]) -> tuple[Row, ...]:
    """Say of each such list which rows are computed together with it. Other loops are left."""
    lists = {row.key: row for row in rows if isinstance(row.formula, f.Each)}
    if not lists:
        return rows
    found: dict[str, Together | None] = dict.fromkeys(lists)
    for group in _loops(lists):
        found |= dict.fromkeys((row.key for row in group), _together(group, sections))
    return tuple(r.replaced(together=found[r.key]) if found.get(r.key) else r for r in rows)


def _loops(lists: dict[str, Row]) -> Iterator[list[Row]]:
    """The largest groups in which every list reaches every other, by Kosaraju's algorithm."""
    uses = {key: [k for k in f.rows_used(row.formula) if k in lists] for key, row in lists.items()}
    users: dict[str, list[str]] = {key: [] for key in lists}
    for key, own in uses.items():
        for used in own:
            users[used].append(key)
    seen: set[str] = set()
    finished = [own for key in lists for own in _depth_first(key, uses, seen)]
    seen, place = set(), {key: at for at, key in enumerate(lists)}
    for key in reversed(finished):
        group = sorted(_depth_first(key, users, seen), key=place.__getitem__)
        if group and (group[1:] or key in uses[key]):
            yield [lists[own] for own in group]


def _depth_first(start: str, edges: dict[str, list[str]], seen: set[str]) -> list[str]:
    """What is newly reached from `start`, each after all that it reaches."""
    found, path = [], [(start, iter(edges[start]))] * (start not in seen)
    seen.add(start)
    while path:
        if (key := next((own for own in path[-1][1] if own not in seen), None)) is None:
            found.append(path.pop()[0])
        else:
            seen.add(key)
            path.append((key, iter(edges[key])))
    return found


def _together(rows: list[Row], sections: Sequence[Section]) -> Together | None:
    """None if no order lets each member be computed from those before it."""
    keys = {row.key for row in rows}
    reads: dict[str, set[tuple[str, _When]]] = {}
    shapes = set()
    for row in rows:
        each, needed = row.formula, sections[row.section].needed
        assert isinstance(each, f.Each)
        shapes.add((needed and (row.part, needed.text, needed.condition), each.low, each.high))
        reads[row.key] = set(_reads(each.term, keys, {each.variable: 0}))
        if len(shapes) > 1 or any(when == "later" for _, when in reads[row.key]):
            return None
    first = {key: {k for k, when in own if when == "same"} for key, own in reads.items()}
    # A member like `y(1)` may be the one that is being computed, so `y` comes first if it can.
    rather = {
        key: {k for k, when in own if when == "unknown"} - {key} for key, own in reads.items()
    }
    order: dict[str, None] = {}
    while ready := [k for k, own in first.items() if k not in order and own <= order.keys()]:
        order[next((key for key in ready if rather[key] <= order.keys()), ready[0])] = None
    uses = f.rows_used(*(row.formula for row in rows))
    others = tuple(key for key in uses if key not in keys)
    return Together(tuple(order), others) if len(order) == len(rows) else None


def _reads(node: f.Formula, keys: set[str], ahead: _Ahead) -> Iterator[tuple[str, _When]]:
    match node:
        case f.Item(f.Ref(key), index) if key in keys:
            if (steps := _steps_ahead(index, ahead)) is None:
                yield key, "unknown"
            else:
                yield key, "earlier" if steps < 0 else "later" if steps else "same"
            yield from _reads(index, keys, ahead)
            return
        case f.Ref(key) if key in keys:
            yield key, "later"
        case f.Aggregate(name, _, high, _, _, where):
            # A `where` may leave out the members that are not computed yet.
            steps = math.inf if f.set_of(node) else _steps_ahead(high, ahead)
            ahead = {**ahead, name: None if where and steps is not None and steps >= 0 else steps}
    for child in f.children(node):
        yield from _reads(child, keys, ahead)


def _steps_ahead(index: f.Formula, ahead: _Ahead) -> float | None:
    match index:
        case f.Variable(name):
            return ahead.get(name)
        case f.Binary("+" | "-" as sign, left, f.Number(value)):
            steps = _steps_ahead(left, ahead)
            return None if steps is None else steps + float(value if sign == "+" else -value)
    return None
