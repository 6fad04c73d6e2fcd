"""Each modelling error that CUECost keeps warns in the cases that it affects, and in no others."""

import pytest

SPEC = "cuecost/summary"

LSD = {"so2_control": "LSD"}
ESP = {"pm_control": "ESP"}
SNCR = {"nox_control": "SNCR"}
NGR = {"nox_control": "NGR"}
LATER = {"cost_year": 2020, "cost_index": 596}

PARTS = ("moisture", "carbon", "hydrogen", "nitrogen", "chlorine", "sulfur", "ash", "oxygen")
ANALYSIS = {
    f"own_{part}": share
    for part, share in zip(PARTS, (12, 55.35, 4, 1.08, 0.1, 4, 16, 7.47), strict=True)
}
OWN = ANALYSIS | {"coal": "Own"}
ACID_ASH = OWN | ESP | {"own_ash_oxide_Na2O": 0.6, "own_ash_oxide_CaO": 3}


def no_contingency(scrubber):
    areas = ("feed", "removal", "gas", "waste", "support")
    return {f"{scrubber}_rate_contingency_{area}": 0 for area in areas}


def test_case_1_warns_of_the_four_errors_that_it_has_and_of_nothing_else(case):
    assert {warning.row for warning in case().filled.warnings} == {
        "nox_cost_removed",
        "nox_cost_constant_charges_per_kw",
        "pm.bag_replacement",
        "lsfo.installed_total",
    }


@pytest.mark.parametrize(
    ("row", "affected", "spared"),
    [
        ("nox_cost_removed", {}, {"scr_inlet_nox": 0.272}),
        ("nox_cost_removed", SNCR | {"sncr_inlet_nox": 0.3}, SNCR | {"sncr_inlet_nox": 0.272}),
        ("nox_cost_removed", SNCR, {"nox_control": "LNB"}),
        ("C305", {}, {"first_real_charge": 22.3}),
        ("nox.D140", NGR, NGR | {"fly_ash_share": 100}),
        ("nox.D163", NGR, NGR | {"gas_price": 1.5}),
        ("nox.D175", NGR | LATER, NGR),
        ("nox.D177", NGR | LATER, NGR | LATER | OWN | {"own_price": 2}),
        ("lsfo.D291", {}, no_contingency("lsfo")),
        ("lsfo.D332", LATER | {"dibasic_acid": True}, LATER),
        ("lsd.D64", LSD, LSD | {"dryer_count": 1, "unit_size": 250}),
        ("lsd.dilution", LSD | {"unit_size": 300}, LSD | {"unit_size": 750, "dryer_count": 3}),
        ("lsd.D164", LSD, {}),
        ("lsd.D232", LSD | {"reheat": False}, LSD),
        ("lsd.D306", LSD, LSD | no_contingency("lsd")),
        ("lsd.D346", LSD | LATER, LSD),
        ("pm.D95", {}, {"bag_life": 1}),
        ("pm.D124", ESP | {"powder_river": False}, ESP),
        ("pm.D124", ACID_ASH | {"own_ash_oxide_Fe2O3": 20}, ESP | {"coal": "Rosebud"}),
        (
            "pm.D175",
            ACID_ASH | {"own_ash_oxide_Fe2O3": 20},
            ACID_ASH | {"own_ash_oxide_Fe2O3": 0.5},
        ),
        ("pm.D203", ESP, {}),
        ("pm.esp_marked_up", ESP, ESP | {"contractor_markup": 0}),
        ("cost_index", {"cost_index": 596}, LATER),
    ],
)
def test_an_error_warns_only_where_it_changes_a_result(case, row, affected, spared):
    assert case(**affected).warnings_of(row)
    assert not case(**spared).warnings_of(row)


@pytest.mark.parametrize(
    ("typed", "heeded"),
    [
        ({"own_sulfur": 4}, OWN),
        ({"own_volatiles": 33}, OWN),
        ({"own_price": 2}, OWN),
        ({"own_ash_oxide_CaO": 3}, OWN),
        ({"reheat_amount": 30, "reheat": False}, {"reheat": True}),
        ({"liquid_to_gas": 100, "dibasic_acid": True}, {"dibasic_acid": False}),
        ({"cost_index": 390, "has_cost_index": False}, {"has_cost_index": True}),
        ({"injector_levels": 4}, {"given_injectors": 0}),
    ],
    ids=str,
)
def test_a_value_that_a_choice_sets_aside_is_warned_of(case, typed, heeded):
    name = next(iter(typed))
    assert "has no effect" in case(**typed).warnings_of(name)[0]
    assert not case(**typed | heeded).warnings_of(name)


@pytest.mark.parametrize(
    "choices",
    [
        {},
        SNCR | {"disposal": "Landfill", "reheat": False},
        SNCR | LSD | {"sncr_reagent": "Ammonia"},
        SNCR | LSD | ESP | {"sncr_reagent": "Ammonia", "ammonia_carrier": "Air"},
        NGR | {"disposal": "Wallboard"},
        LSD | {"nox_control": "LNB"},
    ],
    ids=str,
)
def test_a_1998_price_warns_in_a_later_year_exactly_if_it_moves_the_summary(case, choices):
    def summary(computed):
        return [computed[total] for total in ("C281", "C328", "C375")]

    later, same_year = case(**choices | LATER), case(**choices)
    prices = [row.key for row in later.program.inputs if row.name.endswith(("_price", "_wage"))]
    prices.remove("cc.own_price")
    assert len(prices) == 18
    for price in prices:
        raised = case(**choices | LATER | {price: later[price] * 1.5})
        assert bool(later.warnings_of(price)) is (summary(raised) != summary(later)), price
        assert not raised.warnings_of(price)
        assert not same_year.warnings_of(price)


@pytest.mark.parametrize(
    ("inputs", "row"),
    [
        (OWN | {"own_volatiles": 85, "own_fixed_carbon": 84}, "cc.proximate_total"),
        (OWN | {"own_volatiles": 0.33, "own_fixed_carbon": 0.39}, "cc.proximate_total"),
        (OWN | {"own_ash_oxide_SiO2": 0.5, "own_ash_oxide_CaO": 0.5}, "cc.ash_oxide_total"),
        (OWN | {"own_ash_oxide_CaO": 0.2, "own_ash_oxide_Fe2O3": 0.2}, "cc.ash_oxide_total"),
        (OWN | {"own_carbon": 4, "own_hydrogen": 55.35}, "cc.heating_value"),
        ({"total_air": 2000, "unit_size": 50, "gas_temperature": 400}, "cc.boiler_efficiency"),
        ({"scr_ammonia_ratio": 0.7, "scr_reduction": 0.9}, "scr_ammonia_ratio"),
        (LSD | {"dryer_temperature": 120}, "dryer_temperature"),
        (SNCR | {"given_injectors": 0, "injector_levels": 0}, "nox.injectors"),
    ],
)
def test_values_that_cannot_go_together_are_warned_of(case, inputs, row):
    assert case(**inputs).warnings_of(row)
