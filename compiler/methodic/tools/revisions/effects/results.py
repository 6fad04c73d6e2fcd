"""Runs both editions on each case, and gives each result as old, new and the changes' shares."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from statistics import fmean

from methodic.evaluate.calculator import Calculator, Doubt, Filled, Refusal
from methodic.model.rows import Row, Value
from methodic.tools.revisions.effects.attribution import attribute
from methodic.tools.revisions.effects.cases import CasePair, Settings, able_to_hold
from methodic.tools.revisions.effects.mixed_editions import SwitchedCase, SwitchedSpec
from methodic.tools.revisions.effects.shapley import Group

_BUDGET = 600_000
_NOISE = 1e-12


@dataclass(frozen=True)
class Result:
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

    @property
    def differs(self) -> bool:
        return self.old != self.new if self.change is None else self.change != 0


@dataclass(frozen=True)
class Effect:
    name: str
    title: str
    results: tuple[Result, ...]
    old_refusal: str = ""
    new_refusal: str = ""
    gained: tuple[Doubt, ...] = ()
    lost: tuple[Doubt, ...] = ()
    sampled: int = 0
    """How many orders the shares were drawn from; 0 if they count every order."""

    @property
    def is_computed(self) -> bool:
        return not self.old_refusal and not self.new_refusal


class Effects:
    def __init__(
        self,
        spec: SwitchedSpec,
        changes: int,
        rows: Sequence[Row],
        old: Calculator,
        new: Calculator,
    ) -> None:
        self.spec, self.changes, self.rows = spec, changes, rows
        self.old, self.new = old, new

    def of(self, cases: Sequence[CasePair]) -> tuple[Effect, ...]:
        old = able_to_hold(self.old, [case.old for case in cases])
        new = able_to_hold(self.new, [case.new for case in cases])
        return tuple(self._effect(case, old, new, _BUDGET // len(cases)) for case in cases)

    def _effect(self, case: CasePair, old: Calculator, new: Calculator, budget: int) -> Effect:
        editions = self.spec.editions
        (before, old_refusal), (after, new_refusal) = _fill(old, case.old), _fill(new, case.new)
        translated = {
            editions.keys[key]: editions.to_new(key, value)
            for key, value in before.values.items()
            if value is not None
        }
        results = [Result(r, translated.get(r.key), after.values.get(r.key)) for r in self.rows]
        effect = Effect(case.name, case.title, tuple(results), old_refusal, new_refusal)
        if not effect.is_computed:
            return effect
        doubts = [doubt._replace(row=editions.keys[doubt.row]) for doubt in before.warnings]
        effect = replace(
            effect, gained=_beyond(after.warnings, doubts), lost=_beyond(doubts, after.warnings)
        )
        return self._attributed(effect, SwitchedCase(self.spec, case, after.values), budget)

    def _attributed(self, effect: Effect, case: SwitchedCase, budget: int) -> Effect:
        numbers = [result for result in effect.results if result.change is not None]
        keys = [r.row.key for r in numbers if r.differs or r.row.key in self.spec.reached]
        shares = attribute(case, keys, self.changes, budget)
        amounts = {group: each.tolist() for group, each in sorted(shares.amounts.items())}
        own = {key: {g: each[at] for g, each in amounts.items()} for at, key in enumerate(keys)}
        results = (
            _with_shares(r, own[r.row.key]) if r.row.key in own else r for r in effect.results
        )
        return replace(effect, results=tuple(results), sampled=shares.sampled)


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
            means.append(Result(numbers[0].row, old, new, dict(sorted(shares.items()))))
    sampled = min((effect.sampled for effect in computed if effect.sampled), default=0)
    return Effect(name, "", tuple(means), sampled=sampled)


def _fill(calculator: Calculator, settings: Settings) -> tuple[Filled, str]:
    try:
        return calculator.fill(settings), ""
    except Refusal as refusal:
        return Filled({}, ()), refusal.message


def _beyond(doubts: Sequence[Doubt], others: Sequence[Doubt]) -> tuple[Doubt, ...]:
    """A warning that was only reworded is neither gained nor lost."""
    rows, other_rows = [doubt.row for doubt in doubts], [doubt.row for doubt in others]
    more = (d for d in doubts if rows.count(d.row) > other_rows.count(d.row))
    return tuple(doubt for doubt in more if doubt not in others)


def _with_shares(result: Result, amounts: dict[Group, float]) -> Result:
    assert isinstance(result.old, float) and isinstance(result.new, float)
    noise = _NOISE * max(abs(result.old), abs(result.new), *map(abs, amounts.values()))
    shares = {group: amount for group, amount in amounts.items() if abs(amount) > noise}
    rest = (result.change or 0.0) - math.fsum(shares.values())
    return replace(result, shares=shares | ({(): rest} if abs(rest) > 100 * noise else {}))
