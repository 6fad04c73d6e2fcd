"""Properties of generated specs, whose meaning is worked out beside them in SI units."""

import operator
from typing import NamedTuple

import pytest
from hypothesis import given
from hypothesis import strategies as st

from specimen import values

# Each dimension, as powers of length, mass and time, with units of it and their sizes in SI.
UNITS = {
    (0, 0, 0): {"1": 1, "%": 0.01},
    (1, 0, 0): {"m": 1, "ft": 0.3048, "mi": 1609.344},
    (0, 1, 0): {"kg": 1, "lb": 0.45359237, "ton": 907.18474},
    (0, 0, 1): {"s": 1, "hr": 3600, "day": 86_400},
    (0, 1, -1): {"lb/hr": 0.45359237 / 3600, "tonne/day": 1000 / 86_400},
    (2, 1, -3): {"W": 1, "MW": 1e6, "Btu/hr": 1055.05585262 / 3600},
}


class Row(NamedTuple):
    name: str
    dimension: tuple[int, int, int]
    value: float
    formula: str


def units_of(dimension):
    if dimension in UNITS:
        return UNITS[dimension]
    length, mass, time = dimension
    return {
        f"m^{length} kg^{mass} s^{time}": 1,
        f"ft^{length} lb^{mass} min^{time}": 0.3048**length * 0.45359237**mass * 60**time,
    }


@st.composite
def worksheets(draw):
    rows = [
        Row(f"in{index}", draw(st.sampled_from(list(UNITS))), draw(st.integers(1, 99)) / 7, "")
        for index in range(4)
    ]
    for index in range(draw(st.integers(1, 5))):
        one, other = draw(st.sampled_from(rows)), draw(st.sampled_from(rows))
        alike = draw(st.sampled_from([row for row in rows if row.dimension == one.dimension]))
        a, b, c = one.name, other.name, alike.name
        times, over = (
            tuple(map(sign, one.dimension, other.dimension))
            for sign in (operator.add, operator.sub)
        )
        forms = [
            (times, one.value * other.value, f"{a} * {b}"),
            (over, one.value / other.value, f"{a} / {b}"),
            (over, (one.value + alike.value) / other.value, f"({a} + {c}) / {b}"),
            (one.dimension, one.value + alike.value / 4, f"{a} + 25% of {c}"),
            (one.dimension, max(one.value, alike.value), f"max({a}, {c})"),
            (one.dimension, (one.value * alike.value) ** 0.5, f"sqrt({a} * {c})"),
            (one.dimension, min(one.value, alike.value), f"if {a} < {c} then {a} else {c}"),
        ]
        small = [form for form in forms if max(map(abs, form[0])) < 7]
        rows.append(Row(f"row{index}", *draw(st.sampled_from(small))))
    return rows


def written(rows, data):
    """The lines of a spec with a unit drawn for each row, and each unit's size."""
    lines, sizes = [], {}
    for row in rows:
        unit, sizes[row.name] = data.draw(st.sampled_from(sorted(units_of(row.dimension).items())))
        default = repr(row.value / sizes[row.name])
        lines.append(
            f"{'' if row.formula else 'input '}{row.name} [{unit}] = {row.formula or default}"
        )
    return lines, sizes


@given(worksheets(), st.data())
def test_restating_any_row_in_another_unit_changes_no_physical_result(rows, data):
    lines, sizes = written(rows, data)
    found = values("\n".join(lines))
    for row in rows:
        assert found[row.name] * sizes[row.name] == pytest.approx(row.value, rel=1e-11)


@given(worksheets(), st.data())
def test_reordering_rows_changes_nothing(rows, data):
    lines, _ = written(rows, data)
    shuffled = data.draw(st.permutations(lines))
    assert values("\n".join(shuffled)) == values("\n".join(lines))
