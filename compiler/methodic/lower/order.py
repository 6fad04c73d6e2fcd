"""Orders rows and rules by what they use, staying as near to the printed order as it can."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import groupby
from typing import NamedTuple, TypeVar

from methodic.diagnostics import Diagnostic
from methodic.diagnostics.wording import listed
from methodic.formula.nodes import Lines, Number, Option, Truth, rows_used
from methodic.model.rows import Row
from methodic.model.worksheet import Worksheet
from methodic.resolve.cycles import cycle_in

T = TypeVar("T", bound=Hashable)


class Action(NamedTuple):
    """Computes a row, or with `rule`, applies that one of its rules."""

    key: str
    rule: int | None = None


@dataclass(frozen=True, eq=False)
class Step:
    """Actions that run one after another, for one section or for one `needed when` group."""

    section: int
    """For a group, its first section, which holds the condition."""
    is_optional: bool
    actions: tuple[Action, ...]


_Node = Action | int
"""An action, or a whole optional group by its first section."""


def steps_of(worksheet: Worksheet) -> tuple[tuple[Step, ...], list[Diagnostic]]:
    uses = _keeping_passes_together(_actions(worksheet), worksheet)
    groups = _groups(worksheet)
    section = {action: worksheet.row[action.key].section for action in uses}
    node: dict[Action, _Node] = {action: groups.get(section[action], action) for action in uses}
    outer: dict[_Node, list[_Node]] = {own: [] for own in node.values()}
    for action, used in uses.items():
        outer[node[action]] += [node[other] for other in used if node[other] != node[action]]
    for group in (own for own in outer if isinstance(own, int)):
        needed = worksheet.sections[group].needed
        deciding = map(Action, rows_used(needed.condition if needed else None))
        outer[group] += [node[action] for action in deciding if action in node]
    if loop := cycle_in(outer):
        return (), [_tangled(worksheet, loop)]
    home = {own: own if isinstance(own, int) else section[own] for own in outer}
    steps: list[Step] = []
    for own in _scheduled(outer, home):
        if isinstance(own, int):
            inner = {a: [u for u in uses[a] if node[u] == own] for a in uses if node[a] == own}
            steps.append(Step(own, True, tuple(_scheduled(inner, section))))
        else:
            follows = own.rule is not None and steps and not steps[-1].is_optional
            is_early = own.rule is not None and not uses[own]
            steps.append(
                Step(steps[-1].section if follows and not is_early else home[own], False, (own,))
            )
    runs = groupby(steps, key=lambda step: (step.section, step.is_optional))
    return tuple(
        Step(*kind, tuple(a for step in run for a in _with_followers(step, worksheet)))
        for kind, run in runs
    ), []


def _with_followers(step: Step, worksheet: Worksheet) -> Iterator[Action]:
    """Of rows that are computed together, only the first was scheduled."""
    for action in step.actions:
        together = worksheet.row[action.key].together
        yield from map(Action, together.keys) if together and action.rule is None else [action]


def _is_given(row: Row) -> bool:
    """Whether the row has its value before any step runs."""
    is_constant = isinstance(row.formula, Number | Option | Truth | Lines | None)
    return row.is_input and is_constant and row.needed is None


def _actions(worksheet: Worksheet) -> dict[Action, list[Action]]:
    rows = (row for row in worksheet.rows if not _is_given(row))
    leader = {row.key: row.together.keys[0] if row.together else row.key for row in rows}
    uses: dict[Action, Iterable[str]] = {}
    for row in worksheet.rows:
        if leader.get(row.key) == row.key:
            uses[Action(row.key)] = row.uses
        for index, rule in enumerate(row.rules):
            uses[Action(row.key, index)] = (*rows_used(rule.condition), *[row.key] * row.is_input)
    return {a: [Action(leader[k]) for k in keys if k in leader] for a, keys in uses.items()}


def _keeping_passes_together(
    uses: dict[Action, list[Action]], worksheet: Worksheet
) -> dict[Action, list[Action]]:
    """A `repeat` starts only once all that it reads is ready, so that it can be one loop."""
    repeats: dict[str, dict[Action, None]] = {}
    for action in uses:
        if own := worksheet.row[action.key].in_pass:
            repeats.setdefault(own.prefix, {})[action] = None
    waiting = dict(uses)
    for inside in repeats.values():
        outside = dict.fromkeys(
            used for action in inside for used in uses[action] if used not in inside
        )
        waiting |= {a: [*outside] for a in inside if not any(used in inside for used in uses[a])}
    # A row outside may stand between two passes.
    return uses if not repeats or cycle_in(waiting) else waiting


def _groups(worksheet: Worksheet) -> dict[int, int]:
    """For each section with a `needed when`, the first of its file that has the same one."""
    first: dict[Hashable, int] = {}
    filled = {row.section for row in worksheet.rows}
    return {
        index: first.setdefault(
            (section.part, section.needed.text, section.needed.condition), index
        )
        for index, section in enumerate(worksheet.sections)
        if section.needed and index in filled
    }


def _scheduled(uses: dict[T, list[T]], section: dict[T, int]) -> list[T]:
    """Apply a rule as soon as it can be, and go on with a section for as long as it can.

    Then turn to the first node that is left, or to whatever that one is waiting for.
    """
    nodes = list(uses)
    waiting = [len(set(uses[node])) for node in nodes]
    users: dict[T, list[int]] = defaultdict(list)
    for index, node in enumerate(nodes):
        for used in set(uses[node]):
            users[used].append(index)
    rules: list[int] = []
    ready: dict[int, list[int]] = {}

    def release(index: int) -> None:
        node = nodes[index]
        is_rule = isinstance(node, Action) and node.rule is not None
        heappush(rules if is_rule else ready.setdefault(section[node], []), index)

    for index in (index for index, count in enumerate(waiting) if not count):
        release(index)
    order: dict[T, None] = {}
    wanted = nodes[::-1]
    current = -1
    while len(order) < len(nodes):
        if not rules and not ready.get(current):
            current = section[_next_wanted(wanted, uses, order)]
        order[node := nodes[heappop(rules or ready[current])]] = None
        for index in users[node]:
            waiting[index] -= 1
            if not waiting[index]:
                release(index)
    return list(order)


def _next_wanted(wanted: list[T], uses: dict[T, list[T]], done: dict[T, None]) -> T:
    """The top of the stack, once what it lacks is put above it and what is done is taken off."""
    while True:
        if wanted[-1] in done:
            wanted.pop()
        elif lacking := [used for used in uses[wanted[-1]] if used not in done]:
            wanted += lacking[::-1]
        else:
            return wanted[-1]


def _tangled(worksheet: Worksheet, loop: list[_Node]) -> Diagnostic:
    section = worksheet.sections[next(node for node in loop if isinstance(node, int))]
    between = [
        node.key if isinstance(node, Action) else f'"{worksheet.sections[node].title}"'
        for node in loop
        if isinstance(node, Action) or worksheet.sections[node] is not section
    ]
    through = (
        f"they use {listed(between)}, which in turn need them" if between else "they decide it"
    )
    return Diagnostic(
        "cycle",
        f"the rows under this `needed when` cannot be computed as one: {through}",
        section.needed.span if section.needed else section.span,
        hint="Move the rows that are needed in every case to a section of their own.",
    )
