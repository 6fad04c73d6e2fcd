"""CUECost away from Case 1.

The expected values come from evaluating the workbook's printed equations cell by cell, with the
corrections and assumptions that the spec records, and not from the spec.
"""

import pytest

from methodic.evaluate.calculator import Refusal

SPEC = "cuecost/summary"

ILLINOIS = {
    "own_moisture": 12,
    "own_carbon": 55.35,
    "own_hydrogen": 4,
    "own_nitrogen": 1.08,
    "own_chlorine": 0.1,
    "own_sulfur": 4,
    "own_ash": 16,
    "own_oxygen": 7.47,
}
ILLINOIS_ASH = {
    "own_ash_oxide_Fe2O3": 20,
    "own_ash_oxide_CaO": 3.43,
    "own_ash_oxide_MgO": 3.07,
    "own_ash_oxide_Na2O": 0.6,
}


@pytest.mark.parametrize(
    ("coal", "capital", "collection_area"),
    [
        ("PRB", [37_778_643, 96_340_100, 81_621_644, 35_066_707], 433.1),
        ("Armstrong", [36_283_822, 99_965_331, 88_843_178, 33_607_917], 299.6),
        ("Jefferson", [36_377_917, 102_798_331, 95_101_367, 34_445_280], 353.5),
        ("Logan", [36_218_457, 95_613_596, 81_422_468, 34_815_543], 547.0),
        ("Illinois", [36_720_710, 106_132_019, 102_218_046, 35_722_190], 393.6),
        ("Rosebud", [37_454_359, 96_870_565, 82_220_411, 35_256_554], 500.2),
        ("Lignite", [38_188_568, 100_091_263, 85_651_850, 35_751_354], 450.9),
    ],
)
def test_each_library_coal(case, coal, capital, collection_area):
    burned = case(coal=coal, powder_river=False)
    assert [round(burned[c]) for c in ("nox.D43", "lsfo.D272", "lsd.D291", "pm.D82")] == capital
    assert round(burned["pm.D194"], 1) == collection_area
    assert [burned["cc.E327"], burned["cc.E344"]] == pytest.approx([100, 100])
    assert burned["cc.mott_spooner"] == pytest.approx(burned["cc.E330"], abs=1)


def test_an_own_coal_with_a_library_analysis_gives_that_coals_results(case):
    own = case(coal="Own", powder_river=False, **ILLINOIS, **ILLINOIS_ASH)
    library = case(coal="Illinois", powder_river=False)
    for cell in ("nox.D43", "nox.D178", "lsfo.D272", "lsd.D291", "pm.D82", "pm.D194", "C122"):
        assert own[cell] == pytest.approx(library[cell], rel=1e-4)


def test_an_ash_poor_in_iron_and_lime_takes_the_other_acid_constants(case):
    poor = {"own_ash_oxide_Fe2O3": 0.5, "own_ash_oxide_CaO": 1, "own_ash_oxide_MgO": 1}
    own = case(coal="Own", powder_river=False, **ILLINOIS, **ILLINOIS_ASH | poor)
    assert [own["pm.D173"], own["pm.D175"], own["pm.D181"]] == [2.6354, -5, -9.71]
    assert round(own["pm.D194"], 2) == 331.29


def test_an_own_coal_needs_its_ash_analysis_only_for_an_esp(case):
    filtered = case(coal="Own", **ILLINOIS)
    assert filtered["pm.D228"] is None
    assert filtered["C313"] == filtered["pm.D82"]
    with pytest.raises(Refusal, match="own_ash_oxide_"):
        case(coal="Own", pm_control="ESP", **ILLINOIS)


def test_an_own_coal_needs_a_whole_ultimate_analysis(case):
    with pytest.raises(Refusal, match="needs its ultimate analysis"):
        case(coal="Own")
    with pytest.raises(Refusal, match="makes 100%"):
        case(coal="Own", **ILLINOIS | {"own_moisture": 0})


@pytest.mark.parametrize(
    ("control", "shown", "capital", "first_year"),
    [
        ("SCR", "SCR", "nox.D43", 13_184_820),
        ("SNCR", "SNCR", "nox.D97", 3_490_020),
        ("LNB", "LNCFS and LNBs", "nox.D121", 2_360_302),
        ("NGR", "NGR", "nox.D166", 5_593_153),
    ],
)
def test_the_summary_shows_the_chosen_nox_control(case, control, shown, capital, first_year):
    chosen = case(nox_control=control)
    assert chosen["C265"] == shown
    assert chosen["C266"] == chosen[capital]
    assert round(chosen["C281"]) == first_year


@pytest.mark.parametrize(
    ("scrubber", "collector", "first_year"),
    [
        ("LSFO", "Fabric filter", [10_521_468, 30_616_088]),
        ("LSFO", "ESP", [10_473_306, 30_616_088]),
        ("LSD", "Fabric filter", [10_827_729, 27_552_621]),
        ("LSD", "ESP", [10_729_348, 27_547_165]),
    ],
)
def test_each_pair_of_scrubber_and_collector(case, scrubber, collector, first_year):
    chosen = case(so2_control=scrubber, pm_control=collector)
    assert [round(chosen["C328"]), round(chosen["C375"])] == first_year
    assert chosen["C359"] == scrubber


