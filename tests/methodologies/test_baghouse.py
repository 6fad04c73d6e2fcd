"""The baghouse branches that neither table reaches, against the report's own formulas."""

import pytest
from pytest import approx

from methodic.evaluate.calculator import Refusal

SPEC = "baghouse_2017"
FULL, POLISHING = "4.0 Air-to-Cloth", "6.0 Air-to-Cloth"
TRONA = {"A": 500, "P": "Trona", "U": 3000, "V": 3400}
W = 500 * 9500 * 0.12 * (1 - 0.2) / (2 * 11000)


@pytest.mark.parametrize(
    ("coal", "gas", "ash", "HHV"), [("PRB", 0.400, 0.06, 8400), ("Lignite", 0.435, 0.08, 7200)]
)
def test_each_coal_has_its_own_gas_and_ash(case, coal, gas, ash, HHV):
    result = case("table_1", D=coal, B=1.2)
    assert result["L"] == approx(500 * 9500 * gas)
    assert result["W"] == approx(500 * 9500 * ash * (1 - 0.2) / (2 * HHV))
    assert result["BMB"] == round(600 * 1.2 * (500 * 9500 * gas) ** 0.81, -3)


@pytest.mark.parametrize(
    ("scr", "coal", "share"),
    [(True, "PRB", 0.03), (False, "PRB", 0.005), (True, "Lignite", 0.02), (False, "Lignite", 0.01)],
)
def test_oxidation_depends_on_the_scr_and_the_coal(case, scr, coal, share):
    assert case("table_1", G=scr, D=coal)["N"] == approx(share)


def test_so3_mitigation_adds_a_module_power_sorbent_and_half_an_operator(case):
    result = case(**TRONA, B=1.1)
    Y, FOMO = 0.6 + 3000 * 0.009 / 500, 0.5 * 2080 * 60 / (500 * 1000)
    BMC = round(9_000_000 * 1.1 * (3000 / 2000) ** 0.284, -3)
    BM = round(600 * 1.1 * 1_719_500**0.81, -3) + BMC
    FOMM = BM * 0.005 / (1.1 * 500 * 1000)
    assert (result["BMC"], result["BM"]) == (BMC, BM)
    assert (result["Y"], result["VOMP"]) == approx((Y, Y * 0.06 * 10))
    assert result["FOM"] == approx(FOMO + FOMM + 0.03 * (FOMO + 0.4 * FOMM))
    assert result["Q"] == "Ahead of the baghouse"


@pytest.mark.parametrize(("sorbent", "Z"), [("Trona", 170), ("Hydrated Lime", 150)])
def test_each_sorbent_has_the_reports_price(case, sorbent, Z):
    assert case(**TRONA | {"P": sorbent})["VOMR"] == approx(3000 * Z / (2000 * 500))


@pytest.mark.parametrize(
    ("baghouse", "X", "AA", "J", "upkeep"),
    [
        (FULL, W + 3400 / 2000, 50, 4, 100 / 5 + 30 / 10),
        (POLISHING, 3400 / 2000, 100, 6, 100 / 3 + 30 / 9),
    ],
)
def test_a_polishing_baghouse_with_mitigation_pays_for_spent_sorbent_alone(
    case, baghouse, X, AA, J, upkeep
):
    result = case(**TRONA, J=baghouse)
    VOMB = 1_719_500 / (J * 500 * 341640) * upkeep
    VOMP, VOMR = (0.6 + 3000 * 0.009 / 500) * 0.06 * 10, 3000 * 170 / (2000 * 500)
    assert result["X"] == approx(X)
    assert result["VOM"] == approx(VOMP + VOMB + VOMR + X * AA / 500)


def test_a_cleared_tick_box_takes_power_out_of_vom(case):
    cleared = case("table_1", include_aux_power=False)
    assert case("table_1")["VOM"] - cleared["VOM"] == approx(0.6 * 0.06 * 10)


def test_mitigation_without_a_feed_names_what_the_report_leaves_out(case):
    with pytest.raises(Refusal, match=r"sorbent_feed \(U\).*sorbent_waste \(V\).*no formula"):
        case(A=500, P="Trona")


def test_a_feed_without_a_sorbent_costs_nothing_and_says_so(case):
    result = case("table_1", U=3000)
    assert result["TPC"] == 97_560_000
    assert result.warns("until a sorbent is chosen")


def test_fleet_spellings_are_understood(case):
    result = case(A=500, D="Subbituminous", F="Dry Scrubber", H="B")
    assert (result["D"], result["F"], result["H"]) == ("PRB", "Dry FGD", "Baghouse")
