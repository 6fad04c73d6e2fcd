"""Properties of generated specs, whose meaning is worked out beside them in SI units."""

import math
import operator
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from specimen import check, fill, values

PSI = 6894.757293168361
PLAIN, TEMPERATURE = (0, 0, 0), "temperature"
# Each dimension, as powers of length, mass and time, with units of it and their sizes in SI.
UNITS = {
    PLAIN: {"1": 1, "%": 0.01, "ppm": 1e-6, "deg": math.pi / 180},
    (1, 0, 0): {"m": 1, "ft": 0.3048, "in": 0.0254, "mi": 1609.344, "µm": 1e-6},
    (0, 1, 0): {"kg": 1, "lb": 0.45359237, "ton": 907.18474, "Mg": 1000, "mg": 1e-6},
    (0, 0, 1): {"s": 1, "hr": 3600, "day": 86_400, "ms": 1e-3},
    (0, 1, -1): {"lb/hr": 0.45359237 / 3600, "tonne/day": 1000 / 86_400},
    (-1, 1, -2): {"Pa": 1, "ksi": 1000 * PSI, "psf": PSI / 144, "N/mm2": 1e6},
    (2, 1, -3): {"mW": 1e-3, "MW": 1e6, "Btu/hr": 1055.05585262 / 3600, "kcal/h": 1.163},
    TEMPERATURE: {"degC": 1, "degF": 5 / 9},
}
ZEROS = {"degC": 273.15, "degF": 459.67 * 5 / 9}


class Row(NamedTuple):
    name: str
    dimension: object
    value: float
    formula: str
    """Each `{}` in it is a constant, which is written in a unit of its own."""
    constants: tuple = ()
    parameters: tuple = ()
    """If it has any, the row stands in a block that takes these rows."""


def units_of(dimension):
    if dimension in UNITS:
        return UNITS[dimension]
    length, mass, time = dimension
    return {
        f"m^{length} kg^{mass} s^{time}": 1,
        f"ft^{length} lb^{mass} min^{time}": 0.3048**length * 0.45359237**mass * 60**time,
    }


def arithmetic(one, other, alike):
    a, b, c, x, y, z = one.name, other.name, alike.name, one.value, other.value, alike.value
    own, step = one.dimension, x / 7
    times, over = (tuple(map(sign, own, other.dimension)) for sign in (operator.add, operator.sub))
    si = " ".join(f"{u}^{n}" for u, n in zip(("m", "kg", "s"), own, strict=True))
    forms = [
        (times, x * y, f"{a} * {b}", ()),
        (over, x / y, f"{a} / {b}", ()),
        (over, (x + z) / y, f"({a} + {c}) / {b}", ()),
        (own, x + z / 4, f"{a} + 25% of {c}", ()),
        (own, x + step, f"{a} + {{}}", ((own, step),)),
        (own, max(x, z), f"max({a}, {c})", ()),
        (own, (x * z) ** 0.5, f"sqrt({a} * {c})", ()),
        (own, min(x, z), f"if {a} < {c} then {a} else {c}", ()),
        (own, 8 * step, f"ceil({a} + {{}}, {{}})", ((own, step / 3), (own, step))),
        (own, 7 * step, f"round({a}, {{}})", ((own, step),)),
        (own, z * (2 + math.sin(1)), f"{c} * (2 [1] + sin({{}}))", ((PLAIN, 1),)),
        (PLAIN, x**0.3, f"{a}^0.3 * 1 [rad]\n    empirical with {a} in [{si}]", ()),
    ]
    return [form for form in forms if max(map(abs, form[0])) < 7 and 1e-30 < form[1] < 1e30]


def means(warm, cold, one, alike):
    t, u, a, c = warm.name, cold.name, one.name, alike.name
    mixed = (one.value * warm.value + alike.value * cold.value) / (one.value + alike.value)
    return [
        (TEMPERATURE, (warm.value + cold.value) / 2, f"({t} + {u}) / 2", ()),
        (TEMPERATURE, mixed, f"({a} * {t} + {c} * {u}) / ({a} + {c})", ()),
        (TEMPERATURE, max(warm.value, 300), f"max({t}, {{}})", ((TEMPERATURE, 300),)),
        (PLAIN, warm.value, f"{t} * 1 [rad]\n    empirical with {t} in [K]", ()),
    ]


