"""Moves one input at a time, and orders the inputs by how far that moves a result."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, assert_never

from methodic.evaluate.calculator import Filled
from methodic.model.rows import Measure, Row, Value
from methodic.tools.studies.cases import Base, Cases, Impossible, column, need_number
from methodic.tools.studies.variation import (
    Distribution,
    Listed,
    Range,
    Unstated,
    Variation,
    every_value,
    tidy,
)


class Trial(NamedTuple):
    value: Value
    result: float | None
    """None if the case is refused, or the result is absent from it."""


@dataclass(frozen=True)
class Effect:
    row: Row
    base: Value | None
    low: Trial
    """At the input's lowest value; for options, at the one that gives the least."""
    high: Trial
    swing: float | None
    """The spread of the result over the base case and every value tried, unless none gave one."""
    cases: Cases

    @property
    def is_complete(self) -> bool:
        return None not in next(map(self.cases.values, self.cases.results))


@dataclass(frozen=True)
class Ranking:
    result: Row
    base: Filled
    base_result: float
    effects: tuple[Effect, ...]
    """The largest first."""
    unvaried: tuple[Row, ...]
    """Inputs that are zero or absent in the base case, of which no share can be taken."""


def rank(base: Base, variations: Sequence[Variation], result: Row, share: float) -> Ranking:
    """With no variations, every input is ranked. A number with no values moves by `share`."""
    need_number(result, "ranked on")
    filled = base.calculator.fill(base.settings)
    middle = filled.values[result.key]
    if not isinstance(middle, float):
        raise Impossible(f"{result.title} has no value in the base case.")
    others = (row for row in base.calculator.program.inputs if row.key != result.key)
    effects, unvaried = [], []
    for variation in variations or [Variation(row, every_value(row), "") for row in others]:
        row, start = variation.row, filled.values[variation.row.key]
        if values := _values(variation, start, share):
            cases = base.varying({row.key: column(values)}, [result])
            effects.append(_effect(row, start, middle, cases, result))
        else:
            unvaried.append(row)
    effects.sort(key=lambda effect: (effect.swing is None, -(effect.swing or 0)))
    return Ranking(result, filled, middle, tuple(effects), tuple(unvaried))


def _values(variation: Variation, start: Value | None, share: float) -> tuple[Value, ...]:
    match spread := variation.spread:
        case Listed(values):
            return values
        case Range(low, high, None):
            return low, high
        case Unstated() if isinstance(start, float) and start:
            return tuple(tidy(start * (1 + sign * share), abs(start)) for sign in (-1, 1))
        case Unstated():
            return ()
        case Range() | Distribution():
            raise Impossible(f"give {variation.row.title} a low and a high value, like 1..5.")
        case _:
            assert_never(spread)


def _effect(row: Row, start: Value | None, middle: float, cases: Cases, result: Row) -> Effect:
    pairs = zip(cases.inputs[row.key].tolist(), cases.values(result.key), strict=True)
    trials = [Trial(value, None if found is None else float(found)) for value, found in pairs]
    computed = [trial for trial in trials if trial.result is not None]
    if isinstance(row.kind, Measure):
        ordered = sorted(trials, key=lambda trial: trial.value)
    else:
        ordered = sorted(computed, key=lambda trial: trial.result or 0) or trials
    results = [middle, *(trial.result or 0.0 for trial in computed)]
    spread = max(results) - min(results)
    # An input that cancels out still stirs the last digit.
    swing = spread if spread > 1e-13 * abs(middle) else 0.0
    return Effect(row, start, ordered[0], ordered[-1], swing if computed else None, cases)
