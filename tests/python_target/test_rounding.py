"""Rounding is Excel's, for one number and for an array."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.runtime import ceil_to, floor_to, round_to
from methodic.runtime.many.rounding import significant
from python_target.agreement import unproved

MODES = {round_to: ROUND_HALF_UP, floor_to: ROUND_FLOOR, ceil_to: ROUND_CEILING}
STEPS = (1.0, 2.0, 1000.0, 0.01, 0.1, 0.25, 0.3, 7.0, 1e-7, 1e9, 1e-30, 1e20)
WIDE = Context(prec=800)


def reference(value, step, mode):
    value, step = Decimal(f"{value:.15g}"), Decimal(f"{step:.15g}")
    return float(WIDE.multiply(WIDE.divide(value, step).to_integral_value(mode), step))


def beside_ties(step, halves):
    """Multiples of half a step, and their neighbours on both sides of the fifteenth digit."""
    ties = [float(Decimal(repr(step)) * half / 2) for half in halves]
    return [tie + apart * math.ulp(tie) for tie in ties for apart in (*range(-6, 3), -20, -45, 45)]


@pytest.fixture(scope="module")
def arrays():
    calculator = unproved("input x\ninput s\na = round(x, s)\nb = floor(x, s)\nc = ceil(x, s)")
    yield calculator.module.calculate_many


@pytest.mark.parametrize(
    ("value", "step", "rounded"),
    [(57_500, 1000, 58_000), (1.005, 0.01, 1.01), (-0.5, 1, -1), (2.675, 0.01, 2.68), (0.49, 1, 0)],
)
def test_ties_go_away_from_zero(value, step, rounded):
    assert round_to(value, step) == rounded


def test_nothing_rounds_to_a_negative_zero(arrays):
    results = arrays(x=[-0.1, -0.0], s=1)
    assert not np.signbit([round_to(-0.1, 1), ceil_to(-0.1, 1), *results.a, *results.c]).any()


@given(
    st.sampled_from(STEPS),
    st.lists(st.integers(-2000, 2000) | st.integers(-(10**14), 10**14), min_size=1, max_size=6),
    st.lists(st.floats(-1e300, 1e300), max_size=5),
)
def test_both_agree_with_decimal_arithmetic(arrays, step, halves, others):
    for values in (beside_ties(step, halves), beside_ties(step, map(abs, halves)) + others):
        results = arrays(x=values, s=step)
        for (scalar, mode), found in zip(
            MODES.items(), (results.a, results.b, results.c), strict=True
        ):
            wanted = [reference(value, step, mode) for value in values]
            assert [scalar(value, step) for value in values] == wanted
            if step.is_integer():
                assert [scalar(value, int(step)) for value in values] == wanted
            assert found.tolist() == wanted


@given(
    st.fractions(Fraction(1, 1000), 1000, max_denominator=1000),
    st.lists(st.integers(-400_000, 400_000), min_size=1, max_size=20),
)
def test_any_step_is_exact_at_its_multiples_its_ties_and_between_them(arrays, step, quarters):
    values = [float(step * count / 4) for count in quarters]
    results = arrays(x=values, s=float(step))
    away = lambda steps: math.trunc(steps + Fraction(1 if steps > 0 else -1, 2))  # noqa: E731
    for scalar, whole, found in zip(
        MODES, (away, math.floor, math.ceil), (results.a, results.b, results.c), strict=True
    ):
        assert [scalar(value, float(step)) for value in values] == found.tolist()
        for count, value in zip(quarters, found, strict=True):
            wanted = whole(Fraction(count, 4)) * step
            assert value == pytest.approx(
                float(wanted), rel=0 if wanted.denominator == 1 else 5e-15, abs=0
            )


@pytest.mark.parametrize("kinds", [3, 80])
def test_each_case_may_have_its_own_step(arrays, kinds):
    steps = [(at % kinds + 1) / 4 for at in range(200)]
    values = [at * 1.125 for at in range(200)]
    wanted = [reference(*pair, ROUND_HALF_UP) for pair in zip(values, steps, strict=True)]
    assert arrays(x=values, s=steps).a.tolist() == wanted


def test_fifteen_digits_of_an_array_are_those_of_each_number():
    chance = np.random.default_rng(0)
    values = chance.uniform(-1, 1, 50_000) * 10.0 ** chance.integers(-12, 20, 50_000)
    values = np.concatenate(
        [values, *(np.nextafter(10.0 ** np.arange(-9, 17), to) for to in (0, 1e99))]
    )
    assert significant(values).tolist() == [float(f"{value:.15g}") for value in values]
