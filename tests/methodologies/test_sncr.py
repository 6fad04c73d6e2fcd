"""The SNCR branches and rules that neither table reaches, against the report's own formulas."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from methodic.evaluate.calculator import Refusal

SPEC = "sncr_2023"


@pytest.mark.parametrize(("coal", "G"), [("PRB", 1.05), ("Subbituminous", 1.05), ("Lignite", 1.07)])
def test_a_low_rank_coal_raises_the_system_cost(case, coal, G):
    assert case("table_1", F=coal)["BMS"] == round(G * 253000 * (300 * 0.98) ** 0.42, -3)


@pytest.mark.parametrize("so2", [3, 4.5])
def test_bituminous_coal_needs_the_air_heater_changed_from_three_pounds_of_so2(case, so2):
    result = case("table_1", E=so2, B=1.3)
    assert result["BMA"] == round(69000 * 1.3 * (300 * 1 * 0.98) ** 0.78, -3)
    assert result["BM"] == result["BMS"] + result["BMA"] + result["BMB"]


@pytest.mark.parametrize(("coal", "so2"), [("Bituminous", 2.99), ("PRB", 4), ("Lignite", 4)])
def test_no_other_case_changes_the_air_heater(case, coal, so2):
    assert case("table_1", F=coal, E=so2)["BMA"] == 0


@pytest.mark.parametrize(("D", "UF"), [(0.3, 0.15), (0.31, 0.25)])
def test_urea_is_better_used_above_a_nox_rate_of_0_3(case, D, UF):
    L = D * 2.94e9 / 10**6 * 25 / 100
    assert case("table_1", D=D)["M"] == approx(L / UF / 46 * 30)


@pytest.mark.parametrize("boiler", ["Wall", "Cell", "Cyclone"])
def test_every_boiler_but_a_cfb_costs_what_a_tangential_one_does(case, boiler):
    assert case("table_1", BT=boiler)["TPC"] == 11_152_000


@pytest.mark.parametrize(
    ("box", "row", "cost"),
    [
        ("include_aux_power", "VOMP", 0.05 * 0.06 * 10),
        ("include_heat_rate_penalty", "VOMB", 0.001175 * (161.7 / 0.15 / 46 * 30 * 19) * 2 / 300),
    ],
)
def test_a_cleared_tick_box_takes_its_cost_out_of_vom(case, box, row, cost):
    cleared = case("table_1", **{box: False})
    assert cleared[row] == 0
    assert case("table_1")["VOM"] - cleared["VOM"] == approx(cost)


@pytest.mark.parametrize(
    ("boiler", "size", "highest"),
    [
        ("Wall", 199, 25),
        ("Wall", 200, 20),
        ("Tangential", 400, 20),
        ("Cyclone", 401, 15),
        ("CFB", 600, 50),
    ],
)
def test_more_removal_than_the_text_allows_is_a_warning(case, boiler, size, highest):
    assert not case("table_1", BT=boiler, A=size, K=highest).warns("more removal than")
    assert case("table_1", BT=boiler, A=size, K=highest + 0.1).warns("more removal than")


def test_an_outlet_rate_below_the_floor_is_a_warning(case):
    assert not case("table_1", D=0.107).warns("outlet rate")
    assert case("table_1", D=0.106).warns("outlet rate")


def test_elevation_raises_the_system_cost_alone(case):
    high = case("table_1", site_pressure=12.2)
    assert high["BMS"] == round(14.7 / 12.2 * 253000 * (300 * 0.98) ** 0.42, -3)
    assert high["BMB"] == 5_417_000


def test_a_turnkey_premium_is_added_below_the_reports_total(case):
    turnkey = case("table_2", turnkey_premium=12)
    assert (turnkey["TPC"], turnkey["contract_cost"]) == (10_472_000, approx(10_472_000 * 1.12))
    assert not turnkey.warns("10 to 15%")
    assert case("table_2", turnkey_premium=0.12).warns("10 to 15%")


def test_a_harder_retrofit_lowers_maintenance(case):
    BM = round(1.5 * 253000 * (300 * 0.98) ** 0.42, -3) + 5_417_000
    harder = case("table_1", B=1.5)["FOMM"]
    assert harder == approx(BM * 0.012 / (1.5 * 300 * 1000))
    assert harder < case("table_1")["FOMM"]


@pytest.mark.parametrize(
    "bad", [{"A": 0}, {"B": 0}, {"C": 0}, {"D": -0.1}, {"K": 101}, {"site_pressure": 0}]
)
def test_an_impossible_input_is_refused_by_its_own_rule(case, bad):
    with pytest.raises(Refusal, match="requires"):
        case("table_1", **bad)


@given(A=st.floats(25, 1300), C=st.floats(8000, 14000), D=st.floats(0.05, 1), K=st.floats(1, 50))
def test_variable_cost_is_the_reports_arithmetic_for_any_unit(case, A, C, D, K):
    M = D * (A * C * 1000) / 10**6 * K / 100 / (0.25 if D > 0.3 else 0.15) / 46 * 30
    N = M * 19
    VOM = M * 350 / A / 1000 + N * 0.12 / 1000 / A + 0.05 * 0.06 * 10 + 0.001175 * N * 2 / A
    assert case(A=A, C=C, D=D, K=K)["VOM"] == approx(VOM)
