"""A value that comes with its own unit or width: typed, in an example, or from Python."""

import json

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.evaluate.calculator import Refusal
from specimen import calculator, check, with_header

SPEC = """
methodology spec "Spec"
  distinct Btu
input size [MW] = 1
input rate [Btu/kWh] = 9800
input T [K] = 300
input t [degC] = 20
input gap [K] = 10
input dT [K] = 200
input p [kPa] = 100
input g [barg] = 1
input f [Hz] = 50
input c [ppmv] = 1
input K [%] = 1
input cost [$] = 1
input limit = 0.1
above = if limit > 0.3 then 1 else 0
"""
UNITS = pint.UnitRegistry()


@pytest.fixture(scope="module")
def module():
    made = calculator(SPEC)
    yield made.module


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("T=25 degC", 298.15),
        ("T=77 °F", 298.15),
        ("t=300 K", 26.85),
        ("gap=18 delta_degF", 10),
        ("g=200 kPag", 2),
        ("g=200 kPa gauge", 2),
        ("p=2 bar (abs)", 200),
        ("f=600 rpm", 10),
        ("size=300 MWe", 300),
        ("gap=5 degC", "delta_degC"),
        ("dT=5 degC", "delta_degC"),
        ("t=5 delta_degC", "difference"),
        ("p=4 barg", "gauge"),
        ("g=4 bar", "gauge"),
        ("f=10 rad/s", "2π"),
        ("c=3 mg/kg", "by mass"),
        ("size=3 MVA", "power factor"),
        ("K=3 deg", "tangent"),
    ],
)
def test_a_typed_value_is_converted_or_refused_with_the_reason(methodic, tmp_path, typed, value):
    (tmp_path / "spec.method").write_text(with_header(SPEC), encoding="utf-8")
    ran = methodic("run", "spec.method", typed, "--format", "json")
    if isinstance(value, str):
        assert (ran.status, value in ran.err) == (1, True)
    else:
        rows = {row["name"]: row["value"] for row in json.loads(ran.out)["rows"]}
        assert rows[typed.partition("=")[0]] == value


def test_an_example_may_give_and_expect_a_temperature_on_another_scale():
    example = "example one\n  given\n    T = 25 [degC]\n  expect\n    T = 77.0 [degF]"
    assert not check(SPEC + example).diagnostics
    (warning,) = check(SPEC + "example one\n  given\n    f = 10 [rad/s]").diagnostics
    assert (warning.code, warning.severity) == ("look-alike-units", "warning")


@pytest.mark.parametrize(
    ("name", "amount", "unit", "value"),
    [
        ("size", 0.3, "GW", 300),
        ("size", 300, "MW", 300),
        ("rate", 9.8, "kBtu_it/kWh", 9800),
        ("rate", 9800, "Btu/kWh", 9800),
        ("T", 25, "degC", 298.15),
        ("t", 68, "degF", 20),
        ("K", 0.25, "", 25),
        ("limit", 25, "percent", 0.25),
        ("f", 60, "Hz", 60),
    ],
)
def test_a_pint_quantity_is_converted(module, name, amount, unit, value):
    one, many = UNITS.Quantity(amount, unit), UNITS.Quantity(np.array([amount] * 2), unit)
    found = getattr(module.calculate(**{name: one}), name)
    assert found == pytest.approx(value, rel=1e-14)
    for cases in (one, many, [one, one], [many], pd.Series([one, one], dtype=object)):
        assert set(module.calculate_many(**{name: cases})[name].ravel()) == {found}


class Foreign(np.ndarray):
    unit = "GW"


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("size", UNITS.Quantity(np.array([3.0]), "m")),
        ("f", UNITS.Quantity(np.array([600.0]), "rpm")),
        ("g", UNITS.Quantity(np.array([4.0]), "bar")),
        ("cost", UNITS.Quantity(np.array([4.0]), "kg")),
        ("size", np.array([0.3]).view(Foreign)),
    ],
)
def test_a_quantity_that_cannot_be_converted_is_refused(module, name, value):
    for compute in (module.calculate, module.calculate_many):
        with pytest.raises(Refusal, match="Give plain numbers"):
            compute(**{name: value})


@given(st.lists(st.decimals(-9999, 9999, places=2), min_size=2, max_size=8))
def test_a_float32_is_read_by_the_digits_that_it_shows(module, decimals):
    wanted = [0.3, *map(float, decimals)]
    narrow = np.array(wanted, np.float32)
    assert [module.calculate(limit=one).limit for one in narrow] == wanted
    for column in (
        narrow,
        list(narrow),
        pd.Series(narrow),
        pd.Series(narrow, dtype="Float32"),
        pl.Series(narrow),
    ):
        results = module.calculate_many(limit=column)
        assert (results.limit.tolist(), results.above[0]) == (wanted, 0)


@given(st.lists(st.floats(width=32, allow_nan=False, allow_infinity=False), min_size=2, max_size=9))
def test_one_case_and_many_read_any_float32_alike(module, numbers):
    narrow = np.array(numbers, np.float32)
    alone = [module.calculate(limit=one).limit for one in narrow]
    assert module.calculate_many(limit=narrow).limit.tolist() == alone
    assert np.array(alone, np.float32).tolist() == numbers
