"""The 2011 mercury branches and rules that no table reaches, against the report's formulas."""

import pytest
from pytest import approx

SPEC = "mercury_2011"


def test_lignite_keeps_this_reports_gas_factor(case):
    result = case("table_1", D="Lignite", B=1.2)
    L = 500 * 9500 * 0.362
    M = round(L * 60 * 5 / 1_000_000)
    assert (result["L"], result["M"]) == approx((L, M))
    assert result["P"] == approx(500 * 9500 * 0.08 * (1 - 0.2) / (2 * 7200))
    assert result["BMC"] == round(1_350_000 * 1.2 * M**0.15, -3)


def test_a_full_size_baghouse_has_its_own_constants(case):
    result = case("table_3", J="4.0 Air-to-Cloth", B=1.2)
    assert result["BMB"] == round(476 * 1.2 * 2_068_502**0.81, -3)
    assert result["VOMB"] == approx(0.005 * (80 / 3 + 30 / 9))
    assert result["A1"] == approx(0.10 * result["BM"], abs=500)
    assert result["B2"] == approx(0.06 * (result["CECC"] + result["B1"]), abs=500)


@pytest.mark.parametrize(
    ("coal", "fgd", "slurry", "halogen"),
    [
        ("Bituminous", "Wet FGD", True, False),
        ("Bituminous", "Dry FGD", False, False),
        ("Lignite", "Wet FGD", True, True),
        ("Lignite", "Dry FGD", False, True),
    ],
)
def test_additives_depend_on_the_coal_and_the_scrubber(case, coal, fgd, slurry, halogen):
    result = case("table_4", D=coal, E=fgd, A=400)
    assert (result["M"], result["BMC"]) == (0, 0)
    assert (result["BMF"], result["VOMF"]) == approx((500_000 * slurry, 115 / 400 * slurry))
    assert (result["BMA"], result["VOMA"]) == approx((1_000_000 * halogen, 290 / 400 * halogen))
    assert result["C2"] == 2500 * 400 * halogen


@pytest.mark.parametrize("lacking", [{"E": "No FGD"}, {"F": False}])
def test_low_removal_takes_carbon_without_both_an_fgd_and_an_scr(case, lacking):
    result = case("table_4", **lacking)
    M = round(2_099_251 * 60 * 5 / 1_000_000)
    assert (result["M"], result["BMF"], result["BMA"], result["C2"]) == (M, 0, 0, 0)
    assert result["Q"] == approx(M / 2000)
    assert result.warns("leaves out the fly ash")


def test_a_baghouse_may_be_added_with_no_carbon(case):
    result = case("table_4", J="6.0 Air-to-Cloth")
    assert result["BM"] == round(422 * 2_099_251**0.81, -3) + 500_000 + 1_000_000
    assert result["R"] == approx(0.6)


def test_so3_is_a_warning_only_where_carbon_is_injected(case):
    assert not case("table_1", so3=5).warns("SO3")
    assert case("table_1", so3=6).warns("SO3")
    assert not case("table_4", so3=6).warns("SO3")


@pytest.mark.parametrize(
    ("table", "warns"),
    [("table_1", True), ("table_2", False), ("table_3", False), ("table_4", False)],
)
def test_a_conditioned_esp_cannot_take_the_carbon_alone(case, table, warns):
    assert case(table, gas_conditioning=True).warns("added baghouse") is warns


def test_a_turnkey_premium_is_added_below_the_reports_total(case):
    assert case("table_1", turnkey_premium=15)["contract_cost"] == approx(4_277_000 * 1.15)
