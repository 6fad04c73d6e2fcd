"""The values of an input that are worth trying: zero, its limits, and multiples of its value."""

import math

from methodic.formula import nodes as f
from methodic.model.rows import AnyText, Choice, Value
from methodic.proofs.reasoning.input_space import InputSpace
from methodic.proofs.reasoning.intervals import Interval
from methodic.proofs.searching.trial_case import TrialCase

_SMALLEST, _LARGEST = 1e-12, 1e15
SHORT = 60
"""A search makes no list longer than this, unless the solver asks for one."""


def is_sensible(value: Value) -> bool:
    """Whether an engineer might type it. Beyond this, doubles overflow and underflow anyway."""
    return not isinstance(value, float) or value == 0 or _SMALLEST <= abs(value) <= _LARGEST


def shortest_between(low: float, high: float) -> float:
    """The value with the fewest digits in the middle part of a range."""
    if low < 0 < high:
        return 0.0
    middle = low / 2 + high / 2
    rounded = (float(f"{middle:.{digits}g}") for digits in range(1, 18))
    return next((v for v in rounded if abs(v - middle) <= (high - low) / 4), middle)


def boundary_values(trial: TrialCase, key: str) -> list[Value]:
    now = trial.row(key)
    trial.budget.spend(60)
    values = _candidates(trial.space, key, None if isinstance(now, Exception) else now)
    return [value for value in values if _keeps_lists_short(trial, key, value)]


def _keeps_lists_short(trial: TrialCase, key: str, value: Value) -> bool:
    if key not in trial.space.behind_lengths:
        return True
    return trial.changed({key: value}, trial.budget).longest() <= max(trial.longest(), SHORT)


def extreme_values(trial: TrialCase, key: str, far: bool) -> list[float]:
    """Values so large or small that a sum loses digits. With `far`, products overflow too."""
    space = trial.space
    known = space.bounds(space.scopes.get(key, ())).rows[key]
    if not isinstance(known, Interval) or space.row[key].is_list:
        return []
    sizes = [1.3e18, 1.3e-18, 730.0, 0.1, *([1.3e-200, 1.3e200, 5e-324, 1.5e-323] if far else [])]
    ends = [end for end in known if is_sensible(end) or (far and math.isfinite(end))]
    values = [*sizes, *ends, *(-size for size in sizes), 0.0, *_limits(space, key)]
    return [
        v for v in dict.fromkeys(values) if known.holds(v) and _keeps_lists_short(trial, key, v)
    ]


def _candidates(space: InputSpace, key: str, now: Value | None) -> list[Value]:
    row = space.row[key]
    known = space.bounds(space.scopes.get(key, ())).rows[key]
    if row.is_list or isinstance(row.kind, AnyText):
        return []
    if isinstance(row.kind, Choice):
        return [option for option in row.kind.options if option in known and option != now]
    if not isinstance(known, Interval):
        return [value for value in sorted(known) if value != now]
    size = now if isinstance(now, float) and now else 1.0
    ends = [end for end in known if math.isfinite(end)]
    values = [0.0, *(end for end in ends if float(f"{end:.15g}") == end), 1.0, -1.0]
    limits = _limits(space, key)
    values += limits
    values += [size * factor for factor in (2, 0.5, 10, 0.1, 1000, 0.001, -1, -1000)]
    for edge in (*limits, *ends):
        values += [
            edge + step * (abs(edge) if is_sensible(edge) and edge else 1) for step in (0.01, -0.01)
        ]
    if len(ends) == 2:
        values.append(shortest_between(*ends))
    if row.is_whole:
        values = [way(v) for v in filter(is_sensible, values) for way in (math.floor, math.ceil)]
    values = [float(f"{value:.15g}") + 0.0 for value in values]
    return [v for v in dict.fromkeys(values) if known.holds(v) and is_sensible(v) and v != now]


def typical(space: InputSpace, key: str, index: int) -> Value | None:
    """A value for an input that nothing gives. `index` makes it differ from the others."""
    if (row := space.row[key]).is_list or row.kind == AnyText(is_date=True):
        return None
    known = space.bounds(space.scopes.get(key, ())).rows[key]
    if isinstance(known, Interval):
        inner = [shortest_between(*known)] if math.isfinite(known.high - known.low) else []
        tried = (2.0 + index, *inner * (not row.is_whole), *_candidates(space, key, None))
        return next((v for v in tried if isinstance(v, float) and v and known.holds(v)), known.low)
    return next(iter(_candidates(space, key, None)), "")


def _limits(space: InputSpace, key: str) -> list[float]:
    """The constants that the input is compared with, at which something may change."""
    itself = f.Ref(key)
    found = []
    for user in space.users(key)[:50]:
        for node in f.walk(space.row[user].formula or itself):
            if isinstance(node, f.Compare | f.Binary) and itself in (node.left, node.right):
                is_edge = isinstance(node, f.Compare) or node.operator == "-"
                sides = (node.left, node.right) if is_edge else ()
                found += [float(side.value) for side in sides if isinstance(side, f.Number)]
    return list(dict.fromkeys(found))[:12]
