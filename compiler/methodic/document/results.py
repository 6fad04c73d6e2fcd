"""The results that a reader sees first: the headline rows, and how each `verify` came out."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from methodic.model.rows import Row, Value
from methodic.runtime.arithmetic import round_to
from methodic.runtime.lists import ListValue


class Check(NamedTuple):
    """How a `verify` came out, or one member of a list of them."""

    passes: bool | None
    """None if the case leaves the row out. That is no pass."""
    demand: float | None = None
    """In the unit of the row's `verification`, as `capacity` is. None unless it has one."""
    capacity: float | None = None
    ratio: float | None = None
    """Only for display: `passes` never comes from it."""
    member: int | None = None


def headlines(rows: Iterable[Row]) -> list[Row]:
    return [row for row in rows if row.is_headline]


def verified(rows: Iterable[Row]) -> list[Row]:
    return [row for row in rows if row.verification]


def has_ratio(row: Row) -> bool:
    """Whether a `verify` has a ratio in the cases where its capacity is above zero."""
    unit = row.verification.unit if row.verification else None
    return unit is not None and not unit.is_point


def checks_of(row: Row, values: Mapping[str, Value | None]) -> list[Check]:
    """One for each member of a list, or else just one."""
    assert row.verification
    keys = (row.key, row.verification.demand, row.verification.capacity)
    verdict, demand, capacity = map(values.get, keys)
    if not isinstance(verdict, ListValue):
        return [_check(row, verdict, demand, capacity, None)]
    demands, capacities = (
        side if isinstance(side, list) else [None] * len(verdict) for side in (demand, capacity)
    )
    members = enumerate(zip(verdict, demands, capacities, strict=True), verdict.first)
    return [_check(row, passes, less, more, number) for number, (passes, less, more) in members]


def governing(row: Row, values: Mapping[str, Value | None]) -> Check:
    """The check itself; or of a list, the member that fails worst or comes nearest to failing."""
    checks = checks_of(row, values)
    failing = [check for check in checks if not check.passes]
    among = failing or checks
    has_ratios = all(check.ratio is not None for check in among)

    def nearness(check: Check) -> tuple[float, float]:
        return (check.ratio or 0.0) * has_ratios, (check.demand or 0.0) - (check.capacity or 0.0)

    return max(among, key=nearness, default=Check(None))


def shown_ratio(ratio: float | None) -> str:
    """Two decimals, or as many more as tell it from 1: a check that fails must not read 1.00."""
    if ratio is None:
        return ""
    if abs(ratio) >= 1e6:
        return f"{ratio:.2E}"
    decimals = next((n for n in range(2, 10) if round_to(ratio, 10.0**-n) != 1), 2)
    return f"{round_to(ratio, 10.0**-decimals):,.{decimals}f}"


def _check(row: Row, passes: Any, demand: Any, capacity: Any, member: int | None) -> Check:
    is_defined = has_ratio(row) and demand is not None and capacity is not None and capacity > 0
    ratio = demand / capacity if is_defined else math.inf
    return Check(passes, demand, capacity, ratio if math.isfinite(ratio) else None, member)
