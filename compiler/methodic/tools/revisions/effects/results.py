"""Runs both editions on each case, and gives each result as old, new and the changes' shares."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from statistics import fmean
from typing import NamedTuple, cast

from methodic.evaluate.calculator import Calculator, Doubt, Filled, Refusal
from methodic.model.rows import Row, Value
from methodic.runtime.lists import ListValue
from methodic.tools.revisions.effects.cases import CasePair, Settings
from methodic.tools.revisions.effects.mixed_editions import MixedEdition, SwitchedSpec
from methodic.tools.revisions.effects.shapley import Amounts, Group, Shares, divide

_BUDGET = 600_000
"""About how many rows are computed in all, to find the shares."""
_FEWEST_MIXES, _MOST_MIXES = 32, 2**14
_NOISE = 1e-12


class Members(NamedTuple):
    """How the members of a list moved."""

    shared: int
    """How many both editions have."""
    moved: dict[int, "RowEffect"]
    """Those of them that differ, by their numbers."""


@dataclass(frozen=True)
class RowEffect:
    """Both values are in the new row's unit."""

    row: Row
    old: Value | None
    new: Value | None
    shares: dict[Group, float] = field(default_factory=dict)
    """They add up to `change`. What no change accounts for stands under the empty group."""

    @property
    def change(self) -> float | None:
        if not isinstance(self.old, float) or not isinstance(self.new, float):
            return None
        return 0.0 if math.isclose(self.old, self.new, rel_tol=_NOISE) else self.new - self.old

    @property
    def percent(self) -> float | None:
        """None where the old value is zero, or is on a scale whose zero is arbitrary."""
        change = self.change
        if not change:
            return change
        assert isinstance(self.old, float)
        if self.old == 0 or self.row.unit.is_point:
            return None
        percent = 100 * (change / abs(self.old))
        return percent if math.isfinite(percent) else None

    @cached_property
    def members(self) -> Members | None:
        """None unless both editions give a list."""
        old, new = self.old, self.new
        if not isinstance(old, ListValue) or not isinstance(new, ListValue):
            return None
        numbers = range(max(old.first, new.first), min(old.last, new.last) + 1)
        pairs = ((n, old[n - old.first], new[n - new.first]) for n in numbers)
        each = {n: RowEffect(self.row, was, now) for n, was, now in pairs if was != now}
        # What is left of a zero, like the last balance of a loan, is noise beside the others.
        noise = _NOISE * max((abs(own) for own in new if isinstance(own, float)), default=0)
        moved = {n: own for n, own in each.items() if own.change is None or abs(own.change) > noise}
        return Members(len(numbers), moved)

    @property
    def differs(self) -> bool:
        if self.members and isinstance(self.old, list) and isinstance(self.new, list):
            return bool(self.members.moved) or {len(self.old), len(self.new)} != {
                self.members.shared
            }
        return self.old != self.new if self.change is None else self.change != 0


@dataclass(frozen=True)
class Effect:
    name: str
    title: str
    results: tuple[RowEffect, ...]
    old_refusal: str = ""
    new_refusal: str = ""
    gained: tuple[Doubt, ...] = ()
    lost: tuple[Doubt, ...] = ()
    sampled: int = 0
    """How many orders the shares were drawn from; 0 if they count every order."""

    @property
    def is_computed(self) -> bool:
        return not self.old_refusal and not self.new_refusal


def effects_of(
    spec: SwitchedSpec,
    cases: Sequence[CasePair],
    rows: Sequence[Row],
    old: Calculator,
    new: Calculator,
) -> Iterator[Effect]:
    editions = spec.editions
    for case in cases:
        (before, old_refusal), (after, new_refusal) = _fill(old, case.old), _fill(new, case.new)
        values = ((key, value) for key, value in before.values.items() if value is not None)
        translated = {editions.keys[key]: editions.to_new(key, value) for key, value in values}
        results = [RowEffect(r, translated.get(r.key), after.values.get(r.key)) for r in rows]
        if old_refusal or new_refusal:
            yield Effect(case.name, case.title, tuple(results), old_refusal, new_refusal)
            continue
        numbers = [result for result in results if result.change is not None]
        keys = [r.row.key for r in numbers if r.differs or r.row.key in spec.reached]
        shares = _shares(MixedEdition(spec, case, after.values), keys, _BUDGET // len(cases))
        amounts = dict(sorted(shares.amounts.items()))
        own = {key: {g: each[at] for g, each in amounts.items()} for at, key in enumerate(keys)}
        results = [_with_shares(r, own[r.row.key]) if r.row.key in own else r for r in results]
        warned = [doubt._replace(row=editions.keys[doubt.row]) for doubt in before.warnings]
        gained, lost = _only_in(after.warnings, warned), _only_in(warned, after.warnings)
        yield Effect(case.name, case.title, tuple(results), "", "", gained, lost, shares.sampled)


def _shares(mix: MixedEdition, keys: Sequence[str], budget: int) -> Shares:
    """Only a change whose switch is read can matter, and some are read only in a mix."""

    @cache
    def game(made: int) -> Amounts | None:
        mix.switch_to(made)
        values = [*map(mix.value, keys)]
        return None if None in values else cast(Amounts, values)

    work = 1
    for made in (0, mix.spec.every_change):
        mix.restart(made)
        if game(made) is None:
            return Shares({}, 0)
        work = max(work, mix.work)
    while True:
        playing = sorted(mix.consulted)
        shares = divide(game, playing, min(max(budget // work, _FEWEST_MIXES), _MOST_MIXES))
        if len(mix.consulted) == len(playing):
            return shares


def mean_effect(effects: Sequence[Effect], name: str) -> Effect:
    """Each number's mean over the cases in which both editions give it."""
    computed = [effect for effect in effects if effect.is_computed]
    means = []
    for results in zip(*(effect.results for effect in computed), strict=True):
        numbers = [result for result in results if result.change is not None]
        shares: dict[Group, float] = defaultdict(float)
        for group, amount in (pair for result in numbers for pair in result.shares.items()):
            shares[group] += amount / len(numbers)
        if numbers:
            old = fmean(r.old for r in numbers if isinstance(r.old, float))
            new = fmean(r.new for r in numbers if isinstance(r.new, float))
            means.append(RowEffect(numbers[0].row, old, new, dict(sorted(shares.items()))))
    sampled = min((effect.sampled for effect in computed if effect.sampled), default=0)
    return Effect(name, "", tuple(means), sampled=sampled)


def _fill(calculator: Calculator, settings: Settings) -> tuple[Filled, str]:
    try:
        return calculator.fill(settings), ""
    except Refusal as refusal:
        return Filled({}, ()), refusal.message


def _only_in(doubts: Sequence[Doubt], others: Sequence[Doubt]) -> tuple[Doubt, ...]:
    """A warning that was only reworded is neither gained nor lost."""
    more, same = Counter(d.row for d in doubts) - Counter(d.row for d in others), set(others)
    return tuple(doubt for doubt in doubts if doubt.row in more and doubt not in same)


def _with_shares(result: RowEffect, amounts: dict[Group, float]) -> RowEffect:
    assert isinstance(result.old, float) and isinstance(result.new, float)
    noise = _NOISE * max(abs(result.old), abs(result.new), *map(abs, amounts.values()))
    shares = {group: amount for group, amount in amounts.items() if abs(amount) > noise}
    rest = (result.change or 0.0) - math.fsum(shares.values())
    return replace(result, shares=shares | ({(): rest} if abs(rest) > 100 * noise else {}))
