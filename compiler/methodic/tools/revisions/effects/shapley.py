"""Divides a difference among the changes that caused it.

A change's share is what it adds when it is made, averaged over the orders in which the changes can
be made: its Shapley value. In each order the additions sum to the whole, and so do their averages.
"""

import math
import random
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

Amounts = NDArray[np.float64]
Group = tuple[int, ...]
"""One change, or several that cannot be computed apart or are too many to be."""
Game = Callable[[frozenset[int]], Amounts | None]
"""The results with only some changes made; None if they cannot be computed."""

_MOST_ORDERS = 400
_MOST_TO_PAIR = 24
_ALWAYS_APART = 64


@dataclass(frozen=True)
class Shares:
    amounts: dict[Group, Amounts]
    sampled: int
    """How many orders were drawn; 0 if every order was counted."""


def divide(game: Game, changes: Sequence[int], affordable: int) -> Shares:
    """`game` must compute none and all of the changes. It is run about `affordable` times."""
    numbers = sorted(changes)
    size = math.ceil(len(numbers) / max(affordable, _ALWAYS_APART)) or 1
    neighbours = [tuple(numbers[at : at + size]) for at in range(0, len(numbers), size)]
    groups = _in_a_computable_order(game, neighbours)
    if 2 ** len(groups) <= affordable:
        return Shares(_over_every_order(game, groups), 0)
    orders = list(_drawn(game, groups, min(affordable // len(groups), _MOST_ORDERS))) or [groups]
    amounts: dict[Group, Amounts] = {}
    for order in orders:
        for at, group in enumerate(order):
            gain = _gain(game, _union(order[:at]), group)
            amounts[group] = amounts[group] + gain if group in amounts else gain
    return Shares({group: total / len(orders) for group, total in amounts.items()}, len(orders))


def _union(groups: Sequence[Group]) -> frozenset[int]:
    return frozenset().union(*groups)


def _gain(game: Game, made: frozenset[int], group: Group) -> Amounts:
    before, after = game(made), game(made.union(group))
    assert before is not None and after is not None
    return after - before


def _walk(game: Game, done: list[Group], waiting: list[Group]) -> tuple[list[Group], list[Group]]:
    """Make each waiting group as early as it can be computed; give those made and those left."""
    done, waiting, made = list(done), list(waiting), _union(done)
    while group := next((g for g in waiting if game(made.union(g)) is not None), None):
        done.append(group)
        waiting.remove(group)
        made = made.union(group)
    return done, waiting


def _in_a_computable_order(game: Game, groups: list[Group]) -> list[Group]:
    """Where no change can be made alone, join two, or failing that all that are left."""
    done, waiting = _walk(game, [], groups)
    while waiting:
        pairs = combinations(waiting[:_MOST_TO_PAIR], 2)
        together = next((p for p in pairs if game(_union([*done, *p])) is not None), waiting)
        joined = tuple(sorted(_union(together)))
        done, waiting = _walk(game, [*done, joined], [g for g in waiting if g not in together])
    return done


def _drawn(game: Game, groups: list[Group], count: int) -> Iterator[list[Group]]:
    """Each order comes with its reverse, which makes the shares of any two-way effect exact."""
    chance = random.Random(0)
    for _ in range(max(count // 2, 1)):
        order = chance.sample(groups, len(groups))
        for wanted in (order, order[::-1]):
            done, waiting = _walk(game, [], wanted)
            if not waiting:
                yield done


def _over_every_order(game: Game, groups: list[Group]) -> dict[Group, Amounts]:
    """Weigh each step from one hybrid to the next by the computable orders that take it."""
    sets = [
        _union([group for at, group in enumerate(groups) if bits >> at & 1])
        for bits in range(2 ** len(groups))
    ]
    results = [game(made) for made in sets]
    steps = [
        (bits, bits | 1 << at, group)
        for bits, result in enumerate(results)
        for at, group in enumerate(groups)
        if not bits >> at & 1 and result is not None and results[bits | 1 << at] is not None
    ]
    last = len(sets) - 1
    ways_to, ways_on = Counter({0: 1}), Counter({last: 1})
    for start, end, _ in steps:
        ways_to[end] += ways_to[start]
    for start, end, _ in reversed(steps):
        ways_on[start] += ways_on[end]
    amounts: dict[Group, Amounts] = {}
    for start, end, group in steps:
        gain = _gain(game, sets[start], group) * (ways_to[start] * ways_on[end] / ways_to[last])
        amounts[group] = amounts[group] + gain if group in amounts else gain
    return amounts
