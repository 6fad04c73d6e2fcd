"""The incremental mercury branches and rules that no table reaches, against the report's curves."""

from math import exp, log

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from methodic.evaluate.calculator import Refusal

SPEC = "mercury_incremental_2023"
STANDARD, PREMIUM = "Standard PAC", "Premium PAC"
CURVES = {
    ("PRB", "Baghouse", PREMIUM): (4.3552, -0.988),
    ("PRB", "ESP", PREMIUM): (4.3552, -0.593),
    ("Lignite", "Baghouse", PREMIUM): (21.567, -1.647),
    ("Lignite", "ESP", PREMIUM): (21.567, -1.086),
    ("PRB", "Baghouse", STANDARD): (3.7609, -0.636),
    ("PRB", "ESP", STANDARD): (3.7609, -0.381),
    ("Lignite", "Baghouse", STANDARD): (25.886, -0.987),
    ("Lignite", "ESP", STANDARD): (25.886, -0.69),
}
# Table 3: PRB and a baghouse, from standard to premium carbon.
L = log(1.2 / 3.7609) / -0.636


def premium_injection(rate):
    return log(rate / 4.3552) / -0.988


@pytest.mark.parametrize(("coal", "control", "sorbent"), CURVES)
def test_keeping_the_sorbent_moves_along_one_curve(case, coal, control, sorbent):
    a, b = CURVES[coal, control, sorbent]
    result = case(A=500, C=6, D=3, G=coal, H=control, J=sorbent, K=sorbent)
    x = log(3 / a) / b
    assert (result["L"], result["M1"], result["M2"]) == approx((x, 1.2 * x, a * exp(b * 1.2 * x)))


def test_bituminous_coal_has_the_prb_curves_and_its_own_gas(case):
    result = case("table_3", G="Bituminous")
    assert result["L"] == approx(L)
    assert result["R2"] == approx(500 * 9500 * 0.362 * 60 * L / 1_000_000)
    assert not result.filled.warnings


@pytest.mark.parametrize("coal", ["PRB", "Bituminous"])
def test_the_rate_stops_at_the_fuels_floor(case, coal):
    result = case("table_3", G=coal, C=4, D=0.5)
    assert (result["F"], result["M1"]) == approx((0.25, premium_injection(0.25)))


def test_the_rate_stops_at_95_percent_removal(case):
    result = case("table_3", C=14)
    assert (result["F"], result["M1"]) == approx((0.7, premium_injection(0.7)))


def test_an_entered_rate_sets_the_injection(case):
    result = case("table_3", F=0.8)
    T = 1_900_000 * 60 * (premium_injection(0.8) - L) / 1_000_000
    R2 = 1_900_000 * 60 * L / 1_000_000
    VOM = (T * 1080 + R2 * (1080 - 880)) / (2000 * 500) + T / 2000 * 30 / 500
    assert result["new_rate_basis"] == "User Entered"
    assert (result["M2"], result["variable_om"]) == approx((0.8, VOM))
    assert not result.warns("cannot reach")


def test_an_entered_rate_is_held_to_the_spare_capacity(case):
    result = case("table_3", F=0.35)
    assert result["M1"] == approx(1.2 * L)
    assert result.warns("cannot reach")


def test_an_entered_rate_is_held_to_the_floor(case):
    result = case("table_2", F=0.9)
    assert result["M2"] == approx(1.1)
    assert result.warns("cannot reach")


def test_an_entered_injection_gains_the_difference_between_the_curves(case):
    result = case("table_3", L=3, F=0.6)
    assert result["injection_rate_basis"] == "User Entered"
    assert (result["M1"], result["M2"]) == approx((3 + premium_injection(0.6) - L, 0.6))


def test_the_spare_capacity_is_a_share_of_an_entered_injection(case):
    result = case("table_3", L=3)
    assert (result["M1"], result["M2"]) == approx((3.6, 4.3552 * exp(-0.988 * (L + 0.6))))


def test_the_tables_are_model_estimated(case):
    result = case("table_1")
    assert result["new_rate_basis"] == result["injection_rate_basis"] == "Model Estimated"


def test_halogens_change_the_price_and_not_the_curve(case):
    unit = {"A": 500, "C": 6, "D": 1.2, "G": "PRB", "H": "Baghouse"}
    plain, halogenated = (
        case(**unit),
        case(**unit, J="Halogenated PAC", K="Halogenated Premium PAC"),
    )
    assert (plain["V"], plain["W"], halogenated["V"], halogenated["W"]) == (880, 1080, 1040, 1280)
    assert halogenated["M1"] == plain["M1"]
    assert plain.warns("halogenated")
    assert not halogenated.warns("halogenated")


@pytest.mark.parametrize(("coal", "D", "limit"), [("PRB", 1.3, 1.2), ("Lignite", 4.5, 4.0)])
def test_standard_carbon_below_the_limit_is_a_warning(case, coal, D, limit):
    assert not case("table_3", G=coal, D=D, K=STANDARD, F=limit).warns("premium")
    assert case("table_3", G=coal, D=D, K=STANDARD, F=limit - 0.01).warns("premium")


def test_more_than_a_fifth_of_spare_capacity_is_a_warning(case):
    assert not case("table_3").warns("20%")
    assert case("table_3", E=21).warns("20%")


def test_elevation_raises_the_gas_rate(case):
    assert case("table_3", site_pressure=12.2)["Q"] == approx(1_900_000 * 14.7 / 12.2)


@pytest.mark.parametrize(
    ("bad", "words"),
    [
        ({"D": 3.8}, "off the current sorbent's curve"),
        ({"F": 4.4}, "off the new sorbent's curve"),
        ({"C": 1}, "above the uncontrolled"),
        ({"D": 0}, "requires D > 0"),
    ],
)
def test_a_rate_off_the_curves_is_refused(case, bad, words):
    with pytest.raises(Refusal, match=words):
        case("table_3", **bad)


def test_a_current_rate_below_the_floor_is_a_warning(case):
    result = case("table_1", D=1)
    assert result["N"] == approx((1 - 1.1) / 1 * 100)
    assert result.warns("less control")


@given(D=st.floats(0.3, 3.7))
def test_changing_nothing_costs_nothing_and_draws_no_warning_of_less_control(case, D):
    result = case(A=500, C=5, D=D, E=0, K=STANDARD)
    assert result["variable_om"] == approx(0, abs=1e-12)
    assert not result.warns("less control")
