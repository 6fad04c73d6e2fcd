"""Checks the units and the numbers of each distribution, and that the correlations can hold."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from methodic.checks.inference import UnitChecker
from methodic.diagnostics import Slip
from methodic.diagnostics.wording import listed
from methodic.formula import nodes as f
from methodic.model.rows import Row
from methodic.model.uncertainty import SHAPES, Uncertainty, contradicting
from methodic.units.unit import PLAIN


def in_row_unit(row: Row, written: Uncertainty, units: UnitChecker) -> Uncertainty:
    def number(value: f.Number, role: str = "") -> f.Number:
        unit = {"sd": row.unit.difference, "factor": PLAIN}.get(role, row.unit)
        converted = units.assign(value, unit)
        assert isinstance(converted, f.Number)
        return converted

    checked = replace(
        written,
        parameters=tuple(map(number, written.parameters, SHAPES[written.shape].parameters)),
        least=written.least and number(written.least),
        most=written.most and number(written.most),
    )
    if fault := checked.distribution.fault:
        raise Slip("bad-distribution", fault, written.span)
    low, high = checked.distribution.reach
    if isinstance(default := row.default, float) and not low <= default <= high:
        amount = f"{default:,.10g} {row.unit.text}".strip()
        message = f"the default of {row.title}, {amount}, lies outside its distribution"
        hint = "Check both. A number with no unit is in the row's unit."
        units.subject.warnings.append(Slip("unlikely-default", message, written.span, hint=hint))
    return checked


def of_correlations(rows: Sequence[Row]) -> Iterator[Slip]:
    if not (lines := [(row, line) for row in rows for line in row.correlations]):
        return
    by_key, pairs = {row.key: row for row in rows}, {}
    for row, line in lines:
        pair = frozenset((row.key, line.other))
        lacking = [own for own in (row, by_key[line.other]) if not own.uncertainty]
        if len(pair) == 1 or pair in pairs:
            what = "itself" if len(pair) == 1 else f"{line.other} twice"
            message = f"{row.title} is correlated with {what}"
            yield Slip("bad-correlation", message, line.span, hint="Remove this line.")
        elif not lacking:
            pairs[pair] = line
        elif lacking[0].is_sound:
            hint = "Both rows must be inputs, each with a line like `uncertain normal(300, 20)`."
            yield Slip(
                "bad-correlation", f"{lacking[0].title} is not uncertain", line.span, hint=hint
            )
    keys = [row.key for row in rows if row.uncertainty]
    if group := contradicting(keys, {pair: line.coefficient for pair, line in pairs.items()}):
        last = [line for pair, line in pairs.items() if pair <= {*group}][-1]
        hint = "A pair that is not named has a correlation of 0. Name it too, or weaken the others."
        message = f"the correlations of {listed(group)} cannot all hold"
        yield Slip("bad-correlation", message, last.span, hint=hint)
