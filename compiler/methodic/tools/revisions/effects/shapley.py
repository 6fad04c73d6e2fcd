"""Divides a difference among the changes that caused it.

A change's share is what it adds when it is made, averaged over the orders in which the changes can
be made: its Shapley value. In each order the additions sum to the whole, and so do their averages.
"""

import math
import random
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, combinations, repeat
from typing import NamedTuple

Amounts = list[float]
Group = tuple[int, ...]
"""One change, or several that cannot be computed apart or are too many to be."""
Game = Callable[[int], Amounts | None]
"""The results with the changes whose bits are set; None if they cannot be computed."""

_MOST_ORDERS = 400
_MOST_TO_PAIR = 24
_ALWAYS_APART = 64


class Shares(NamedTuple):
    amounts: dict[Group, Amounts]
    sampled: int
    """How many orders were drawn; 0 if every order was counted."""


def divide(game: Game, changes: Sequence[int], affordable: int) -> Shares:
    """`game` must compute none and all of the changes. It is run about `affordable` times."""
    numbers = sorted(changes)
    size = math.ceil(len(numbers) / max(affordable, _ALWAYS_APART)) or 1
    neighbours = [
        sum(1 << n for n in numbers[at : at + size]) for at in range(0, len(numbers), size)
    ]
    groups, orders = _in_a_computable_order(game, neighbours), []
    if 2 ** len(groups) <= affordable:
        steps = _steps_of_every_order(game, groups)
    else:
        orders = [*_drawn(game, groups, min(affordable // len(groups), _MOST_ORDERS))] or [groups]
        made = (zip(accumulate(order, initial=0), order, strict=False) for order in orders)
        steps = ((before, group, 1.0) for order in made for before, group in order)
    totals: dict[int, Amounts] = {}
    for before, group, weight in steps:
        start, end = game(before), game(before | group)
        assert start is not None and end is not None
        so_far = zip(totals.get(group) or repeat(0.0), start, end, strict=False)
        totals[group] = [total + (new - old) * weight for total, old, new in so_far]
    count = len(orders) or 1
    members = {group: tuple(n for n in numbers if group >> n & 1) for group in totals}
    means = {members[group]: [total / count for total in own] for group, own in totals.items()}
    return Shares(means, len(orders))


def _walk(game: Game, done: list[int], waiting: list[int]) -> tuple[list[int], list[int]]:
    """Make each waiting group as early as it can be computed; give those made and those left."""
    done, waiting, made = list(done), list(waiting), sum(done)
    while group := next((g for g in waiting if game(made | g) is not None), None):
        done.append(group)
        waiting.remove(group)
        made |= group
    return done, waiting


def _in_a_computable_order(game: Game, groups: list[int]) -> list[int]:
    """Where no change can be made alone, join two, or failing that all that are left."""
    done, waiting = _walk(game, [], groups)
    while waiting:
        pairs = combinations(waiting[:_MOST_TO_PAIR], 2)
        joined = next((p for p in pairs if game(sum([*done, *p])) is not None), waiting)
        done, waiting = _walk(game, [*done, sum(joined)], [g for g in waiting if g not in joined])
    return done


def _drawn(game: Game, groups: list[int], count: int) -> Iterator[list[int]]:
    """Each order comes with its reverse, which makes the shares of any two-way effect exact."""
    chance = random.Random(0)
    for _ in range(max(count // 2, 1)):
        order = chance.sample(groups, len(groups))
        for wanted in (order, order[::-1]):
            done, waiting = _walk(game, [], wanted)
            if not waiting:
                yield done


def _steps_of_every_order(game: Game, groups: list[int]) -> Iterator[tuple[int, int, float]]:
    """Each mix and a group to add to it, with the share of the computable orders that do so."""
    mixes = [0]
    for group in groups:
        mixes += [made | group for made in mixes]
    computed = {made for made in mixes if game(made) is not None}
    steps = [
        (m, g) for m in mixes if m in computed for g in groups if not m & g and m | g in computed
    ]
    ways_to, ways_on = Counter({0: 1}), Counter({mixes[-1]: 1})
    for made, group in steps:
        ways_to[made | group] += ways_to[made]
    for made, group in reversed(steps):
        ways_on[made] += ways_on[made | group]
    for made, group in steps:
        yield made, group, ways_to[made] * ways_on[made | group] / ways_to[mixes[-1]]