@st.composite
def worksheets(draw):
    dimensions = st.sampled_from([own for own in UNITS if own != TEMPERATURE])
    rows = [Row(f"in{at}", draw(dimensions), draw(st.integers(1, 99)) / 7, "") for at in range(4)]
    rows += [Row(f"t{at}", TEMPERATURE, draw(st.integers(250, 400)), "") for at in range(2)]
    for index in range(draw(st.integers(1, 5))):
        amounts = st.sampled_from([row for row in rows if row.dimension != TEMPERATURE])
        points = st.sampled_from([row for row in rows if row.dimension == TEMPERATURE])
        one, other, warm, cold = draw(amounts), draw(amounts), draw(points), draw(points)
        alike = draw(st.sampled_from([row for row in rows if row.dimension == one.dimension]))
        form = draw(st.sampled_from(arithmetic(one, other, alike) + means(warm, cold, one, alike)))
        used = tuple(row for row in rows if row.name in form[2]) * draw(st.booleans())
        rows.append(Row(f"row{index}", *form, used))
    return rows


def in_any_unit(dimension, value, data):
    unit, size = data.draw(st.sampled_from(sorted(units_of(dimension).items())))
    return (value - ZEROS.get(unit, 0)) / size, unit


def written(rows, data):
    """A spec with a unit drawn for each row, constant and parameter, and each row's number."""
    lines, numbers = [], {}
    for row in rows:
        numbers[row.name], unit = in_any_unit(row.dimension, row.value, data)
        constants = ("{!r} [{}]".format(*in_any_unit(*own, data)) for own in row.constants)
        formula = row.formula.format(*constants) or repr(numbers[row.name])
        line = f"{'' if row.formula else 'input '}{row.name} [{unit}] = {formula}"
        if row.parameters:
            declared = (
                f"{p.name} [{in_any_unit(p.dimension, 1, data)[1]}]" for p in row.parameters
            )
            given = ", ".join(f"{p.name} = {p.name}" for p in row.parameters)
            line = f"block b{row.name}({', '.join(declared)})\n  {line}\nuse b{row.name}({given})"
        lines.append(line)
    return lines, numbers


@settings(max_examples=200)
@given(worksheets(), st.data())
def test_restating_anything_in_another_unit_changes_no_physical_result(rows, data):
    lines, numbers = written(rows, data)
    found = values("\n".join(lines))
    for row in rows:
        allowed = 1e-9 * (row.dimension == TEMPERATURE)
        assert found[row.name] == pytest.approx(numbers[row.name], rel=1e-11, abs=allowed)


@given(worksheets(), st.data())
def test_reordering_rows_changes_nothing(rows, data):
    lines, _ = written(rows, data)
    shuffled = data.draw(st.permutations(lines))
    assert values("\n".join(shuffled)) == values("\n".join(lines))


PLACES = [
    "x [{u}] = {n} * d",
    "x [{u}] = d * {n} / 2",
    "x [{u}] = {n} / d",
    "x [{u}] = s + {n}",
    "x [{u}] = s - {n} * d",
    "x [{u}] = max(s, {n} * d)",
    "x [{u}] = abs({n} * d)",
    "x [{u}] = if d > 0 then {n} * d else 0",
    "x [{u}] = sum for t from 1 to 2 of {n} * d",
    "x [{u}/yr] = {n} * d / 2 [yr]",
    "x = s / {n}",
    "x = {n} / s",
    "x = curve.v({n})",
    "x = curve.v({n} * d)",
    "block b(q [{u}])\n  x = {n} - q\nuse b(q = d)",
    "block b(q [{u}])\n  x = q\nuse b(q = {n} * d)",
]


@settings(max_examples=150)
@given(st.sampled_from(PLACES), st.sampled_from(["%", "ppm", "deg"]), st.integers(5, 400))
def test_a_bare_number_that_may_be_in_a_scaled_unit_is_never_computed_in_silence(place, unit, n):
    rows = (
        f"input d = 0.9\ninput s [{unit}] = 20\ntable curve by k\n  interpolate\n  outside extend\n"
        f"  | k [{unit}] | v |\n  | 0 | 0 |\n  | 10 | 1 |\n"
    )
    found = []
    for said in (f"{n} [{unit}]", f"{n} [1]"):
        clear = check(rows + place.format(u=unit, n=said))
        assert not clear.program.warnings
        found.append(fill(clear.calculator).values["x"])
    assert found[0] != found[1]
    is_monthly = (place, unit, n) == ("x = s / {n}", "%", 12)
    told = {d.code for d in check(rows + place.format(u=unit, n=n)).diagnostics}
    assert is_monthly or told & {"bare-percent", "converted-twice"}
