"""The economics library, and the cost per ton that is built from it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import specimen
from methodic.evaluate.calculator import Refusal

SPEC = "sncr_cost_per_ton"


@pytest.fixture(scope="module")
def recovery():
    made = specimen.calculator("""
        use economics
        input i [%]
        input n [yr]
        use capital_recovery(rate = i, life = n)
    """)
    return lambda i, n: specimen.fill(made, i=i, n=n).values["capital_recovery_factor"]


@given(i=st.floats(0.01, 30) | st.floats(-5, -0.01), n=st.integers(1, 60))
def test_the_payments_are_worth_the_capital_today(recovery, i, n):
    assert sum(recovery(i, n) / (1 + i / 100) ** t for t in range(1, n + 1)) == approx(1)


@pytest.mark.parametrize("i", [0, 1e-15, 1e-9, 1e-4])
def test_without_interest_the_capital_is_spread_evenly(recovery, i):
    assert recovery(i, 20) == approx(1 / 20, rel=2e-5)


@pytest.mark.parametrize(("i", "n"), [(7, 0), (0, 0), (7, -5), (-100, 20), (-150, 20)])
def test_an_impossible_life_or_rate_is_refused(recovery, i, n):
    with pytest.raises(Refusal):
        recovery(i, n)


def test_table_1_costs_about_6274_dollars_a_ton(case):
    hours = 0.6 * 8760
    FOM = 8_170_000 * 0.012 / 300_000 * (1 + 0.03 * 0.4)
    M = 161.7 / 0.15 / 46 * 30
    VOM = (M * 350 / 1000 + M * 19 * 0.12 / 1000 + 0.001175 * M * 19 * 2) / 300 + 0.03
    annual = 11_152_000 * 0.07 * 1.07**20 / (1.07**20 - 1) + FOM * 300_000 + VOM * 300 * hours
    result = case("table_1")
    assert result["cost_per_ton"] == approx(annual / (161.7 * hours / 2000))
    assert round(result["cost_per_ton"]) == 6274


def test_every_cost_is_escalated_to_the_year_wanted(case):
    later = case("table_1", cost_year=2024)["cost_per_ton"]
    assert later == approx(case("table_1")["cost_per_ton"] * 125.428 / 110.186)


def test_a_turnkey_premium_reaches_the_capital_charge(case):
    turnkey = case("table_1", turnkey_premium=10)["annual_capital"]
    assert turnkey == approx(1.1 * case("table_1")["annual_capital"])


@pytest.mark.parametrize("year", [1989, 2026, 2020.5])
def test_a_year_that_the_deflator_lacks_is_refused(case, year):
    with pytest.raises(Refusal, match="deflator"):
        case("table_1", cost_year=year)


def test_removing_nothing_has_no_cost_per_ton(case):
    with pytest.raises(Refusal, match="nothing removed"):
        case("table_1", K=0)


OWN_INDEX = """
    methodology spec "Spec"
      dollars 2022
    use economics
    input quote [$2009] = 1000
    use escalation_by_index(from_year = 2009, from_index = 500, to_year = 2022, to_index = 800)
    cost [$] = quote * escalation_factor
"""


def test_escalation_takes_the_users_own_index():
    assert specimen.values(OWN_INDEX)["cost"] == approx(1600)


def test_escalating_from_the_wrong_year_is_an_error():
    assert "2016" in str(specimen.error(OWN_INDEX.replace("[$2009]", "[$2016]")))