@pytest.mark.parametrize(
    ("inputs", "cell", "value"),
    [
        ({"dibasic_acid": True}, "lsfo.D272", 95_184_414.06),
        ({"dibasic_acid": True}, "lsfo.D306", 3_220_775.85),
        ({"disposal": "Landfill"}, "lsfo.D337", 3_991_226.49),
        ({"disposal": "Wallboard"}, "lsfo.D272", 98_480_515.53),
        ({"absorber_material": "RLCS"}, "lsfo.D272", 86_984_877.97),
        ({"absorber_count": 2}, "lsfo.D272", 101_477_316.52),
        ({"reheat": False}, "lsfo.D272", 96_817_184.49),
        ({"reheat": False, "reheat_amount": 25}, "lsfo.D272", 96_817_184.49),
        ({"reheat": False}, "lsd.D291", 84_742_316.80),
        ({"dryer_material": "RLCS"}, "lsd.D291", 72_100_986.21),
        ({"dryer_count": 3}, "lsd.D291", 92_258_278.95),
        ({"so2_control": "LSD"}, "pm.D82", 36_999_765.13),
        ({"pm_control": "ESP"}, "lsd.D291", 81_600_817.51),
        ({"filter_type": "Reverse gas", "bag_fabric": "Fiberglass"}, "pm.D82", 49_692_537.82),
        ({"bag_fabric": "Ryton"}, "pm.D82", 35_764_821.73),
        ({"plate_spacing": 9}, "pm.D228", 34_906_053.43),
        ({"pm_limit": 0.01}, "pm.D239", 233_322.50),
        ({"pm_limit": 0.1}, "pm.D239", 187_959.22),
        ({"given_space_velocity": 3000}, "nox.D43", 37_067_232.44),
        ({"sncr_reagent": "Ammonia"}, "nox.D111", 2_359_979.30),
        ({"sncr_reagent": "Ammonia", "ammonia_carrier": "Air"}, "nox.D111", 1_664_030.15),
        ({"given_injectors": 0, "lance_levels": 1}, "nox.D97", 6_599_386.74),
        ({"C228": "T", "C229": "L"}, "nox.D121", 6_352_740.49),
        ({"C228": "T", "C229": "H"}, "nox.D121", 21_875_018.84),
        ({"C228": "W", "C229": "L"}, "nox.D121", 2_286_614.87),
        ({"C228": "W", "C229": "A"}, "nox.D121", 6_973_182.39),
        ({"C228": "W", "C229": "H"}, "nox.D121", 11_222_202.79),
        ({"given_reburn_fraction": 0}, "nox.D178", 3_496_607.02),
        ({"retrofit_factor": 1}, "nox.D178", 3_579_338.02),
        ({"cost_year": 2005, "cost_index": 468}, "lsd.D291", 98_261_579.02),
        ({"cost_year": 2005, "has_cost_index": False}, "pm.D82", 50_352_279.34),
        ({"unit_size": 100}, "pm.D82", 11_294_298.22),
        ({"unit_size": 1000}, "pm.D82", 67_854_561.02),
        ({"unit_size": 1400}, "pm.D82", 95_325_360.42),
        ({"unit_size": 2000}, "pm.D82", 132_646_617.06),
        ({"unit_size": 100}, "nox.D43", 12_201_244.16),
        ({"unit_size": 160}, "nox.D43", 17_026_566.44),
        ({"unit_size": 725}, "nox.D43", 50_453_258.42),
        ({"unit_size": 1300}, "nox.D43", 78_935_765.48),
        ({"unit_size": 2000}, "nox.D43", 111_382_043.26),
        ({"inflation": 2, "consumables_escalation": 4}, "C308", 24.42),
    ],
    ids=str,
)
def test_each_switch(case, inputs, cell, value):
    assert case(**inputs)[cell] == pytest.approx(value, rel=1e-8, abs=0.005)


def test_an_option_may_be_given_by_the_workbooks_number(case):
    by_number = case(C6="2", C8="2", C10="3", C37="5", C74="3", C165="1")
    options = [by_number[cell] for cell in ("C6", "C8", "C10", "C37", "C74", "C165")]
    assert options == ["LSD", "ESP", "LNB", "Illinois", "Wallboard", "Fiberglass"]


@pytest.mark.parametrize(
    ("name", "spelling", "option"),
    [
        ("coal", "Subbituminous", "PRB"),
        ("coal", "LIG", "Lignite"),
        ("pm_control", "ESPC", "ESP"),
        ("pm_control", "ESPC + WS", "ESP"),
        ("pm_control", "B", "Fabric filter"),
        ("so2_control", "Dry Scrubber", "LSD"),
        ("boiler_type", "cell", "Wall"),
        ("state", "Alabama", "AL"),
        ("state", "west virginia", "WV"),
    ],
)
def test_an_option_may_be_spelt_as_fleet_tables_spell_it(case, name, spelling, option):
    assert case(**{name: spelling})[name] == option


@pytest.mark.parametrize(
    "inputs", [{"coal": "Bituminous"}, {"pm_control": "ESPC + B"}, {"boiler_type": "cyclone"}]
)
def test_a_spelling_of_several_options_or_of_none_is_refused(case, inputs):
    with pytest.raises(Refusal, match="must be one of"):
        case(**inputs)


def test_each_state_has_one_name(shipped):
    states = shipped(SPEC).calculator.program.row["state"].kind
    assert sorted(dict(states.spellings).values()) == sorted(states.options)
    assert len(states.options) == 51


def test_the_calculated_defaults_follow_their_inputs(case):
    varied = case(coal="Logan", fly_ash_share=70, lsd_saturation=125, approach=30)
    assert [varied["C33"], varied["C119"], varied["C122"]] == pytest.approx([30, 155, 9])
