"""Moves one input at a time, and orders the inputs by how far that moves a result."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import counted, listed
from methodic.document.display import Digits, described, shown
from methodic.document.text import Printout
from methodic.document.worksheet import warning_text
from methodic.evaluate.settings import BadSetting
from methodic.model.rows import AnyText, InputTable, Measure, Row, Value
from methodic.runtime import Doubt
from methodic.runtime.arithmetic import round_to
from methodic.tools.studies.base import (
    BaseCase,
    Line,
    VariedCases,
    as_typed,
    column,
    need_number,
    percent,
)
from methodic.tools.studies.variation import Range, ValueList, Variation, every_value, without_noise


class Endpoint(NamedTuple):
    value: Value
    result: float | None
    """None if the case is refused, or the result is absent from it."""


class Sensitivity(NamedTuple):
    row: Row
    base: Value | None
    low: Endpoint
    """At the input's lowest value; for options, at the one that gives the least."""
    high: Endpoint
    swing: float | None
    """The spread of the result over the base case and every value tried, unless none gave one."""
    cases: VariedCases


class Ranking:
    """With no variations, every input is ranked. A number with no values moves `by` a percent."""

    def __init__(self, base: BaseCase, variations: list[Variation], result: str, by: float) -> None:
        self.base, self.by = base, percent("by", by)
        if not self.by:
            raise Failure("`by` must be above 0.", status=2)
        (self.result,) = base.results([result], (variation.row for variation in variations))
        need_number(self.result, "ranked on")
        filled = base.calculator.fill(base.settings)
        base_result, self.warnings = filled.values[self.result.key], filled.warnings
        if not isinstance(base_result, float):
            raise BadSetting(f"{self.result.title} has no value in the base case.")
        self.base_result = base_result
        self.effects: list[Sensitivity] = []
        self.unvaried: list[str] = []
        """Inputs that are zero or absent in the base case, of which no percent can be taken."""
        fixed = [row for row in base.program.inputs if isinstance(row.kind, InputTable | AnyText)]
        self.fixed = [] if variations else [row.key for row in fixed if row.kind != AnyText()]
        """The tables and dates, which may matter much, though no percent of them can be taken."""
        others = (row for row in base.program.inputs if row is not self.result and row not in fixed)
        for variation in variations or [Variation(row, every_value(row)) for row in others]:
            row, start = variation.row, filled.values[variation.row.key]
            if values := self._values(variation, start):
                self.effects.append(self._effect(row, start, values))
            else:
                self.unvaried.append(row.key)
        self.effects.sort(key=lambda effect: (effect.swing is None, -(effect.swing or 0)))

    def _values(self, variation: Variation, start: Value | None) -> tuple[Value, ...]:
        match variation.spread:
            case ValueList(values):
                return values
            case Range(low, high, None):
                return low, high
            case None if isinstance(start, float) and start and variation.row.is_whole:
                step = max(round_to(abs(start) * self.by / 100, 1), 1.0)
                return start - step, start + step
            case None if isinstance(start, float) and start:
                share = self.by / 100
                return tuple(
                    without_noise(start * (1 + sign * share), abs(start)) for sign in (-1, 1)
                )
            case None if isinstance(variation.row.kind, AnyText):
                raise BadSetting(f"give {variation.row.title} a list of values to try.")
            case None:
                return ()
        raise BadSetting(f"give {variation.row.title} a low and a high value, like 1..5.")

    def _effect(self, row: Row, start: Value | None, values: tuple[Value, ...]) -> Sensitivity:
        cases = VariedCases(self.base, {row.key: column(values)}, [self.result])
        ends = list(map(Endpoint, values, cases.values(self.result.key)))
        computed = [end for end in ends if end.result is not None]
        if isinstance(row.kind, Measure):
            ordered = sorted(ends, key=lambda end: end.value)
        else:
            ordered = sorted(computed, key=lambda end: end.result or 0) or ends
        results = [self.base_result, *(end.result or 0.0 for end in computed)]
        spread = max(results) - min(results)
        # An input that cancels out may still change the last digit.
        swing = spread if spread > 1e-13 * abs(self.base_result) else 0.0
        return Sensitivity(row, start, ordered[0], ordered[-1], swing if computed else None, cases)

    def printout(self) -> Printout:
        result = self.result
        title = f"{result.heading} is {self.base.shown(result, self.base_result)} in the base case."
        title += f" A number with no range moves by {self.by:g}% of its value."
        lines: list[tuple[str, ...] | str] = [
            ("Input", "Base", "Low", "High", "Result at low", "Result at high", "Swing"),
        ]
        largest = max((effect.swing or 0 for effect in self.effects), default=0)
        digits = Digits(max(3 - math.floor(math.log10(largest)), 0)) if largest > 1e-6 else None
        without_effect = []
        for row, start, low, high, swing, cases in self.effects:
            if not swing and None not in cases.values(result.key):
                without_effect.append(row.key)
                continue
            inputs = (as_typed(row, value, 5) for value in (start, low.value, high.value))
            results = (
                "no value" if end.result is None else self.base.shown(result, end.result)
                for end in (low, high)
            )
            width = "-" if swing is None else shown(result, swing, digits)
            lines.append((row.heading, *inputs, *results, width))
        if without_effect:
            lines.append(f"No effect at the values tried: {listed(without_effect, most=30)}.")
        return Printout(title, lines, right=range(1, 7))

    def lines(self) -> Iterator[Line]:
        at = [f"{self.result.heading} at {place}" for place in ("base", "low", "high")]
        yield "input", "unit", "base", "low", "high", *at, "swing", "refused"
        for row, start, low, high, swing, cases in self.effects:
            inputs, results = (
                (start, low.value, high.value),
                (self.base_result, low.result, high.result),
            )
            yield row.key, row.unit.text, *inputs, *results, swing, cases.refused.cases

    def json(self) -> dict[str, Any]:
        return {
            "result": described(self.base.program, self.result) | {"base": self.base_result},
            "inputs": [
                described(self.base.program, row)
                | {"base": start, "low": low._asdict(), "high": high._asdict(), "swing": swing}
                | cases.json()
                for row, start, low, high, swing, cases in self.effects
            ],
            "unvaried": self.unvaried,
            "warnings": [warning._asdict() for warning in self.warnings],
        }

    def notes(self) -> Iterator[str]:
        program = self.base.program
        if self.unvaried:
            names = listed(self.unvaried)
            yield f"note: not varied, being 0 or absent: {names}. Give a range with `vary=`."
        if self.fixed:
            yield f"note: not varied, being a table or a date: {listed(self.fixed)}."
        for warning in self.warnings:
            yield f"warning: in the base case, {warning_text(program, warning)}"
        causes: dict[Doubt, list[str]] = {}
        for effect in self.effects:
            key = effect.row.key
            for reason in effect.cases.refused.reasons:
                count = counted(reason["cases"], "case")
                yield f"warning: varying {key}, {count} refused: {reason['message']}"
            for reason in effect.cases.warned.reasons:
                causes.setdefault(Doubt(reason["row"], reason["message"]), []).append(key)
        for warning, keys in causes.items():
            if warning not in self.warnings:
                yield f"warning: varying {listed(keys, 'or')}, {warning_text(program, warning)}"
